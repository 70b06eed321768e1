package org.arcwise.health.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.arcwise.curve.Resistance;
import org.arcwise.health.indicators.Compensation.Doubt;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.judgement.IndicatorMove;
import org.arcwise.health.judgement.JudgedPoint;
import org.arcwise.health.judgement.Period;
import org.arcwise.health.trends.Trend;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Interval;

/**
 * Where a series stands now. While its latest measurement is still baseline, it is compared with the first, so that a short
 * test gets an answer too.
 *
 * @param headline the answer in a few words
 * @param explanation what moved, by how much and how sure that is
 * @param moves of the latest sound measurement, the one spoken of first; of the indicators that can raise an alarm
 */
public record SeriesVerdict(HealthStatus status, String headline, String explanation, List<IndicatorMove> moves) {
    private static final double PROBABLY_REAL = 0.8;
    /** In widths of its 95 % interval: about three standard errors. */
    private static final double PLAIN_TREND_WIDTHS = 0.75;

    /** The largest move among the indicators that have probably changed; 0 where none has. */
    public double sureChangePercent() {
        return moves.stream()
                .filter(move -> HealthStatus.of(move.changeProbability()) != HealthStatus.NORMAL)
                .mapToDouble(move -> Math.abs(move.percent().median()))
                .max()
                .orElse(0);
    }

    /** @param trends over the whole series */
    public static SeriesVerdict of(ObservedSeries series, Period period, Map<String, Trend> trends) {
        List<JudgedPoint> compared = period.comparedPoints();
        JudgedPoint last = period.points().get(period.points().size() - 1);
        if (compared.isEmpty()) {
            return period.points().stream().anyMatch(point -> point.assessment() == HealthStatus.PENDING)
                    ? new SeriesVerdict(
                            HealthStatus.PENDING, "Being assessed", "The answer appears in a moment.", List.of())
                    : new SeriesVerdict(
                            HealthStatus.UNRELIABLE,
                            "No reliable measurement",
                            "The latest measurement cannot be used. " + last.note(),
                            List.of());
        }
        SeriesVerdict verdict = compared.size() == 1
                ? new SeriesVerdict(
                        HealthStatus.BASELINE,
                        "One measurement so far",
                        "A second one at this operating point will show whether it ages.",
                        List.of())
                : from(series, compared.get(compared.size() - 1));
        return period.doubtOf(compared.get(compared.size() - 1).observation())
                .map(verdict::allowingFor)
                .orElseGet(() -> verdict.allowingForTrends(series, trends))
                .allowingForLatest(period.points());
    }

    private static SeriesVerdict from(ObservedSeries series, JudgedPoint latest) {
        List<IndicatorMove> moves = new ArrayList<>();
        latest.judgements().forEach((name, judgement) -> {
            if (series.raisesAlarms(name)) {
                moves.add(IndicatorMove.of(name, judgement));
            }
        });
        double highest = moves.stream()
                .mapToDouble(IndicatorMove::changeProbability)
                .max()
                .orElseThrow();
        HealthStatus status = HealthStatus.of(highest);
        IndicatorMove lead = leading(series, moves, status);
        moves.sort(Comparator.comparing(move -> !move.equals(lead)));
        boolean inBaseline = latest.assessment() == HealthStatus.BASELINE;
        StringBuilder text = new StringBuilder(
                        inBaseline ? "From the first to the latest of the baseline, " : "Against the baseline, ")
                .append(Words.move(series.indicator(lead.indicator()), lead.percent()));
        String threshold = Figures.of(series.rules().thresholdPercent(), 4) + " %";
        boolean real = lead.moveProbability() >= PROBABLY_REAL;
        if (status == HealthStatus.NORMAL) {
            text.append(
                    real
                            ? ". The probability that this move is real is " + Words.probability(lead.moveProbability())
                                    + "."
                            : ", and nothing moved more clearly.");
            text.append(" No indicator is likely to have moved by more than " + threshold
                    + ": the highest probability is " + Words.probability(highest) + ".");
        } else {
            text.append(". The probability that it moved by more than " + threshold + " is "
                    + Words.probability(lead.changeProbability()) + ".");
        }
        moves.stream()
                .filter(move -> move.indicator().equals(Resistance.TOTAL) && !move.equals(lead))
                .forEach(move -> text.append(' ')
                        .append(Figures.capitalised(Words.move(series.indicator(move.indicator()), move.percent())))
                        .append('.'));
        String headline = switch (status) {
            case CHANGED -> "Changed";
            case WATCH -> "May have changed";
            default -> real ? "Moved slightly" : "No clear change";
        };
        if (inBaseline && status != HealthStatus.NORMAL) {
            return new SeriesVerdict(HealthStatus.WATCH, headline + " within the baseline", text.toString(), moves);
        }
        return new SeriesVerdict(inBaseline ? HealthStatus.BASELINE : status, headline, text.toString(), moves);
    }

    /** The move to speak of: one that bears out the status, off the curve if one does, and of those the surest. */
    private static IndicatorMove leading(ObservedSeries series, List<IndicatorMove> moves, HealthStatus status) {
        return moves.stream()
                .filter(move -> HealthStatus.of(move.changeProbability()) == status)
                .max(Comparator.comparing((IndicatorMove move) ->
                                series.indicator(move.indicator()).role().ofCurve())
                        .thenComparingDouble(move -> Math.abs(move.percent().median())
                                / move.percent().width()))
                .orElseThrow();
    }

    /** No change in sight is no clean bill where the conditions could hide one. */
    private SeriesVerdict allowingFor(Doubt doubt) {
        return new SeriesVerdict(
                status,
                status == HealthStatus.NORMAL ? "Cannot be told at these conditions" : headline,
                doubt.why() + " " + explanation,
                moves);
    }

    /** Ageing that has not reached the threshold can still be plain in today's rate. */
    private SeriesVerdict allowingForTrends(ObservedSeries series, Map<String, Trend> trends) {
        for (String name : List.of(Resistance.TOTAL, Resistance.OHMIC, Resistance.POLARISATION)) {
            Trend trend = trends.get(name);
            Interval rate = trend == null ? null : trend.currentPercentPerKh();
            if (status == HealthStatus.NORMAL && rate != null && rate.median() > PLAIN_TREND_WIDTHS * rate.width()) {
                return new SeriesVerdict(
                        status,
                        "Ageing, within the threshold",
                        Words.rate(series.indicator(name), rate) + " " + explanation,
                        moves);
            }
        }
        return this;
    }

    /** An unusable latest measurement is worth knowing of, but must not hide a change seen before it. */
    private SeriesVerdict allowingForLatest(List<JudgedPoint> points) {
        JudgedPoint latest = points.stream()
                .filter(point -> point.assessment() != HealthStatus.PENDING)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        boolean troubled = latest.assessment() == HealthStatus.UNRELIABLE
                || (latest.assessment() == HealthStatus.WATCH
                        && !latest.observation().isSound());
        return troubled && latest.assessment().compareTo(status) > 0
                ? new SeriesVerdict(
                        latest.assessment(),
                        "The latest measurement is not reliable",
                        "Before it: " + explanation,
                        moves)
                : this;
    }
}
