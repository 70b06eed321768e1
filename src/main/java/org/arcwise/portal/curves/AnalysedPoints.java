package org.arcwise.portal.curves;

import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.spectrum.Spectrum;

/**
 * Those of a measurement's points that an analysis sees.
 *
 * @param index each one's position in the stored spectrum
 */
public record AnalysedPoints(Spectrum spectrum, int[] index) {
    /** All but those excluded by hand: leaving out the points at fault is how a user rescues a spectrum. */
    public static AnalysedPoints kept(Measurement measurement) {
        return select(measurement, hertz -> true);
    }

    /** Those that the curve and the automatic fits see. */
    public static AnalysedPoints inRange(Measurement measurement, Stack stack) {
        Double min = stack.minFrequencyHz;
        Double max = stack.maxFrequencyHz;
        return select(measurement, hertz -> (min == null || hertz >= min) && (max == null || hertz <= max));
    }

    private static AnalysedPoints select(Measurement measurement, DoublePredicate wanted) {
        Spectrum spectrum = measurement.spectrum();
        Set<Integer> excluded = Set.copyOf(measurement.excludedPoints());
        int[] index = IntStream.range(0, spectrum.size())
                .filter(point -> !excluded.contains(point) && wanted.test(spectrum.frequencyHz()[point]))
                .toArray();
        return new AnalysedPoints(spectrum.select(index), index);
    }
}
