package org.arcwise.circuit.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.circuit.posterior.Problem;
import org.arcwise.circuit.posterior.State;
import org.arcwise.spectrum.Figures;
import org.hipparchus.stat.StatUtils;

/** The course of a variational fit: its bound, and each reported value's mean and spread, at some of its steps. */
public record Optimisation(int[] step, double[] elbo, Map<String, double[]> mean, Map<String, double[]> sd) {
    static final int DRAWS_PER_STEP = 64;

    record Step(int step, double elbo, List<State> draws) {}

    static Optimisation of(Problem problem, List<Step> steps) {
        Map<String, double[]> mean = new LinkedHashMap<>();
        Map<String, double[]> sd = new LinkedHashMap<>();
        for (int k = 0; k < steps.size(); k++) {
            int at = k;
            problem.columns(steps.get(k).draws).forEach((name, draws) -> {
                mean.computeIfAbsent(name, absent -> new double[steps.size()])[at] =
                        Figures.rounded(StatUtils.mean(draws), 6);
                sd.computeIfAbsent(name, absent -> new double[steps.size()])[at] =
                        Figures.rounded(Math.sqrt(StatUtils.variance(draws)), 3);
            });
        }
        return new Optimisation(
                steps.stream().mapToInt(Step::step).toArray(),
                steps.stream()
                        .mapToDouble(step -> Figures.rounded(step.elbo, 7))
                        .toArray(),
                mean,
                sd);
    }
}
