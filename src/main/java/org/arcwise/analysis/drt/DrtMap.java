package org.arcwise.analysis.drt;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.arcwise.analysis.drt.DrtEstimator.MostProbable;

/**
 * Several measurements' distributions on one grid.
 *
 * @param gammaOhm a row for each measurement, in ohm per unit of ln τ; not a number outside the range that it measured
 */
public record DrtMap(double[] tauS, List<Long> measurementIds, List<double[]> gammaOhm) {
    private static final int POINTS = 120;

    /** @param curves by measurement, in the order wanted */
    public static DrtMap of(Map<Long, MostProbable> curves) {
        double minS = curves.values().stream()
                .mapToDouble(MostProbable::minMeasuredTauS)
                .min()
                .orElse(1);
        double maxS = curves.values().stream()
                .mapToDouble(MostProbable::maxMeasuredTauS)
                .max()
                .orElse(1);
        double[] tauS = new double[curves.isEmpty() ? 0 : POINTS];
        Arrays.setAll(tauS, k -> minS * Math.pow(maxS / minS, (k + 0.5) / POINTS));
        List<double[]> rows = curves.values().stream()
                .map(curve ->
                        Arrays.stream(tauS).map(tau -> interpolate(curve, tau)).toArray())
                .toList();
        return new DrtMap(tauS, List.copyOf(curves.keySet()), rows);
    }

    private static double interpolate(MostProbable curve, double tauS) {
        if (tauS < curve.minMeasuredTauS() || tauS > curve.maxMeasuredTauS()) {
            return Double.NaN;
        }
        double position = Math.log(tauS / curve.tauS()[0]) / Math.log(curve.tauS()[1] / curve.tauS()[0]);
        int below = (int) position;
        return curve.gammaOhm()[below] + (position - below) * (curve.gammaOhm()[below + 1] - curve.gammaOhm()[below]);
    }
}
