package org.arcwise.circuit.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.circuit.FitDetails;
import org.arcwise.spectrum.Figures;
import org.hipparchus.stat.StatUtils;

/** Collects each reported parameter's mean and spread along a variational optimisation, for plotting. */
final class Course {
    static final int DRAWS_PER_STEP = 64;

    private final Problem problem;
    private final List<Integer> steps = new ArrayList<>();
    private final List<Double> elbos = new ArrayList<>();
    private final List<Map<String, double[]>> columns = new ArrayList<>();

    Course(Problem problem) {
        this.problem = problem;
    }

    void add(int step, double elbo, List<State> draws) {
        steps.add(step);
        elbos.add(elbo);
        columns.add(Sample.of(problem, draws, 1).draws().columns());
    }

    FitDetails.Optimisation toOptimisation() {
        Map<String, double[]> mean = new LinkedHashMap<>();
        Map<String, double[]> sd = new LinkedHashMap<>();
        for (String name : columns.get(0).keySet()) {
            mean.put(
                    name,
                    columns.stream()
                            .mapToDouble(step -> Figures.rounded(StatUtils.mean(step.get(name)), 6))
                            .toArray());
            sd.put(
                    name,
                    columns.stream()
                            .mapToDouble(step -> Figures.rounded(Math.sqrt(StatUtils.variance(step.get(name))), 3))
                            .toArray());
        }
        return new FitDetails.Optimisation(
                steps.stream().mapToInt(Integer::intValue).toArray(),
                elbos.stream().mapToDouble(elbo -> Figures.rounded(elbo, 7)).toArray(),
                mean,
                sd);
    }
}
