package org.arcwise.health.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.arcwise.health.level.Break.Kind;
import org.arcwise.health.level.BreakSearch.Explanation;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Interval;

/** One indicator of a series, explained. All values are logarithms, and samples go by their position. */
public final class LevelModel {
    /** Scatter beyond this share of the threshold is the cell moving, however often it happens. */
    private static final double MOST_SCATTER = 0.5;

    private static final double LEAST_SCATTER_LIMIT = 0.01;
    /** Smaller breaks, as a share of the threshold, shape the level but are not spoken of. */
    private static final double NOTABLE_SIZE = 0.4;
    /** Nor is a bend after which the rate differs by less than this share of the greater rate. */
    private static final double NOTABLE_TURN = 0.35;

    private static final double RESTLESS_SHARE = 0.25;
    private static final int MAX_CHANGES = 8;
    /** Two steps are one excursion if the second undoes this much of the first. */
    private static final double UNDONE = 0.75;

    /** Under this the terms are first learned from neighbours alone, so that breaks not yet found hardly disturb them. */
    private static final Scatter WANDERING = new Scatter(0.015, 0.9, 0);

    /** Terms and breaks are learned in turns. */
    private static final int MAX_TERM_ROUNDS = 4;

    private final Samples samples;
    private final Explanation explanation;
    /** With no belief about the slope, for rates. */
    private final Regression regression;
    /** With the belief that slopes are gentle, where the data allow it, for verdicts. */
    private final Regression believed;

    private final List<Change> changes;
    /** For each sample, the probability that it lies before a step that it is put after. */
    private final double[] beforeStep;

