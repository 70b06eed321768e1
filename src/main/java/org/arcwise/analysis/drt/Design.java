package org.arcwise.analysis.drt;

import java.util.Arrays;
import org.arcwise.analysis.points.Scatter;
import org.arcwise.inference.Vectors;
import org.hipparchus.linear.Array2DRowRealMatrix;

/** The columns of a linear model of a sweep, weighted by its noise. */
final class Design {
    /** By rows, so that a product with the transpose is a sum of scaled rows, which the compiler vectorises. */
    private final double[][] whitenedRows;

    private final double[][] gram;

    Design(double[][] columns, Scatter scatter) {
        double[][] whitened = Arrays.stream(columns).map(scatter::whiten).toArray(double[][]::new);
        whitenedRows = new Array2DRowRealMatrix(whitened, false).transpose().getData();
        gram = Arrays.stream(whitened).map(this::project).toArray(double[][]::new);
    }

    /** The dot product of each whitened column with a whitened quantity: the right side of the normal equations. */
    double[] project(double[] whitened) {
        return Vectors.combination(whitenedRows, whitened);
    }

    double[][] gram() {
        return gram;
    }
}
