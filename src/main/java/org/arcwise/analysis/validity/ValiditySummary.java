package org.arcwise.analysis.validity;

import java.util.List;
import java.util.stream.Collectors;
import org.arcwise.analysis.validity.Validity.FaultyRange;
import org.arcwise.spectrum.Figures;

/** A Kramers-Kronig verdict in words. */
final class ValiditySummary {
    private ValiditySummary() {}

    static String of(Verdict verdict, List<FaultyRange> faults, double noisePercent, double departurePercent) {
        if (faults.isEmpty()) {
            return "No sign of drift or distortion that matters, at a noise of about %s."
                    .formatted(percent(noisePercent));
        }
        return faults.stream()
                .map(fault -> describe(fault, verdict, departurePercent))
                .collect(Collectors.joining(" "));
    }

    private static String describe(FaultyRange fault, Verdict verdict, double departurePercent) {
        String from = Figures.hertz(fault.minFrequencyHz());
        String to = Figures.hertz(fault.maxFrequencyHz());
        String where = from.equals(to) ? "At " + from : "From " + from + " to " + to;
        String departs = "%s the data depart from any steady, linear response by up to %s, %s their noise explains."
                .formatted(
                        where, percent(departurePercent), verdict == Verdict.INVALID ? "far more than" : "more than");
        return switch (fault.kind()) {
            case DRIFT ->
                departs
                        + " That is consistent with a cell that changed during the sweep. Let it settle and measure again"
                        + (departurePercent > 5 ? ", after checking the sign of the imaginary part." : ".");
            case JUMP ->
                departs + " That is consistent with a sudden change, such as the instrument switching its range."
                        + " Check the set-up and measure again.";
            case NOISE ->
                where
                        + " the data are too noisy or erratic to judge. Raise the amplitude or average over more periods.";
            case WIRING ->
                where + " the data are disturbed, as they often are by the leads or the instrument."
                        + " Leave these frequencies out of a fit.";
        };
    }

    private static String percent(double value) {
        return value < 0.001 ? "0.001 % or less" : Figures.percent(value / 100);
    }
}
