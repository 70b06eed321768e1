package org.arcwise.portal.history;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwise.health.Acknowledgement;
import org.arcwise.health.ArcElection;
import org.arcwise.health.Assessor;
import org.arcwise.health.HealthRules;
import org.arcwise.health.Observation;
import org.arcwise.health.Placement;
import org.arcwise.health.Series;
import org.arcwise.health.SeriesHealth;
import org.arcwise.health.TrendSpan;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.stacks.Stack;

/** All that a stack's history is computed from. */
record StackSnapshot(
        Stack stack,
        HealthRules rules,
        int settingsVersion,
        StackSeries grouped,
        Map<Long, FitOutcome> outcomes,
        List<StackEventView> events,
        List<Acknowledgement> acknowledgements) {

    static StackSnapshot load(Sql sql, Stack stack, HistorySettings settings) {
        HealthRules rules = settings.rules();
        // In this order, a fit that is seen to have ended is never seen without its vote.
        Map<Long, FitOutcome> outcomes = FitOutcome.ofStack(sql, stack.id, rules.bands());
        StackSeries grouped = StackSeries.load(sql, stack, rules.tolerances());
        List<StackEventView> events =
                StackEvent.<StackEvent>list("stackId = ?1 and deletedAt is null order by id", stack.id).stream()
                        .map(event -> StackEventView.of(event, grouped.timeline()))
                        .sorted(Comparator.comparing(
                                StackEventView::hours, Comparator.nullsLast(Comparator.naturalOrder())))
                        .toList();
        List<Acknowledgement> acknowledgements = sql.query(
                "select a.* from finding_acknowledgement a join measurement m on m.id = a.measurement_id where m.stack_id = ?",
                row -> new Acknowledgement(
                        row.getLong("measurement_id"),
                        row.getString("indicator"),
                        row.getDouble("percent"),
                        row.getString("author"),
                        row.getString("comment"),
                        row.getObject("acknowledged_at", OffsetDateTime.class).toInstant()),
                stack.id);
        return new StackSnapshot(stack, rules, settings.version(), grouped, outcomes, events, acknowledgements);
    }

    History history(TrendSpan span) {
        List<HistorySeries> assessed =
                grouped.series().stream().map(series -> assess(series, span)).toList();
        Long worst = assessed.stream()
                .max(HistorySeries.SEVERITY)
                .map(HistorySeries::id)
                .orElse(null);
        return new History(
                assessed,
                worst,
                events,
                rules,
                settingsVersion,
                grouped.timeline().isOperatingTime());
    }

    List<FitOutcome> outcomesOf(Series series) {
        return series.members().stream()
                .map(Placement::measurementId)
                .map(id -> outcomes.getOrDefault(id, FitOutcome.justUploaded(id)))
                .toList();
    }

    private HistorySeries assess(Series series, TrendSpan span) {
        ArcElection election = grouped.election(series, stack);
        Map<Long, Observation> observations = new HashMap<>();
        Map<String, String> units = new LinkedHashMap<>();
        for (FitOutcome outcome : outcomesOf(series)) {
            Observation observation = outcome.observe(election);
            observations.put(outcome.measurementId(), observation);
            observation.readings().forEach((name, reading) -> units.putIfAbsent(name, reading.unit()));
        }
        String channel = StackSeries.channelOf(series);
        List<Double> renewalHours = events.stream()
                .filter(event -> event.renewsBaselineOf(channel))
                .map(StackEventView::hours)
                .filter(Objects::nonNull)
                .toList();
        Double area = stack.areaPerCellCm2(channel);
        SeriesHealth health = new Assessor(rules, grouped.timeline(), observations, acknowledgements)
                .assess(series, renewalHours, span, area);
        return new HistorySeries(
                series.first().measurementId(),
                channel,
                series.first().conditions(),
                election.arcs(),
                area,
                health.verdict(),
                units,
                health.points(),
                health.baselines(),
                health.findings(),
                health.trends());
    }
}
