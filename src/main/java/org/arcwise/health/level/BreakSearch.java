package org.arcwise.health.level;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.arcwise.health.level.Break.Kind;

/**
 * Finds the breaks, the excursions and the scatter that together explain a series best. It first takes in every break that
 * the scatter between neighbours would call for. Then it drops them one by one, learning the scatter anew each time, and keeps
 * the best set on the way: wandering that only looks like breaks ends up as correlated scatter.
 */
final class BreakSearch {
    /**
     * @param excursion the variance that each sample has beyond its own: zero for all but excursions
     * @param slopeSd the prior of the first slope, as what it adds over the span of the series
     */
    record Explanation(List<Break> breaks, double[] excursion, Scatter scatter, double slopeSd) {}

    /** @param gain in log posterior */
    private record Proposal(Break at, double gain) {}

    /** The prior odds of a step, and of a knee, anywhere in a series. They are low because a series has many indicators. */
    private static final double BREAK_ODDS = 0.1;
    /** The prior odds of a step where another indicator has one. */
    private static final double EXPECTED_ODDS = 1.0 / 3;

    /** A knee can be the start of a runaway, so its size has a wider prior than a step's. */
    private static final double KNEE_SCALE = 3;

    /** A sound stack ages by a few percent in 1,000 h. Believing that is what tells a step in noise from a slope. */
    private static final double GENTLE_SLOPE_PER_HOUR = 3e-5;

    static final double STEEP_SLOPE_SD = 1;
    private static final double PLAIN_GAIN = 5;
    private static final int MAX_BREAKS = 24;
    private static final int MAX_GROWTH_ROUNDS = 80;
    private static final double MAX_CORRELATION = 0.75;
    private static final double CORRELATION_STEP = 0.15;
    private static final double SD_STEP = 1.25;

    private final Samples samples;
    private final Smoother smoother;
    private final double mostSd;
    private final double logBreakOdds;
    private final int mostBreaks;
    private final boolean[] expected;
    private List<Break> breaks = new ArrayList<>();
    private double[] excursion;
    private Scatter scatter;
    private double slopeSd;

    BreakSearch(Samples samples, double mostSd, Set<Integer> expectedSteps) {
        this.samples = samples;
        this.mostSd = mostSd;
        smoother = new Smoother(samples);
        logBreakOdds = Math.log(BREAK_ODDS / samples.size());
        excursion = new double[samples.size()];
        scatter = Scatter.between(samples, mostSd);
        mostBreaks = scatter.isRestless(samples.size()) ? 0 : MAX_BREAKS;
        expected = new boolean[samples.size()];
        expectedSteps.forEach(sample -> expected[sample] = true);
        stepsAt(expectedSteps).stream().limit(mostBreaks).forEach(breaks::add);
    }

    /** Of any size. */
    static List<Break> stepsAt(Set<Integer> samples) {
        return samples.stream()
                .sorted()
                .map(sample -> new Break(Kind.STEP, sample, MoveSizes.varianceFor(1)))
                .toList();
    }

    private double logOdds(Kind kind, int sample) {
        return kind == Kind.STEP && expected[sample] ? Math.log(EXPECTED_ODDS) : logBreakOdds;
    }

    Explanation run() {
        learnSlope();
        grow();
        // A step that noise lets pass for a slope shows only under the gentle prior, so it gets its trial too.
        if (breaks.isEmpty() && mostBreaks > 0) {
            expectSlope(gentleSlopeSd());
            propose(scan(), 1, samples.size()).filter(step -> step.gain > 0).ifPresent(step -> breaks.add(step.at));
        }
        Explanation best = settle();
        double height = logPosterior();
        while (!breaks.isEmpty()) {
            Smoother.Scan scan = scan();
            breaks.remove(breaks.stream()
                    .min(Comparator.comparingDouble(at -> worth(at, scan) + logOdds(at.kind(), at.first())))
                    .orElseThrow());
            Explanation fewer = settle();
            double reached = logPosterior();
            if (reached > height) {
                best = fewer;
                height = reached;
            }
        }
        adopt(best);
        return best;
    }

