package org.arcwise.portal.history.summary;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.arcwise.curve.Resistance;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.stack.SeriesSummary;
import org.arcwise.health.stack.StackFinding;
import org.arcwise.portal.history.series.HistorySeries;
import org.jspecify.annotations.Nullable;

/**
 * A history in brief. The status and the sparkline are those of its most worrying series.
 *
 * @param channel that series' channel
 * @param pending how many measurements wait for their curve or their circuit fit
 * @param findings the first few of the open ones
 */
public record StackHealth(
        HealthStatus status,
        String headline,
        String explanation,
        String channel,
        int measurements,
        int pending,
        LastMeasurement last,
        @Nullable Sparkline sparkline,
        int openFindings,
        List<OpenFinding> findings) {
    private static final int FINDINGS_SHOWN = 3;

    /** @param operatingHours null where the stack's hours only count from its first time stamp */
    public record LastMeasurement(
            long id,
            String name,
            @Nullable Instant date,
            @Nullable Double operatingHours) {}

    /** @param values in the indicator's SI unit */
    public record Sparkline(String indicator, String label, double[] values) {}

    /** @param who such as "Cell 4" or "All 6 cells", of which {@code channel} moved furthest */
    public record OpenFinding(
            long measurementId, String channel, String who, boolean ongoing, String headline, String when) {
        static OpenFinding of(StackFinding shared) {
            long id = shared.finding().measurementId();
            String channel = shared.members().stream()
                    .filter(member -> member.measurementId() == id)
                    .findAny()
                    .orElseThrow()
                    .channel();
            return new OpenFinding(
                    id,
                    channel,
                    shared.who(),
                    shared.ongoing(),
                    shared.finding().headline(),
                    shared.finding().when());
        }
    }

    /** For a stack with measurements. */
    static StackHealth of(HistorySummary history, @Nullable Sparkline sparkline) {
        SeriesSummary worst =
                history.series().stream().max(SeriesSummary.SEVERITY).orElseThrow();
        SeriesSummary.LatestPoint last = history.series().stream()
                .map(SeriesSummary::latest)
                .max(Comparator.comparing(
                                SeriesSummary.LatestPoint::hours,
                                Comparator.nullsFirst(Comparator.<Double>naturalOrder()))
                        .thenComparing(worst.latest()::equals))
                .orElseThrow();
        List<StackFinding> open =
                history.findings().stream().filter(StackFinding::open).toList();
        return new StackHealth(
                worst.verdict().status(),
                worst.verdict().headline(),
                worst.verdict().explanation(),
                worst.channel(),
                history.series().stream().mapToInt(SeriesSummary::measurements).sum(),
                history.series().stream().mapToInt(SeriesSummary::awaited).sum(),
                new LastMeasurement(
                        last.measurementId(), last.name(), last.date(), history.operatingTime() ? last.hours() : null),
                sparkline,
                open.size(),
                open.stream().limit(FINDINGS_SHOWN).map(OpenFinding::of).toList());
    }

    /** Of what has changed, else of the total resistance; null without two values. */
    static @Nullable Sparkline sparkline(HistorySeries series) {
        String name = series.verdict().sureChangePercent() > 0
                ? series.verdict().moves().get(0).indicator()
                : Resistance.TOTAL;
        double[] values = Arrays.stream(SeriesStrip.thinned(series.points(), 48))
                .mapToObj(i -> series.points().get(i).indicators().get(name))
                .filter(value -> value != null && value.determined())
                .mapToDouble(value -> value.median())
                .toArray();
        return values.length < 2
                ? null
                : new Sparkline(
                        name,
                        Objects.requireNonNull(series.indicators().get(name)).label(),
                        values);
    }

    /** Fits come and go too quickly to be stored with the rest. */
    StackHealth withPending(int fitting) {
        return new StackHealth(
                status,
                headline,
                explanation,
                channel,
                measurements,
                Math.max(pending, fitting),
                last,
                sparkline,
                openFindings,
                findings);
    }
}
