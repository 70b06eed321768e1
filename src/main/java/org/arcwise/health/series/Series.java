package org.arcwise.health.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.arcwise.health.rules.Tolerances;
import org.jspecify.annotations.Nullable;

/** The measurements of one channel at one operating point, in time order. The first of them defines that point. */
public record Series(List<Placement> members) {
    /**
     * Series by channel, the whole stack first, and within a channel by their start.
     *
     * @param ignored conditions that may differ within a series, as long as all its measurements state them or none does
     */
    public static List<Series> group(
            Collection<Placement> measurements, Timeline timeline, Tolerances tolerances, List<Condition> ignored) {
        Map<String, List<Series>> byChannel = new HashMap<>();
        for (Placement measurement : timeline.inOrder(measurements)) {
            List<Series> candidates = byChannel.computeIfAbsent(measurement.channel(), key -> new ArrayList<>());
            Series series = nearest(candidates, measurement.conditions(), tolerances, ignored);
            if (series == null) {
                series = new Series(new ArrayList<>());
                candidates.add(series);
            }
            series.members.add(measurement);
        }
        return byChannel.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(NaturalOrder::compare))
                .flatMap(channel -> channel.getValue().stream())
                .toList();
    }

    public Placement first() {
        return members.get(0);
    }

    private static @Nullable Series nearest(
            List<Series> candidates, OperatingPoint conditions, Tolerances tolerances, List<Condition> ignored) {
        OperatingPoint point = Condition.levelled(conditions, ignored);
        ToDoubleFunction<Series> distance = series ->
                Condition.levelled(series.first().conditions(), ignored).distanceTo(point, tolerances);
        return candidates.stream()
                .filter(series -> distance.applyAsDouble(series) <= 1)
                .min(Comparator.comparingDouble(distance))
                .orElse(null);
    }
}
