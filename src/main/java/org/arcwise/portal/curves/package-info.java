/** Stores each measurement's curve as it is uploaded, and computes again those that an upgrade or a new range has outdated. */
package org.arcwise.portal.curves;