    /** For each sample, the probability that a break of the explanation begins there rather than elsewhere. */
    double[] placesOf(Break at) {
        List<Break> others = breaks.stream().filter(other -> !other.equals(at)).toList();
        Smoother.Evidence evidence = smoother.scan(others, excursion, scatter).of(at.kind());
        double[] weight = new double[samples.size()];
        double peak = logFactor(evidence, at.first(), at.variance()) + logOdds(at.kind(), at.first());
        double total = 0;
        for (int i = 1; i < weight.length; i++) {
            weight[i] = Math.exp(Math.min(0, logFactor(evidence, i, at.variance()) + logOdds(at.kind(), i) - peak));
            total += weight[i];
        }
        for (int i = 1; i < weight.length; i++) {
            weight[i] /= total;
        }
        return weight;
    }

    /** Whether a step explains the series plainly better than a knee in its place would. */
    boolean isAbrupt(Break step) {
        Smoother.Scan scan = smoother.scan(
                breaks.stream().filter(other -> !other.equals(step)).toList(), excursion, scatter);
        double gain = logFactor(scan.step(), step.first(), step.variance()) + logOdds(Kind.STEP, step.first());
        return propose(scan, 1, samples.size(), List.of(Kind.KNEE)).stream()
                .allMatch(knee -> gain > knee.gain + PLAIN_GAIN);
    }

    private void adopt(Explanation explanation) {
        breaks = new ArrayList<>(explanation.breaks);
        excursion = explanation.excursion.clone();
        scatter = explanation.scatter;
        expectSlope(explanation.slopeSd);
    }

    private double gentleSlopeSd() {
        return Math.min(STEEP_SLOPE_SD, GENTLE_SLOPE_PER_HOUR * samples.spanHours());
    }

    private void expectSlope(double sd) {
        slopeSd = sd;
        smoother.expectSlope(sd);
    }

    private void learnSlope() {
        expectSlope(gentleSlopeSd());
        double gentle = logPosterior();
        expectSlope(STEEP_SLOPE_SD);
        if (gentle >= logPosterior()) {
            expectSlope(gentleSlopeSd());
        }
    }

    private void grow() {
        for (int round = 0; round < MAX_GROWTH_ROUNDS; round++) {
            Smoother.Scan scan = scan();
            Optional<Proposal> proposal =
                    breaks.size() < mostBreaks ? propose(scan, 1, samples.size()) : Optional.empty();
            double[] gain = excursionGains(scan);
            double most = 0;
            for (int i = 0; i < gain.length; i++) {
                most = Math.max(most, excursion[i] == 0 ? gain[i] : 0);
            }
            if (proposal.isPresent() && proposal.get().gain > most) {
                breaks.add(proposal.get().at);
                relocate();
                sortExcursions(scan(), Double.POSITIVE_INFINITY);
            } else if (most > 0) {
                sortExcursions(scan, most);
            } else {
                return;
            }
        }
    }

    private Explanation settle() {
        learnSlope();
        relocate();
        learnScatter();
        sortExcursions(scan(), Double.POSITIVE_INFINITY);
        return new Explanation(
                breaks.stream()
                        .sorted(Comparator.comparingInt(Break::first).thenComparing(Break::kind))
                        .toList(),
                excursion.clone(),
                scatter,
                slopeSd);
    }

    /** Each break is taken out and put back where it now fits best, as either kind, between its neighbours. */
    private void relocate() {
        for (int k = 0; k < breaks.size(); k++) {
            Break moved = breaks.remove(k);
            int from = breaks.stream()
                    .mapToInt(Break::first)
                    .filter(i -> i < moved.first())
                    .max()
                    .orElse(1);
            int to = breaks.stream()
                    .mapToInt(Break::first)
                    .filter(i -> i > moved.first())
                    .min()
                    .orElse(samples.size() - 1);
            breaks.add(k, propose(scan(), from, to + 1).map(Proposal::at).orElse(moved));
        }
    }

    private Optional<Proposal> propose(Smoother.Scan scan, int from, int to) {
        return propose(scan, from, to, List.of(Kind.values()));
    }

