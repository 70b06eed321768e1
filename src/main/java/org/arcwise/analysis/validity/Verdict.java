package org.arcwise.analysis.validity;

/** Whether a spectrum can have come from a linear system that stayed the same during the sweep. */
public enum Verdict {
    VALID,
    DOUBTFUL,
    INVALID
}
