package org.arcwise.health.findings;

import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Something that one indicator did. Positions count the compared points of a period.
 *
 * @param since the first sign of it, which may be any point from {@code earliest} to {@code latest}
 * @param onset the first point that it made changed; {@code since} if it made none
 * @param until its last sign
 * @param sized the point that shows its size, which is {@code size} on the logarithmic scale
 * @param abrupt it plainly came at once, and is no faster rate seen through noise
 * @param turn for a faster rate
 */
record Signal(
        String indicator,
        FindingKind kind,
        int earliest,
        int since,
        int latest,
        int onset,
        boolean reachedChanged,
        int until,
        boolean ongoing,
        int sized,
        Estimate size,
        boolean abrupt,
        @Nullable Turn turn) {

    /** In percent per 1,000 h. */
    record Turn(Interval hours, Interval before, Interval after) {}

    boolean covers(int position) {
        return earliest <= position && position <= until;
    }

    boolean beginsNear(Signal other, int slack) {
        return earliest <= other.latest + slack && other.earliest <= latest + slack;
    }

    Signal passedAfter(int last) {
        return new Signal(
                indicator,
                FindingKind.EXCURSION,
                earliest,
                since,
                latest,
                Math.min(onset, last),
                reachedChanged,
                last,
                false,
                sized,
                size,
                abrupt,
                turn);
    }
}
