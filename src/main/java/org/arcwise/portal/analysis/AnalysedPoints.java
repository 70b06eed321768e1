package org.arcwise.portal.analysis;

import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.spectrum.Spectrum;

/** Which of a measurement's points an analysis sees. */
final class AnalysedPoints {
    private AnalysedPoints() {}

    /** All but those excluded by hand: leaving out the points at fault is how a user rescues a spectrum. */
    static Spectrum kept(Measurement measurement) {
        return select(measurement, hertz -> true);
    }

    /** Those that the automatic fits see, so that a distribution can be laid over the circuit's. */
    static Spectrum inRange(Measurement measurement, Stack stack) {
        Double min = stack.minFrequencyHz;
        Double max = stack.maxFrequencyHz;
        return select(measurement, hertz -> (min == null || hertz >= min) && (max == null || hertz <= max));
    }

    private static Spectrum select(Measurement measurement, DoublePredicate wanted) {
        Spectrum spectrum = measurement.spectrum();
        Set<Integer> excluded = Set.copyOf(measurement.excludedPoints());
        return spectrum.select(IntStream.range(0, spectrum.size())
                .filter(point -> !excluded.contains(point) && wanted.test(spectrum.frequencyHz()[point]))
                .toArray());
    }
}
