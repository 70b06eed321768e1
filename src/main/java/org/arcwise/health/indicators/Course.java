package org.arcwise.health.indicators;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.health.level.Break;
import org.arcwise.health.level.LevelModel;
import org.arcwise.health.level.Samples;
import org.arcwise.spectrum.Estimate;
import org.jspecify.annotations.Nullable;

/** One indicator through the sound measurements of a series, with its model. Values are logarithms. */
public final class Course {
    private record Influence(ToDoubleFunction<Observation> value, double priorSd) {}

    /** Fewer measurements cannot tell a daily ripple from chance. */
    private static final int RIPPLE_FROM = 12;

    private static final double RIPPLE_SD = 0.004;
    /** Measurements without a time are taken to be a day apart. */
    private static final double DAY_HOURS = 24;

    private final String indicator;
    private final List<Observation> members;
    private final Map<Long, Integer> sampleOf = new HashMap<>();
    private final boolean timed;
    private final Compensation compensation;
    private final List<Influence> ripple;
    private final double threshold;
    private final LevelModel model;

    private Course(
            ObservedSeries series, String indicator, List<Observation> members, Predicate<Observation> anchored) {
        this.indicator = indicator;
        this.members = members;
        timed = members.stream().allMatch(member -> series.hours(member) != null);
        compensation = series.compensation();
        ripple = timed && members.size() >= RIPPLE_FROM ? dailyRipple(series, members) : List.of();
        int size = members.size();
        double[] hours = new double[size];
        double[] value = new double[size];
        double[] variance = new double[size];
        boolean[] anchors = new boolean[size];
        for (int i = 0; i < size; i++) {
            Observation member = members.get(i);
            Estimate reading =
                    Objects.requireNonNull(member.readings().get(indicator)).logarithm();
            sampleOf.put(member.id(), i);
            hours[i] = timed ? Objects.requireNonNull(series.hours(member)) : DAY_HOURS * i;
            value[i] = reading.mean();
            variance[i] = reading.sd() * reading.sd();
            anchors[i] = anchored.test(member);
        }
        List<Samples.Term> terms = new ArrayList<>(
                Samples.Term.standard(members.stream().map(compensation::terms).toList()));
        ripple.forEach(wave -> terms.add(
                new Samples.Term(members.stream().mapToDouble(wave.value).toArray(), wave.priorSd)));
        threshold = series.rules().thresholdPercent() / 100;
        model = LevelModel.of(new Samples(hours, value, variance, anchors, terms), threshold, Set.of());
    }

    private Course(Course same, LevelModel model) {
        indicator = same.indicator;
        members = same.members;
        sampleOf.putAll(same.sampleOf);
        timed = same.timed;
        compensation = same.compensation;
        ripple = same.ripple;
        threshold = same.threshold;
        this.model = model;
    }

    /** Empty where fewer than half of the sound measurements that have the indicator determine it. */
    public static Optional<Course> of(
            ObservedSeries series, String indicator, List<Observation> among, Predicate<Observation> anchored) {
        List<Observation> having = among.stream()
                .filter(observation ->
                        observation.isSound() && observation.readings().containsKey(indicator))
                .toList();
        List<Observation> members = having.stream()
                .filter(observation -> Objects.requireNonNull(
                                observation.readings().get(indicator))
                        .isComparable())
                .toList();
        return members.isEmpty() || 2 * members.size() < having.size()
                ? Optional.empty()
                : Optional.of(new Course(series, indicator, members, anchored));
    }

    /** The first measurement of each step that is past the threshold and whose date leaves no doubt. */
    Stream<Long> plainSteps() {
        return model.changes().stream()
                .filter(change -> change.abrupt()
                        && change.earliest() == change.latest()
                        && Math.abs(change.size().mean()) > threshold)
                .map(change -> members.get(change.first()).id());
    }

