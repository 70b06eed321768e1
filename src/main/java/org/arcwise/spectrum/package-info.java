/** The value types, input checks and wording of numbers that everything shares. */
package org.arcwise.spectrum;
