/**
 * The conditions that a stack defines for itself.
 * Their values are kept with each measurement, by label.
 */
package org.arcwise.portal.conditions;
