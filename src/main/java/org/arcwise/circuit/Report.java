package org.arcwise.circuit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.arcwise.circuit.choice.Candidate;
import org.arcwise.circuit.choice.ModelChoice;
import org.arcwise.circuit.judgement.Adequacy;
import org.arcwise.circuit.judgement.Determinacy;
import org.arcwise.circuit.judgement.Warning;
import org.arcwise.circuit.judgement.Wording;
import org.arcwise.circuit.method.Outcome;
import org.arcwise.circuit.model.Column;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.circuit.posterior.Problem;
import org.arcwise.circuit.posterior.Residuals;
import org.arcwise.circuit.posterior.State;
import org.arcwise.circuit.posterior.Tuning;
import org.arcwise.inference.Sampler;
import org.arcwise.spectrum.Interval;
import org.hipparchus.stat.StatUtils;

/** Turns an outcome into the result that users read: summaries, the verdict and its reasons. */
final class Report {
    /** Curves and noise levels are averaged over so many draws. */
    private static final int AVERAGED = 48;

    private Report() {}

    static FitResult of(
            Task task, Optional<ModelChoice> choice, Problem problem, Outcome outcome, DoubleSupplier cpuSeconds) {
        List<State> states = outcome.draws();
        Draws draws = new Draws(outcome.chains(), problem.columns(states));
        Map<String, Interval> intervals = new LinkedHashMap<>();
        draws.columns().forEach((name, column) -> intervals.put(name, Interval.of(column)));

        Residuals residuals = Residuals.of(
                problem,
                IntStream.range(0, AVERAGED)
                        .mapToObj(i -> states.get(i * states.size() / AVERAGED))
                        .toList());
        Adequacy adequacy = Adequacy.of(residuals, task.yardstick());
        Determinacy determinacy = new Determinacy(problem, residuals, adequacy, intervals, outcome.rivals());

        Map<String, ParameterSummary> parameters = new LinkedHashMap<>();
        for (Column column : problem.columns()) {
            double[] values = draws.column(column.name());
            Interval interval = requireNonNull(intervals.get(column.name()));
            boolean fixed = task.stated().fixed().containsKey(column.name());
            parameters.put(
                    column.name(),
                    new ParameterSummary(
                            fixed ? values[0] : StatUtils.mean(values),
                            fixed ? 0 : Math.sqrt(StatUtils.variance(values)),
                            interval.median(),
                            interval.q025(),
                            interval.q975(),
                            column.unit(),
                            determinacy.isDetermined(column.name()),
                            fixed,
                            column.quantity()));
        }

        List<Warning> warnings = new ArrayList<>(adequacy.warnings());
        warnings.addAll(outcome.faults());
        if (task.request().method() == FitMethod.VB
                && outcome.run() != null
                && outcome.faults().isEmpty()) {
            longTails(parameters, draws).ifPresent(warnings::add);
        }
        warnings.addAll(determinacy.warnings());
        choice.ifPresent(made -> made.runnerUp().ifPresent(other -> warnings.add(closeChoice(made, other))));

        FitDetails.FittedPoints points = new FitDetails.FittedPoints(
                task.index(),
                residuals.noiseOhm(),
                Arrays.stream(residuals.discounted())
                        .map(point -> task.index()[point])
                        .toArray());
        FitDetails details = new FitDetails(
                task.noise(),
                points,
                priors(problem),
                choice.map(Report::comparison).orElse(List.of()),
                outcome.optimisation());
        boolean converged = outcome.faults().isEmpty();
        Sampler.Run run = outcome.run();
        Diagnostics diagnostics = new Diagnostics(
                converged && adequacy.describesData(),
                converged,
                adequacy.describesData(),
                warnings.stream().map(Warning::text).toList(),
                cpuSeconds.getAsDouble(),
                100 * residuals.typical(),
                outcome.paretoK(),
                run == null ? null : run.mixing().maxRHat(),
                run == null ? null : run.mixing().minEssBulk(),
                run == null ? null : run.mixing().minEssTail(),
                run == null ? null : run.minEBfmi(),
                run == null ? null : run.divergences(),
                warnings);
        return new FitResult(problem.model(), parameters, diagnostics, details, draws);
    }

    /** A resistance with draws far beyond its interval has a tail that so few draws may not have weighed rightly. */
    private static Optional<Warning> longTails(Map<String, ParameterSummary> parameters, Draws draws) {
        List<String> names = new ArrayList<>();
        parameters.forEach((name, summary) -> {
            double[] values = draws.column(name);
            double beyond = Math.max(StatUtils.max(values) - summary.q975(), summary.q025() - StatUtils.min(values));
            if (summary.quantity().kind() == Kind.RESISTANCE
                    && beyond > Tuning.Vb.LONG_TAIL * (summary.q975() - summary.q025())) {
                names.add(name);
            }
        });
        return names.isEmpty() ? Optional.empty() : Optional.of(Wording.mayBeNarrow(names));
    }

    private static Map<String, Prior> priors(Problem problem) {
        Map<String, Prior> priors = new LinkedHashMap<>();
        problem.prior().inForce().forEach((name, density) -> priors.put(name, Prior.of(density)));
        problem.noise().priors().forEach((name, density) -> priors.put(name, Prior.of(density)));
        problem.prior().stated().fixed().forEach((name, value) -> priors.put(name, Prior.fixed(value)));
        return priors;
    }

    private static List<FitDetails.ArcCandidate> comparison(ModelChoice choice) {
        return choice.tried().stream()
                .map(candidate -> {
                    Model.Arcs model = (Model.Arcs) candidate.problem().model();
                    return new FitDetails.ArcCandidate(
                            model.count(),
                            candidate.logEvidence(),
                            choice.probability(candidate),
                            100 * candidate.misfit(),
                            candidate.describesData(),
                            model.extras());
                })
                .toList();
    }

    private static Warning closeChoice(ModelChoice choice, Candidate other) {
        Map<String, Double> changes = new LinkedHashMap<>();
        for (String name : List.of("Rs", "Rtotal")) {
            changes.put(name, atMode(other, name) / atMode(choice.chosen(), name) - 1);
        }
        return Wording.closeChoice(
                choice.chosen().problem().model(), other.problem().model(), choice.probability(other), changes);
    }

    private static double atMode(Candidate candidate, String name) {
        return candidate
                .problem()
                .circuit()
                .column(name)
                .orElseThrow()
                .value()
                .applyAsDouble(candidate.best().values());
    }
}
