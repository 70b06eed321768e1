package org.arcwise.portal.history.series;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.health.findings.Acknowledgement;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.health.series.Condition;
import org.arcwise.health.series.Series;
import org.arcwise.health.series.Timeline;
import org.arcwise.portal.conditions.OwnConditions;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.history.log.StackEvent;
import org.arcwise.portal.history.log.StackEventView;
import org.arcwise.portal.stacks.Stack;
import org.jspecify.annotations.Nullable;

/** A stack's measurements, grouped into series, with all else that their history is computed from. */
public record StackSeries(
        Stack stack,
        HealthRules rules,
        List<Condition> conditions,
        Timeline timeline,
        List<StackEventView> events,
        List<Acknowledgement> acknowledgements,
        List<SeriesMembers> series) {

    /** @param channel to load the series of one alone */
    public static StackSeries load(Sql sql, Stack stack, HealthRules rules, @Nullable String channel) {
        List<MeasurementState> states = MeasurementState.load(sql, stack.id, channel);
        Timeline timeline = channel == null
                ? new Timeline(
                        states.stream().map(state -> state.placement().moment()).toList(), stack.startedAt)
                : timeline(sql, stack);
        Map<Long, MeasurementState> byId =
                states.stream().collect(Collectors.toMap(MeasurementState::id, state -> state));
        List<Condition> conditions = conditions(sql, stack);
        List<SeriesMembers> series = Series.group(
                        states.stream().map(MeasurementState::placement).toList(),
                        timeline,
                        rules.tolerances(),
                        compensated(stack, conditions))
                .stream()
                .map(one -> new SeriesMembers(one.members().stream()
                        .map(member -> Objects.requireNonNull(byId.get(member.measurementId())))
                        .toList()))
                .toList();
        List<Acknowledgement> acknowledgements = sql.query(
                "select a.* from finding_acknowledgement a join measurement m on m.id = a.measurement_id where m.stack_id = ? order by a.id",
                row -> new Acknowledgement(
                        row.getLong("measurement_id"),
                        row.getString("indicator"),
                        row.getDouble("percent"),
                        row.getString("author"),
                        row.getString("comment"),
                        row.getObject("acknowledged_at", OffsetDateTime.class).toInstant()),
                stack.id);
        return new StackSeries(stack, rules, conditions, timeline, events(stack, timeline), acknowledgements, series);
    }

    /** The built-in ones, then the stack's own. */
    private static List<Condition> conditions(Sql sql, Stack stack) {
        return Stream.concat(
                        Condition.BUILT_IN.stream(),
                        OwnConditions.read(sql, stack.id).stream()
                                .map(own -> new Condition(own.name(), own.name(), own.unit(), own.label())))
                .toList();
    }

    List<Condition> compensated() {
        return compensated(stack, conditions);
    }

    private static List<Condition> compensated(Stack stack, List<Condition> known) {
        return known.stream()
                .filter(condition -> List.of(stack.compensate).contains(condition.name()))
                .toList();
    }

    public static Timeline timeline(Sql sql, Stack stack) {
        return new Timeline(
                sql.query(
                        "select distinct operating_hours, measured_at from measurement where stack_id = ? and deleted_at is null",
                        row -> new Timeline.Moment(row.getObject(1, Double.class), Sql.instant(row, "measured_at")),
                        stack.id),
                stack.startedAt);
    }

    public static List<StackEventView> events(Stack stack, Timeline timeline) {
        return StackEvent.<StackEvent>list("stackId = ?1 and deletedAt is null order by id", stack.id).stream()
                .map(event -> StackEventView.of(event, timeline))
                .sorted(Comparator.comparing(StackEventView::hours, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
    }

    public Optional<SeriesMembers> holding(long measurementId) {
        return series.stream()
                .filter(one -> one.states().stream().anyMatch(state -> state.id() == measurementId))
                .findAny();
    }

    List<Acknowledgement> acknowledgementsOf(SeriesMembers one) {
        Set<Long> ids = acknowledgements.isEmpty()
                ? Set.of()
                : one.states().stream().map(MeasurementState::id).collect(Collectors.toSet());
        return acknowledgements.stream()
                .filter(given -> ids.contains(given.measurementId()))
                .toList();
    }

    /** The user has set the arcs or the circuit of the automatic fits. */
    public boolean circuitIsSet() {
        return stack.arcs != null || stack.circuit != null;
    }
}
