package org.arcwise.circuit.model;

import org.arcwise.circuit.notation.Block.Leaf;
import org.arcwise.circuit.notation.Element;

/**
 * An arc's Q = τ^α / R, or its C. The unknown is τ, which gives the straighter posterior, but a user may state a prior
 * or a value for this instead.
 */
public record Alias(String name, Leaf arc) {
    public int resistanceAt() {
        return arc.at();
    }

    public int tauAt() {
        return arc.at() + 1;
    }

    public double exponent(double[] values) {
        return arc.element().exponent(values, arc.at());
    }

    public double value(double[] values) {
        return Math.pow(values[tauAt()], exponent(values)) / values[resistanceAt()];
    }

    /** The time constant at which this has the given value. */
    public double tauS(double[] values, double value) {
        return Math.pow(values[resistanceAt()] * value, 1 / exponent(values));
    }

    /** Adds to the slopes by R and by α, of which an ideal arc has none. */
    public void addSlopes(double[] values, double byLogResistance, double byExponent, double[] gradient) {
        gradient[resistanceAt()] += byLogResistance / values[resistanceAt()];
        if (arc.element() == Element.ZARC) {
            gradient[arc.at() + 2] += byExponent;
        }
    }
}
