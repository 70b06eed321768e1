package org.arcwise.health.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwise.health.rules.Tolerances;

/**
 * A condition that varies among a stack's measurements or is compensated, and what that does to its series.
 *
 * @param suggested it splits a test over time into many short series
 */
public record ConditionSpread(Condition condition, boolean compensated, boolean suggested) {
    private static final int MANY_SERIES = 3;
    /** So many measurements in a row at one operating point are a campaign there, and no wandering. */
    private static final int LONG_RUN = 15;

    /** Operating points that all lie this many tolerances apart were set on purpose, and each has a history of its own. */
    private static final double SET_APART = 4;

    public static List<ConditionSpread> among(
            List<Placement> measurements,
            Timeline timeline,
            Tolerances tolerances,
            List<Condition> known,
            List<Condition> compensated) {
        List<Placement> timed = measurements.stream()
                .filter(one -> timeline.hours(one.operatingHours(), one.measuredAt()) != null)
                .toList();
        int series = Series.group(timed, timeline, tolerances, compensated).size();
        int fewest = Series.group(timed, timeline, tolerances, known).size();
        boolean split = series >= MANY_SERIES * fewest
                && timed.size() < LONG_RUN * runs(timed, timeline, tolerances, compensated);
        return known.stream()
                .filter(condition -> compensated.contains(condition) || varies(condition, measurements))
                .map(condition -> {
                    List<Condition> others = known.stream()
                            .filter(other -> !other.equals(condition))
                            .toList();
                    boolean suggested = split
                            && !compensated.contains(condition)
                            && Series.group(timed, timeline, tolerances, others).size()
                                    > Series.group(timed, timeline, tolerances.times(SET_APART), others)
                                            .size();
                    return new ConditionSpread(condition, compensated.contains(condition), suggested);
                })
                .toList();
    }

    /** Unbroken stretches of one channel in one series. */
    private static int runs(
            List<Placement> measurements, Timeline timeline, Tolerances tolerances, List<Condition> ignored) {
        Map<Long, Series> seriesOf = new HashMap<>();
        for (Series series : Series.group(measurements, timeline, tolerances, ignored)) {
            series.members().forEach(member -> seriesOf.put(member.measurementId(), series));
        }
        Map<String, Long> latest = new HashMap<>();
        int runs = 0;
        for (Placement measurement : timeline.inOrder(measurements)) {
            Long series = Objects.requireNonNull(seriesOf.get(measurement.measurementId()))
                    .first()
                    .measurementId();
            runs += series.equals(latest.put(measurement.channel(), series)) ? 0 : 1;
        }
        return runs;
    }

    private static boolean varies(Condition condition, List<Placement> measurements) {
        return measurements.stream()
                        .map(measurement -> condition.at(measurement.conditions()))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }
}
