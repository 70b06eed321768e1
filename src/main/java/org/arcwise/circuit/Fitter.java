package org.arcwise.circuit;

import static java.util.Objects.requireNonNullElse;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.arcwise.circuit.choice.Candidate;
import org.arcwise.circuit.choice.ModelChoice;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.method.Approximation;
import org.arcwise.circuit.method.McmcMethod;
import org.arcwise.circuit.method.MeanFieldMethod;
import org.arcwise.circuit.method.Outcome;
import org.arcwise.circuit.method.Reporter;
import org.arcwise.circuit.method.VbMethod;
import org.arcwise.circuit.posterior.Tuning;
import org.arcwise.inference.MeanFieldVb;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;

/** Spectrum + request → posterior. Fits share nothing, run on the calling thread, and repeat exactly for one seed. */
public final class Fitter {
    private static final double MEAN_FIELD_LEARNING_RATE = 0.02;
    private static final int MEAN_FIELD_MIN_STEPS = 8000;
    private static final int MEAN_FIELD_MAX_STEPS = 35_000;

    private Fitter() {}

    /** @throws InvalidInputException as {@link #validate} does, or if the fixed values leave no solution */
    public static FitResult fit(Spectrum spectrum, FitRequest request, Progress.Listener listener) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long startNanos = threads.getCurrentThreadCpuTime();
        Task task = Task.of(spectrum, request, Kernel.fastest());
        Reporter reporter = new Reporter(listener);
        Optional<ModelChoice> choice = task.choose(reporter);
        Candidate settled = task.settled(choice, reporter);
        Outcome outcome = infer(settled, request, reporter);
        reporter.begin("summarising", 1);
        return Report.of(
                task, choice, settled.problem(), outcome, () -> (threads.getCurrentThreadCpuTime() - startNanos) / 1e9);
    }

    private static Outcome infer(Candidate chosen, FitRequest request, Reporter reporter) {
        RandomGenerator random =
                new SplittableRandom(requireNonNullElse(request.seed(), FitRequest.DEFAULT_SEED)).split();
        reporter.begin("optimising", 0.1);
        Approximation pilot = Approximation.of(chosen.posterior(), chosen.courses(), random);
        return switch (request.method()) {
            case VB -> VbMethod.outcome(pilot, request.draws(), random, reporter);
            case VB_MEAN_FIELD ->
                MeanFieldMethod.outcome(
                        chosen.problem(),
                        chosen.best(),
                        VbMethod.outcome(pilot, null, random, reporter),
                        meanFieldSettings(request),
                        requireNonNullElse(request.draws(), Tuning.Vb.DRAWS),
                        random,
                        reporter);
            case MCMC ->
                McmcMethod.outcome(
                        pilot,
                        requireNonNullElse(request.chains(), Tuning.Mcmc.CHAINS),
                        requireNonNullElse(request.draws(), Tuning.Mcmc.DRAWS),
                        random,
                        reporter);
        };
    }

    private static MeanFieldVb.Settings meanFieldSettings(FitRequest request) {
        int maxSteps = requireNonNullElse(
                request.maxSteps(), Math.max(MEAN_FIELD_MAX_STEPS, requireNonNullElse(request.minSteps(), 0)));
        int minSteps = requireNonNullElse(request.minSteps(), Math.min(MEAN_FIELD_MIN_STEPS, maxSteps));
        return new MeanFieldVb.Settings(
                requireNonNullElse(request.learningRate(), MEAN_FIELD_LEARNING_RATE), minSteps, maxSteps);
    }

    /** Cheap. Throws an {@link InvalidInputException} if this spectrum cannot be fitted as asked. */
    public static void validate(Spectrum spectrum, FitRequest request) {
        Task.of(spectrum, request, Kernel.scalar());
    }

    /** Cheap. Throws an {@link InvalidInputException} if no spectrum could be fitted as asked. */
    public static void validate(FitRequest request) {
        RequestChecks.check(request);
    }

    /** Whether fits run on the Vector API. */
    public static boolean isVectorised() {
        return Kernel.VECTORISED;
    }

    /** Has the JIT compile the fitter, which takes a few seconds. */
    public static void warmUp() {
        Rehearsal.run();
    }
}
