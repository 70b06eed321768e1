package org.arcwise.portal.events;

import org.arcwise.spectrum.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Tells open pages, on every instance, that something has changed.
 *
 * @param kind the server-sent event's name: fit, progress, measurement, stack, history, record or alert
 */
public record LiveEvent(
        String kind,
        @Nullable Long stackId,
        @Nullable Long measurementId,
        @Nullable Long fitId,
        @Nullable Long recordId,
        @Nullable String status,
        @Nullable Progress progress) {

    /** Raised within an instance when it may have missed events. */
    public static final LiveEvent RESYNC = new LiveEvent("resync", null, null, null, null, null, null);

    /** Keeps an idle stream open through proxies. */
    public static final LiveEvent PING = new LiveEvent("ping", null, null, null, null, null, null);

    /** Wakes the workers of every instance; pages do not see it. */
    public static final LiveEvent JOB_QUEUED = new LiveEvent("queued", null, null, null, null, null, null);

    /** An alert was raised, or a delivery was tried. */
    public static final LiveEvent ALERT = new LiveEvent("alert", null, null, null, null, null, null);

    public static final LiveEvent BIN_EMPTIED = new LiveEvent("stack", null, null, null, null, null, null);

    public static LiveEvent stack(long stackId) {
        return new LiveEvent("stack", stackId, null, null, null, null, null);
    }

    public static LiveEvent history(long stackId) {
        return new LiveEvent("history", stackId, null, null, null, null, null);
    }

    public static LiveEvent measurement(long stackId, long measurementId) {
        return new LiveEvent("measurement", stackId, measurementId, null, null, null, null);
    }

    public static LiveEvent fit(long stackId, long measurementId, long fitId, String status) {
        return new LiveEvent("fit", stackId, measurementId, fitId, null, status, null);
    }

    public static LiveEvent progress(long stackId, long measurementId, long fitId, Progress progress) {
        return new LiveEvent("progress", stackId, measurementId, fitId, null, "running", progress);
    }

    public static LiveEvent record(long stackId, long recordId, String status, @Nullable Progress progress) {
        return new LiveEvent("record", stackId, null, null, recordId, status, progress);
    }
}
