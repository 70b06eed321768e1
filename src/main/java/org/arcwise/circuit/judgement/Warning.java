package org.arcwise.circuit.judgement;

/** A sentence for a chemist, with the code by which programs know it. */
public record Warning(FitWarningCode code, String text) {
    public enum FitWarningCode {
        NO_ARC,
        MISFIT,
        MANY_DISCOUNTED,
        ROUGH_FIT,
        END_GIVEN_UP,
        NOT_CONVERGED,
        STEP_LIMIT,
        TOO_NARROW,
        MAY_BE_NARROW,
        NOT_DETERMINED,
        PRIOR_CONFLICT,

        CLOSE_CHOICE
    }
}
