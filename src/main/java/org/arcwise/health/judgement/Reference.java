package org.arcwise.health.judgement;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.arcwise.health.indicators.Course;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.level.Change;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * What the baseline says of one indicator.
 *
 * @param level its logarithm
 * @param samples those of the course's model that the level is the mean of; none where one spectrum speaks for itself
 * @param spreadSd how much further apart the baseline's measurements lie than their errors allow
 */
record Reference(Course course, Estimate level, int[] samples, double scatterSd, double spreadSd) {
    /** No more than a good bench has. */
    private static final double STRICT_SCATTER_SD = 0.008;

    /** At the baseline's own mean time the level differs by exactly nothing, which would make the evidence 0 / 0. */
    private static final double LEAST_SD = 1e-6;

    /**
     * The level at the baseline's measurements. Empty unless half of them determine the indicator.
     *
     * @param picked the user called all of these healthy, so however far they lie apart is no change
     */
    static Optional<Reference> of(Course course, List<Observation> baseline, boolean picked) {
        int[] samples = baseline.stream()
                .map(course::sampleOf)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .toArray();
        if (samples.length == 0 || 2 * samples.length < baseline.size()) {
            return Optional.empty();
        }
        Estimate level = course.model().meanLevel(samples);
        double scatterSd = course.model().scatter().sd();
        double excess = baseline.stream()
                        .map(course::own)
                        .filter(Objects::nonNull)
                        .mapToDouble(own ->
                                Math.pow(own.mean() - level.mean(), 2) - own.sd() * own.sd() - scatterSd * scatterSd)
                        .sum()
                / samples.length;
        return Optional.of(
                new Reference(course, level, samples, scatterSd, picked ? Math.sqrt(Math.max(0, excess)) : 0));
    }

    /**
     * One spectrum, for telling which others agree with it. It allows for little scatter, since a short series cannot tell
     * more from ageing, and ageing must stay out of a baseline.
     */
    static Optional<Reference> strict(Course course, Observation first) {
        double scatterSd = Math.min(STRICT_SCATTER_SD, course.model().scatter().sd());
        return Optional.ofNullable(course.own(first))
                .map(own -> new Reference(course, own.widened(scatterSd), new int[0], scatterSd, 0));
    }

    /** The level, with the range in which 95 % of exactly measured repeats would fall. */
    Interval repeats() {
        return level.widened(scatterSd).widened(spreadSd).interval().map(Math::exp);
    }

    /** The probability that a step has not yet taken this measurement from the baseline, though the level says so. */
    double doubt(Observation observation, double threshold) {
        Integer sample = course.sampleOf(observation);
        if (sample == null
                || samples.length == 0
                || course.model().isExcursion(sample)
                || course.model().probabilityBeforeStep(sample) < 1e-3) {
            return 0;
        }
        int before = course.model().changes().stream()
                        .mapToInt(Change::first)
                        .filter(first -> first <= sample)
                        .max()
                        .orElse(1)
                - 1;
        return Math.abs(course.model().levelAbove(before, samples).mean()) < threshold
                ? course.model().probabilityBeforeStep(sample)
                : 0;
    }

    /** From the level, which many spectra make surer than one. An excursion speaks for itself. Null where it says nothing. */
    @Nullable
    Estimate change(Observation observation) {
        Integer sample = course.sampleOf(observation);
        if (sample != null && samples.length > 0 && !course.model().isExcursion(sample)) {
            return course.model().levelAbove(sample, samples).widened(Math.max(LEAST_SD, spreadSd));
        }
        Estimate own = course.own(observation);
        return own == null ? null : own.widened(scatterSd).minus(level).widened(spreadSd);
    }
}
