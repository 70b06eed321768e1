package org.arcwise.portal.jobs;

/** Who goes first. Within a class, work waits behind that of people who have less queued. */
public enum JobPriority {
    /** Short work that keeps pages current. */
    UPKEEP(32_000),
    /** Someone asked for it and is waiting. */
    REQUESTED(28_000),
    UPLOAD(21_000),
    /** A check that a status waits for. */
    URGENT_CHECK(14_000),
    BULK(7_000);

    private static final int CLASS_WIDTH = 6_000;

    private final int top;

    JobPriority(int top) {
        this.top = top;
    }

    /** As db-scheduler counts: higher runs first. */
    int rank(long backlog) {
        return top - (int) Math.min(backlog, CLASS_WIDTH);
    }
}