    /** Explained anew, unless it has a step at each of these measurements already. */
    Course expecting(Set<Long> steps) {
        Set<Integer> samples = steps.stream()
                .map(sampleOf::get)
                .filter(sample -> sample != null && sample > 0 && sample < members.size() - 1)
                .collect(Collectors.toSet());
        boolean found = samples.stream()
                .allMatch(sample -> model.changes().stream()
                        .anyMatch(change -> change.kind() == Break.Kind.STEP && change.first() == sample));
        return found ? this : new Course(this, LevelModel.of(model.samples(), threshold, samples));
    }

    public LevelModel model() {
        return model;
    }

    /** One for each sample of the model. */
    public List<Observation> members() {
        return members;
    }

    /** False where the model's hours only count the measurements. */
    public boolean isTimed() {
        return timed;
    }

    /** What this spectrum alone says, the scatter between repeats aside; null where it says nothing. */
    public @Nullable Estimate own(Observation observation) {
        Reading reading = observation.readings().get(indicator);
        if (reading == null || !reading.isComparable()) {
            return null;
        }
        double[] terms = DoubleStream.concat(
                        Arrays.stream(compensation.terms(observation)),
                        ripple.stream().mapToDouble(wave -> wave.value.applyAsDouble(observation)))
                .toArray();
        return terms.length == 0 ? reading.logarithm() : reading.logarithm().minus(model.shareOf(terms));
    }

    /** What this spectrum would have shown at the reference's conditions; null where none is compensated, or it says nothing. */
    public @Nullable Estimate compensated(Observation observation) {
        Reading reading = observation.readings().get(indicator);
        return compensation.isNone() || reading == null || !reading.isComparable()
                ? null
                : reading.logarithm().minus(shareOfConditions(compensation.terms(observation)));
    }

    Estimate shareOfConditions(double[] terms) {
        return model.shareOf(Arrays.copyOf(terms, terms.length + ripple.size()));
    }

    /** All that the model puts down to time: the slope, the breaks and the daily ripple. */
    public List<Samples.Term> timeTerms() {
        List<Samples.Term> terms = model.samples().terms();
        return Stream.concat(model.courseTerms().stream(), terms.stream().skip(terms.size() - ripple.size()))
                .toList();
    }

    /** What conditions that the series has not taught could add between two samples. */
    public double doubtBetween(int earlier, int later) {
        return compensation
                .doubtBetween(members.get(earlier), members.get(later))
                .map(Compensation.Doubt::sd)
                .orElse(0.0);
    }

    /** Null for a measurement that is no member. */
    public @Nullable Estimate level(Observation observation) {
        Integer sample = sampleOf.get(observation.id());
        return sample == null ? null : model.level(sample);
    }

    /** Null for a measurement that is no member. */
    public @Nullable Integer sampleOf(Observation observation) {
        return sampleOf.get(observation.id());
    }

    /** Whether the level speaks for this measurement, so that its neighbours count for it too. */
    public boolean isOnLevel(Observation observation) {
        Integer sample = sampleOf.get(observation.id());
        return sample != null && !model.isExcursion(sample);
    }

    private static List<Influence> dailyRipple(ObservedSeries series, List<Observation> members) {
        boolean stamped = members.stream().allMatch(member -> member.placement().measuredAt() != null);
        ToDoubleFunction<Observation> clockHours = observation -> {
            Instant at = observation.placement().measuredAt();
            return stamped && at != null
                    ? at.getEpochSecond() / 3600.0
                    : Objects.requireNonNullElse(series.hours(observation), 0.0);
        };
        return IntStream.range(0, 2)
                .mapToObj(quarter -> {
                    ToDoubleFunction<Observation> wave = observation ->
                            Math.sin(2 * Math.PI * (clockHours.applyAsDouble(observation) / DAY_HOURS + quarter / 4.0));
                    // Centred, or a bench that always measures at noon would leave its level open.
                    double mean = members.stream().mapToDouble(wave).average().orElseThrow();
                    return new Influence(observation -> wave.applyAsDouble(observation) - mean, RIPPLE_SD);
                })
                .toList();
    }
}
