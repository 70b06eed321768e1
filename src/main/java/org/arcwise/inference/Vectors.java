package org.arcwise.inference;

import java.util.random.RandomGenerator;

/** Arithmetic on plain arrays, for loops too hot to wrap them. Only the methods that return an array allocate. */
public final class Vectors {
    private Vectors() {}

    /** Over the length of the first. */
    public static double dot(double[] a, double[] b) {
        // Separate sums let the additions overlap.
        double first = 0;
        double second = 0;
        double third = 0;
        int i = 0;
        for (; i < a.length - 2; i += 3) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third;
    }

    public static void addScaled(double[] target, double factor, double[] addend) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * addend[i];
        }
    }

    /** For an addend shorter than the target. */
    static void addLeading(double[] target, double factor, double[] addend) {
        for (int i = 0; i < addend.length; i++) {
            target[i] += factor * addend[i];
        }
    }

    /** a + factor · b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        addScaled(sum, factor, b);
        return sum;
    }

    /** The sum of the columns, each times its coefficient. */
    public static double[] combination(double[][] columns, double[] coefficients) {
        double[] sum = new double[columns[0].length];
        for (int k = 0; k < columns.length; k++) {
            addScaled(sum, coefficients[k], columns[k]);
        }
        return sum;
    }

    static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }

    static void fillGaussian(double[] target, RandomGenerator random) {
        for (int i = 0; i < target.length; i++) {
            target[i] = random.nextGaussian();
        }
    }
}
