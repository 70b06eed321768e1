package org.arcwise.formats.table.sweeps;

/**
 * One row of a spectrum in hertz and ohms, with the imaginary part still signed as in the file.
 *
 * @param row the index into the table's rows
 * @param phaseSign of the phase column beside it, as a true phase; 0 without one
 * @param group numbers the distinct values of the column that names the sweep
 * @param channel numbers the channels that a column names
 */
record Point(int row, double frequencyHz, double real, double imag, byte phaseSign, short group, short channel) {
    /** As it would be with the leads the other way round. */
    Point negated() {
        return new Point(row, frequencyHz, -real, -imag, (byte) -phaseSign, group, channel);
    }
}
