package org.arcwise.analysis.drt;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;

/** Factorised normal equations. */
final class NormalEquations {
    /** Keeps a matrix positive definite that is so only up to rounding. */
    private static final double JITTER = 1e-14;

    private final CholeskyDecomposition cholesky;
    private final DecompositionSolver solver;

    /** Of the symmetric matrix with {@code ridge} added to its diagonal. */
    NormalEquations(double[][] matrix, double ridge) {
        RealMatrix shifted = new Array2DRowRealMatrix(matrix);
        for (int k = 0; k < matrix.length; k++) {
            shifted.addToEntry(k, k, ridge + JITTER * matrix.length * matrix[k][k]);
        }
        cholesky = new CholeskyDecomposition(shifted, 1e-9, 0);
        solver = cholesky.getSolver();
    }

    double[] solve(double[] rightSide) {
        return solver.solve(new ArrayRealVector(rightSide, false)).toArray();
    }

    double logDeterminant() {
        RealMatrix factor = cholesky.getLT();
        double sum = 0;
        for (int k = 0; k < factor.getRowDimension(); k++) {
            sum += 2 * Math.log(factor.getEntry(k, k));
        }
        return sum;
    }
}
