package org.arcwise.circuit.notation;

import java.util.Arrays;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.notation.Block.Group;
import org.arcwise.circuit.notation.Block.Leaf;

/**
 * A block's impedance on an axis, and its derivative in reverse mode: one pass up the tree and one down. It serves one
 * thread and allocates nothing. Arrays over the points have the axis's padded length.
 */
public sealed interface Response {
    static Response of(Block block, Axis axis) {
        if (block instanceof Group group) {
            Response[] parts =
                    group.parts().stream().map(part -> of(part, axis)).toArray(Response[]::new);
            return group.parallel() ? new Parallel(parts, axis) : new Series(parts);
        }
        Leaf leaf = (Leaf) block;
        if (leaf.element().impedance instanceof Element.Arc arc) {
            return new OfArc(leaf, arc.sign(), axis);
        }
        boolean reactance = leaf.element() == Element.INDUCTOR && axis.angle() == Axis.IMAGINARY;
        return reactance || leaf.isResistive() ? new Linear(leaf.at(), reactance, axis) : new OfFormula(leaf, axis);
    }

    /** Adds the block's impedance to what the arrays hold. */
    void add(double[] values, double[] realOhm, double[] imagOhm);

    /**
     * Overwrites the gradient of each of the block's values with Σ realAdjoint · ∂Re Z + imagAdjoint · ∂Im Z. It must
     * follow {@link #add} of the same values, since it uses what that left behind.
     */
    void pullBack(double[] values, double[] realAdjoint, double[] imagAdjoint, double[] gradient);

    default void predict(double[] values, double[] realOhm, double[] imagOhm) {
        Arrays.fill(realOhm, 0);
        Arrays.fill(imagOhm, 0);
        add(values, realOhm, imagOhm);
    }

    /** Bounded so that the square of (ωτ)^α stays finite. */
    private static double logTau(Leaf leaf, double[] values) {
        double logarithm = leaf.element().hasTau() ? Math.log(values[leaf.at() + leaf.element().tauAt]) : 0;
        return Math.abs(logarithm) > 180 ? Math.copySign(180, logarithm) : logarithm;
    }

    /** R or jωL. */
    final class Linear implements Response {
        private final int at;
        private final boolean imaginary;
        private final Kernel kernel;
        private final double[] shape;

        private Linear(int at, boolean imaginary, Axis axis) {
            this.at = at;
            this.imaginary = imaginary;
            kernel = axis.kernel();
            shape = Arrays.stream(axis.omega())
                    .map(omega -> imaginary ? omega : 1)
                    .toArray();
        }

        @Override
        public void add(double[] values, double[] realOhm, double[] imagOhm) {
            double[] part = imaginary ? imagOhm : realOhm;
            kernel.multiplyAdd(values[at], shape, part, part);
        }

        @Override
        public void pullBack(double[] values, double[] realAdjoint, double[] imagAdjoint, double[] gradient) {
            gradient[at] = kernel.dot(shape, imaginary ? imagAdjoint : realAdjoint);
        }
    }

    final class OfArc implements Response {
        private final Leaf leaf;
        private final int sign;
        private final Axis axis;
        private final double[] shapeReal;
        private final double[] shapeImag;
        private final double[] sums = new double[3];
        private double logTau;

        private OfArc(Leaf leaf, int sign, Axis axis) {
            this.leaf = leaf;
            this.sign = sign;
            this.axis = axis;
            shapeReal = axis.newArray();
            shapeImag = axis.newArray();
        }

        @Override
        public void add(double[] values, double[] realOhm, double[] imagOhm) {
            double alpha = leaf.element().exponent(values, leaf.at());
            logTau = logTau(leaf, values);
            double cos = Math.cos(alpha * axis.angle());
            axis.kernel().exp(axis.logOmega(), alpha, alpha * logTau, shapeReal);
            axis.kernel()
                    .addArc(
                            sign * values[leaf.at()],
                            cos,
                            Math.sqrt(1 - cos * cos),
                            shapeReal,
                            shapeImag,
                            realOhm,
                            imagOhm);
        }

        @Override
        public void pullBack(double[] values, double[] realAdjoint, double[] imagAdjoint, double[] gradient) {
            int at = leaf.at();
            axis.kernel().arcSums(axis.logOmega(), axis.angle(), shapeReal, shapeImag, realAdjoint, imagAdjoint, sums);
            double ohm = sign * values[at];
            gradient[at] = sign * sums[0];
            gradient[at + 1] = ohm * leaf.element().exponent(values, at) * sums[1] / values[at + 1];
            if (leaf.element().exponentAt >= 0) {
                gradient[at + 2] = ohm * (sums[2] + sums[1] * logTau);
            }
        }
    }

    final class OfFormula implements Response {
        private final Leaf leaf;
        private final Axis axis;
        private final double[] own;
        private final double[] modulus;
        private final Formula.Result result;

