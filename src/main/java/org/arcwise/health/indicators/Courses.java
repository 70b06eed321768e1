package org.arcwise.health.indicators;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The courses of all of a series' indicators. A step is an event of the cell, so one that is plain in one resistance is
 * expected in the others: a noisy one would else smear it into a slope, and raise alarms before it happened.
 */
public final class Courses {
    private Courses() {}

    /** By indicator. */
    public static Map<String, Course> of(
            ObservedSeries series, List<Observation> among, Predicate<Observation> anchored) {
        Map<String, Course> byName = new LinkedHashMap<>();
        for (String name : series.indicators().keySet()) {
            Course.of(series, name, among, anchored).ifPresent(course -> byName.put(name, course));
        }
        Predicate<String> ofCurve = name -> series.indicator(name).role().ofCurve();
        Set<Long> steps = byName.entrySet().stream()
                .filter(entry -> ofCurve.test(entry.getKey()))
                .flatMap(entry -> entry.getValue().plainSteps())
                .collect(Collectors.toSet());
        byName.replaceAll((name, course) -> ofCurve.test(name) ? course.expecting(steps) : course);
        return byName;
    }
}
