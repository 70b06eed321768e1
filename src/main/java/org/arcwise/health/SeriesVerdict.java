package org.arcwise.health;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arcwise.spectrum.Figures;

/**
 * Where a series stands now. While all its measurements are still baseline, the latest is compared with the first, so
 * that a short test gets an answer too.
 *
 * @param headline the answer in a few words
 * @param explanation what moved, by how much and how sure that is
 * @param moves of the latest sound measurement, the one spoken of first
 */
public record SeriesVerdict(HealthStatus status, String headline, String explanation, List<IndicatorMove> moves) {
    private static final double PROBABLY_REAL = 0.8;

    /** In widths of its 95 % interval: about three standard errors. */
    private static final double PLAIN_TREND_WIDTHS = 0.75;

    /** The largest move among the indicators that have probably changed; 0 where none has. */
    public double sureChangePercent() {
        return moves.stream()
                .filter(move -> move.changeProbability() >= HealthStatus.WATCH_FROM)
                .mapToDouble(move -> Math.abs(move.percent().median()))
                .max()
                .orElse(0);
    }

    static SeriesVerdict of(Period period, double thresholdPercent) {
        List<JudgedPoint> compared = period.comparedPoints();
        List<JudgedPoint> baseline = period.baselinePoints();
        SeriesVerdict verdict;
        if (!compared.isEmpty()) {
            verdict = from(compared.get(compared.size() - 1).judgements(), "Against the baseline, ", thresholdPercent);
        } else if (baseline.size() > 1) {
            verdict = withinBaseline(baseline, thresholdPercent);
        } else if (baseline.size() == 1) {
            verdict = new SeriesVerdict(
                    HealthStatus.BASELINE,
                    "One measurement so far",
                    "A second one at this operating point will show whether it ages.",
                    List.of());
        } else {
            boolean pending = period.points().stream().anyMatch(point -> point.status() == HealthStatus.PENDING);
            return pending
                    ? new SeriesVerdict(
                            HealthStatus.PENDING, "Being fitted", "The answer appears as the fits end.", List.of())
                    : new SeriesVerdict(
                            HealthStatus.UNRELIABLE,
                            "No reliable measurement",
                            "The latest measurement cannot be used. "
                                    + period.points()
                                            .get(period.points().size() - 1)
                                            .note(),
                            List.of());
        }
        return verdict.allowingForLatest(period.points());
    }

    /** Ageing too slow to show in one measurement can still be plain in the trend of many. */
    SeriesVerdict allowingForTrends(Map<String, Trend> trends) {
        if (status != HealthStatus.NORMAL) {
            return this;
        }
        for (String indicator : List.of("Rtotal", "Rs", "Rp")) {
            Trend trend = trends.get(indicator);
            if (trend != null
                    && trend.straight()
                    && trend.percentPerKh().median()
                            > PLAIN_TREND_WIDTHS * trend.percentPerKh().width()) {
                return new SeriesVerdict(
                        status,
                        "Ageing, within the threshold",
                        Words.rate(indicator, trend.percentPerKh()) + " " + explanation,
                        moves);
            }
        }
        return this;
    }

    private static SeriesVerdict withinBaseline(List<JudgedPoint> baseline, double thresholdPercent) {
        Baseline first = new Baseline(List.of(baseline.get(0).observation().readings()), thresholdPercent);
        Baseline.Comparison latest = new Baseline.Comparison(0, Map.of());
        for (JudgedPoint point : baseline.subList(1, baseline.size())) {
            latest = first.compare(point.observation().readings(), latest.differs());
        }
        SeriesVerdict verdict = from(
                latest.judgements(),
                "From the first to the latest of " + baseline.size() + " measurements, ",
                thresholdPercent);
        if (verdict.status.compareTo(HealthStatus.WATCH) < 0) {
            return new SeriesVerdict(HealthStatus.BASELINE, verdict.headline, verdict.explanation, verdict.moves);
        }
        return new SeriesVerdict(
                HealthStatus.WATCH,
                verdict.headline + " since the first measurement",
                verdict.explanation,
                verdict.moves);
    }

    private static SeriesVerdict from(
            Map<String, Baseline.Judgement> judgements, String opening, double thresholdPercent) {
        List<IndicatorMove> moves = new ArrayList<>();
        judgements.forEach((name, judgement) -> moves.add(IndicatorMove.of(name, judgement)));
        if (moves.isEmpty()) {
            return new SeriesVerdict(
                    HealthStatus.UNRELIABLE,
                    "Cannot be compared",
                    "No indicator is determined by both measurements.",
                    moves);
        }
        double highest = moves.stream()
                .mapToDouble(IndicatorMove::changeProbability)
                .max()
                .orElseThrow();
        HealthStatus status = HealthStatus.of(highest);
        IndicatorMove lead = leading(moves, status);
        moves.sort(Comparator.comparing(move -> !move.equals(lead)));
        StringBuilder text = new StringBuilder(opening).append(Words.move(lead));
        Optional<IndicatorMove> total = moves.stream()
                .filter(move -> move.indicator().equals("Rtotal") && !move.equals(lead))
                .findAny();
        String threshold = Figures.of(thresholdPercent, 4) + " %";
        if (status == HealthStatus.NORMAL) {
            text.append(
                    lead.moveProbability() >= PROBABLY_REAL
                            ? ". The probability that this move is real is " + Words.probability(lead.moveProbability())
                                    + "."
                            : ", and nothing moved more clearly.");
            text.append(" No indicator is likely to have moved by more than " + threshold
                    + ": the highest probability is " + Words.probability(highest) + ".");
        } else {
            text.append(". The probability that it moved by more than " + threshold + " is "
                    + Words.probability(lead.changeProbability()) + ".");
        }
        total.ifPresent(move ->
                text.append(' ').append(Words.capitalised(Words.move(move))).append('.'));
        String headline = switch (status) {
            case CHANGED -> "Changed";
            case WATCH -> "May have changed";
            default -> lead.moveProbability() >= PROBABLY_REAL ? "Moved slightly" : "No clear change";
        };
        return new SeriesVerdict(status, headline, text.toString(), moves);
    }

    /** The move to speak of: one that bears out the status, and of those the surest. */
    private static IndicatorMove leading(List<IndicatorMove> moves, HealthStatus status) {
        return moves.stream()
                .filter(move -> HealthStatus.of(move.changeProbability()) == status)
                .max(Comparator.comparing((IndicatorMove move) -> !IndicatorNames.isPart(move.indicator()))
                        .thenComparingDouble(move -> Math.abs(move.percent().median())
                                / move.percent().width()))
                .orElseThrow();
    }

    /** An unusable latest measurement is worth knowing of, but must not hide a change seen before it. */
    private SeriesVerdict allowingForLatest(List<JudgedPoint> points) {
        JudgedPoint latest = points.stream()
                .filter(point -> point.status() != HealthStatus.PENDING)
                .reduce((a, b) -> b)
                .orElseThrow();
        if (latest.status().compareTo(status) <= 0
                || (latest.status() != HealthStatus.UNRELIABLE
                        && latest.observation().isSound())) {
            return this;
        }
        return latest.status() == HealthStatus.NORMAL
                ? this
                : new SeriesVerdict(
                        latest.status(), "The latest measurement is not reliable", "Before it: " + explanation, moves);
    }
}
