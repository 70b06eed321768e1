package org.arcwise.spectrum;

import java.util.List;

/** An {@link Interval} at each point of a grid, laid out for plotting. */
public record Band(double[] median, double[] q025, double[] q975) {
    public static Band of(List<Interval> intervals) {
        return new Band(
                intervals.stream().mapToDouble(Interval::median).toArray(),
                intervals.stream().mapToDouble(Interval::q025).toArray(),
                intervals.stream().mapToDouble(Interval::q975).toArray());
    }
}
