package org.arcwise.inference;

import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** An ellipsoid's whitened axes, turned so that the width setters come first and then the loosest combinations. */
final class Axes {
    private final Ellipsoid shape;
    private final double[] centre;
    private final double logVolume;
    private final RealMatrix rotation;
    /** Each axis as a displacement in the density's own coordinates. */
    private final double[][] direction;

    Axes(Ellipsoid shape, Bend.Hints hints) {
        this.shape = shape;
        centre = shape.centre();
        logVolume = shape.logVolume();
        int size = centre.length;
        RealMatrix factor = MatrixUtils.createRealMatrix(shape.factor());
        double[] weight = new double[size];
        int free = size - hints.widthSetters();
        Arrays.setAll(weight, i -> i < free ? hints.sensitivity()[i] : 1e4 / shape.sd(i));
        rotation = new SingularValueDecomposition(
                        MatrixUtils.createRealDiagonalMatrix(weight).multiply(factor))
                .getV();
        direction = factor.multiply(rotation).transpose().getData();
    }

    double logVolume() {
        return logVolume;
    }

    double[] along(double[] position) {
        return rotation.preMultiply(shape.whiten(position));
    }

    void position(double[] along, double[] position) {
        Vectors.copy(centre, position);
        for (int axis = 0; axis < along.length; axis++) {
            Vectors.addScaled(position, along[axis], direction[axis]);
        }
    }

    void pullBack(double[] outerGradient, double[] gradient) {
        for (int axis = 0; axis < gradient.length; axis++) {
            gradient[axis] = Vectors.dot(direction[axis], outerGradient);
        }
    }
}
