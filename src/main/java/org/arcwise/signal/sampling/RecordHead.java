package org.arcwise.signal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;

/** The first samples of a record, kept whole: the clock, the noise and the kind of experiment are read from them. */
public record RecordHead(double[] timeS, List<double[]> samples) {
    private static final int EXCERPT_POINTS = 600;
    private static final int EXCERPT_SWITCHES = 30;
    private static final int FEWEST_SWINGS = 8;
    private static final double SLOWEST_SWING_S = 60;

    public double[] signal(int index) {
        return samples.stream().mapToDouble(sample -> sample[index]).toArray();
    }

    /** Whether the first voltage moves at one speed over a wide range, as in voltammetry. */
    public boolean isVoltageSweep() {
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

    /**
     * Whether nothing here is an excitation: the current rests, ramps, steps a few times or switches only after minutes,
     * or else its wiggles are noise that no voltage follows.
     */
    public boolean isDirectCurrent() {
        if (samples.size() < 20) {
            return false;
        }
        double[] current = signal(0);
        double mean = StatUtils.mean(current);
        double margin = Math.sqrt(StatUtils.variance(current)) / 2;
        int swings = 0;
        double side = 0;
        for (double value : current) {
            if (Math.abs(value - mean) > margin && Math.signum(value - mean) != side) {
                side = Math.signum(value - mean);
                swings++;
            }
        }
        boolean followed = IntStream.range(1, samples.get(0).length)
                .anyMatch(voltage ->
                        Math.abs(new PearsonsCorrelation().correlation(steps(current), steps(signal(voltage)))) > 0.3);
        boolean slow = (timeS[timeS.length - 1] - timeS[0]) / Math.max(1, swings) > SLOWEST_SWING_S;
        boolean brief = timeS[timeS.length - 1] - timeS[0] < 1;
        return slow || (!brief && (swings < FEWEST_SWINGS || !followed));
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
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

    public int excerptStride() {
        return (excerptSamples() + EXCERPT_POINTS - 1) / EXCERPT_POINTS;
    }

    public double[] excerpt(int signal) {
        int stride = excerptStride();
        double[] values = new double[excerptSamples() / stride];
        Arrays.setAll(values, i -> samples.get(i * stride)[signal]);
        return values;
    }
}
