package org.arcwise.portal.history.series;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.arcwise.health.Assessor;
import org.arcwise.health.SeriesHealth;
import org.arcwise.health.findings.LoggedEvent;
import org.arcwise.health.indicators.Compensation;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.indicators.Observation.CurveState;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.health.indicators.Reading;
import org.arcwise.health.indicators.SeriesFrequencies;
import org.arcwise.health.trends.TrendSpan;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.history.series.MeasurementState.FitState;
import org.jspecify.annotations.Nullable;

/** Judges a series, or remembers the judgement while nothing that it depends on has changed. */
@ApplicationScoped
public class SeriesJudge {
    private static final int POINTS_KEPT = 16_000;

    private record Key(long fingerprint, TrendSpan span) {}

    private final Sql sql;
    private final CurveReadings curves;
    private final FitIndicators fits;
    private final Cache<Key, HistorySeries> recent = Caffeine.newBuilder()
            .maximumWeight(POINTS_KEPT)
            .weigher((Key key, HistorySeries series) -> series.points().size())
            .build();

    SeriesJudge(Sql sql, CurveReadings curves, FitIndicators fits) {
        this.sql = sql;
        this.curves = curves;
        this.fits = fits;
    }

    /** With the circuit's values. */
    public HistorySeries whole(StackSeries all, SeriesMembers series, TrendSpan span) {
        return judge(all, series, ArcRule.of(sql, all, series), span);
    }

    /** @param arcs null to leave the fits out */
    public HistorySeries judge(StackSeries all, SeriesMembers series, @Nullable ArcRule arcs, TrendSpan span) {
        var key = new Key(Fingerprint.of(all, series, arcs), span);
        HistorySeries known = recent.getIfPresent(key);
        if (known != null) {
            return known;
        }
        ObservedSeries observed = observe(all, series, arcs);
        Double area = all.stack().areaPerCellCm2(series.channel());
        List<LoggedEvent> events = all.events().stream()
                .filter(event -> event.concerns(series.channel()))
                .flatMap(event -> event.logged().stream())
                .toList();
        SeriesHealth health = new Assessor(observed, events).assess(all.acknowledgementsOf(series), span, area);
        Map<String, String> units = new LinkedHashMap<>();
        observed.indicators().forEach((name, indicator) -> units.put(name, indicator.unit()));
        var judged = new HistorySeries(
                series.id(),
                series.channel(),
                series.states().get(0).placement().conditions(),
                arcs == null ? null : arcs.arcs(),
                area,
                all.circuitIsSet(),
                health.verdict(),
                units,
                observed.indicators(),
                health.points(),
                health.baselines(),
                health.findings(),
                health.trends(),
                health.levels(),
                health.compensated());
        recent.put(key, judged);
        return judged;
    }

    ObservedSeries observe(StackSeries all, SeriesMembers series, @Nullable ArcRule arcs) {
        Map<String, Indicator> indicators = new LinkedHashMap<>();
        Optional<SeriesFrequencies> frequencies = series.frequencies(all.rules());
        frequencies.ifPresent(at ->
                at.resistances().forEach(read -> indicators.put(read.name(), Indicator.of(read, all.rules()))));
        Map<Long, Map<String, Reading>> offCurves =
                frequencies.map(at -> curves.of(series, at)).orElse(Map.of());
        Map<Long, Map<String, Reading>> offFits = arcs == null
                ? Map.of()
                : fits.readings(series.states().stream()
                        .map(state -> answerOf(state, arcs))
                        .filter(Objects::nonNull)
                        .toList());
        Set<String> asked = new HashSet<>();
        List<Observation> observations = new ArrayList<>();
        for (MeasurementState state : series.states()) {
            Map<String, Reading> readings = new LinkedHashMap<>(offCurves.getOrDefault(state.id(), Map.of()));
            Long answerId = arcs == null ? null : answerOf(state, arcs);
            if (answerId != null) {
                Map<String, Reading> fitted = offFits.getOrDefault(answerId, Map.of());
                if (asked.addAll(fitted.keySet())) {
                    fits.indicators(answerId).forEach(indicators::putIfAbsent);
                }
                boolean reliable = Objects.requireNonNull(state.fits()).reliable() && state.span() != null;
                fitted.forEach((name, reading) -> {
                    Indicator indicator = indicators.get(name);
                    if (indicator != null && !indicator.role().ofCurve()) {
                        readings.put(name, reliable ? reading : reading.undetermined());
                    }
                });
            }
            observations.add(observation(state, readings, arcs == null ? null : arcs.awaitedBy(state)));
        }
        return new ObservedSeries(
                observations,
                indicators,
                all.circuitIsSet(),
                all.rules(),
                all.timeline(),
                Compensation.of(all.compensated(), observations, all.rules().thresholdPercent()));
    }

    private static @Nullable Long answerOf(MeasurementState state, ArcRule arcs) {
        FitState fits = state.fits();
        return fits == null || arcs.awaitedBy(state) != null ? null : fits.answerId();
    }

    private static Observation observation(
            MeasurementState state, Map<String, Reading> readings, @Nullable String awaited) {
        MeasurementState.CurveState curve = state.curve();
        return new Observation(
                state.placement(),
                curve == null ? CurveState.AWAITED : curve.span() == null ? CurveState.UNUSABLE : CurveState.USABLE,
                readings,
                state.validity(),
                state.picked(),
                awaited != null,
                curve == null ? "Its curve is being computed." : curve.span() == null ? curve.unusableWhy() : awaited);
    }
}
