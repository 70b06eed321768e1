package org.arcwise.health.dependence;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.arcwise.health.conditions.Coordinate;
import org.arcwise.health.conditions.Coverage;
import org.arcwise.health.indicators.Compensation;
import org.arcwise.health.indicators.Course;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.health.level.Samples.Term;

/**
 * What time did to an indicator while its conditions varied, so that a law does not take it for theirs.
 *
 * @param members the measurements that count: a passing fault does not
 * @param columns none where the measurements have no times
 */
record Ageing(List<Observation> members, List<Term> columns) {
    /** Fewer measurements cannot show steps beside a law. */
    private static final int COURSE_FROM = 12;
    /** Where ageing cannot be learned, about 10 % in 1,000 h is allowed for. */
    private static final double PLAUSIBLE_PER_HOUR = 1e-4;
    /** With more excursions than this, it is the law that fails. */
    private static final double MOST_EXCURSIONS = 0.15;

    /** @param members in time order, each with a comparable reading of the indicator */
    static Ageing of(ObservedSeries channel, String indicator, List<Observation> members, List<Coordinate> along) {
        if (members.stream().anyMatch(member -> channel.hours(member) == null)) {
            return new Ageing(members, List.of());
        }
        double[] hours = members.stream()
                .mapToDouble(member -> Objects.requireNonNull(channel.hours(member)))
                .toArray();
        int[] all = IntStream.range(0, hours.length).toArray();
        Course course = members.size() < COURSE_FROM || along.stream().anyMatch(one -> isOneWay(one, members))
                ? null
                : courseOf(channel, indicator, members, along);
        int[] kept = IntStream.of(all)
                .filter(i -> course != null && !course.model().isExcursion(i))
                .toArray();
        if (course == null || kept.length < (1 - MOST_EXCURSIONS) * all.length) {
            return new Ageing(members, List.of(column(all, i -> hours[i] - hours[0], PLAUSIBLE_PER_HOUR)));
        }
        List<Term> columns = course.timeTerms().stream()
                .map(term -> column(kept, i -> term.value()[i], term.priorSd()))
                .toList();
        return new Ageing(IntStream.of(kept).mapToObj(members::get).toList(), columns);
    }

    static boolean isOneWay(Coordinate coordinate, List<Observation> members) {
        return new Coverage(members.stream()
                        .mapToDouble(member -> coordinate.at(member.placement().conditions()))
                        .toArray())
                .isOneWay();
    }

    private static Course courseOf(
            ObservedSeries channel, String indicator, List<Observation> members, List<Coordinate> along) {
        Compensation compensation = Compensation.of(
                along.stream().map(Coordinate::condition).toList(),
                members,
                channel.rules().thresholdPercent());
        var series = new ObservedSeries(
                members, channel.indicators(), false, channel.rules(), channel.timeline(), compensation);
        return Course.of(series, indicator, members, member -> false).orElseThrow();
    }

    private static Term column(int[] samples, IntToDoubleFunction value, double priorSd) {
        return new Term(IntStream.of(samples).mapToDouble(value).toArray(), priorSd);
    }
}
