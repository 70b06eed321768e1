package org.arcwise.portal.history.series;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.arcwise.curve.Curve;
import org.arcwise.curve.Resistance;
import org.arcwise.health.indicators.Compensation;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.health.indicators.Reading;
import org.arcwise.health.series.Condition;
import org.arcwise.health.series.ConditionSpread;
import org.arcwise.health.series.Placement;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.history.settings.StackRules;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/** Reads all the measurements of a channel side by side, whatever their operating point. */
@ApplicationScoped
@Transactional
public class ChannelReadings {
    /**
     * @param ownFrequencies Rhf, Rpol and Rlf are read at each spectrum's own frequencies
     * @param conditions all that the stack knows
     */
    public record Channel(String name, ObservedSeries observed, boolean ownFrequencies, List<Condition> conditions) {}

    /** Where most crossings of the real axis lie further apart than this, no one frequency suits them all. */
    private static final double SAME_CROSSING_FACTOR = 2;

    private final Sql sql;
    private final Stacks stacks;
    private final StackRules rules;
    private final SeriesJudge judge;

    ChannelReadings(Sql sql, Stacks stacks, StackRules rules, SeriesJudge judge) {
        this.sql = sql;
        this.stacks = stacks;
        this.rules = rules;
        this.judge = judge;
    }

    /** @param channel null for all */
    public List<Channel> of(long stackId, @Nullable String channel) {
        StackSeries all = StackSeries.load(sql, stacks.get(stackId), rules.of(stackId), channel);
        Map<String, Map<Long, MeasurementState>> byChannel = new LinkedHashMap<>();
        for (SeriesMembers series : all.series()) {
            series.states()
                    .forEach(state -> byChannel
                            .computeIfAbsent(series.channel(), name -> new HashMap<>())
                            .put(state.id(), state));
        }
        return byChannel.values().stream()
                .map(states -> read(all, inOrder(all, states)))
                .toList();
    }

    public List<ConditionSpread> spreads(long stackId) {
        StackSeries all = StackSeries.load(sql, stacks.get(stackId), rules.of(stackId), null);
        List<Placement> placements = all.series().stream()
                .flatMap(series -> series.states().stream())
                .map(MeasurementState::placement)
                .toList();
        return ConditionSpread.among(
                placements, all.timeline(), all.rules().tolerances(), all.conditions(), all.compensated());
    }

    private static SeriesMembers inOrder(StackSeries all, Map<Long, MeasurementState> states) {
        List<Placement> placements =
                states.values().stream().map(MeasurementState::placement).toList();
        return new SeriesMembers(all.timeline().inOrder(placements).stream()
                .map(placement -> Objects.requireNonNull(states.get(placement.measurementId())))
                .toList());
    }

    private Channel read(StackSeries all, SeriesMembers members) {
        ObservedSeries fixed = judge.observe(all, members, ArcRule.ANY);
        boolean own = crossingsDiffer(members);
        Map<Long, Map<String, Reading>> ownReadings = own ? ownReadings(members) : Map.of();
        int usualArcs = usualArcs(members);
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < members.states().size(); i++) {
            Observation observation = fixed.observations().get(i);
            Map<String, Reading> readings = new LinkedHashMap<>(observation.readings());
            if (observation.isSound()) {
                readings.putAll(ownReadings.getOrDefault(observation.id(), Map.of()));
            }
            // "Arc 2" of another number of arcs is another process.
            if (arcsOf(members.states().get(i)) != usualArcs) {
                readings.keySet().removeIf(name -> fixed.indicator(name).role().ofOnePart());
            }
            observations.add(observation.with(readings));
        }
        return new Channel(
                members.channel(),
                new ObservedSeries(
                        observations, fixed.indicators(), false, all.rules(), all.timeline(), Compensation.NONE),
                own,
                all.conditions());
    }

    private static boolean crossingsDiffer(SeriesMembers members) {
        double[] hertz = members.states().stream()
                .map(MeasurementState::span)
                .filter(Objects::nonNull)
                .mapToDouble(Curve.Span::ohmicHz)
                .sorted()
                .toArray();
        return hertz.length > 1 && Interval.quantile(hertz, 0.9) > SAME_CROSSING_FACTOR * Interval.quantile(hertz, 0.1);
    }

    private Map<Long, Map<String, Reading>> ownReadings(SeriesMembers members) {
        return sql
                .query(
                        "select measurement_id, rhf_ohm, rhf_sd_ohm, rpol_ohm, rpol_sd_ohm, rlf_ohm, rlf_sd_ohm"
                                + " from measurement_curve where measurement_id = any (?) and rhf_ohm is not null",
                        row -> Map.entry(
                                row.getLong(1),
                                Map.of(
                                        Resistance.OHMIC, Reading.of(new Estimate(row.getDouble(2), row.getDouble(3))),
                                        Resistance.POLARISATION,
                                                Reading.of(new Estimate(row.getDouble(4), row.getDouble(5))),
                                        Resistance.TOTAL,
                                                Reading.of(new Estimate(row.getDouble(6), row.getDouble(7))))),
                        (Object) members.states().stream()
                                .mapToLong(MeasurementState::id)
                                .toArray())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static int usualArcs(SeriesMembers members) {
        return members.states().stream()
                .map(ChannelReadings::arcsOf)
                .filter(arcs -> arcs > 0)
                .collect(Collectors.groupingBy(arcs -> arcs, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** Zero for a typed circuit, and without a fit. */
    private static int arcsOf(MeasurementState state) {
        MeasurementState.FitState fits = state.fits();
        return fits == null ? 0 : Objects.requireNonNullElse(fits.answerArcs(), 0);
    }
}
