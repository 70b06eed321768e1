package org.arcwise.health.judgement;

import java.util.List;
import java.util.Map;
import org.arcwise.spectrum.Interval;

/**
 * A stretch of a series that is judged against one baseline. A renewal starts the next.
 *
 * @param firstPoint position in the series' points, as is {@code lastPoint}
 * @param picked the user chose the measurements
 * @param levels by indicator, the baseline's value and the range that holds 95 % of its repeats
 * @param suggestedIds later measurements that agree with each other, where the first alone is the odd one
 */
public record BaselinePeriod(
        int firstPoint,
        int lastPoint,
        List<Long> measurementIds,
        boolean picked,
        Map<String, Interval> levels,
        List<Long> suggestedIds) {}
