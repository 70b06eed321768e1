package org.arcwise.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * NUTS chains on a density that an approximation has outlined. A few chains would need long to learn its shape, so a
 * crowd of walkers does that first, in a few moves each. Each run goes on from the last, along a map learnt from it.
 */
public final class Sampler {
    /**
     * A run's steps stay above this share of the last run's. A density may jump, no step is small enough to cross a jump
     * smoothly, and a chain that tried would stand still.
     */
    private static final double LEAST_STEP_SHARE = 0.25;

    private static final double CHAINS_OVERDISPERSION = 1.5;
    private static final double WALKERS_OVERDISPERSION = 1.2;
    private static final int MIN_LEARNT_DRAWS = 500;
    private static final int MAX_LEARNT_DRAWS = 3000;

    /** So many walkers make so many transitions in each round, and the map is learnt anew after each. */
    public record Scouting(int walkers, int rounds, int transitions, int maxDepth, double targetAcceptance) {}

    /** What a run must meet to be trusted. */
    public record Standard(double maxRHat, double minEss, double minEBfmi, double maxDivergentShare) {}

    /** @param draws one chain after another */
    public record Run(double[][] draws, Mixing mixing, double minEBfmi, int divergences, long gradients) {
        public boolean meets(Standard standard) {
            return mixing.maxRHat() < standard.maxRHat
                    && mixing.minEss() > standard.minEss
                    && minEBfmi > standard.minEBfmi
                    && divergences <= standard.maxDivergentShare * draws.length;
        }
    }

    private final Target target;
    private final List<ImportanceSample.Component> modes;
    private final RandomGenerator random;
    private final double[][] starts;
    private final List<double[]> visited = new ArrayList<>();
    private Ellipsoid shape;
    private Transport metric;
    private double leastStep;

    /** @param modes the heaviest first */
    public Sampler(Target target, List<ImportanceSample.Component> modes, int chains, RandomGenerator random) {
        this.target = target;
        this.modes = modes;
        this.random = random;
        shape = modes.get(0).shape();
        metric = shape;
        starts = spread(chains, CHAINS_OVERDISPERSION);
    }

    public void scout(Scouting scouting, Runnable heartbeat) {
        double[][] walkers = spread(scouting.walkers, WALKERS_OVERDISPERSION);
        int forgotten = 0;
        for (int round = 0; round < scouting.rounds; round++) {
            if (round > 0) {
                learn();
            }
            visited.subList(0, forgotten).clear();
            forgotten = visited.size();
            LogDensity whitened = metric.whitened(target);
            StepSizeTuner tuner = new StepSizeTuner(scouting.targetAcceptance, 0);
            Nuts nuts = new Nuts(whitened, metric.whiten(walkers[0]), scouting.maxDepth, random);
            for (int walker = 0; walker < walkers.length; walker++) {
                heartbeat.run();
                nuts.moveTo(metric.whiten(walkers[walker]));
                for (int move = 0; move < scouting.transitions; move++) {
                    tuner.learn(nuts.advance(tuner.trialStepSize()).acceptance());
                    walkers[walker] = metric.position(nuts.position());
                    visited.add(walkers[walker]);
                }
            }
        }
        Arrays.setAll(starts, chain -> walkers[(int) ((chain + 0.6) * walkers.length / starts.length)]);
    }

    /** @param observer is told the number of draws so far, over all chains */
    public Run run(Chain.Settings settings, IntConsumer observer) {
        // Where nobody has scouted, the first chain does, unless the others start in modes that it has not seen.
        boolean firstChainScouts = visited.isEmpty() && modes.size() == 1 && settings.draws() >= MIN_LEARNT_DRAWS;
        if (!visited.isEmpty()) {
            learn();
        }
        List<Chain> chains = new ArrayList<>();
        for (int chain = 0; chain < starts.length; chain++) {
            if (firstChainScouts && chain == 1) {
                learn();
            }
            int before = chain * settings.draws();
            chains.add(Chain.run(
                    target,
                    metric,
                    starts[chain],
                    settings,
                    leastStep,
                    random,
                    soFar -> observer.accept(before + soFar)));
            starts[chain] = chains.get(chain).draws()[settings.draws() - 1];
            visited.addAll(List.of(chains.get(chain).draws()));
        }
        double[][] draws =
                chains.stream().map(Chain::draws).flatMap(Arrays::stream).toArray(double[][]::new);

        leastStep = LEAST_STEP_SHARE
                * StatUtils.percentile(
                        chains.stream().mapToDouble(Chain::stepSize).toArray(), 50);
        return new Run(
                draws,
                Mixing.of(target.quantities(draws), chains.size()),
                chains.stream().mapToDouble(Chain::eBfmi).min().orElseThrow(),
                chains.stream().mapToInt(Chain::divergences).sum(),
                chains.stream().mapToLong(Chain::gradients).sum());
    }

    private void learn() {
        int stride = 1 + visited.size() / MAX_LEARNT_DRAWS;
        double[][] draws = IntStream.range(0, visited.size() / stride)
                .mapToObj(i -> visited.get(i * stride))
                .toArray(double[][]::new);
        double[] weights = new double[draws.length];
        Arrays.fill(weights, 1.0 / draws.length);
        shape = shape.matchedTo(draws, weights);
        metric = Bend.fit(shape, target.hints(shape.centre()), draws, weights);
    }

    /** Shared among the modes by their mass, so that R-hat shows it if chains cannot reach each other. */
    private double[][] spread(int count, double overdispersion) {
        double[][] positions = new double[count][];
        double total =
                modes.stream().mapToDouble(ImportanceSample.Component::share).sum();
        double covered = modes.get(0).share();
        for (int i = 0, mode = 0; i < count; i++) {
            while (covered < total * (i + 0.6) / count && mode + 1 < modes.size()) {
                covered += modes.get(++mode).share();
            }
            positions[i] = around(modes.get(mode).shape(), overdispersion);
        }
        return positions;
    }

    /** A draw that lands far out on a cliff is pulled in, or its few moves would be spent coming back. */
    private double[] around(Ellipsoid mode, double overdispersion) {
        double lowest = target.value(mode.centre()) - 2.0 * target.dimension();
        double[] whitened = new double[target.dimension()];
        for (double spread = overdispersion; spread > 0.01; spread *= 0.9) {
            double scale = spread;
            Arrays.setAll(whitened, k -> scale * random.nextGaussian());
            if (target.value(mode.position(whitened)) > lowest) {
                return mode.position(whitened);
            }
        }
        return mode.centre();
    }
}
