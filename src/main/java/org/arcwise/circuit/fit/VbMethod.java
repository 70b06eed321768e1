package org.arcwise.circuit.fit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.arcwise.circuit.FitDetails;
import org.arcwise.inference.ElboStep;
import org.arcwise.inference.ImportanceWeights;

/** The outcome of the default method: full-rank VB, corrected by importance sampling. */
final class VbMethod {
    static final int DEFAULT_DRAWS = 4000;
    static final long MAX_GRADIENTS = 330_000;

    private VbMethod() {}

    static Approximation refine(Approximation sketch, Reporter reporter) {
        reporter.begin("correcting the approximation", 0.6);
        return sketch.refined(MAX_GRADIENTS, reporter);
    }

    static Outcome outcome(Approximation approximation, int draws, Reporter reporter) {
        ImportanceWeights weights = approximation.weights();
        boolean converged = weights.isTrustworthy();
        List<String> warnings = converged
                ? List.of()
                : List.of(
                        "The quick (VB) approximation could not capture this posterior (Pareto k "
                                + Words.diagnostic(weights.paretoK(), 2) + ", "
                                + Math.round(weights.effectiveSize())
                                + " effective draws), so its intervals may be too narrow. Use the MCMC fit, or try a simpler circuit.");
        Sample sample = Sample.of(approximation.problem(), approximation.draw(draws, reporter), 1);
        return new Outcome(approximation, sample, converged, warnings, weights.paretoK(), null, course(approximation));
    }

    private static FitDetails.Optimisation course(Approximation approximation) {
        Posterior posterior = approximation.main().mode().posterior();
        // The same draws at every step, so that the plot shows the optimisation and not their scatter.
        SplittableRandom random = new SplittableRandom(0);
        double[][] draws = new double[Course.DRAWS_PER_STEP][posterior.dimension()];
        for (int i = 0; i < draws.length; i += 2) {
            double[] draw = draws[i];
            Arrays.setAll(draw, k -> random.nextGaussian());
            Arrays.setAll(draws[i + 1], k -> -draw[k]);
        }
        Course course = new Course(approximation.problem());
        for (ElboStep step : approximation.main().course()) {
            course.add(
                    step.step(),
                    step.elbo(),
                    Arrays.stream(draws)
                            .map(step.shape()::position)
                            .map(posterior::state)
                            .toList());
        }
        return course.toOptimisation();
    }
}
