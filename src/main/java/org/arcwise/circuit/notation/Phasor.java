package org.arcwise.circuit.notation;

/** A complex number that costs nothing once inlined. Hipparchus's checks every operand for NaN and infinity. */
record Phasor(double real, double imag) {
    static final Phasor ZERO = new Phasor(0, 0);

    Phasor plus(double addend) {
        return new Phasor(real + addend, imag);
    }

    Phasor plus(Phasor other) {
        return new Phasor(real + other.real, imag + other.imag);
    }

    Phasor times(double factor) {
        return new Phasor(real * factor, imag * factor);
    }

    Phasor times(Phasor other) {
        return new Phasor(real * other.real - imag * other.imag, real * other.imag + imag * other.real);
    }

    /** That of zero is huge and real, so a branch without impedance shorts the others. */
    Phasor inverse() {
        double inverse = 1 / (norm() + 1e-300);
        return new Phasor((real + 1e-150) * inverse, -imag * inverse);
    }

    double norm() {
        return real * real + imag * imag;
    }

    /** Of a number in the upper half plane. */
    Phasor sqrt() {
        double larger = Math.sqrt((Math.sqrt(norm()) + Math.abs(real)) / 2);
        double smaller = imag / (2 * larger);
        return new Phasor(real >= 0 ? larger : smaller, real >= 0 ? smaller : larger);
    }

    /** exp(−this). */
    Phasor decay() {
        double size = Math.exp(-real);
        double angle = size > 1e-20 ? imag : 0;
        return new Phasor(size * Math.cos(angle), -size * Math.sin(angle));
    }
}
