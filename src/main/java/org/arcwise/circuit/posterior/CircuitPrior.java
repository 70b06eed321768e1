package org.arcwise.circuit.posterior;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcwise.circuit.model.Alias;
import org.arcwise.circuit.model.BlockOrder;
import org.arcwise.circuit.model.Circuit;
import org.arcwise.circuit.model.Outline;
import org.arcwise.circuit.model.PriorDensity;
import org.arcwise.circuit.model.Priors;
import org.arcwise.circuit.notation.Block.Leaf;
import org.arcwise.circuit.notation.Element;

/**
 * The joint prior of a circuit's values. It is stated on ordered blocks, and is evaluated by ordering them first. That
 * gives the same posterior as forbidding other orders, without a wall for the sampler to run into.
 */
public final class CircuitPrior {
    private record Term(int unknown, PriorDensity density) {}

    private record Restated(Alias alias, PriorDensity density) {}

    /** An arc whose Q or C is fixed, so that its time constant follows from its other values. */
    record Pinned(Alias alias, double value) {}

    private final Priors stated;
    private final BlockOrder order;
    private final Map<String, PriorDensity> inForce = new LinkedHashMap<>();
    private final Term[] terms;
    private final Restated[] restated;
    private final Pinned[] pinned;
    private final int[] free;

    /** Where the time constants stand that keep their distance from each other. */
    private final int[] apart;

    private final double[] logValues;

    /** NaN where no value is fixed. */
    private final double[] fixed;

    private final int[] source;
    private final double[] ordered;
    private final double[] orderedGradient;
    private boolean feasible;

    CircuitPrior(Circuit circuit, Outline outline, Priors stated) {
        this.stated = stated;
        order = new BlockOrder(circuit.root());
        List<String> names = circuit.unknowns();
        fixed = names.stream()
                .mapToDouble(name -> stated.fixed().getOrDefault(name, Double.NaN))
                .toArray();
        pinned = circuit.aliases().stream()
                .filter(alias -> stated.fixed().containsKey(alias.name()))
                .map(alias -> new Pinned(alias, stated.typical(alias.name(), 0)))
                .toArray(Pinned[]::new);
        restated = circuit.aliases().stream()
                .filter(alias -> stated.densities().containsKey(alias.name()))
                .map(alias ->
                        new Restated(alias, requireNonNull(stated.densities().get(alias.name()))))
                .toArray(Restated[]::new);
        free = IntStream.range(0, fixed.length)
                .filter(j -> Double.isNaN(fixed[j]) && Arrays.stream(pinned).noneMatch(arc -> arc.alias.tauAt() == j))
                .toArray();
        List<PriorDensity> defaults = outline.priors(circuit.root());
        terms = Arrays.stream(free)
                .filter(j -> Arrays.stream(restated).noneMatch(arc -> arc.alias.tauAt() == j))
                .mapToObj(j -> new Term(j, stated.densities().getOrDefault(names.get(j), defaults.get(j))))
                .toArray(Term[]::new);
        Arrays.stream(terms).forEach(term -> inForce.put(names.get(term.unknown), term.density));
        Arrays.stream(restated).forEach(arc -> inForce.put(arc.alias.name(), arc.density));
        apart = circuit.parts().values().stream()
                .filter(block -> block instanceof Leaf leaf
                        && (leaf.element() == Element.ZARC || leaf.element() == Element.LOOP))
                .mapToInt(block -> ((Leaf) block).at() + 1)
                .filter(j ->
                        !stated.states(names.get(j)) && Arrays.stream(terms).anyMatch(term -> term.unknown == j))
                .toArray();
        logValues = new double[fixed.length];
        source = new int[fixed.length];
        ordered = new double[fixed.length];
        orderedGradient = new double[fixed.length];
    }

    public Priors stated() {
        return stated;
    }

    /** Stated or default, by the name of what each is stated on. */
    public Map<String, PriorDensity> inForce() {
        return inForce;
    }

    public int[] free() {
        return free;
    }

    Pinned[] pinned() {
        return pinned;
    }

    /** The ordered prior is normalised by adding this, since each solution stands for all its labellings. */
    public double logLabellings() {
        return order.logLabellings();
    }

    /** A fresh array of values with the fixed ones filled in. */
    public double[] fixedValues() {
        return fixed.clone();
    }

    public double[] ordered(double[] values) {
        order(values);
        return ordered.clone();
    }

    /** Whether the values last seen could be ordered without moving a fixed value to another block. */
    public boolean wasFeasible() {
        return feasible;
    }

    /** Overwrites the gradient. Values that cannot be ordered are taken as they stand: see {@link #wasFeasible}. */
    public double logDensity(double[] values, double[] gradient) {
        order(values);
        Arrays.fill(orderedGradient, 0);
        double sum = 0;
        for (Term term : terms) {
            double value = ordered[term.unknown];
            double logValue = Math.log(value);
            logValues[term.unknown] = logValue;
            sum += term.density.logDensity(value, logValue);
            orderedGradient[term.unknown] = term.density.slope(value, logValue);
        }
        sum += spacing();
        for (Restated arc : restated) {
            sum += onTau(arc.alias, arc.density);
        }
        for (int j = 0; j < source.length; j++) {
            gradient[source[j]] = orderedGradient[j];
        }
        return sum;
    }

    /**
     * Two arcs of one time constant are not two processes but one skewed arc, and their values could not be told apart. So
     * the default prior fades as any two come close.
     */
    private double spacing() {
        double sum = 0;
        for (int one = 1; one < apart.length; one++) {
            for (int other = 0; other < one; other++) {
                double gap = (logValues[apart[one]] - logValues[apart[other]]) / Tuning.ARC_SPACING;
                double closeness = Math.max(0, 1 - gap * gap);
                sum -= Tuning.COINCIDENCE_PRICE * closeness * closeness * closeness;
                double slope = 6 * Tuning.COINCIDENCE_PRICE * gap * closeness * closeness / Tuning.ARC_SPACING;
                orderedGradient[apart[one]] += slope / ordered[apart[one]];
                orderedGradient[apart[other]] -= slope / ordered[apart[other]];
            }
        }
        return sum;
    }

    /** log Q = α log τ − log R, so the density of log τ is α times that of log Q. */
    private double onTau(Alias alias, PriorDensity density) {
        double alpha = alias.exponent(ordered);
        double logTau = Math.log(ordered[alias.tauAt()]);
        double logQ = alpha * logTau - Math.log(ordered[alias.resistanceAt()]);
        // Passing 1 as the value gives the slope in its logarithm.
        double slope = density.slope(1, logQ) + 1;
        orderedGradient[alias.tauAt()] += (slope * alpha - 1) / ordered[alias.tauAt()];
        alias.addSlopes(ordered, -slope, slope * logTau + 1 / alpha, orderedGradient);
        return density.logDensity(1, logQ) + logQ + Math.log(alpha) - logTau;
    }

    private void order(double[] values) {
        System.arraycopy(values, 0, ordered, 0, ordered.length);
        feasible = true;
        if (order.sort(ordered, source)) {
            for (int j = 0; j < source.length; j++) {
                feasible &= Double.isNaN(fixed[j]) || ordered[j] == fixed[j];
            }
            for (Pinned arc : pinned) {
                feasible &= source[arc.alias.tauAt()] == arc.alias.tauAt();
            }
        }
        if (!feasible) {
            System.arraycopy(values, 0, ordered, 0, ordered.length);
            Arrays.setAll(source, j -> j);
        }
    }
}
