package org.arcwise.curve;

/** @param text for a chemist, with what to do */
public record CurveWarning(Code code, String text) {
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
