package org.arcwise.analysis.points;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcwise.curve.Curve;
import org.arcwise.curve.Points;

/**
 * The curve's noise, in the order of a {@link Sweep}.
 *
 * @param level the standard deviation of each part at each point, relative to the modulus
 * @param correlation between neighbouring points
 */
public record Scatter(double[] level, boolean[] wild, double correlation) {
    /** Smaller misfits than an instrument's accuracy mean nothing. */
    private static final double INSTRUMENT_LEVEL = 5e-4;

    /** Smoother residuals than this are a departure, not noise. */
    private static final double MAX_CORRELATION = 0.6;

    private static final int NEIGHBOURS = 4;

    /** @param order each point's position in the spectrum that the curve was made of */
    public static Scatter of(Curve.PointNoise noise, int[] order) {
        boolean[] wild = new boolean[order.length];
        Arrays.stream(noise.wildPoints()).forEach(point -> wild[point] = true);
        return new Scatter(noise.level(), wild, noise.correlation()).select(order);
    }

    public Scatter select(int[] points) {
        boolean[] chosen = new boolean[points.length];
        IntStream.range(0, points.length).forEach(i -> chosen[i] = wild[points[i]]);
        return new Scatter(Arrays.stream(points).mapToDouble(i -> level[i]).toArray(), chosen, correlation);
    }

    /** The curve counts a drift as large, smooth noise. This is as rough from point to point, and has no such slow part. */
    public Scatter rough() {
        double capped = Math.min(correlation, MAX_CORRELATION);
        double factor = Math.sqrt(secondDifference(correlation) / secondDifference(capped));
        return new Scatter(Arrays.stream(level).map(own -> factor * own).toArray(), wild, capped);
    }

    /** Its variance, for noise of unit variance. */
    private static double secondDifference(double correlation) {
        return 6 - 8 * correlation + 2 * correlation * correlation;
    }

    /** No lower than the sweep's known error and an instrument's accuracy. */
    public Scatter floored(Sweep sweep) {
        double[] floored = new double[level.length];
        Arrays.setAll(floored, i -> Math.max(level[i], Math.max(INSTRUMENT_LEVEL, sweep.knownError()[i])));
        return new Scatter(floored, wild, correlation);
    }

    /** Raised wherever a residual is clearly larger than this noise. */
    public Scatter covering(double[] residual) {
        double[] misfit = new double[level.length];
        // The median modulus of complex noise is √(2 ln 2) times the deviation of each part.
        Arrays.setAll(misfit, i -> Sweep.modulusAt(residual, i) / Math.sqrt(2 * Math.log(2)));
        double[] raised = new double[level.length];
        Arrays.setAll(raised, i -> {
            double size = Points.median(misfit, i - NEIGHBOURS, i + NEIGHBOURS + 1);
            return size > 1.5 * level[i] ? size : level[i];
        });
        return new Scatter(raised, wild, correlation);
    }

    /** Turns this noise into independent noise of unit variance. A wild point counts for nothing. */
    public double[] whiten(double[] complex) {
        int size = level.length;
        double[] white = new double[2 * size];
        double link = 0;
        int before = 0;
        for (int i = 0; i < size; i++) {
            if (!wild[i]) {
                double innovation = 1 / Math.sqrt(1 - link * link);
                for (int part = 0; part < 2 * size; part += size) {
                    white[part + i] =
                            innovation * (complex[part + i] / level[i] - link * complex[part + before] / level[before]);
                }
                link = 1;
                before = i;
            }
            link *= correlation;
        }
        return white;
    }

    public double medianLevel() {
        return Points.median(level, 0, level.length);
    }
}
