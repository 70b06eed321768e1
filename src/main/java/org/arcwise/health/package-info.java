/** Resistances over time → statuses, findings and trends. {@link org.arcwise.health.Assessor} takes one series through the folders. */
package org.arcwise.health;
