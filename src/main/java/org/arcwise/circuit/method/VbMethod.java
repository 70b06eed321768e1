package org.arcwise.circuit.method;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.arcwise.circuit.judgement.Warning;
import org.arcwise.circuit.judgement.Wording;
import org.arcwise.circuit.posterior.Tuning;
import org.arcwise.inference.Chain;
import org.arcwise.inference.ImportanceWeights;
import org.arcwise.inference.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * The default method: full-rank VB, corrected by importance sampling. Where the posterior is too far from Gaussian for
 * weights to correct it, short chains do.
 */
public final class VbMethod {
    private VbMethod() {}

    /** @param asked the number of draws; without it, as many as the correction gives */
    public static Outcome outcome(
            Approximation pilot, @Nullable Integer asked, RandomGenerator random, Reporter reporter) {
        reporter.begin("correcting the approximation", 0.8);
        reporter.elbo(pilot.course().get(pilot.course().size() - 1).elbo());
        Approximation current = pilot;
        for (int round = 0; round < Tuning.Vb.ROUNDS && current.keeps(Tuning.Vb.PROMISING_SHARE); round++) {
            current = current.redrawn(random);
            reporter.tick();
            double paretoK = current.sample().weights().paretoK();
            if (current.keeps(Tuning.Vb.GOOD_SHARE) && paretoK < ImportanceWeights.MAX_PARETO_K) {
                double[][] draws = current.sample().resampled(requireNonNullElse(asked, Tuning.Vb.DRAWS), random);
                return new Outcome(current.states(draws), 1, current.rivals(), List.of(), paretoK, null, course(pilot));
            }
        }
        // Short chains cannot cross to a rival solution. They describe the main one, and the report names the other.
        Sampler sampler = current.sampler(current.modes(false), Tuning.Vb.CHAINS, true, random, reporter);
        for (int number = 0; ; number++) {
            Chain.Settings settings = Tuning.Vb.RUNS.get(number);
            int length = Math.max(
                    settings.draws(), (requireNonNullElse(asked, 0) + Tuning.Vb.CHAINS - 1) / Tuning.Vb.CHAINS);
            Sampler.Run run = sampler.run(settings.withDraws(length), soFar -> reporter.tick());
            boolean converged = run.meets(Tuning.Vb.STANDARD);
            if (converged
                    || number + 1 == Tuning.Vb.RUNS.size()
                    || run.gradients() > Tuning.Vb.GRADIENTS_PER_DRAW * run.draws().length) {
                double[][] draws = new double[requireNonNullElse(asked, run.draws().length)][];
                Arrays.setAll(draws, i -> run.draws()[(int) ((long) i * run.draws().length / draws.length)]);
                List<Warning> faults = converged ? List.of() : List.of(Wording.vbFailed(run, Tuning.Vb.STANDARD));
                return new Outcome(current.states(draws), 1, current.rivals(), faults, null, run, course(pilot));
            }
        }
    }

    private static Optimisation course(Approximation approximation) {
        // The same draws at every step, so that the plot shows the optimisation and not their scatter.
        SplittableRandom random = new SplittableRandom(0);
        double[][] draws = new double[Optimisation.DRAWS_PER_STEP]
                [approximation.posterior().dimension()];
        for (int i = 0; i < draws.length; i += 2) {
            double[] draw = draws[i];
            Arrays.setAll(draw, k -> random.nextGaussian());
            Arrays.setAll(draws[i + 1], k -> -draw[k]);
        }
        return Optimisation.of(
                approximation.posterior().problem(),
                approximation.course().stream()
                        .map(step -> new Optimisation.Step(
                                step.step(),
                                step.elbo(),
                                approximation.states(Arrays.stream(draws)
                                        .map(step.shape()::position)
                                        .toArray(double[][]::new))))
                        .toList());
    }
}
