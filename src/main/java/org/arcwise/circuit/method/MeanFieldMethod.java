package org.arcwise.circuit.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.circuit.judgement.Warning;
import org.arcwise.circuit.judgement.Wording;
import org.arcwise.circuit.model.Alias;
import org.arcwise.circuit.notation.Element;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.circuit.posterior.Coordinates;
import org.arcwise.circuit.posterior.Posterior;
import org.arcwise.circuit.posterior.Problem;
import org.arcwise.circuit.posterior.State;
import org.arcwise.inference.Factor;
import org.arcwise.inference.ImportanceWeights;
import org.arcwise.inference.LogDensity;
import org.arcwise.inference.MeanFieldVb;
import org.arcwise.spectrum.Interval;

/** The paper's method: an independent lognormal for each R, Q and L and a beta for each exponent, started at the mode. */
public final class MeanFieldMethod implements LogDensity {
    private static final int PLOTTED_STEPS = 40;

    /** Intervals narrower than this share of the full posterior's are not to be acted on. */
    private static final double MIN_WIDTH_SHARE = 0.7;

    /** An arc whose factor stands on log Q, by the coordinates of its values; −1 for one that is fixed. */
    private record OnQ(Alias alias, int resistance, int time, int exponent) {}

    private final Problem problem;
    private final Posterior posterior;
    private final int[] fractions;
    private final List<OnQ> arcs;
    private final double[] fixed;

    private MeanFieldMethod(Problem problem) {
        this.problem = problem;
        posterior = new Posterior(problem, Coordinates.logarithmic(problem));
        int[] free = problem.prior().free();
        fixed = problem.prior().fixedValues();
        fractions = IntStream.range(0, free.length)
                .filter(k -> posterior.coordinates().role(k).kind() == Kind.EXPONENT)
                .toArray();
        arcs = problem.circuit().aliases().stream()
                .map(alias -> new OnQ(
                        alias,
                        Arrays.binarySearch(free, alias.resistanceAt()),
                        Arrays.binarySearch(free, alias.tauAt()),
                        alias.arc().element() == Element.ZARC ? Arrays.binarySearch(free, alias.tauAt() + 1) : -1))
                .filter(arc -> arc.time >= 0)
                .toList();
    }

    /** @param full the full-rank outcome of the same problem, against which the widths are judged */
    public static Outcome outcome(
            Problem problem,
            State mode,
            Outcome full,
            MeanFieldVb.Settings settings,
            int draws,
            RandomGenerator random,
            Reporter reporter) {
        MeanFieldMethod method = new MeanFieldMethod(problem);
        reporter.begin("optimising the mean-field factors", 0.9);
        MeanFieldVb.Result result = MeanFieldVb.fit(
                method,
                method.factors(mode),
                settings,
                random,
                step -> reporter.elbo(step.elbo(), Math.min(1, step.step() / Math.max(2000.0, settings.minSteps()))));
        return method.judge(result, full, draws, random);
    }

    /** Each starts at twice the width that it would end with if the posterior were Gaussian. */
    private List<Factor> factors(State mode) {
        double[] centre = posterior.position(mode);
        arcs.forEach(arc -> centre[arc.time] = Math.log(arc.alias.value(mode.values())));
        Arrays.stream(fractions).forEach(k -> centre[k] = Math.min(1 - 1e-6, Math.exp(-Math.exp(centre[k]))));
        double[] slope = new double[centre.length];
        double[] beside = new double[centre.length];
        evaluate(centre, slope);
        List<Factor> factors = new ArrayList<>();
        for (int k = 0; k < centre.length; k++) {
            double[] moved = centre.clone();
            moved[k] -= 1e-7;
            evaluate(moved, beside);
            double sd = 2 / Math.sqrt(Math.max(4, (beside[k] - slope[k]) / 1e-7));
            double odds = centre[k] / (1 - centre[k]);
            factors.add(
                    Arrays.binarySearch(fractions, k) < 0
                            ? new Factor.Normal(centre[k], sd)
                            : new Factor.Fraction(Math.log(odds), Math.min(1, sd / (centre[k] * (1 - centre[k])))));
        }
        return factors;
    }

