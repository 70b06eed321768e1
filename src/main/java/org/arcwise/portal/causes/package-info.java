/** Keeps what measurements turned out to be, and diagnoses a change from those labels whenever it is asked. */
package org.arcwise.portal.causes;
