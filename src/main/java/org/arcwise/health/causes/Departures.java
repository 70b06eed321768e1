package org.arcwise.health.causes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.arcwise.curve.Impedance;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.judgement.BaselinePeriod;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.health.judgement.IndicatorValue;

/**
 * How the spectra of a judged series depart from their baselines.
 *
 * @param indicators of the series, by name
 * @param curves finds the curves of those measurements that have one
 */
public record Departures(
        List<HistoryPoint> points,
        List<BaselinePeriod> baselines,
        Map<String, Indicator> indicators,
        Function<Collection<Long>, Map<Long, Impedance>> curves) {

    /** @param changeProbability the highest among the curve's resistances */
    public record Departure(HistoryPoint point, Signature signature, double changeProbability) {
        /** A label says what was done to a stack, not that it showed. One that did not would teach noise. */
        public boolean shows() {
            return changeProbability >= 0.5;
        }

        public Example asExample(String cause, long stackId) {
            Double hours = point.hours();
            Object day = point.date() != null
                    ? Math.floorDiv(point.date().getEpochSecond(), 86_400)
                    : hours == null ? "" : Math.floor(hours / 24);
            return new Example(point.measurementId(), cause, stackId + "/" + day, signature);
        }
    }

    /** Of those measurements that are in the series and can be compared with a baseline. */
    public List<Departure> of(Set<Long> measurementIds) {
        List<Departure> departures = new ArrayList<>();
        for (BaselinePeriod period : baselines) {
            List<HistoryPoint> wanted = points.subList(period.firstPoint(), period.lastPoint() + 1).stream()
                    .filter(point -> measurementIds.contains(point.measurementId())
                            && !point.indicators().isEmpty())
                    .toList();
            if (wanted.isEmpty()) {
                continue;
            }
            Set<Long> needed = new HashSet<>(period.measurementIds());
            List<HistoryPoint> teachers =
                    ConditionEffect.teachers(points.subList(period.firstPoint(), period.lastPoint() + 1));
            teachers.forEach(point -> needed.add(point.measurementId()));
            wanted.forEach(point -> needed.add(point.measurementId()));
            Map<Long, Signature> logs = new HashMap<>();
            curves.apply(needed).forEach((id, curve) -> logs.put(id, Signature.of(curve)));
            List<HistoryPoint> present = teachers.stream()
                    .filter(point -> logs.containsKey(point.measurementId()))
                    .toList();
            if (!present.isEmpty()) {
                var effect = new ConditionEffect(present, logs);
                points.forEach(point ->
                        logs.computeIfPresent(point.measurementId(), (id, log) -> effect.removedFrom(log, point)));
            }
            for (HistoryPoint point : wanted) {
                Signature own = logs.get(point.measurementId());
                List<Signature> reference = period.measurementIds().stream()
                        .filter(id -> id != point.measurementId())
                        .map(logs::get)
                        .filter(Objects::nonNull)
                        .toList();
                if (own != null && !reference.isEmpty()) {
                    departures.add(
                            new Departure(point, own.minus(Signature.mean(reference)), changeProbability(point)));
                }
            }
        }
        return departures;
    }

    private double changeProbability(HistoryPoint point) {
        return indicators.values().stream()
                .filter(indicator -> indicator.role().ofCurve())
                .map(indicator -> point.indicators().get(indicator.name()))
                .filter(Objects::nonNull)
                .map(IndicatorValue::changeProbability)
                .filter(probability -> probability != null && !probability.isNaN())
                .reduce(0.0, Math::max);
    }
}
