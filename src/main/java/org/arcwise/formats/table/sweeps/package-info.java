/**
 * A table whose columns are settled, to sweeps. Start at {@code TableReader}.
 * It reads points, splits channels and sweeps, checks the sign, and says what it left out.
 */
package org.arcwise.formats.table.sweeps;
