package org.arcwise.health.indicators;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arcwise.health.conditions.Coordinate;
import org.arcwise.health.conditions.Coverage;
import org.arcwise.health.series.Condition;
import org.arcwise.health.series.OperatingPoint;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Interval;

/** The conditions whose effect is taken out of a series, and how far that can be trusted. Each {@link Course} learns its own law. */
public final class Compensation {
    public static final Compensation NONE = new Compensation(List.of(), 0);

    /**
     * A difference in a condition that the series cannot tell from a change of the stack.
     *
     * @param sd what it could do to the logarithm of an indicator
     */
    public record Doubt(double sd, String why) {}

    /** A condition that could do less than this share of the threshold is not worth a doubt. */
    private static final double NOTABLE_SHARE = 0.5;

    private record Followed(Coordinate coordinate, double reference, double middle, Coverage coverage) {}

    private final List<Followed> followed;
    private final List<Coordinate> coordinates;
    private final double notableSd;

    private Compensation(List<Followed> followed, double notableSd) {
        this.followed = followed;
        this.notableSd = notableSd;
        coordinates = followed.stream().map(Followed::coordinate).toList();
    }

    /**
     * To the conditions of the first measurement that was picked for a baseline, else of the first sound one.
     *
     * @param observations in time order
     */
    public static Compensation of(List<Condition> conditions, List<Observation> observations, double thresholdPercent) {
        List<Observation> sound =
                observations.stream().filter(Observation::isSound).toList();
        if (conditions.isEmpty() || sound.isEmpty()) {
            return NONE;
        }
        Observation reference =
                sound.stream().filter(Observation::picked).findFirst().orElse(sound.get(0));
        List<OperatingPoint> points =
                observations.stream().map(Compensation::pointOf).toList();
        List<Followed> followed = new ArrayList<>();
        for (Condition condition : conditions) {
            Coordinate.of(condition, points).ifPresent(coordinate -> {
                double[] values = sound.stream()
                        .mapToDouble(observation -> coordinate.at(pointOf(observation)))
                        .toArray();
                followed.add(new Followed(
                        coordinate,
                        coordinate.valueAt(pointOf(reference)),
                        Interval.of(values).median(),
                        new Coverage(values)));
            });
        }
        return new Compensation(followed, NOTABLE_SHARE * thresholdPercent / 100);
    }

    public boolean isNone() {
        return followed.isEmpty();
    }

    /** Zero at the reference's conditions. Their coefficients have a prior sd of one. */
    double[] terms(Observation observation) {
        return termsAt(coordinates.stream()
                .mapToDouble(coordinate -> coordinate.at(pointOf(observation)))
                .toArray());
    }

    /** The greatest, where two measurements differ by more than the series has taught. */
    public Optional<Doubt> doubtBetween(Observation earlier, Observation later) {
        return followed.stream()
                .filter(one -> doubtSd(one, earlier, later) > notableSd)
                .max(Comparator.comparingDouble(one -> doubtSd(one, earlier, later)))
                .map(one -> new Doubt(doubtSd(one, earlier, later), why(one, earlier, later)));
    }

    /** Against the nearest of a baseline's measurements. */
    public Optional<Doubt> doubtAgainst(List<Observation> baseline, Observation observation) {
        List<Doubt> doubts = new ArrayList<>();
        for (Observation member : baseline) {
            Optional<Doubt> doubt = doubtBetween(member, observation);
            if (doubt.isEmpty()) {
                return doubt;
            }
            doubts.add(doubt.get());
        }
        return doubts.stream().min(Comparator.comparingDouble(Doubt::sd));
    }

    /** @param courses by indicator */
    public List<CompensatedCondition> describe(Map<String, Course> courses) {
        List<CompensatedCondition> described = new ArrayList<>();
        for (int k = 0; k < followed.size(); k++) {
            Followed one = followed.get(k);
            boolean oneWay = one.coverage.isOneWay();
            double[] gradient = gradient(k);
            Map<String, Interval> slopes = new LinkedHashMap<>();
            courses.forEach((name, course) -> {
                Estimate slope = course.shareOfConditions(gradient);
                if (!oneWay && slope.sd() < one.coordinate.slopeSd() / 2) {
                    slopes.put(name, slope.interval());
                }
            });
            described.add(new CompensatedCondition(
                    one.coordinate, one.reference, oneWay && one.coordinate.reach() > notableSd, slopes));
        }
        return described;
    }

    /** Of the terms along one coordinate. They are quadratic, so a central difference is exact. */
    private double[] gradient(int along) {
        double[] at = followed.stream().mapToDouble(Followed::middle).toArray();
        at[along] += 0.5;
        double[] above = termsAt(at);
        at[along] -= 1;
        double[] below = termsAt(at);
        return IntStream.range(0, above.length)
                .mapToDouble(term -> above[term] - below[term])
                .toArray();
    }

    private double[] termsAt(double[] at) {
        return Coordinate.terms(
                coordinates,
                IntStream.range(0, at.length)
                        .mapToDouble(k -> at[k] - coordinates.get(k).at(followed.get(k).reference))
                        .toArray());
    }

    private static double doubtSd(Followed one, Observation a, Observation b) {
        return one.coordinate.slopeSd()
                * one.coverage.unlearnedBetween(one.coordinate.at(pointOf(a)), one.coordinate.at(pointOf(b)));
    }

    private static String why(Followed one, Observation earlier, Observation later) {
        Coordinate coordinate = one.coordinate;
        String name = coordinate.condition().inWords();
        String from = coordinate.format(coordinate.valueAt(pointOf(earlier)));
        String to = coordinate.format(coordinate.valueAt(pointOf(later)));
        return one.coverage.isOneWay()
                ? "The " + name + " has only moved one way, here from " + from + " to " + to
                        + ", so its effect cannot be told from ageing. Measure at " + from
                        + " again to tell them apart."
                : "The " + name + " of " + to + " lies outside the range learned around the baseline's " + from
                        + ", so its effect cannot be told from a change of the stack. Measure at both again.";
    }

    private static OperatingPoint pointOf(Observation observation) {
        return observation.placement().conditions();
    }
}
