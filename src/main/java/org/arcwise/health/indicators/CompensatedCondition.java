package org.arcwise.health.indicators;

import java.util.Map;
import org.arcwise.health.conditions.Coordinate;
import org.arcwise.spectrum.Interval;

/**
 * A condition whose effect is taken out of a series.
 *
 * @param reference the value at which the series is judged
 * @param oneWay it has only ever moved one way, so it cannot be told from time
 * @param slopes by indicator, in the middle of the values met; none that the series has not taught
 */
public record CompensatedCondition(
        Coordinate coordinate, double reference, boolean oneWay, Map<String, Interval> slopes) {}
