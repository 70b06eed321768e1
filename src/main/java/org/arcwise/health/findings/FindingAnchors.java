package org.arcwise.health.findings;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds a finding again from the measurement that it once began at. Findings are computed afresh, and hindsight can move a
 * beginning by a few measurements.
 */
public final class FindingAnchors {
    private static final int SLACK_POINTS = 2;

    private final Map<Long, Integer> positionOf = new HashMap<>();
    private final List<Finding> findings;

    /** @param measurementIds of the series, in time order */
    public FindingAnchors(List<Long> measurementIds, List<Finding> findings) {
        IntStream.range(0, measurementIds.size()).forEach(i -> positionOf.put(measurementIds.get(i), i));
        this.findings = findings;
    }

    /** Of those under way at the measurement, the one that began nearest to it. */
    public Optional<Finding> at(long measurementId) {
        Integer position = positionOf.get(measurementId);
        return position == null
                ? Optional.empty()
                : findings.stream()
                        .filter(found -> position(found.sinceMeasurementId()) - SLACK_POINTS <= position
                                && position <= position(found.untilMeasurementId()))
                        .min(Comparator.comparingInt(found -> Math.abs(position(found.measurementId()) - position)));
    }

    private int position(long measurementId) {
        return positionOf.getOrDefault(measurementId, 0);
    }
}
