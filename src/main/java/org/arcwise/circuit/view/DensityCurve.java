package org.arcwise.circuit.view;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arcwise.spectrum.Interval;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.stat.StatUtils;

/** A probability density per unit of the value, at rising values. */
public record DensityCurve(double[] value, double[] density) {
    private static final int POINTS = 100;
    private static final double TAIL = 0.001;

    /** A kernel estimate for a positive parameter, on the scale (plain or logarithmic) where it is more symmetric. */
    public static DensityCurve ofPositive(double[] draws) {
        Interval range = Interval.of(draws);
        double plainSkew = (range.q975() + range.q025() - 2 * range.median()) / range.width();
        double logSkew = Math.log(range.q975() / range.median() * range.q025() / range.median())
                / Math.log(range.q975() / range.q025());
        if (Math.abs(plainSkew) < Math.abs(logSkew)) {
            return smoothed(draws, 0, Double.POSITIVE_INFINITY);
        }
        DensityCurve ofLog = smoothed(
                Arrays.stream(draws).map(Math::log).toArray(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        double[] value = Arrays.stream(ofLog.value).map(Math::exp).toArray();
        double[] density = new double[value.length];
        Arrays.setAll(density, i -> ofLog.density[i] / value[i]);
        return new DensityCurve(value, density);
    }

    /**
     * A Gaussian kernel estimate with Silverman's bandwidth. The kernels are reflected at the bounds, so that an
     * exponent that piles up at 1 is drawn so.
     */
    public static DensityCurve smoothed(double[] draws, double lowerBound, double upperBound) {
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        double sd = Math.sqrt(StatUtils.variance(sorted));
        double quartileSd = (Interval.quantile(sorted, 0.75) - Interval.quantile(sorted, 0.25)) / 1.34;
        double bandwidth = 1.06 * (quartileSd > 0 ? Math.min(sd, quartileSd) : sd) * Math.pow(sorted.length, -0.2);
        double from = Math.max(lowerBound, Interval.quantile(sorted, TAIL) - 2 * bandwidth);
        double to = Math.min(upperBound, Interval.quantile(sorted, 1 - TAIL) + 2 * bandwidth);
        // Even steps draw the tails, and quantiles the peak, which long tails would otherwise step over.
        double[] value = DoubleStream.concat(
                        IntStream.rangeClosed(0, POINTS).mapToDouble(i -> from + (to - from) * i / POINTS),
                        IntStream.range(1, POINTS / 2).mapToDouble(i -> Interval.quantile(sorted, 2.0 * i / POINTS)))
                .sorted()
                .toArray();
        double[] density = Arrays.stream(value)
                .map(x -> kernelSum(sorted, bandwidth, x)
                        + kernelSum(sorted, bandwidth, 2 * lowerBound - x)
                        + kernelSum(sorted, bandwidth, 2 * upperBound - x))
                .toArray();
        return new DensityCurve(value, density);
    }

    /** A known distribution over its own bulk, and in detail at the given values too. */
    static DensityCurve of(RealDistribution distribution, double[] alsoAt) {
        DoubleStream bulk = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> 1 / (1 + Math.pow(TAIL, 2.0 * i / POINTS - 1)))
                .map(distribution::inverseCumulativeProbability);
        double[] value = DoubleStream.concat(bulk, Arrays.stream(alsoAt))
                .filter(x -> x > distribution.getSupportLowerBound() && x < distribution.getSupportUpperBound())
                .sorted()
                .toArray();
        return new DensityCurve(
                value, Arrays.stream(value).map(distribution::density).toArray());
    }

    private static double kernelSum(double[] sorted, double bandwidth, double x) {
        int found = Arrays.binarySearch(sorted, x - 5 * bandwidth);
        double sum = 0;
        for (int i = found < 0 ? -found - 1 : found; i < sorted.length && sorted[i] < x + 5 * bandwidth; i++) {
            double distance = (sorted[i] - x) / bandwidth;
            sum += Math.exp(-distance * distance / 2);
        }
        return sum / (sorted.length * bandwidth * Math.sqrt(2 * Math.PI));
    }
}
