package org.arcwise.health.judgement;

/** The verdict on a measurement, a series or a stack, from the least to the most worrying. */
public enum HealthStatus {
    BASELINE,
    NORMAL,
    PENDING,
    UNRELIABLE,
    WATCH,
    CHANGED;

    static final double WATCH_FROM = 0.5;
    static final double CHANGED_FROM = 0.95;

    public static HealthStatus of(double changeProbability) {
        if (changeProbability >= CHANGED_FROM) {
            return CHANGED;
        }
        // This way round, so that a probability that is not a number never passes for normal.
        return changeProbability < WATCH_FROM ? NORMAL : WATCH;
    }
}
