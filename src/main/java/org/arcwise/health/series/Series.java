package org.arcwise.health.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.health.rules.Tolerances;
import org.jspecify.annotations.Nullable;

/** The measurements of one channel at one operating point, in time order. The first of them defines that point. */
public record Series(List<Placement> members) {
    /** Series by channel, the whole stack first, and within a channel by their start. */
    public static List<Series> group(Collection<Placement> measurements, Timeline timeline, Tolerances tolerances) {
        Map<String, List<Series>> byChannel = new HashMap<>();
        for (Placement measurement : timeline.inOrder(measurements)) {
            List<Series> candidates = byChannel.computeIfAbsent(measurement.channel(), key -> new ArrayList<>());
            Series series = nearest(candidates, measurement.conditions(), tolerances);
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

    private static @Nullable Series nearest(List<Series> candidates, OperatingPoint conditions, Tolerances tolerances) {
        return candidates.stream()
                .filter(series -> series.first().conditions().matches(conditions, tolerances))
                .min(Comparator.comparingDouble(
                        series -> series.first().conditions().distanceTo(conditions, tolerances)))
                .orElse(null);
    }
}
