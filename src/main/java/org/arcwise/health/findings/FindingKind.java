package org.arcwise.health.findings;

/** How a change came about. */
public enum FindingKind {
    /** Away from the level and back; while it is ongoing, it may yet turn out to be a step. */
    EXCURSION,
    STEP,
    FASTER_RATE,
    /** Slowly past the threshold. */
    AGEING;

    public boolean isSudden() {
        return this == EXCURSION || this == STEP;
    }
}
