package org.arcwise.analysis;

/** Arithmetic on plain arrays, for loops too hot to wrap them. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The dot product of each row with the vector. */
    static double[] dots(double[][] rows, double[] vector) {
        double[] products = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            products[k] = dot(rows[k], vector);
        }
        return products;
    }

    static double[][] gram(double[][] columns) {
        double[][] gram = new double[columns.length][columns.length];
        for (int j = 0; j < columns.length; j++) {
            for (int k = 0; k <= j; k++) {
                gram[j][k] = dot(columns[j], columns[k]);
                gram[k][j] = gram[j][k];
            }
        }
        return gram;
    }

    static double[] combination(double[][] columns, double[] coefficients) {
        double[] sum = new double[columns[0].length];
        for (int k = 0; k < columns.length; k++) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += coefficients[k] * columns[k][i];
            }
        }
        return sum;
    }

    /** a + factor · b. */
    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    /** The modulus at one point of a complex quantity laid out as in {@link Sweep}. */
    static double modulus(double[] complex, int point) {
        double real = complex[point];
        double imag = complex[complex.length / 2 + point];
        return Math.sqrt(real * real + imag * imag);
    }
}
