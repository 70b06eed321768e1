package org.arcwise.circuit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcwise.circuit.Prior;
import org.arcwise.circuit.model.CircuitModel;
import org.arcwise.circuit.model.Parameter;
import org.arcwise.circuit.model.PriorDensity;

/**
 * The joint prior of a circuit's values. It is stated on ordered blocks, and is evaluated by ordering them first. That
 * gives the same posterior as forbidding other orders, without a wall for the sampler to run into.
 */
public final class CircuitPrior {
    private record Term(int parameter, PriorDensity density) {}

    private final CircuitModel model;
    private final Map<String, Prior> inForce = new LinkedHashMap<>();
    private final Term[] terms;
    /** NaN where the parameter is free. */
    private final double[] fixed;

    private final int[] source;
    private final double[] ordered;
    private final double[] orderedGradient;
    private boolean feasible;

    CircuitPrior(CircuitModel model, Map<String, Prior> stated) {
        this.model = model;
        int size = model.parameters().size();
        fixed = new double[size];
        Arrays.fill(fixed, Double.NaN);
        List<Term> found = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            Parameter parameter = model.parameters().get(j);
            Prior prior = stated.containsKey(parameter.name()) ? stated.get(parameter.name()) : parameter.prior();
            if (prior == null) {
                continue;
            }
            inForce.put(parameter.name(), prior);
            Double value = prior.value();
            if (value == null) {
                found.add(new Term(j, PriorDensity.of(prior)));
            } else {
                fixed[j] = value;
            }
        }
        inForce.putAll(model.restatedPriors());
        terms = found.toArray(Term[]::new);
        source = new int[size];
        ordered = new double[size];
        orderedGradient = new double[size];
    }

    Map<String, Prior> inForce() {
        return inForce;
    }

    int[] freeParameters() {
        return IntStream.range(0, fixed.length)
                .filter(j -> Double.isNaN(fixed[j]))
                .toArray();
    }

    /** A fresh array of values with the fixed ones filled in. */
    double[] fixedValues() {
        return fixed.clone();
    }

    double[] ordered(double[] values) {
        order(values);
        return ordered.clone();
    }

    /** Whether the values last seen could be ordered without moving a fixed value to another block. */
    boolean wasFeasible() {
        return feasible;
    }

    /** Overwrites the gradient. Values that cannot be ordered are taken as they stand: see {@link #wasFeasible}. */
    double logDensity(double[] values, double[] gradient) {
        order(values);
        Arrays.fill(orderedGradient, 0);
        double sum = model.restatedLogPrior(ordered, orderedGradient);
        for (Term term : terms) {
            double value = ordered[term.parameter];
            double logValue = Math.log(value);
            sum += term.density.logDensity(value, logValue);
            orderedGradient[term.parameter] += term.density.slope(value, logValue);
        }
        for (int j = 0; j < source.length; j++) {
            gradient[source[j]] = orderedGradient[j];
        }
        return sum;
    }

    private void order(double[] values) {
        for (int j = 0; j < source.length; j++) {
            source[j] = j;
        }
        feasible = model.order(values, source);
        for (int j = 0; j < source.length; j++) {
            feasible &= Double.isNaN(fixed[j]) || values[source[j]] == fixed[j];
        }
        for (int j = 0; j < source.length; j++) {
            source[j] = feasible ? source[j] : j;
            ordered[j] = values[source[j]];
        }
    }
}
