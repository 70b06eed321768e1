package org.arcwise.health.causes;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.judgement.HistoryPoint;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Takes compensated conditions out of log Z, so that a cold day is no part of a signature. The history knows their effect
 * on two resistances; the unchanged spectra tell what goes with that at each frequency.
 */
final class ConditionEffect {
    private static final List<String> RESISTANCES = List.of("Rhf", "Rpol");
    private static final int MOST_TEACHERS = 40;

    /** Effects under 1 % are lost in the scatter, and teach no slope. */
    private static final double RIDGE = 0.01 * 0.01;

    private final List<Signature> taught;

    /** From a point's effects to the weight of each teacher in their sum. */
    private final RealMatrix weights;

    /** @param logs by measurement; they include the teachers' */
    ConditionEffect(List<HistoryPoint> teachers, Map<Long, Signature> logs) {
        taught = teachers.stream()
                .map(point -> Objects.requireNonNull(logs.get(point.measurementId())))
                .toList();
        int count = teachers.size();
        RealMatrix effects = MatrixUtils.createRealMatrix(
                teachers.stream().map(ConditionEffect::effects).toArray(double[][]::new));
        RealMatrix centred = effects.subtract(MatrixUtils.createRealMatrix(count, count)
                .scalarAdd(1.0 / count)
                .multiply(effects));
        weights = centred.multiply(MatrixUtils.inverse(centred.transposeMultiply(centred)
                .add(MatrixUtils.createRealIdentityMatrix(RESISTANCES.size()).scalarMultiply(RIDGE))));
    }

    /** Unchanged spectra from all over the period; none unless it is compensated. */
    static List<HistoryPoint> teachers(List<HistoryPoint> period) {
        List<HistoryPoint> all = period.stream()
                .filter(point ->
                        point.assessment() == HealthStatus.NORMAL || point.assessment() == HealthStatus.BASELINE)
                .filter(point -> RESISTANCES.stream()
                        .map(point.indicators()::get)
                        .allMatch(value -> value != null && value.compensated() != null))
                .toList();
        int count = Math.min(MOST_TEACHERS, all.size());
        return IntStream.range(0, count)
                .mapToObj(k -> all.get(k * all.size() / count))
                .toList();
    }

    Signature removedFrom(Signature log, HistoryPoint point) {
        return log.minus(Signature.sum(taught, weights.operate(effects(point))));
    }

    private static double[] effects(HistoryPoint point) {
        return RESISTANCES.stream()
                .map(point.indicators()::get)
                .mapToDouble(value -> value == null ? 0 : Math.log(value.median() / value.comparedMedian()))
                .map(effect -> Double.isFinite(effect) ? effect : 0)
                .toArray();
    }
}
