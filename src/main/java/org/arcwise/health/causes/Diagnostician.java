package org.arcwise.health.causes;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.health.causes.Diagnosis.Candidate;

/**
 * Each cause is a heavy-tailed cloud around its examples, as wide as the step from one day's example to another's.
 * "None of these" is a cloud as wide as all shapes. A cause is no likelier for having been labelled often.
 */
public final class Diagnostician {
    /** The ways in which shapes really differ: about three processes, each in size and in speed. */
    private static final double DIMENSIONS = 6;

    private static final double DEGREES_OF_FREEDOM = 6;

    /** The squared distance between two shapes that have nothing in common. */
    private static final double UNRELATED = 2;

    /** The weight of all unlabelled causes together, where a labelled one has 1. */
    private static final double UNKNOWN_CAUSES = 2;

    /** Until the labels tell, two days with one cause are taken to be some 20 degrees apart. */
    private static final double PRIOR_WIDTH = 0.15;

    private static final double PRIOR_WIDTH_OCCASIONS = 2;

    /** A few days cannot show that nothing else looks the same: one gives 83 % at most, and four 95 %. */
    private static final double DOUBT_OCCASIONS = 0.2;

    private static final int FEWEST_FREQUENCIES = 4;

    private final List<Example> examples;
    private final Likeness likeness;
    private final List<double[]> places;
    private final double width;

    private Diagnostician(List<Example> examples) {
        this.examples = examples;
        likeness = new Likeness(examples);
        places = examples.stream()
                .map(example -> likeness.place(example.signature()))
                .toList();
        width = width();
    }

    /**
     * Examples that share under half of the change's frequencies are left out, and so is the measurement's own label.
     *
     * @param changeProbability that there is a change to explain
     */
    public static Diagnosis diagnose(
            long measurementId, Signature change, double changeProbability, List<Example> known) {
        List<Example> comparable = known.stream()
                .filter(example -> example.measurementId() != measurementId)
                .filter(example -> 2 * example.signature().stepsSharedWith(change) >= change.steps())
                .toList();
        int from = comparable.stream()
                .mapToInt(example -> example.signature().firstStep())
                .reduce(change.firstStep(), Math::max);
        int to = comparable.stream()
                .mapToInt(example -> example.signature().endStep())
                .reduce(change.endStep(), Math::min);
        if (to - from < FEWEST_FREQUENCIES) {
            return new Diagnosis(List.of(), change);
        }
        Signature compared = change.between(from, to);
        List<Example> examples = comparable.stream()
                .map(one -> new Example(
                        one.measurementId(),
                        one.cause(),
                        one.occasion(),
                        one.signature().between(from, to)))
                .filter(example -> example.signature().size() > 0)
                .toList();
        return new Diagnosis(
                examples.isEmpty() || !(compared.size() > 0)
                        ? List.of()
                        : new Diagnostician(examples).candidates(compared, changeProbability),
                compared);
    }

    private List<Candidate> candidates(Signature change, double changeProbability) {
        double[] place = likeness.place(change);
        double[] distances = places.stream()
                .mapToDouble(other -> Likeness.squaredDistance(place, other))
                .toArray();
        Map<String, List<Integer>> byCause = IntStream.range(0, examples.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> examples.get(i).cause()));
        double total = UNKNOWN_CAUSES * density(UNRELATED, UNRELATED)
                + byCause.values().stream()
                        .mapToDouble(own -> density(own, distances))
                        .sum();
        return byCause.values().stream()
                .map(own -> {
                    double occasions = occasions(own);
                    Example nearest = examples.get(own.stream()
                            .min(Comparator.comparingDouble(i -> distances[i]))
                            .orElseThrow());
                    double probability = density(own, distances) / total * occasions / (occasions + DOUBT_OCCASIONS);
                    return new Candidate(nearest.cause(), probability, (int) Math.round(occasions), nearest);
                })
                .sorted(Comparator.comparingDouble(Candidate::probability)
                        .reversed()
                        .thenComparing(Candidate::cause))
                .map(one -> new Candidate(
                        one.cause(), changeProbability * one.probability(), one.occasions(), one.nearest()))
                .toList();
    }

    private double occasions(List<Integer> own) {
        return own.stream().mapToDouble(likeness::weight).sum();
    }

    private double density(List<Integer> own, double[] distances) {
        return own.stream()
                        .mapToDouble(i -> likeness.weight(i) * density(distances[i], width))
                        .sum()
                / occasions(own);
    }

    /** Student's t, up to a factor that all share. */
    private static double density(double squaredDistance, double width) {
        return Math.pow(width, -DIMENSIONS / 2)
                * Math.pow(
                        1 + squaredDistance / width * DIMENSIONS / DEGREES_OF_FREEDOM,
                        -(DEGREES_OF_FREEDOM + DIMENSIONS) / 2);
    }

    /** The geometric mean of the squared distance to the nearest example of the same cause from another occasion. */
    private double width() {
        double logSum = PRIOR_WIDTH_OCCASIONS * Math.log(PRIOR_WIDTH);
        double weight = PRIOR_WIDTH_OCCASIONS;
        for (int i = 0; i < examples.size(); i++) {
            Example one = examples.get(i);
            double nearest = Double.POSITIVE_INFINITY;
            for (int j = 0; j < examples.size(); j++) {
                Example other = examples.get(j);
                if (other.cause().equals(one.cause()) && !other.occasion().equals(one.occasion())) {
                    nearest = Math.min(nearest, Likeness.squaredDistance(places.get(i), places.get(j)));
                }
            }
            if (Double.isFinite(nearest)) {
                // A file that was uploaded to two stacks must not shrink every cloud to a point.
                logSum += likeness.weight(i) * Math.log(Math.max(nearest, PRIOR_WIDTH / 10));
                weight += likeness.weight(i);
            }
        }
        return Math.exp(logSum / weight);
    }
}