        private OfFormula(Leaf leaf, Axis axis) {
            this.leaf = leaf;
            this.axis = axis;
            own = new double[leaf.element().roles().size()];
            modulus = axis.newArray();
            result = new Formula.Result(own.length, modulus.length);
        }

        @Override
        public void add(double[] values, double[] realOhm, double[] imagOhm) {
            System.arraycopy(values, leaf.at(), own, 0, own.length);
            double alpha = leaf.element().exponent(own, 0);
            axis.kernel().exp(axis.logOmega(), alpha, alpha * logTau(leaf, values), modulus);
            Phasor direction = new Phasor(Math.cos(alpha * axis.angle()), Math.sin(alpha * axis.angle()));
            for (int i = 0; i < modulus.length; i++) {
                result.point = i;
                leaf.element().impedance.evaluate(direction.times(modulus[i]), own, result);
                realOhm[i] += result.real[0][i];
                imagOhm[i] += result.imag[0][i];
            }
        }

        @Override
        public void pullBack(double[] values, double[] realAdjoint, double[] imagAdjoint, double[] gradient) {
            Element element = leaf.element();
            for (int k = 0; k < own.length; k++) {
                int row = k == element.tauAt || k == element.exponentAt ? 1 : 2 + k;
                double[] real = result.real[row];
                double[] imag = result.imag[row];
                double byLog =
                        axis.kernel().dot(real, realAdjoint) + axis.kernel().dot(imag, imagAdjoint);
                if (k == element.exponentAt) {
                    // log x = α (log τ + log ω + jθ)
                    double sum = byLog * logTau(leaf, values);
                    for (int i = 0; i < real.length; i++) {
                        sum += axis.logOmega()[i] * (realAdjoint[i] * real[i] + imagAdjoint[i] * imag[i])
                                + axis.angle() * (imagAdjoint[i] * real[i] - realAdjoint[i] * imag[i]);
                    }
                    gradient[leaf.at() + k] = sum;
                } else {
                    gradient[leaf.at() + k] = byLog / own[k] * (k == element.tauAt ? element.exponent(own, 0) : 1);
                }
            }
        }
    }

    record Series(Response[] parts) implements Response {
        @Override
        public void add(double[] values, double[] realOhm, double[] imagOhm) {
            for (Response part : parts) {
                part.add(values, realOhm, imagOhm);
            }
        }

        @Override
        public void pullBack(double[] values, double[] realAdjoint, double[] imagAdjoint, double[] gradient) {
            for (Response part : parts) {
                part.pullBack(values, realAdjoint, imagAdjoint, gradient);
            }
        }
    }

    final class Parallel implements Response {
        private final Response[] branches;

        /** Each branch's admittance, and last the whole's impedance. */
        private final double[][] real;

        private final double[][] imag;
        private final double[] passedReal;
        private final double[] passedImag;

        private Parallel(Response[] branches, Axis axis) {
            this.branches = branches;
            passedReal = axis.newArray();
            passedImag = axis.newArray();
            real = new double[branches.length + 1][passedReal.length];
            imag = new double[branches.length + 1][passedReal.length];
        }

        @Override
        public void add(double[] values, double[] realOhm, double[] imagOhm) {
            int whole = branches.length;
            Arrays.fill(real[whole], 0);
            Arrays.fill(imag[whole], 0);
            for (int k = 0; k < whole; k++) {
                branches[k].predict(values, real[k], imag[k]);
                invertAndAdd(real[k], imag[k], real[whole], imag[whole]);
            }
            invertAndAdd(real[whole], imag[whole], realOhm, imagOhm);
        }

        private static void invertAndAdd(double[] real, double[] imag, double[] realSum, double[] imagSum) {
            for (int i = 0; i < real.length; i++) {
                Phasor inverse = new Phasor(real[i], imag[i]).inverse();
                real[i] = inverse.real();
                imag[i] = inverse.imag();
                realSum[i] += inverse.real();
                imagSum[i] += inverse.imag();
            }
        }

        /** The derivative by a branch's impedance is the square of that branch's share of the current. */
        @Override
        public void pullBack(double[] values, double[] realAdjoint, double[] imagAdjoint, double[] gradient) {
            int whole = branches.length;
            for (int k = 0; k < whole; k++) {
                for (int i = 0; i < passedReal.length; i++) {
                    Phasor share = new Phasor(real[k][i], imag[k][i]).times(new Phasor(real[whole][i], imag[whole][i]));
                    Phasor passed = share.times(share).times(new Phasor(realAdjoint[i], -imagAdjoint[i]));
                    passedReal[i] = passed.real();
                    passedImag[i] = -passed.imag();
                }
                branches[k].pullBack(values, passedReal, passedImag, gradient);
            }
        }
    }
}
