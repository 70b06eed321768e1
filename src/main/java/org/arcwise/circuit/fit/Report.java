package org.arcwise.circuit.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.arcwise.circuit.Diagnostics;
import org.arcwise.circuit.FitDetails;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.circuit.Prior;
import org.arcwise.circuit.model.Column;
import org.arcwise.spectrum.Interval;
import org.hipparchus.stat.StatUtils;

/** Turns an outcome into the result that users read: summaries, the verdict and its reasons. */
final class Report {
    private Report() {}

    static FitResult of(Task task, ArcChoice choice, Outcome outcome, DoubleSupplier cpuSeconds) {
        Sample sample = outcome.sample();
        Problem problem = sample.problem();
        Map<String, Interval> intervals = new LinkedHashMap<>();
        sample.draws().columns().forEach((name, draws) -> intervals.put(name, Interval.of(draws)));
        Map<String, Prior> priors = new LinkedHashMap<>(problem.prior().inForce());
        priors.putAll(problem.noise().priors());
        Residuals residuals = Residuals.of(problem, sample.few());
        Adequacy adequacy = Adequacy.of(problem, residuals);
        Determinacy determinacy = new Determinacy(outcome.approximation(), residuals, intervals, task.priors());

        Map<String, ParameterSummary> parameters = new LinkedHashMap<>();
        for (Column column : sample.columns()) {
            double[] draws = sample.draws().column(column.name());
            Interval interval = requireNonNull(intervals.get(column.name()));
            Prior prior = priors.get(column.name());
            boolean fixed = prior != null && prior.value() != null;
            parameters.put(
                    column.name(),
                    new ParameterSummary(
                            fixed ? draws[0] : StatUtils.mean(draws),
                            fixed ? 0 : Math.sqrt(StatUtils.variance(draws)),
                            interval.median(),
                            interval.q025(),
                            interval.q975(),
                            column.unit(),
                            fixed || determinacy.isDetermined(column.name()),
                            fixed));
        }
        List<String> warnings = new ArrayList<>(adequacy.warnings());
        warnings.addAll(outcome.warnings());
        warnings.addAll(determinacy.warnings());
        warnings.addAll(choice.warnings());
        FitDetails.FittedPoints points = new FitDetails.FittedPoints(
                task.index(),
                residuals.noiseOhm(),
                Arrays.stream(residuals.discounted())
                        .map(point -> task.index()[point])
                        .toArray());
        Outcome.Chains chains = outcome.chains();
        Diagnostics diagnostics = new Diagnostics(
                outcome.converged() && adequacy.describesData(),
                outcome.converged(),
                adequacy.describesData(),
                warnings,
                cpuSeconds.getAsDouble(),
                100 * residuals.typical(),
                outcome.paretoK(),
                chains == null ? null : chains.mixing().maxRHat(),
                chains == null ? null : chains.mixing().minEssBulk(),
                chains == null ? null : chains.mixing().minEssTail(),
                chains == null ? null : chains.minEBfmi(),
                chains == null ? null : chains.divergences());
        FitDetails details = new FitDetails(task.noise(), points, priors, choice.comparison(), outcome.optimisation());
        return new FitResult(
                problem.arcs(), task.request().circuit(), parameters, diagnostics, details, sample.draws());
    }
}
