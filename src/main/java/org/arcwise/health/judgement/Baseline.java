package org.arcwise.health.judgement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.arcwise.health.indicators.Compensation.Doubt;
import org.arcwise.health.indicators.Course;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.indicators.IndicatorRole;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.health.indicators.Reading;
import org.arcwise.health.level.MoveSizes;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Interval;

/**
 * Judges a measurement against baseline measurements. The prior has two levels: a spectrum rarely differs from the baseline
 * at all, and when it does, only some of its indicators move. The evidence that it differs is the mean of the Bayes factors
 * of the curve's resistances. Unlike their product, the mean holds however strongly they are correlated, and it asks more of
 * each the more of them there are.
 */
final class Baseline {
    /** @param bayesFactor the evidence that the spectrum differs from the baseline at all */
    record Comparison(double bayesFactor, Map<String, Judgement> judgements) {}

    private static final double PRIOR_DIFFERS = 0.1;
    private static final double PRIOR_MOVES_IF_DIFFERS = 0.25;
    /** The errors are Student's with this many degrees of freedom, since their size is learned too. */
    private static final int DEGREES = 12;

    private static final double STUDENT_PEAK = 0.390726;
    /** An arc whose time constant moved by more than this factor is taken to be another process under the same number. */
    private static final double SAME_ARC_FACTOR = 3;
    /** An arc that moved this many times as far as any resistance of the curve has only traded with its neighbour. */
    private static final double TRADED_FACTOR = 3;

    /** The probability of a change that rests on a law which the series has not taught. */
    private static final double MOST_IN_DOUBT = 0.75;

    private final ObservedSeries series;
    private final List<Observation> members;
    private final Map<String, Reference> references = new LinkedHashMap<>();

    private Baseline(
            ObservedSeries series,
            Map<String, Course> courses,
            List<Observation> members,
            Function<Course, Optional<Reference>> reference) {
        this.series = series;
        this.members = members;
        courses.forEach((name, course) -> reference.apply(course).ifPresent(found -> references.put(name, found)));
    }

    static Baseline of(ObservedSeries series, Map<String, Course> courses, List<Observation> members, boolean picked) {
        return new Baseline(series, courses, members, course -> Reference.of(course, members, picked));
    }

    /** One spectrum, against which others are judged each by itself. */
    static Baseline strict(ObservedSeries series, Map<String, Course> courses, Observation first) {
        return new Baseline(series, courses, List.of(first), course -> Reference.strict(course, first));
    }

    Map<String, Interval> levels() {
        Map<String, Interval> levels = new LinkedHashMap<>();
        references.forEach((name, reference) -> levels.put(name, reference.repeats()));
        return levels;
    }

    /**
     * Where its conditions differ by more than the series has taught, the law that was learned counts for no more than a
     * warning: only a move that no plausible law explains is sure.
     */
    Comparison judge(Observation observation) {
        Comparison byLaw = judge(observation, 0);
        Optional<Doubt> doubt = series.compensation().doubtAgainst(members, observation);
        if (doubt.isEmpty()) {
            return byLaw;
        }
        Comparison wary = judge(observation, doubt.get().sd());
        wary.judgements.replaceAll((name, judgement) -> {
            double warning = Math.min(
                    MOST_IN_DOUBT,
                    byLaw.judgements.getOrDefault(name, judgement).changed());
            return new Judgement(
                    judgement.change(),
                    judgement.baseline(),
                    Math.max(warning, judgement.moved()),
                    Math.max(warning, judgement.changed()));
        });
        return wary;
    }

    private Comparison judge(Observation observation, double doubtSd) {
        record Weighed(String name, Reference reference, Estimate change, double bayesFactor) {}
        List<Weighed> weighed = new ArrayList<>();
        double factors = 0;
        int ofCurve = 0;
        double prior = PRIOR_DIFFERS;
        for (Map.Entry<String, Reference> entry : references.entrySet()) {
            Estimate seen = entry.getValue().change(observation);
            if (seen != null) {
                Estimate change = seen.widened(doubtSd);
                double factor = MoveSizes.density(change.mean(), change.sd() * change.sd()) / unmovedDensity(change);
                weighed.add(new Weighed(entry.getKey(), entry.getValue(), change, factor));
                if (series.indicator(entry.getKey()).role().ofCurve()) {
                    factors += factor;
                    ofCurve++;
                    prior = Math.max(prior, restlessness(entry.getValue()));
                }
            }
        }
        Map<String, Judgement> judgements = new LinkedHashMap<>();
        if (ofCurve == 0) {
            return new Comparison(1, judgements);
        }
        double differs = updated(prior, factors / ofCurve);
        double threshold = series.rules().thresholdPercent() / 100;
        for (Weighed w : weighed) {
            double moved = (1 - w.reference.doubt(observation, threshold))
                    * differs
                    * updated(Math.max(PRIOR_MOVES_IF_DIFFERS, restlessness(w.reference)), w.bayesFactor);
            double beyond = MoveSizes.beyond(
                    w.change.mean(), w.change.sd() * w.change.sd(), Math.log1p(-threshold), Math.log1p(threshold));
            judgements.put(
                    w.name, new Judgement(w.change, Math.exp(w.reference.level().mean()), moved, moved * beyond));
        }
        if (weighed.size() > ofCurve && isSplitOtherwise(observation, judgements)) {
            judgements.keySet().removeIf(name -> series.indicator(name).role().ofOnePart());
        }
        return new Comparison(factors / ofCurve, judgements);
    }

    /** One spectrum can often be split into arcs in two ways, and a fit that takes the other way is no change of the stack. */
    private boolean isSplitOtherwise(Observation observation, Map<String, Judgement> judgements) {
        double curveOhm = 0;
        double partOhm = 0;
        for (Indicator indicator : series.indicators().values()) {
            Judgement judgement = judgements.get(indicator.name());
            if (judgement != null && indicator.role().ofCurve()) {
                curveOhm = Math.max(curveOhm, judgement.distance());
            } else if (judgement != null
                    && judgement.isSuspect()
                    && indicator.role().ofOnePart()
                    && indicator.unit().equals(Indicator.OHM)) {
                partOhm = Math.max(partOhm, judgement.distance());
            } else if (indicator.role() == IndicatorRole.TIME_CONSTANT) {
                // Determined or not: a spare arc that settles elsewhere renumbers the others.
                Reading then = members.get(0).readings().get(indicator.name());
                Reading now = observation.readings().get(indicator.name());
                if (then != null
                        && now != null
                        && Math.abs(Math.log(now.median() / then.median())) > Math.log(SAME_ARC_FACTOR)) {
                    return true;
                }
            }
        }
        return partOhm > TRADED_FACTOR * curveOhm;
    }

    /** In a series that keeps moving, one more move is no surprise. */
    private static double restlessness(Reference reference) {
        return reference.course().model().scatter().restlessness();
    }

    private static double unmovedDensity(Estimate change) {
        double z = change.mean() / change.sd();
        return STUDENT_PEAK / change.sd() * Math.pow(1 + z * z / DEGREES, -(DEGREES + 1) / 2.0);
    }

    private static double updated(double prior, double bayesFactor) {
        return prior * bayesFactor / (prior * bayesFactor + 1 - prior);
    }
}
