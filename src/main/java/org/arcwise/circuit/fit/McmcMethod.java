package org.arcwise.circuit.fit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.circuit.FitRequest;
import org.arcwise.inference.Chain;
import org.arcwise.inference.Mixing;
import org.arcwise.inference.Transport;
import org.hipparchus.stat.StatUtils;

/**
 * NUTS, started from overdispersed variational draws and with the variational covariance as its metric, which spares
 * most of the warm-up. A run that fails its checks goes on from where it stopped, with a metric learnt from it,
 * smaller steps and more transitions for each draw kept.
 */
final class McmcMethod {
    private static final int DEFAULT_CHAINS = 4;
    private static final int DEFAULT_DRAWS = 1000;
    private static final int MIN_CHAINS = 4;
    private static final double MAX_R_HAT = 1.01;
    private static final double MIN_ESS = 400;
    private static final double SPLIT_R_HAT = 1.2;
    private static final double MIN_E_BFMI = 0.3;
    private static final double OVERDISPERSION = 1.5;
    /** No retry is begun that would take the fit beyond this many gradients for each draw asked for. */
    private static final long GRADIENTS_PER_DRAW = 400;

    /** Below this many effective draws, the variational shape is improved before it serves as the metric. */
    private static final double SUFFICIENT_PILOT_SIZE = 100;

    private static final long GUIDE_GRADIENTS = 45_000;

    /**
     * A retry's steps stay above this share of the last run's. Priors stated arc by arc jump where two arcs swap, no step
     * is small enough to cross a jump smoothly, and a chain that tried would stand still.
     */
    private static final double LEAST_STEP_SHARE = 0.25;

    private record Attempt(int warmUp, int thinning, double targetAcceptance, double relativeCost) {}

    private static final List<Attempt> ATTEMPTS = List.of(
            new Attempt(80, 1, 0.88, 1),
            new Attempt(150, 1, 0.95, 2),
            new Attempt(200, 2, 0.99, 8),
            new Attempt(300, 3, 0.998, 24));

    private final Approximation approximation;
    private final Problem problem;
    private final Reporter reporter;
    private final int draws;
    private final Approximation.Component[] homes;
    private final Transport[] metrics;
    private final double[][] starts;
    private double leastStep;

    private McmcMethod(Approximation approximation, FitRequest request, Reporter reporter) {
        this.approximation = approximation;
        this.reporter = reporter;
        problem = approximation.problem();
        draws = requireNonNullElse(request.draws(), DEFAULT_DRAWS);
        int chains = requireNonNullElse(request.chains(), DEFAULT_CHAINS);
        homes = IntStream.range(0, chains)
                .mapToObj(chain -> home((chain + 0.9) / chains))
                .toArray(Approximation.Component[]::new);
        metrics = Arrays.stream(homes)
                .map(home -> home.sample().transport(home.mode().hints()))
                .toArray(Transport[]::new);
        starts = IntStream.range(0, chains).mapToObj(this::overdispersedStart).toArray(double[][]::new);
    }

    static Outcome outcome(Approximation approximation, FitRequest request, Reporter reporter) {
        boolean rough = approximation.weights().effectiveSize() < SUFFICIENT_PILOT_SIZE;
        Approximation guide = rough ? approximation.refined(GUIDE_GRADIENTS, reporter) : approximation;
        return new McmcMethod(guide, request, reporter).sample();
    }

    /** Chains are shared among the modes by their mass, so that R-hat shows it if they cannot reach each other. */
    private Approximation.Component home(double place) {
        double covered = 0;
        for (Approximation.Component component : approximation.components()) {
            covered += approximation.share(component);
            if (place < covered) {
                return component;
            }
        }
        return approximation.main();
    }

    private Outcome sample() {
        long budget = GRADIENTS_PER_DRAW * homes.length * Math.max(draws, DEFAULT_DRAWS);
        for (int number = 0; ; number++) {
            Attempt attempt = ATTEMPTS.get(number);
            reporter.begin(number == 0 ? "sampling" : "sampling again, with smaller steps", 0.85);
            List<Chain> chains = IntStream.range(0, homes.length)
                    .mapToObj(chain -> run(chain, attempt))
                    .toList();
            Outcome outcome = judge(chains);
            long cost = chains.stream().mapToLong(Chain::gradients).sum();
            budget -= cost;

            if (outcome.converged()
                    || isTooShort()
                    || isSplit(outcome)
                    || number + 1 == ATTEMPTS.size()
                    || cost * ATTEMPTS.get(number + 1).relativeCost / attempt.relativeCost > budget) {
                return outcome;
            }
            Arrays.setAll(
                    metrics,
                    chain -> Chain.adapt(
                            homes[chain].sample().shape(), homes[chain].mode().hints(), drawsAtHomeOf(chain, chains)));
            // The learnt metric is good only where there were draws. Chains that disagree stay apart, for R-hat to see.
            Arrays.setAll(starts, chain -> chains.get(chain).draws()[draws - 1]);
            leastStep = LEAST_STEP_SHARE
                    * StatUtils.percentile(
                            chains.stream().mapToDouble(Chain::stepSize).toArray(), 50);
        }
    }

