package org.arcwise.portal.measurements;

/** Fired inside the transaction that changed a measurement. */
public record MeasurementChanged(long stackId, long measurementId, Change change) {
    public enum Change {
        CREATED,
        /** Its name or conditions. */
        EDITED,
        /** Its values, or which points are excluded. */
        SPECTRUM_EDITED,
        DELETED,
        RESTORED
    }
}
