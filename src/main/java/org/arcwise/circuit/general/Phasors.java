package org.arcwise.circuit.general;

import java.util.Arrays;

/** A complex number at each point of an axis, changed in place so that a gradient allocates nothing. */
final class Phasors {
    final double[] real;
    final double[] imag;

    Phasors(int size) {
        real = new double[size];
        imag = new double[size];
    }

    void set(int i, double re, double im) {
        real[i] = re;
        imag[i] = im;
    }

    /** Point i becomes that of {@code other} times re + j im. */
    void setProduct(int i, Phasors other, double re, double im) {
        set(i, other.real[i] * re - other.imag[i] * im, other.real[i] * im + other.imag[i] * re);
    }

    /** Point i becomes 1 / (re + j im). */
    void setReciprocal(int i, double re, double im) {
        double norm = re * re + im * im;
        if (norm > 1e-280 && norm < 1e280) {
            double inverse = 1 / norm;
            set(i, re * inverse, -im * inverse);
        } else if (Double.isInfinite(re) || Double.isInfinite(im)) {
            set(i, 0, 0);
        } else {
            double modulus = Math.max(Math.hypot(re, im), 1e-300);
            set(i, (im == 0 ? Math.copySign(1, re) : re / modulus) / modulus, -im / modulus / modulus);
        }
    }

    void clear() {
        Arrays.fill(real, 0);
        Arrays.fill(imag, 0);
    }

    void add(Phasors other) {
        for (int i = 0; i < real.length; i++) {
            real[i] += other.real[i];
            imag[i] += other.imag[i];
        }
    }

    /** As if both were real vectors of twice the length. */
    double dot(Phasors other) {
        double sum = 0;
        for (int i = 0; i < real.length; i++) {
            sum += real[i] * other.real[i] + imag[i] * other.imag[i];
        }
        return sum;
    }
}
