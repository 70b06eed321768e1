package org.arcwise.health.judgement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcwise.health.indicators.Compensation.Doubt;
import org.arcwise.health.indicators.Course;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.indicators.Observation.CurveState;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.spectrum.Estimate;

/** Consecutive measurements of a series, judged against the baseline among them. */
public final class Period {
    private static final int MOST_IN_BASELINE = 5;
    /** A Bayes factor. It is low because a healthy spectrum that is left out of the baseline costs little, and an aged one that is let in costs much. */
    private static final double AGREES_BELOW = 2.25;
    /** So many must agree with each other before the first is called the odd one. */
    private static final int LEAST_AGAINST_FIRST = 3;

    private final ObservedSeries series;
    private final Map<String, Course> courses;
    private final List<Observation> sound;
    private final boolean picked;
    private final List<Observation> chosen;
    private final Baseline baseline;
    private final List<JudgedPoint> points = new ArrayList<>();

    public Period(ObservedSeries series, Map<String, Course> courses, List<Observation> members) {
        this.series = series;
        this.courses = courses;
        sound = members.stream().filter(Observation::isSound).toList();
        List<Observation> anchors = anchorsOf(members);
        picked = anchors.stream().anyMatch(Observation::picked);
        chosen = picked ? anchors : agreeingFrom(0);
        baseline = Baseline.of(series, courses, chosen, picked);
        Set<Long> ids = chosen.stream().map(Observation::id).collect(Collectors.toSet());
        boolean awaited = isBaselineAwaited(members);
        for (Observation member : members) {
            points.add(
                    awaited && member.state() == CurveState.USABLE
                            ? new JudgedPoint(
                                    member, HealthStatus.PENDING, Map.of(), "Waiting for the curves of the baseline.")
                            : ids.contains(member.id())
                                    ? new JudgedPoint(
                                            member,
                                            HealthStatus.BASELINE,
                                            Baseline.strict(series, courses, chosen.get(0))
                                                    .judge(member)
                                                    .judgements(),
                                            null)
                                    : judge(member));
        }
    }

    /** The sound measurements that the user picked, else the first. A pick that turned out unsound is passed over. */
    public static List<Observation> anchorsOf(List<Observation> members) {
        List<Observation> picks = members.stream()
                .filter(member -> member.picked() && member.isSound())
                .toList();
        return picks.isEmpty()
                ? members.stream().filter(Observation::isSound).limit(1).toList()
                : picks;
    }

    /** After an upgrade curves arrive in any order, and a verdict against the wrong baseline would be worse than none. */
    private boolean isBaselineAwaited(List<Observation> members) {
        return members.stream().anyMatch(member -> member.picked() && member.state() == CurveState.AWAITED)
                || (!picked
                        && members.stream()
                                .takeWhile(member -> !member.isSound())
                                .anyMatch(member -> member.state() == CurveState.AWAITED));
    }

    /** A sound measurement, and those of the next four that agree with it. */
    private List<Observation> agreeingFrom(int start) {
        List<Observation> agreeing = new ArrayList<>();
        for (Observation next :
                sound.stream().skip(start).limit(MOST_IN_BASELINE).toList()) {
            if (agreeing.isEmpty() || agree(agreeing.get(0), next)) {
                agreeing.add(next);
            }
        }
        return agreeing;
    }

    /** Two that cannot be compared, for their conditions, do not agree. */
    private boolean agree(Observation first, Observation next) {
        Baseline.Comparison comparison = Baseline.strict(series, courses, first).judge(next);
        return comparison.bayesFactor() < AGREES_BELOW
                && series.compensation().doubtBetween(first, next).isEmpty()
                && !comparison.judgements().isEmpty()
                && comparison.judgements().entrySet().stream()
                        .filter(entry -> series.indicator(entry.getKey()).role().ofCurve())
                        .noneMatch(entry ->
                                isPlainlyBeyondThreshold(entry.getValue().change()));
    }

    /** The Bayes factor is a mean, in which one resistance can drown whose own interval shows a change. */
    private boolean isPlainlyBeyondThreshold(Estimate change) {
        return !change.interval().contains(0)
                && 100 * Math.abs(Math.expm1(change.mean())) > series.rules().thresholdPercent();
    }

    private JudgedPoint judge(Observation member) {
        if (member.state() != CurveState.USABLE) {
            HealthStatus status = member.state() == CurveState.AWAITED ? HealthStatus.PENDING : HealthStatus.UNRELIABLE;
            return new JudgedPoint(member, status, Map.of(), member.note());
        }
        if (chosen.isEmpty()) {
            return new JudgedPoint(
                    member,
                    HealthStatus.UNRELIABLE,
                    Map.of(),
                    "It fails the Kramers-Kronig check, so it cannot start a baseline.");
        }
        Map<String, Judgement> judgements = baseline.judge(member).judgements();
        if (judgements.isEmpty()) {
            return new JudgedPoint(
                    member,
                    HealthStatus.UNRELIABLE,
                    judgements,
                    "Its sweep determines none of the resistances that the baseline is read at. Measure over the same frequencies.");
        }
        HealthStatus status = HealthStatus.of(judgements.entrySet().stream()
                .filter(entry -> series.raisesAlarms(entry.getKey()))
                .mapToDouble(entry -> entry.getValue().changed())
                .max()
                .orElseThrow());
        if (status == HealthStatus.CHANGED && !member.isSound()) {
            return new JudgedPoint(
                    member,
                    HealthStatus.WATCH,
                    judgements,
                    "It differs from the baseline but fails the Kramers-Kronig check. Measure again in steady conditions.");
        }
        return new JudgedPoint(
                member, status, judgements, doubtOf(member).map(Doubt::why).orElse(null));
    }

    /** Why a measurement's conditions keep it from being compared with the baseline in full. */
    public Optional<Doubt> doubtOf(Observation member) {
        return series.compensation().doubtAgainst(chosen, member);
    }

    public List<JudgedPoint> points() {
        return points;
    }

    /** The sound points that could be compared, from the baseline's first on. */
    public List<JudgedPoint> comparedPoints() {
        return points.stream()
                .dropWhile(point -> point.assessment() != HealthStatus.BASELINE)
                .filter(point ->
                        point.observation().isSound() && !point.judgements().isEmpty())
                .toList();
    }

    /** The later measurements, where they agree with each other and the first alone is the odd one. */
    public List<Observation> betterBaseline() {
        List<Observation> later = picked || chosen.size() != 1 ? List.of() : agreeingFrom(1);
        return later.size() >= LEAST_AGAINST_FIRST ? later : List.of();
    }

    public BaselinePeriod describe(int firstPoint) {
        return new BaselinePeriod(
                firstPoint,
                firstPoint + points.size() - 1,
                chosen.stream().map(Observation::id).toList(),
                picked,
                baseline.levels(),
                betterBaseline().stream().map(Observation::id).toList());
    }
}
