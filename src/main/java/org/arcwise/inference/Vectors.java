package org.arcwise.inference;

import java.util.random.RandomGenerator;

/** Arithmetic on short arrays, in place, for loops that must not allocate. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static void addScaled(double[] target, double factor, double[] addend) {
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

    static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }

    static void fillGaussian(double[] target, RandomGenerator random) {
        for (int i = 0; i < target.length; i++) {
            target[i] = random.nextGaussian();
        }
    }
}
