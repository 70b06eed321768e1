package org.arcwise.curve;

/**
 * The causal terms that a curve is a sum of: RC terms on a grid of time constants, then a resistance, an inductance and
 * a series capacitance. Every coefficient is in ohm, and may have either sign.
 *
 * @param minFrequencyHz of the sweep, as is {@code maxFrequencyHz}
 */
record Basis(double minFrequencyHz, double maxFrequencyHz) {
    /** The resistance, the inductance and the capacitance. */
    static final int SERIES_TERMS = 3;

    private static final double TERMS_PER_DECADE = 6;
    private static final int MAX_RELAXATIONS = 96;
    /** The grid reaches past the sweep, for processes that are still open at its ends. */
    private static final double OVERHANG = 10;

    int relaxations() {
        return Math.min(MAX_RELAXATIONS, 1 + (int) Math.ceil(TERMS_PER_DECADE * decades() - 1e-9));
    }

    int size() {
        return relaxations() + SERIES_TERMS;
    }

    double decadesPerTerm() {
        return decades() / (relaxations() - 1);
    }

    /** Where each RC term peaks, rising. */
    double[] peaksHz() {
        double[] peaksHz = new double[relaxations()];
        double ratio = Math.pow(10, decadesPerTerm());
        peaksHz[0] = minFrequencyHz / OVERHANG;
        for (int k = 1; k < peaksHz.length; k++) {
            peaksHz[k] = ratio * peaksHz[k - 1];
        }
        return peaksHz;
    }

    /** The real part of each term. */
    double[] real(double frequencyHz) {
        double[] peaksHz = peaksHz();
        double[] terms = new double[peaksHz.length + SERIES_TERMS];
        for (int k = 0; k < peaksHz.length; k++) {
            double x = frequencyHz / peaksHz[k];
            terms[k] = 1 / (1 + x * x);
        }
        terms[peaksHz.length] = 1;
        return terms;
    }

    double[] imag(double frequencyHz) {
        double[] peaksHz = peaksHz();
        double[] terms = new double[peaksHz.length + SERIES_TERMS];
        for (int k = 0; k < peaksHz.length; k++) {
            double x = frequencyHz / peaksHz[k];
            terms[k] = -x / (1 + x * x);
        }
        terms[peaksHz.length + 1] = frequencyHz / maxFrequencyHz;
        terms[peaksHz.length + 2] = -minFrequencyHz / frequencyHz;
        return terms;
    }

    private double decades() {
        return Math.log10(OVERHANG * OVERHANG * maxFrequencyHz / minFrequencyHz);
    }
}