    /** Chains that stay in rival modes are not joined by smaller steps. */
    private boolean isSplit(Outcome outcome) {
        Outcome.Chains health = outcome.chains();
        return health != null
                && health.mixing().maxRHat() > SPLIT_R_HAT
                && Arrays.stream(homes).anyMatch(approximation.rivals()::contains);
    }

    private boolean isTooShort() {
        return homes.length < MIN_CHAINS || homes.length * draws <= MIN_ESS;
    }

    private double[][] drawsAtHomeOf(int chain, List<Chain> chains) {
        return IntStream.range(0, homes.length)
                .filter(other -> homes[other].equals(homes[chain]))
                .mapToObj(other -> chains.get(other).draws())
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    private Chain run(int chain, Attempt attempt) {
        return Chain.run(
                homes[chain].mode().posterior(),
                metrics[chain],
                starts[chain],
                new Chain.Settings(attempt.warmUp, draws, attempt.thinning, attempt.targetAcceptance, leastStep),
                problem.random(),
                soFar -> reporter.draws(chain * draws + soFar, homes.length * draws));
    }

    /** A draw that lands far out on a cliff is pulled in, or the chain would spend its short warm-up coming back. */
    private double[] overdispersedStart(int chain) {
        Mode mode = homes[chain].mode();
        double lowest = mode.laplace().logDensity() - 5.0 * mode.posterior().dimension();
        double[] whitened = new double[mode.posterior().dimension()];
        for (double spread = OVERDISPERSION; spread > 0.01; spread *= 0.8) {
            double scale = spread;
            Arrays.setAll(whitened, k -> scale * problem.random().nextGaussian());
            double[] position = metrics[chain].position(whitened);
            if (mode.posterior().value(position) > lowest) {
                return position;
            }
        }
        return mode.laplace().shape().centre();
    }

    private Outcome judge(List<Chain> chains) {
        List<State> states = new ArrayList<>(homes.length * draws);
        for (int chain = 0; chain < homes.length; chain++) {
            for (double[] position : chains.get(chain).draws()) {
                states.add(homes[chain].mode().posterior().state(position));
            }
        }
        Sample sample = Sample.of(problem, states, homes.length);
        Mixing mixing = Mixing.of(sample.draws().columns().values(), homes.length);
        double eBfmi = chains.stream().mapToDouble(Chain::eBfmi).min().orElseThrow();
        int divergences = chains.stream().mapToInt(Chain::divergences).sum();
        Outcome.Chains health = new Outcome.Chains(mixing, eBfmi, divergences);
        List<String> faults = faults(health);
        String remedy = isTooShort()
                ? "Ask for at least 4 chains of 1,000 draws."
                : "This usually means that the data cannot tell the circuit's parts apart: try a simpler circuit (fewer arcs), "
                        + "priors for what you know, or more draws.";
        List<String> warnings =
                faults.isEmpty() ? List.of() : List.of("MCMC did not converge: " + Words.list(faults) + ". " + remedy);
        return new Outcome(approximation, sample, faults.isEmpty(), warnings, null, health, null);
    }

    private List<String> faults(Outcome.Chains health) {
        List<String> faults = new ArrayList<>();
        Mixing mixing = health.mixing();
        if (homes.length < MIN_CHAINS) {
            faults.add("too few chains were run to check them against each other");
        }
        if (!(mixing.maxRHat() < MAX_R_HAT)) {
            faults.add(
                    "the chains disagree (R-hat " + Words.diagnostic(mixing.maxRHat(), 4) + ", should be under 1.01)");
        }
        double effective = Math.min(mixing.minEssBulk(), mixing.minEssTail());
        if (!(effective > MIN_ESS)) {
            faults.add("only " + Math.round(effective) + " draws are effective (400 are needed)");
        }
        if (!(health.minEBfmi() > MIN_E_BFMI)) {
            faults.add("the tails were poorly explored (E-BFMI " + Words.diagnostic(health.minEBfmi(), 2) + ")");
        }
        if (health.divergences() > 0) {
            faults.add("the sampler lost its way in " + health.divergences() + " of its moves (divergences)");
        }
        return faults;
    }
}
