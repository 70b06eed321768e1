package org.arcwise.health.dependence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcwise.health.conditions.Coordinate;
import org.arcwise.health.conditions.LawForm;
import org.arcwise.health.dependence.IndicatorDependence.LawVerdict;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.health.indicators.Reading;
import org.arcwise.health.series.Condition;
import org.arcwise.health.series.OperatingPoint;
import org.arcwise.health.series.Placement;
import org.arcwise.health.series.Series;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Interval;

/**
 * The laws of one channel, from all its sound spectra.
 *
 * @param conditions those that varied; without any there are no indicators
 * @param leftOut how many measurements are unsound, or do not state one of those conditions
 * @param ownFrequencies Rhf, Rpol and Rlf are read at each spectrum's own frequencies, since no one set suits them all
 */
public record ChannelDependence(
        String channel,
        List<VariedCondition> conditions,
        Map<String, IndicatorDependence> indicators,
        int leftOut,
        boolean ownFrequencies) {

    /**
     * @param typical the value that it is held at while another varies
     * @param oneWay it only ever moved one way in time, so its law cannot be told from ageing
     */
    public record VariedCondition(Coordinate coordinate, double typical, boolean oneWay) {}

    /** A condition that could move a resistance by less than this only jitters. */
    private static final double LEAST_REACH = 0.02;

    private static final int LEAST_IN_SLICE = 3;
    private static final int MOST_SLICES = 12;

    /** @param observed all the channel's measurements, whatever their operating point */
    public static ChannelDependence of(
            String channel, ObservedSeries observed, List<Condition> known, boolean ownFrequencies) {
        List<Observation> sound =
                observed.observations().stream().filter(Observation::isSound).toList();
        List<Condition> varied = known.stream()
                .filter(condition -> {
                    List<Observation> stating = stating(sound, List.of(condition));
                    return 2 * stating.size() >= sound.size()
                            && !coordinates(List.of(condition), stating).isEmpty();
                })
                .toList();
        List<Observation> members = stating(sound, varied);
        boolean timed = members.stream().allMatch(member -> observed.hours(member) != null);
        List<VariedCondition> conditions = coordinates(varied, members).stream()
                .map(coordinate -> new VariedCondition(
                        coordinate, typical(coordinate, members), timed && Ageing.isOneWay(coordinate, members)))
                .toList();
        Map<String, IndicatorDependence> indicators = new LinkedHashMap<>();
        observed.indicators().forEach((name, indicator) -> {
            List<Observation> having = members.stream()
                    .filter(member -> {
                        Reading reading = member.readings().get(name);
                        return reading != null && reading.isComparable();
                    })
                    .toList();
            List<VariedCondition> among = conditions.stream()
                    .filter(one -> !coordinates(List.of(one.coordinate.condition()), having)
                            .isEmpty())
                    .toList();
            if (!among.isEmpty()) {
                indicators.put(name, dependence(observed, indicator, having, among));
            }
        });
        return new ChannelDependence(
                channel, conditions, indicators, observed.observations().size() - members.size(), ownFrequencies);
    }

    private static IndicatorDependence dependence(
            ObservedSeries observed, Indicator indicator, List<Observation> members, List<VariedCondition> varied) {
        LawFit fit = fit(observed, indicator, members, varied);
        Map<String, Law> laws = new LinkedHashMap<>();
        Interval energy = null;
        for (int k = 0; k < varied.size(); k++) {
            Coordinate coordinate = varied.get(k).coordinate;
            Law law = fit.law(
                    k, varied.size() > 1 ? slices(observed, indicator, members, varied, varied.get(k)) : List.of());
            laws.put(coordinate.condition().name(), law);
            energy = coordinate.form() == LawForm.ARRHENIUS ? law.slope() : energy;
        }
        LawVerdict verdict = LawVerdict.of(fit, observed.rules().thresholdPercent() / 100);
        return new IndicatorDependence(
                indicator, energy, laws, fit.size(), 100 * fit.scatter(), verdict, verdict.explain(fit));
    }

    private static List<Law.LawSlice> slices(
            ObservedSeries observed,
            Indicator indicator,
            List<Observation> members,
            List<VariedCondition> varied,
            VariedCondition along) {
        List<Condition> condition = List.of(along.coordinate.condition());
        List<Series> groups = Series.group(
                members.stream().map(Observation::placement).toList(),
                observed.timeline(),
                observed.rules().tolerances(),
                condition);
        List<Law.LawSlice> slices = new ArrayList<>();
        for (Series group : groups.size() > 1 && groups.size() <= MOST_SLICES ? groups : List.<Series>of()) {
            Set<Long> ids =
                    group.members().stream().map(Placement::measurementId).collect(Collectors.toSet());
            List<Observation> slice =
                    members.stream().filter(member -> ids.contains(member.id())).toList();
            if (slice.size() >= LEAST_IN_SLICE && !coordinates(condition, slice).isEmpty()) {
                slices.add(new Law.LawSlice(
                        varied.stream()
                                .filter(other -> !other.equals(along))
                                .map(other -> other.coordinate.condition().inWords() + " "
                                        + other.coordinate.format(other.coordinate.valueAt(
                                                group.first().conditions())))
                                .map(Figures::capitalised)
                                .collect(Collectors.joining(", ")),
                        slice.size(),
                        fit(observed, indicator, slice, List.of(along)).slope(0)));
            }
        }
        return slices;
    }

    private static LawFit fit(
            ObservedSeries observed, Indicator indicator, List<Observation> members, List<VariedCondition> varied) {
        return new LawFit(
                observed,
                indicator.name(),
                members,
                varied.stream().map(VariedCondition::coordinate).toList(),
                varied.stream().mapToDouble(VariedCondition::typical).toArray());
    }

    /** Of those conditions that vary among these measurements. */
    private static List<Coordinate> coordinates(List<Condition> conditions, List<Observation> members) {
        List<OperatingPoint> points =
                members.stream().map(member -> member.placement().conditions()).toList();
        return conditions.stream()
                .flatMap(condition -> Coordinate.of(condition, points).stream())
                .filter(coordinate -> coordinate.reach() > LEAST_REACH)
                .toList();
    }

    private static List<Observation> stating(List<Observation> observations, List<Condition> conditions) {
        return observations.stream()
                .filter(observation -> conditions.stream()
                        .allMatch(condition ->
                                condition.at(observation.placement().conditions()) != null))
                .toList();
    }

    /** A value that was measured, in the middle of them all. */
    private static double typical(Coordinate coordinate, List<Observation> members) {
        return members.stream()
                .mapToDouble(member -> coordinate.valueAt(member.placement().conditions()))
                .sorted()
                .toArray()[members.size() / 2];
    }
}
