package org.arcwise.signal;

import java.util.Arrays;
import java.util.List;

/** The first samples of a record, kept whole: the clock, the noise and the kind of experiment are read from them. */
record RecordHead(double[] timeS, List<double[]> samples) {
    private static final int EXCERPT_POINTS = 600;
    private static final int EXCERPT_SWITCHES = 30;

    double[] signal(int index) {
        return samples.stream().mapToDouble(sample -> sample[index]).toArray();
    }

    /** Whether the first voltage moves at one speed over a wide range, as in voltammetry. */
    boolean isVoltageSweep() {
        if (samples.size() < 20) {
            return false;
        }
        double[] voltage = signal(1);
        int lag = 4;
        double[] moves = new double[voltage.length - lag];
        Arrays.setAll(moves, i -> Math.abs(voltage[i + lag] - voltage[i]));
        Arrays.sort(moves);
        double swingV = Arrays.stream(voltage).max().orElseThrow()
                - Arrays.stream(voltage).min().orElseThrow();
        double typical = moves[moves.length / 2];
        return swingV > 0.2
                && typical < swingV / 5
                && moves[moves.length / 10] > 0.8 * typical
                && moves[moves.length - 1] < 1.5 * typical;
    }

    /** How many samples show the excitation's shape. */
    int excerptSamples() {
        double[] current = signal(0);
        double mean = Arrays.stream(current).average().orElseThrow();
        int switches = 0;
        int length = 1;
        while (length < current.length && switches < EXCERPT_SWITCHES) {
            if ((current[length] > mean) != (current[length - 1] > mean)) {
                switches++;
            }
            length++;
        }
        return length;
    }

    int excerptStride() {
        return (excerptSamples() + EXCERPT_POINTS - 1) / EXCERPT_POINTS;
    }

    double[] excerpt(int signal) {
        int stride = excerptStride();
        double[] values = new double[excerptSamples() / stride];
        Arrays.setAll(values, i -> samples.get(i * stride)[signal]);
        return values;
    }
}
