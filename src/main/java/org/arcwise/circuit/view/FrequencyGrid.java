package org.arcwise.circuit.view;

import java.util.stream.IntStream;

/** Frequencies at which a curve is drawn. */
final class FrequencyGrid {
    private static final int PER_DECADE = 20;
    private static final int FEWEST = 40;
    private static final int MOST = 200;

    private FrequencyGrid() {}

    /** Log-spaced and rising, close enough for an arc to look round. */
    static double[] between(double lowestHz, double highestHz) {
        double decades = Math.log10(highestHz / lowestHz);
        int points = Math.min(MOST, Math.max(FEWEST, (int) Math.ceil(PER_DECADE * decades) + 1));
        return IntStream.range(0, points)
                .mapToDouble(i -> lowestHz * Math.pow(10, decades * i / (points - 1)))
                .toArray();
    }
}
