package org.arcwise.health;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Consecutive measurements of a series, judged against the baseline among them. */
final class Period {
    static final int BASELINE_SIZE = 5;

    private final List<JudgedPoint> points = new ArrayList<>();
    private final Baseline baseline;
    private final boolean picked;

    Period(List<Placement> members, Map<Long, Observation> observations, Timeline timeline, double thresholdPercent) {
        List<Observation> observed = members.stream()
                .map(m -> Objects.requireNonNull(observations.get(m.measurementId())))
                .toList();
        // A pick that is still being fitted holds the baseline open; one that turned out unsound is passed over.
        picked = observed.stream()
                .anyMatch(o -> o.picked() && (o.isSound() || o.state() == Observation.FitState.PENDING));
        Set<Integer> chosen = new HashSet<>();
        List<Map<String, Reading>> readings = new ArrayList<>();
        for (int i = 0; i < observed.size(); i++) {
            if (observed.get(i).isSound() && (picked ? observed.get(i).picked() : chosen.size() < BASELINE_SIZE)) {
                chosen.add(i);
                readings.add(observed.get(i).readings());
            }
        }
        baseline = new Baseline(readings, thresholdPercent);
        double differs = 0;
        for (int i = 0; i < members.size(); i++) {
            Placement member = members.get(i);
            Verdict verdict = new Verdict(HealthStatus.BASELINE, Map.of(), null);
            if (chosen.contains(i)) {
                differs = 0;
            } else {
                Baseline.Comparison comparison =
                        baseline.compare(observed.get(i).readings(), differs);
                verdict = judge(observed.get(i), comparison.judgements(), chosen.isEmpty());
                differs = observed.get(i).isSound() ? comparison.differs() : differs;
            }
            Double hours = timeline.hours(member.operatingHours(), member.measuredAt());
            points.add(
                    new JudgedPoint(member, observed.get(i), hours, verdict.status, verdict.judgements, verdict.note));
        }
    }

    private record Verdict(
            HealthStatus status,
            Map<String, Baseline.Judgement> judgements,
            @Nullable String note) {}

    private Verdict judge(Observation observation, Map<String, Baseline.Judgement> judgements, boolean noBaseline) {
        if (observation.state() != Observation.FitState.RELIABLE) {
            boolean pending = observation.state() == Observation.FitState.PENDING;
            return new Verdict(
                    pending ? HealthStatus.PENDING : HealthStatus.UNRELIABLE, Map.of(), observation.reason());
        }
        if (noBaseline) {
            return picked
                    ? new Verdict(HealthStatus.PENDING, Map.of(), "Waiting for the fits of the baseline.")
                    : new Verdict(
                            HealthStatus.UNRELIABLE,
                            Map.of(),
                            "It fails the Kramers-Kronig check, so it cannot start a baseline.");
        }
        if (judgements.isEmpty()) {
            return new Verdict(
                    HealthStatus.UNRELIABLE, judgements, "No indicator is determined both here and in the baseline.");
        }
        HealthStatus status = HealthStatus.of(judgements.values().stream()
                .mapToDouble(Baseline.Judgement::changed)
                .max()
                .orElseThrow());
        if (status == HealthStatus.CHANGED && !observation.isSound()) {
            return new Verdict(
                    HealthStatus.WATCH,
                    judgements,
                    "It differs from the baseline but fails the Kramers-Kronig check. Measure again in steady conditions.");
        }
        return new Verdict(status, judgements, null);
    }

    List<JudgedPoint> points() {
        return points;
    }

    List<JudgedPoint> baselinePoints() {
        return points.stream()
                .filter(point -> point.status() == HealthStatus.BASELINE)
                .toList();
    }

    /** The sound points that were compared with the baseline, from its first measurement on. */
    List<JudgedPoint> comparedPoints() {
        return points.stream()
                .dropWhile(point -> point.status() != HealthStatus.BASELINE)
                .filter(point ->
                        point.observation().isSound() && !point.judgements().isEmpty())
                .toList();
    }

    BaselinePeriod describe(int firstPoint) {
        return new BaselinePeriod(
                firstPoint,
                firstPoint + points.size() - 1,
                baselinePoints().stream().map(JudgedPoint::id).toList(),
                picked,
                baseline.levels());
    }
}