    private Optional<Proposal> propose(Smoother.Scan scan, int from, int to, List<Kind> kinds) {
        Proposal best = null;
        for (Kind kind : kinds) {
            Smoother.Evidence evidence = scan.of(kind);
            double scale = kind == Kind.KNEE ? KNEE_SCALE : 1;
            // A break before the last sample alone is an excursion as yet, and a knee at the first is no knee.
            for (int i = Math.max(from, kind == Kind.KNEE ? 2 : 1); i < Math.min(to, samples.size() - 1); i++) {
                double information = evidence.information()[i];
                double score = evidence.score()[i];
                // The gain is below score² / 2·information, which spares most samples a logarithm.
                if (information > 1e-9
                        && (best == null || score * score > 2 * information * (best.gain - logOdds(kind, i)))) {
                    double variance = scale * scale * MoveSizes.varianceFor(score / information / scale);
                    double gain = logFactor(evidence, i, variance) + logOdds(kind, i);
                    best = best == null || gain > best.gain ? new Proposal(new Break(kind, i, variance), gain) : best;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** What the log likelihood would lose without a break that is in place. */
    private static double worth(Break at, Smoother.Scan scan) {
        return -logFactor(scan.of(at.kind()), at.first(), -at.variance());
    }

    /** For each sample, how much more probable the series is with it as an excursion than without. */
    private double[] excursionGains(Smoother.Scan scan) {
        Smoother.Evidence evidence = scan.excursion();
        double logOdds = Math.log(scatter.excursionOdds());
        double[] gain = new double[samples.size()];
        for (int i = 0; i < gain.length; i++) {
            double score = evidence.score()[i];
            double information = evidence.information()[i];
            if (excursion[i] > 0) {
                gain[i] = logOdds - logFactor(evidence, i, -excursion[i]);
            } else if (!samples.anchored()[i] && score * score > -2 * information * logOdds) {
                gain[i] = logOdds + logFactor(evidence, i, MoveSizes.varianceFor(score / information));
            }
        }
        return gain;
    }

    /** Ends the excursions that no longer pay, and begins the worst new ones: each makes its neighbours look off too. */
    private void sortExcursions(Smoother.Scan scan, double worstGain) {
        double[] gain = excursionGains(scan);
        for (int i = 0; i < gain.length; i++) {
            boolean worstAround = (i == 0 || excursion[i - 1] > 0 || gain[i] >= gain[i - 1])
                    && (i == gain.length - 1 || excursion[i + 1] > 0 || gain[i] >= gain[i + 1]);
            if (gain[i] <= 0) {
                excursion[i] = 0;
            } else if (excursion[i] == 0 && gain[i] > 0.7 * worstGain && worstAround) {
                excursion[i] = MoveSizes.varianceFor(
                        scan.excursion().score()[i] / scan.excursion().information()[i]);
            }
        }
    }

    /** A pattern search on a grid. */
    private void learnScatter() {
        double height = logPosterior();
        for (boolean rose = true; rose; ) {
            rose = false;
            for (int[] move : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}}) {
                Scatter before = scatter;
                scatter = new Scatter(
                        Math.max(Scatter.LEAST_SD, Math.min(mostSd, before.sd() * Math.pow(SD_STEP, move[0]))),
                        Math.max(0, Math.min(MAX_CORRELATION, before.correlation() + CORRELATION_STEP * move[1])),
                        before.restlessness());
                double reached = scatter.equals(before) ? height : logPosterior();
                if (reached > height + 1e-3) {
                    height = reached;
                    rose = true;
                } else {
                    scatter = before;
                }
            }
        }
    }

    private double logPosterior() {
        int excursions = 0;
        for (double variance : excursion) {
            excursions += variance > 0 ? 1 : 0;
        }
        return smoother.logLikelihood(breaks, excursion, scatter)
                + scatter.logPrior()
                + breaks.stream()
                        .mapToDouble(at -> logOdds(at.kind(), at.first()))
                        .sum()
                + excursions * Math.log(scatter.excursionOdds());
    }

    private Smoother.Scan scan() {
        return smoother.scan(breaks, excursion, scatter);
    }

    /** A negative variance takes one away that is in place. */
    private static double logFactor(Smoother.Evidence evidence, int sample, double variance) {
        double information = Math.max(0, evidence.information()[sample]);
        return MoveSizes.logFactor(
                evidence.score()[sample],
                variance < 0 ? Math.min(information, (1 - 1e-12) / -variance) : information,
                variance);
    }
}
