package org.arcwise.spectrum;

import java.util.Arrays;

/** Exports often keep three or four digits. Where a curve is flat, that error is a slow sawtooth, which looks like drift. */
public final class Rounding {
    private static final int MAX_DIGITS = 4;

    private Rounding() {}

    /** The largest error that rounding can have put on each value: zero if the values keep more than four digits. */
    public static double[] errors(double[] values) {
        for (int digits = 2; digits <= MAX_DIGITS; digits++) {
            int kept = digits;
            if (Arrays.stream(values).allMatch(value -> isMultiple(value, lastPlace(value, kept)))) {
                return Arrays.stream(values)
                        .map(value -> lastPlace(value, kept) / 2)
                        .toArray();
            }
        }
        return new double[values.length];
    }

    private static double lastPlace(double value, int digits) {
        return Math.pow(10, Math.floor(Math.log10(Math.abs(value)) + 1e-9) + 1 - digits);
    }

    private static boolean isMultiple(double value, double place) {
        return value == 0 || Math.abs(value / place - Math.rint(value / place)) < 1e-6;
    }
}
