/**
 * The one reader of times, channels and operating points, wherever they are written: columns, names or fields.
 * A condition is data, a {@code ConditionField}; the reader takes any list of them.
 */
package org.arcwise.formats.conditions;
