package org.arcwise.curve;

/** @param text for a chemist, with what to do */
public record CurveWarning(Code code, String text) {
    public static final CurveWarning NO_IMPEDANCE = new CurveWarning(
            Code.NO_IMPEDANCE,
            "The impedance is zero or out of all range at much of the sweep. Check the connections and which columns were read.");

    public enum Code {
        TOO_FEW_POINTS,
        RANGE_OUT_OF_BOUNDS,
        NO_IMPEDANCE,
        TOO_NOISY,
        NEGATIVE_RESISTANCE,
        DISTURBED_END,
        WILD_POINTS,
        OPEN_AT_LOW_END
    }
}