    private LevelModel(Samples samples, Explanation explanation, BreakSearch search, double threshold) {
        this.samples = samples;
        this.explanation = explanation;
        regression = new Regression(samples, explanation, Regression.WIDE);
        believed = new Regression(samples, explanation, explanation.slopeSd());
        beforeStep = new double[samples.size()];
        changes = IntStream.range(0, explanation.breaks().size())
                .filter(k -> isNotable(k, threshold))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(effectOf(k).mean())))
                .limit(MAX_CHANGES)
                .sorted()
                .map(k -> date(k, search))
                .toList();
    }

    /**
     * @param threshold the smallest move that matters, as a share
     * @param expected the samples at which another indicator steps
     */
    public static LevelModel of(Samples samples, double threshold, Set<Integer> expected) {
        double mostSd = Math.max(LEAST_SCATTER_LIMIT, MOST_SCATTER * threshold);
        double[] coefficients = coefficients(
                samples,
                new Explanation(
                        BreakSearch.stepsAt(expected),
                        new double[samples.size()],
                        WANDERING,
                        BreakSearch.STEEP_SLOPE_SD));
        BreakSearch search = new BreakSearch(samples.less(coefficients), mostSd, expected);
        Explanation explanation = search.run();
        for (int round = 0; round < MAX_TERM_ROUNDS; round++) {
            double[] better = coefficients(samples, explanation);
            if (!moveMuch(samples, coefficients, better, explanation.scatter().sd())) {
                break;
            }
            coefficients = better;
            search = new BreakSearch(samples.less(better), mostSd, expected);
            explanation = search.run();
        }
        return new LevelModel(samples, withSpellsAsExcursions(samples, explanation), search, threshold);
    }

    private static double[] coefficients(Samples samples, Explanation explanation) {
        if (samples.terms().isEmpty()) {
            return new double[0];
        }
        Regression regression = new Regression(samples, explanation, explanation.slopeSd());
        return IntStream.range(0, samples.terms().size())
                .mapToDouble(term -> regression.coefficientOf(term).mean())
                .toArray();
    }

    private static boolean moveMuch(Samples samples, double[] before, double[] after, double scatterSd) {
        double[] then = samples.less(before).value();
        double[] now = samples.less(after).value();
        return IntStream.range(0, now.length).anyMatch(i -> Math.abs(now[i] - then[i]) > scatterSd / 2);
    }

    private static Explanation withSpellsAsExcursions(Samples samples, Explanation explanation) {
        Regression regression = new Regression(samples, explanation, explanation.slopeSd());
        List<Break> breaks = explanation.breaks();
        List<Break> lasting = new ArrayList<>();
        double[] excursion = explanation.excursion().clone();
        for (int k = 0; k < breaks.size(); k++) {
            double away = regression.sizeOf(k).mean();
            if (k + 1 < breaks.size()
                    && breaks.get(k).kind() == Kind.STEP
                    && breaks.get(k + 1).kind() == Kind.STEP
                    && Math.abs(away + regression.sizeOf(k + 1).mean()) < (1 - UNDONE) * Math.abs(away)
                    && 2 * (breaks.get(k + 1).first() - breaks.get(k).first()) < samples.size()
                    && IntStream.range(breaks.get(k).first(), breaks.get(k + 1).first())
                            .noneMatch(i -> samples.anchored()[i])) {
                Arrays.fill(excursion, breaks.get(k).first(), breaks.get(++k).first(), 1);
            } else {
                lasting.add(breaks.get(k));
            }
        }
        return new Explanation(lasting, excursion, explanation.scatter(), explanation.slopeSd());
    }

    public Samples samples() {
        return samples;
    }

    public Scatter scatter() {
        return explanation.scatter();
    }

    /** In time order. */
    public List<Change> changes() {
        return changes;
    }

    /** A step that was found is surely there, but a sample beside it may still belong to the time before. */
    public double probabilityBeforeStep(int sample) {
        return beforeStep[sample];
    }

    public boolean isExcursion(int sample) {
        return explanation.excursion()[sample] > 0;
    }

    public Estimate level(int sample) {
        return believed.estimate(believed.level(sample));
    }

    public Estimate meanLevel(int[] at) {
        return believed.estimate(meanWeights(at));
    }

    /** The level at a sample, less its mean at others. */
    public Estimate levelAbove(int sample, int[] others) {
        return believed.estimate(Regression.sum(believed.level(sample), -1, meanWeights(others)));
    }

    /** With no belief about the slope, so that a rate is what the data alone say. */
    public Estimate plainLevel(int sample) {
        return regression.estimate(regression.level(sample));
    }

    private double[] meanWeights(int[] at) {
        double[] sum = new double[regression.level(0).length];
        for (int sample : at) {
            Regression.sum(sum, 1.0 / at.length, regression.level(sample));
        }
        return sum;
    }

    /** Of the sum of the plain levels at these samples, each times its weight. */
    public double sdOf(int[] at, double... weights) {
        double[] sum = new double[regression.level(0).length];
        for (int k = 0; k < at.length; k++) {
            Regression.sum(sum, weights[k], regression.level(at[k]));
        }
        return regression.estimate(sum).sd();
    }

    /** The slope and every break as terms, for a regression that must allow for this course. */
    public List<Samples.Term> courseTerms() {
        return Samples.Term.standard(IntStream.range(0, samples.size())
                .mapToObj(i -> Arrays.copyOfRange(
                        regression.level(i), 1, 2 + explanation.breaks().size()))
                .toList());
    }

    /** The samples on both sides of every break, whether it is spoken of or not. */
    public IntStream corners() {
        return explanation.breaks().stream().flatMapToInt(at -> IntStream.of(at.first() - 1, at.first()));
    }

    /**
     * By how much intervals of the level's course are too narrow. It is one, unless so many samples are excursions that
     * another choice of them would draw another level.
     */
    public double unexplainedFactor() {
        int size = samples.size();
        if (IntStream.range(0, size).filter(this::isExcursion).count() <= RESTLESS_SHARE * size) {
            return 1;
        }
        double squares = 0;
        double expected = 0;
        for (int i = 0; i < size; i++) {
            double fitted = regression
                    .estimate(Regression.sum(regression.level(i), 1, regression.terms(i)))
                    .mean();
            squares += Math.pow(samples.value()[i] - fitted, 2);
            expected += samples.variance()[i] + scatter().sd() * scatter().sd();
        }
        return Math.max(1, Math.sqrt(squares / expected));
    }

    /** What the terms add to a value that was measured where they were so. */
    public Estimate shareOf(double[] terms) {
        return regression.estimate(regression.terms(terms));
    }

    public Estimate coefficientOf(int term) {
        return regression.coefficientOf(term);
    }

    /** What the data leave to judge the scatter by. */
    public int degreesOfFreedom() {
        int ordinary = (int)
                IntStream.range(0, samples.size()).filter(i -> !isExcursion(i)).count();
        return Math.max(0, ordinary - 2 - 2 * explanation.breaks().size());
    }

    private boolean isNotable(int number, double threshold) {
        Break at = explanation.breaks().get(number);
        if (Math.abs(effectOf(number).mean()) < NOTABLE_SIZE * threshold) {
            return false;
        }
        double before = rateInto(at.first() - 1);
        double after = rateInto(at.first());
        return at.kind() == Kind.STEP
                || Math.abs(after - before) > NOTABLE_TURN * Math.max(Math.abs(before), Math.abs(after));
    }

    /** In the indicator's own unit, in the middle of the stretch between knees. A straight line bends on the logarithmic scale. */
    private double rateInto(int sample) {
        return regression.slopeInto(sample)
                * Math.exp((level(stretchStart(sample)).mean()
                                + level(stretchEnd(sample)).mean())
                        / 2);
    }

    private int stretchStart(int sample) {
        return knees().filter(first -> first <= sample).max().orElse(1) - 1;
    }

    private int stretchEnd(int sample) {
        return knees().filter(first -> first > sample).min().orElse(samples.size()) - 1;
    }

    private IntStream knees() {
        return explanation.breaks().stream()
                .filter(at -> at.kind() == Kind.KNEE)
                .mapToInt(Break::first);
    }

    private Estimate effectOf(int number) {
        Break at = explanation.breaks().get(number);
        double[] hours = samples.hours();
        double atHours = hours[at.first() - 1];
        double shorterHours =
                Math.min(atHours - hours[stretchStart(at.first() - 1)], hours[stretchEnd(at.first())] - atHours);
        double reach = at.kind() == Kind.STEP ? 1 : shorterHours / samples.spanHours();
        Estimate size = believed.sizeOf(number);
        return new Estimate(reach * size.mean(), reach * size.sd());
    }

    private Change date(int number, BreakSearch search) {
        Break at = explanation.breaks().get(number);
        double[] weight = search.placesOf(at);
        int earliest = at.first();
        int latest = at.first();
        double below = 0;
        for (int i = 1; i < weight.length; i++) {
            latest = below < 0.975 && weight[i] > 0 ? Math.max(latest, i) : latest;
            below += weight[i];
            if (at.kind() == Kind.STEP && i >= at.first()) {
                beforeStep[i] = Math.max(beforeStep[i], 1 - below);
            }
            earliest = below > 0.025 ? Math.min(earliest, i) : earliest;
        }
        double[] hours = samples.hours();
        // A step lies between two samples. A knee is put at one, and may lie on either side of it.
        Interval when = at.kind() == Kind.STEP
                ? new Interval((hours[at.first() - 1] + hours[at.first()]) / 2, hours[earliest - 1], hours[latest])
                : new Interval(hours[at.first() - 1], hours[Math.max(0, earliest - 2)], hours[latest]);
        boolean faster = at.kind() == Kind.KNEE && rateInto(at.first()) > Math.abs(rateInto(at.first() - 1));
        return new Change(
                at.kind(),
                at.first(),
                earliest,
                latest,
                when,
                effectOf(number),
                faster,
                at.kind() == Kind.STEP && search.isAbrupt(at));
    }
}