    private Outcome judge(MeanFieldVb.Result result, Outcome full, int count, RandomGenerator random) {
        List<double[]> draws = Stream.generate(() -> result.family().draw(random))
                .limit(Math.max(count, 1000))
                .toList();
        double paretoK = ImportanceWeights.smooth(draws.stream()
                        .mapToDouble(draw -> value(draw) - result.family().logDensity(draw))
                        .toArray())
                .paretoK();
        List<State> states = draws.stream().limit(count).map(this::state).toList();
        Map<String, double[]> own = problem.columns(states);
        DoubleSummaryStatistics widths = problem.columns(full.draws()).entrySet().stream()
                .mapToDouble(column ->
                        Interval.of(requireNonNull(own.get(column.getKey()))).width()
                                / Interval.of(column.getValue()).width())
                .filter(Double::isFinite)
                .summaryStatistics();
        List<Warning> faults = new ArrayList<>();
        if (!result.settled()) {
            faults.add(Wording.stepLimit());
        }
        if (paretoK > ImportanceWeights.MAX_PARETO_K || widths.getMin() < MIN_WIDTH_SHARE) {
            faults.add(Wording.meanFieldTooNarrow(widths.getMin(), widths.getMax()));
        }
        return new Outcome(states, 1, full.rivals(), faults, paretoK, null, course(result.course()));
    }

    private Optimisation course(List<MeanFieldVb.Step> steps) {
        List<Optimisation.Step> plotted = new ArrayList<>();
        int kept = Math.min(PLOTTED_STEPS, steps.size());
        for (int i = 0; i < kept; i++) {
            // Closer together early on, where most of the change is.
            double share = kept == 1 ? 0 : i / (kept - 1.0);
            MeanFieldVb.Step step = steps.get(i + (int) (share * share * (steps.size() - kept)));
            SplittableRandom random = new SplittableRandom(0);
            List<State> draws = Stream.generate(() -> state(step.family().draw(random.split())))
                    .limit(Optimisation.DRAWS_PER_STEP)
                    .toList();
            plotted.add(new Optimisation.Step(step.step(), step.elbo(), draws));
        }
        return Optimisation.of(problem, plotted);
    }

    private State state(double[] draw) {
        return posterior.state(position(draw));
    }

    private double exponent(OnQ arc, double[] draw) {
        return arc.exponent < 0 ? arc.alias.exponent(fixed) : draw[arc.exponent];
    }

    private double[] position(double[] draw) {
        double[] position = draw.clone();
        for (OnQ arc : arcs) {
            double logOhm = arc.resistance < 0 ? Math.log(fixed[arc.alias.resistanceAt()]) : draw[arc.resistance];
            position[arc.time] = (logOhm + draw[arc.time]) / exponent(arc, draw);
        }
        for (int k : fractions) {
            position[k] = Math.log(-Math.log(draw[k]));
        }
        return position;
    }

    @Override
    public int dimension() {
        return posterior.dimension();
    }

    /** The posterior with each exponent as itself, which is how a beta factor draws it, and log Q in place of log τ. */
    @Override
    public double evaluate(double[] draw, double[] gradient) {
        double[] position = position(draw);
        double value = posterior.evaluate(position, gradient);
        for (int k : fractions) {
            double logValue = Math.log(draw[k]);
            value -= Math.log(-draw[k] * logValue);
            gradient[k] = (gradient[k] - 1 - logValue) / (draw[k] * logValue);
        }
        for (OnQ arc : arcs) {
            double alpha = exponent(arc, draw);
            value -= Math.log(alpha);
            gradient[arc.time] /= alpha;
            if (arc.resistance >= 0) {
                gradient[arc.resistance] += gradient[arc.time];
            }
            if (arc.exponent >= 0) {
                gradient[arc.exponent] -= gradient[arc.time] * position[arc.time] + 1 / alpha;
            }
        }
        return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    }
}
