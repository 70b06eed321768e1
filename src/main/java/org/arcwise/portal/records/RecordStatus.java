package org.arcwise.portal.records;

/** Where a record's latest estimate stands. One that fails leaves the spectra of the estimate before it. */
public enum RecordStatus {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED;

    boolean ended() {
        return this != QUEUED && this != RUNNING;
    }
}
