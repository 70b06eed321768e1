package org.arcwise.curve;

import java.util.Optional;

/**
 * A symmetric matrix as L·Lᵀ, in rows that end at the diagonal. A curve needs a hundred of these, and the loops here are
 * ones that the JIT vectorises, which Hipparchus's are not.
 */
record Cholesky(double[][] lower) {
    /** Reads the lower triangle alone. Empty unless the matrix is positive definite. */
    static Optional<Cholesky> of(double[][] matrix) {
        double[][] lower = triangle(matrix.length);
        for (int i = 0; i < lower.length; i++) {
            double[] row = lower[i];
            for (int j = 0; j < i; j++) {
                row[j] = (matrix[i][j] - dot(row, lower[j], j)) / lower[j][j];
            }
            row[i] = Math.sqrt(matrix[i][i] - dot(row, row, i));
            if (!(row[i] > 0 && Double.isFinite(row[i]))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Cholesky(lower));
    }

    static double[][] triangle(int size) {
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = new double[i + 1];
        }
        return rows;
    }

    /** Of L, which is half that of the matrix. */
    double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < lower.length; i++) {
            sum += Math.log(lower[i][i]);
        }
        return sum;
    }

    double[] solve(double[] right) {
        double[] half = new double[lower.length];
        for (int i = 0; i < half.length; i++) {
            half[i] = (right[i] - dot(half, lower[i], i)) / lower[i][i];
        }
        return solveTransposed(half);
    }

    /** L⁻ᵀ·x, which turns standard normal draws into draws that have the matrix as their precision. */
    double[] solveTransposed(double[] right) {
        double[] solution = right.clone();
        for (int i = solution.length - 1; i >= 0; i--) {
            solution[i] /= lower[i][i];
            addScaled(solution, -solution[i], lower[i], i);
        }
        return solution;
    }

    /** L⁻¹·X in place, for a matrix X given by its rows. */
    void solveRows(double[][] rows) {
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            for (int j = 0; j < i; j++) {
                addScaled(row, -lower[i][j], rows[j], rows[j].length);
            }
            double scale = 1 / lower[i][i];
            for (int k = 0; k < row.length; k++) {
                row[k] *= scale;
            }
        }
    }

    /** L⁻¹. */
    double[][] inverse() {
        double[][] inverse = triangle(lower.length);
        for (int i = 0; i < inverse.length; i++) {
            inverse[i][i] = 1;
        }
        solveRows(inverse);
        return inverse;
    }

    /** Adds weight · v·vᵀ to a lower triangle. The vector may be shorter than its side. */
    static void addOuter(double[][] triangle, double weight, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            addScaled(triangle[i], weight * vector[i], vector, i + 1);
        }
    }

    static void addScaled(double[] target, double factor, double[] addend, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += factor * addend[i];
        }
    }

    static double dot(double[] a, double[] b, int length) {
        // Two sums let the additions overlap.
        double even = 0;
        double odd = 0;
        for (int i = 1; i < length; i += 2) {
            even += a[i - 1] * b[i - 1];
            odd += a[i] * b[i];
        }
        return even + odd + (length % 2 == 1 ? a[length - 1] * b[length - 1] : 0);
    }
}
