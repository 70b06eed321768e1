package org.arcwise.health.series;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A stack's one time axis, in hours: operating hours where given, else the time stamp. Stamps are converted through the
 * measurements that have both, so that a pause in operation does not disturb the order; failing those, they count from
 * the start of operation, or from the first stamp.
 */
public final class Timeline {
    private static final double MILLISECONDS_PER_HOUR = 3.6e6;

    private final NavigableMap<Instant, Double> anchors = new TreeMap<>();
    private final NavigableMap<Double, Instant> anchorsByHours = new TreeMap<>();
    private final boolean operatingTime;

    /** When something was measured, as far as anyone said. */
    public record Moment(
            @Nullable Double operatingHours, @Nullable Instant measuredAt) {}

    public Timeline(Collection<Moment> measurements, @Nullable Instant startedAt) {
        for (Moment measurement : measurements) {
            if (measurement.measuredAt() != null && measurement.operatingHours() != null) {
                anchors.merge(measurement.measuredAt(), measurement.operatingHours(), Math::min);
            }
        }
        if (anchors.isEmpty() && startedAt != null) {
            anchors.put(startedAt, 0.0);
        }
        operatingTime = !anchors.isEmpty() || measurements.stream().anyMatch(m -> m.operatingHours() != null);
        if (!operatingTime) {
            measurements.stream()
                    .map(Moment::measuredAt)
                    .filter(Objects::nonNull)
                    .min(Comparator.naturalOrder())
                    .ifPresent(first -> anchors.put(first, 0.0));
        }
        anchors.forEach((instant, hours) -> anchorsByHours.putIfAbsent(hours, instant));
    }

    /** False where the hours count from the first time stamp, for want of anything better. */
    public boolean isOperatingTime() {
        return operatingTime;
    }

    /** Null where there is no time, or a stamp that nothing relates to the other measurements' operating hours. */
    public @Nullable Double hours(@Nullable Double operatingHours, @Nullable Instant at) {
        if (operatingHours != null || at == null) {
            return operatingHours;
        }
        Map.Entry<Instant, Double> before = anchors.floorEntry(at);
        Map.Entry<Instant, Double> after = anchors.higherEntry(at);
        if (before != null && after != null) {
            double share = hoursBetween(before.getKey(), at) / hoursBetween(before.getKey(), after.getKey());
            return before.getValue() + share * (after.getValue() - before.getValue());
        }
        Map.Entry<Instant, Double> nearest = before != null ? before : after;
        return nearest == null ? null : nearest.getValue() + hoursBetween(nearest.getKey(), at);
    }

    /** The date for the chart: the stamp, else one reckoned from the operating hours. */
    public @Nullable Instant date(@Nullable Double operatingHours, @Nullable Instant at) {
        if (at != null || operatingHours == null) {
            return at;
        }
        Map.Entry<Double, Instant> before = anchorsByHours.floorEntry(operatingHours);
        Map.Entry<Double, Instant> nearest = before != null ? before : anchorsByHours.firstEntry();
        return nearest == null
                ? null
                : nearest.getValue()
                        .plusMillis(Math.round((operatingHours - nearest.getKey()) * MILLISECONDS_PER_HOUR));
    }

    /** By time; those without one come last, by file name with its numbers read as numbers. */
    public List<Placement> inOrder(Collection<Placement> measurements) {
        record Timed(double hours, Placement placement) {}
        Comparator<Placement> ties = Comparator.comparing(
                        (Placement m) -> Objects.requireNonNullElse(m.measuredAt(), Instant.MAX))
                .thenComparing(Placement::fileName, NaturalOrder::compare)
                .thenComparingInt(Placement::sweep)
                .thenComparing(Placement::fingerprint);
        return measurements.stream()
                .map(m -> new Timed(
                        Objects.requireNonNullElse(hours(m.operatingHours(), m.measuredAt()), Double.POSITIVE_INFINITY),
                        m))
                .sorted(Comparator.comparingDouble(Timed::hours).thenComparing(Timed::placement, ties))
                .map(Timed::placement)
                .toList();
    }

    private static double hoursBetween(Instant from, Instant to) {
        Duration span = Duration.between(from, to);
        return span.getSeconds() / 3600.0 + span.getNano() / 3.6e12;
    }
}
