package org.arcwise.curve;

import java.util.Arrays;

/**
 * The linear model of a sweep, free of units: values are relative to the modulus, and each coefficient to the size that it
 * is expected to have. Rows 2i and 2i + 1 are the real and the imaginary part of point i.
 *
 * @param scaleOhm what turns each coefficient back into ohm
 */
record Design(Basis basis, double[] scaleOhm, double[][] rows, double[] values) {
    /** Neighbouring RC terms are alike over this distance. */
    private static final double CORRELATION_DECADES = 0.35;
    /** A process may hide where the spectrum shows none, with up to this share of the modulus as its reactance. */
    private static final double HIDDEN_REACTANCE = 0.05;
    /** A reactance hints at processes around it: the hint fades with this power of the ratio of the frequencies. */
    private static final double REACH = 0.5;
    /** Beyond an end of the sweep, what is still open there may go on growing as diffusion does. */
    private static final double GROWTH = 0.5;
    /** A voltage that creeps during the slowest points passes for a capacitance of either sign, with about this share of the modulus. */
    private static final double DRIFT_REACTANCE = 0.03;
    /** The resistance and the inductance are as good as free. */
    private static final double WIDE = 30;

    static Design of(Basis basis, Points points) {
        double[] scaleOhm = scales(basis, points);
        double[][] rows = new double[2 * points.size()][];
        double[] values = new double[rows.length];
        for (int i = 0; i < points.size(); i++) {
            double modulus = points.modulusOhm()[i];
            rows[2 * i] = scaled(basis.real(points.frequencyHz()[i]), scaleOhm, modulus);
            rows[2 * i + 1] = scaled(basis.imag(points.frequencyHz()[i]), scaleOhm, modulus);
            values[2 * i] = points.realOhm()[i] / modulus;
            values[2 * i + 1] = points.imagOhm()[i] / modulus;
        }
        return new Design(basis, scaleOhm, rows, values);
    }

    /** Of neighbouring RC terms, in their prior. */
    double correlation() {
        return Math.exp(-basis.decadesPerTerm() / CORRELATION_DECADES);
    }

    private static double[] scaled(double[] terms, double[] scaleOhm, double modulusOhm) {
        Arrays.setAll(terms, k -> terms[k] * scaleOhm[k] / modulusOhm);
        return terms;
    }

    /** A process shows as reactance at its frequency, so that is the measure of its term. */
    private static double[] scales(Basis basis, Points points) {
        double[] reactance = Arrays.stream(Points.runningMedian(points.imagOhm()))
                .map(Math::abs)
                .toArray();
        int last = points.size() - 1;
        double[] peaksHz = basis.peaksHz();
        double[] scaleOhm = new double[basis.size()];
        for (int k = 0; k < peaksHz.length; k++) {
            int nearest = points.at(peaksHz[k]);
            double beyond = Math.max(basis.minFrequencyHz() / peaksHz[k], peaksHz[k] / basis.maxFrequencyHz());
            scaleOhm[k] = reactance[nearest] * Math.pow(Math.max(1, beyond), GROWTH);
        }
        double fade = Math.pow(10, -REACH * basis.decadesPerTerm());
        for (int k = 1; k < peaksHz.length; k++) {
            scaleOhm[k] = Math.max(scaleOhm[k], fade * scaleOhm[k - 1]);
        }
        for (int k = peaksHz.length - 2; k >= 0; k--) {
            scaleOhm[k] = Math.max(scaleOhm[k], fade * scaleOhm[k + 1]);
        }
        for (int k = 0; k < peaksHz.length; k++) {
            scaleOhm[k] = Math.hypot(scaleOhm[k], HIDDEN_REACTANCE * points.modulusOhm()[points.at(peaksHz[k])]);
        }
        scaleOhm[peaksHz.length] = WIDE * points.modulusOhm()[last];
        scaleOhm[peaksHz.length + 1] = WIDE * points.modulusOhm()[last];
        // A blocking electrode turns the phase far at the low end. Where it has not, a free capacitance would only blur
        // Re Z.
        double sine = Math.min(1, reactance[0] / points.modulusOhm()[0]);
        scaleOhm[peaksHz.length + 2] = Math.hypot(DRIFT_REACTANCE, 2 * Math.pow(sine, 3)) * points.modulusOhm()[0];
        return scaleOhm;
    }
}
