package org.arcwise.health.level;

import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Interval;

/**
 * A break that is large enough to speak of.
 *
 * @param first the first sample that shows it; with 95 % probability that is one from {@code earliest} to {@code latest}
 * @param size on the logarithmic scale: a step's, or how far a knee's two lines part over the shorter of them
 * @param faster a knee after which the indicator rises, and faster than before
 * @param abrupt a step that no knee could pass for
 */
public record Change(
        Break.Kind kind,
        int first,
        int earliest,
        int latest,
        Interval hours,
        Estimate size,
        boolean faster,
        boolean abrupt) {
    /** The sample at which the stretch after it begins. */
    public int stretchStart() {
        return kind == Break.Kind.STEP ? first : first - 1;
    }
}
