package org.arcwise.curve;

import org.arcwise.spectrum.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * A resistance as it is read off a curve: Re Z at one frequency, or its rise from a higher frequency down to that one.
 *
 * @param name as the API has it
 * @param fromHz null for Re Z itself
 */
public record Resistance(
        String name, Kind kind, double atHz, @Nullable Double fromHz) {
    public static final String OHMIC = "Rhf";
    public static final String TOTAL = "Rlf";
    public static final String POLARISATION = "Rpol";

    public enum Kind {
        OHMIC,
        POLARISATION,
        TOTAL,
        BAND
    }

    public static String nameOfBand(String band) {
        return "band:" + band;
    }

    public boolean liesWithin(FrequencyRange range) {
        return range.reaches(atHz) && (fromHz == null || range.reaches(fromHz));
    }

    public Estimate on(Impedance impedance) {
        return fromHz == null ? impedance.realOhm(atHz) : impedance.riseOhm(atHz, fromHz);
    }
}
