/** Metrics of fits and of the queue. */
package org.arcwise.portal.monitoring;
