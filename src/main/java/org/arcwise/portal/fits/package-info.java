/** Queues, runs and stores fits, and chooses each measurement's answer. */
package org.arcwise.portal.fits;
