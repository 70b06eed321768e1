package org.arcwise.circuit.fit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.FitDetails;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.model.Parameter;
import org.arcwise.inference.Ellipsoid;
import org.arcwise.inference.Factor;
import org.arcwise.inference.ImportanceWeights;
import org.arcwise.inference.LogDensity;
import org.arcwise.inference.MeanFieldVb;
import org.arcwise.spectrum.Interval;

/** The paper's method: an independent lognormal for each positive value and a beta for each exponent, started at the mode. */
final class MeanFieldMethod implements LogDensity {
    private static final double DEFAULT_LEARNING_RATE = 0.02;
    private static final int DEFAULT_MIN_STEPS = 8000;
    private static final int DEFAULT_MAX_STEPS = 35_000;
    private static final int PLOTTED_STEPS = 40;
    /** Intervals narrower than this share of the full posterior's are not to be acted on. */
    private static final double MIN_WIDTH_SHARE = 0.7;

    private final Problem problem;
    private final Posterior posterior;
    private final Ellipsoid shape;
    private final int[] fractions;

    private MeanFieldMethod(Problem problem, Mode mode) {
        this.problem = problem;
        posterior = mode.posterior();
        shape = mode.laplace().shape();
        Coordinates coordinates = posterior.coordinates();
        fractions = IntStream.range(0, coordinates.dimension())
                .filter(k -> coordinates.kind(k) == Parameter.Kind.FRACTION)
                .toArray();
    }

    /** @param full the full-rank posterior of the same circuit, against which the widths are judged */
    static Outcome outcome(Task task, Approximation full, int draws, Reporter reporter) {
        Problem problem = task.meanFieldProblem(full.problem().arcs());
        MeanFieldMethod method = new MeanFieldMethod(problem, ModeSearch.bestLogarithmic(problem, reporter::tick));
        MeanFieldVb.Settings settings = settings(task.request());
        reporter.begin("optimising the mean-field factors", 0.9);
        MeanFieldVb.Result result = MeanFieldVb.fit(
                method,
                method.factors(),
                settings,
                problem.random(),
                step -> reporter.elbo(step.elbo(), Math.min(1, step.step() / Math.max(2000.0, settings.minSteps()))));
        return method.judge(result, full, draws, reporter);
    }

    private static MeanFieldVb.Settings settings(FitRequest request) {
        int maxSteps = requireNonNullElse(
                request.maxSteps(), Math.max(DEFAULT_MAX_STEPS, requireNonNullElse(request.minSteps(), 0)));
        int minSteps = requireNonNullElse(request.minSteps(), Math.min(DEFAULT_MIN_STEPS, maxSteps));
        return new MeanFieldVb.Settings(
                requireNonNullElse(request.learningRate(), DEFAULT_LEARNING_RATE), minSteps, maxSteps);
    }

    /** Each starts at twice the width that it would end with if the posterior were Gaussian. */
    private List<Factor> factors() {
        double[] centre = shape.centre();
        List<Factor> factors = new ArrayList<>();
        for (int k = 0; k < centre.length; k++) {
            factors.add(new Factor.Normal(centre[k], Math.min(1, 2 * shape.conditionalSd(k))));
        }
        for (int k : fractions) {
            double magnitude = Math.exp(centre[k]);
            double logitSd = 2 * shape.conditionalSd(k) * magnitude / -Math.expm1(-magnitude);
            factors.set(k, new Factor.Fraction(-Math.log(Math.expm1(magnitude)), Math.min(1, logitSd)));
        }
        return factors;
    }

    private Outcome judge(MeanFieldVb.Result result, Approximation approximation, int count, Reporter reporter) {
        Draws full = Sample.of(approximation.problem(), approximation.draw(VbMethod.DEFAULT_DRAWS, reporter), 1)
                .draws();
        List<double[]> draws = Stream.generate(() -> result.family().draw(problem.random()))
                .limit(Math.max(count, 1000))
                .toList();
        double paretoK = ImportanceWeights.smooth(draws.stream()
                        .mapToDouble(draw -> value(draw) - result.family().logDensity(draw))
                        .toArray())
                .paretoK();
        Sample sample =
                Sample.of(problem, draws.stream().limit(count).map(this::state).toList(), 1);
        DoubleSummaryStatistics widths = full.columns().keySet().stream()
                .mapToDouble(name -> Interval.of(sample.draws().column(name)).width()
                        / Interval.of(full.column(name)).width())
                .filter(Double::isFinite)
                .summaryStatistics();
        List<String> warnings = new ArrayList<>();
        if (!result.settled()) {
            warnings.add(
                    "The step limit was reached before the ELBO had settled, which takes at least 2,000 steps to see. Allow more steps, or change the learning rate.");
        }
        if (paretoK > ImportanceWeights.MAX_PARETO_K || widths.getMin() < MIN_WIDTH_SHARE) {
            warnings.add(
                    "The mean-field method ignores how parameters trade against each other, so its intervals are too narrow: here "
                            + Words.diagnostic(widths.getMin(), 2) + " to " + Words.diagnostic(widths.getMax(), 2)
                            + " times those of the full posterior. Use it to reproduce the paper, and VB or MCMC to decide.");
        }
        return new Outcome(approximation, sample, warnings.isEmpty(), warnings, paretoK, null, course(result.course()));
    }

    private FitDetails.Optimisation course(List<MeanFieldVb.Step> steps) {
        Course course = new Course(problem);
        int kept = Math.min(PLOTTED_STEPS, steps.size());
        for (int i = 0; i < kept; i++) {
            // Closer together early on, where most of the change is.
            double share = kept == 1 ? 0 : i / (kept - 1.0);
            MeanFieldVb.Step step = steps.get(i + (int) (share * share * (steps.size() - kept)));
            SplittableRandom random = new SplittableRandom(0);
            course.add(
                    step.step(),
                    step.elbo(),
                    Stream.generate(() -> state(step.family().draw(random.split())))
                            .limit(Course.DRAWS_PER_STEP)
                            .toList());
        }
        return course.toOptimisation();
    }

    private State state(double[] draw) {
        return posterior.state(position(draw));
    }

    private double[] position(double[] draw) {
        double[] position = draw.clone();
        for (int k : fractions) {
            position[k] = Math.log(-Math.log(draw[k]));
        }
        return position;
    }

    @Override
    public int dimension() {
        return posterior.dimension();
    }

    /** The posterior with each exponent as itself, which is how a beta factor draws it. */
    @Override
    public double evaluate(double[] draw, double[] gradient) {
        double value = posterior.evaluate(position(draw), gradient);
        for (int k : fractions) {
            double logValue = Math.log(draw[k]);
            value -= Math.log(-draw[k] * logValue);
            gradient[k] = (gradient[k] - 1 - logValue) / (draw[k] * logValue);
        }
        return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    }
}
