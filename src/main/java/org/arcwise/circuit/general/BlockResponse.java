package org.arcwise.circuit.general;

import java.util.Arrays;
import org.arcwise.circuit.general.Block.Group;
import org.arcwise.circuit.general.Block.Leaf;
import org.arcwise.circuit.model.Response;

/** A block's impedance on an axis, and its derivative in reverse mode: one pass up the tree and one down. */
abstract sealed class BlockResponse implements Response {
    final Axis axis;
    final Phasors z;
    final Phasors adjoint;

    private BlockResponse(Axis axis) {
        this.axis = axis;
        z = new Phasors(axis.size());
        adjoint = new Phasors(axis.size());
    }

    static BlockResponse of(Block block, Axis axis) {
        if (block instanceof Group group) {
            BlockResponse[] parts =
                    group.parts().stream().map(part -> of(part, axis)).toArray(BlockResponse[]::new);
            return group.parallel() ? new Parallel(parts, axis) : new Series(parts, axis);
        }
        return new Single((Leaf) block, axis);
    }

    /** The result is overwritten by the next call. */
    abstract Phasors evaluate(double[] values);

    /** @param weights the derivative of the target by each part of this block's impedance */
    abstract void descend(double[] values, Phasors weights, double[] gradient);

    @Override
    public void predict(double[] values, double[] realOhm, double[] imagOhm) {
        evaluate(values);
        System.arraycopy(z.real, 0, realOhm, 0, axis.size());
        System.arraycopy(z.imag, 0, imagOhm, 0, axis.size());
    }

    @Override
    public void pullBack(double[] values, double[] realAdjoint, double[] imagAdjoint, double[] gradient) {
        System.arraycopy(realAdjoint, 0, adjoint.real, 0, axis.size());
        System.arraycopy(imagAdjoint, 0, adjoint.imag, 0, axis.size());
        descend(values, adjoint, gradient);
    }

    private static final class Single extends BlockResponse {
        private final Leaf leaf;
        private final Phasors[] slopes;

        Single(Leaf leaf, Axis axis) {
            super(axis);
            this.leaf = leaf;
            slopes = new Phasors[leaf.element().roles().size() - 1];
            Arrays.setAll(slopes, k -> new Phasors(axis.size()));
        }

        @Override
        Phasors evaluate(double[] values) {
            leaf.element().evaluate(axis, values, leaf.at(), z, slopes);
            return z;
        }

        @Override
        void descend(double[] values, Phasors weights, double[] gradient) {
            gradient[leaf.at()] = leaf.element().sizeSign() * weights.dot(z) / values[leaf.at()];
            for (int k = 0; k < slopes.length; k++) {
                gradient[leaf.at() + 1 + k] = weights.dot(slopes[k]);
            }
        }
    }

    private static final class Series extends BlockResponse {
        private final BlockResponse[] parts;

        Series(BlockResponse[] parts, Axis axis) {
            super(axis);
            this.parts = parts;
        }

        @Override
        Phasors evaluate(double[] values) {
            z.clear();
            for (BlockResponse part : parts) {
                z.add(part.evaluate(values));
            }
            return z;
        }

        @Override
        void descend(double[] values, Phasors weights, double[] gradient) {
            for (BlockResponse part : parts) {
                part.descend(values, weights, gradient);
            }
        }
    }

    private static final class Parallel extends BlockResponse {
        private final BlockResponse[] branches;
        private final Phasors[] admittances;

        Parallel(BlockResponse[] branches, Axis axis) {
            super(axis);
            this.branches = branches;
            admittances = new Phasors[branches.length];
            Arrays.setAll(admittances, k -> new Phasors(axis.size()));
        }

        @Override
        Phasors evaluate(double[] values) {
            z.clear();
            for (int k = 0; k < branches.length; k++) {
                Phasors branch = branches[k].evaluate(values);
                for (int i = 0; i < axis.size(); i++) {
                    admittances[k].setReciprocal(i, branch.real[i], branch.imag[i]);
                }
                z.add(admittances[k]);
            }
            for (int i = 0; i < axis.size(); i++) {
                z.setReciprocal(i, z.real[i], z.imag[i]);
            }
            return z;
        }

        /** The derivative by a branch's impedance is the square of that branch's share of the current. */
        @Override
        void descend(double[] values, Phasors weights, double[] gradient) {
            for (int k = 0; k < branches.length; k++) {
                Phasors passed = branches[k].adjoint;
                for (int i = 0; i < axis.size(); i++) {
                    passed.setProduct(i, admittances[k], z.real[i], z.imag[i]);
                    double real = passed.real[i];
                    double imag = passed.imag[i];
                    passed.setProduct(i, weights, real * real - imag * imag, -2 * real * imag);
                }
                branches[k].descend(values, passed, gradient);
            }
        }
    }
}
