package org.arcwise.circuit.notation;

import org.arcwise.circuit.notation.Block.Group;
import org.arcwise.circuit.notation.Block.Leaf;
import org.hipparchus.complex.Complex;

/** A circuit's impedance straight from the documented formulas, sharing no arithmetic with the product. */
public final class ReferenceCircuit {
    private ReferenceCircuit() {}

    public static Complex impedance(Block block, double[] values, double frequencyHz) {
        if (block instanceof Group group) {
            Complex sum = Complex.ZERO;
            for (Block part : group.parts()) {
                Complex z = impedance(part, values, frequencyHz);
                sum = sum.add(group.parallel() ? z.reciprocal() : z);
            }
            return group.parallel() ? sum.reciprocal() : sum;
        }
        int at = ((Leaf) block).at();
        double omega = 2 * Math.PI * frequencyHz;
        Complex s = new Complex(0, omega);
        double size = values[at];
        return switch (block.structure()) {
            case "R" -> new Complex(size);
            case "C" -> s.multiply(size).reciprocal();
            case "L" -> s.multiply(size);
            case "CPE" -> s.pow(values[at + 1]).multiply(size).reciprocal();
            case "La" -> s.pow(values[at + 1]).multiply(size);
            case "W" -> new Complex(1, -1).multiply(size / Math.sqrt(omega));
            case "Ws" -> {
                Complex root = s.multiply(values[at + 1]).sqrt();
                yield root.tanh().divide(root).multiply(size);
            }
            case "Wo" -> {
                Complex root = s.multiply(values[at + 1]).sqrt();
                yield root.tanh().multiply(root).reciprocal().multiply(size);
            }
            case "G" -> s.multiply(values[at + 1]).add(1).sqrt().reciprocal().multiply(size);
            case "Zarc" ->
                s.multiply(values[at + 1])
                        .pow(values[at + 2])
                        .add(1)
                        .reciprocal()
                        .multiply(size);
            case "K" -> s.multiply(values[at + 1]).add(1).reciprocal().multiply(size);
            case "Loop" ->
                s.multiply(values[at + 1])
                        .pow(values[at + 2])
                        .add(1)
                        .reciprocal()
                        .multiply(-size);
            case "Gs" -> {
                Complex q = s.multiply(values[at + 1]).add(1).sqrt();
                yield q.multiply(q.multiply(values[at + 2]).tanh()).reciprocal().multiply(size);
            }
            case "TLMQ" ->
                line(size, s.pow(values[at + 2]).multiply(values[at + 1]).reciprocal());
            case "TLM" ->
                line(
                        size,
                        s.multiply(values[at + 2])
                                .pow(values[at + 3])
                                .add(1)
                                .reciprocal()
                                .multiply(values[at + 1]));
            case "T" -> {
                Complex beta = s.multiply(values[at + 3]).add(values[at + 2]).sqrt();
                Complex across = beta.getReal() > 300
                        ? Complex.ZERO
                        : beta.multiply(beta.sinh()).reciprocal();
                yield beta.multiply(beta.tanh()).reciprocal().multiply(size).add(across.multiply(values[at + 1]));
            }
            default -> throw new IllegalArgumentException(block.structure());
        };
    }

    private static Complex line(double ionicOhm, Complex wall) {
        return wall.multiply(ionicOhm)
                .sqrt()
                .divide(wall.reciprocal().multiply(ionicOhm).sqrt().tanh());
    }
}
