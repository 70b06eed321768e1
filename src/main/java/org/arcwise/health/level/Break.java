package org.arcwise.health.level;

/**
 * A step of the level, or a knee of its rate.
 *
 * @param first the first sample that shows it: a step lies just before this one, and a knee at the one before
 * @param variance the prior variance of its size; a knee's size is what it adds over the whole span of the series
 */
public record Break(Kind kind, int first, double variance) {
    public enum Kind {
        STEP,
        KNEE
    }

    /** What a break of size one adds to the level at a sample. */
    double effect(Samples samples, int sample) {
        if (sample < first) {
            return 0;
        }
        return kind == Kind.STEP ? 1 : (samples.hours()[sample] - samples.hours()[first - 1]) / samples.spanHours();
    }
}
