package org.arcwise.circuit.general;

import java.util.Arrays;

/**
 * The points s = ω e^(jθ) at which a circuit is evaluated. An impedance has θ = π/2; a distribution of relaxation times
 * is read close to θ = π.
 */
record Axis(double[] omega, double[] logOmega, double angle) {
    static Axis ofFrequencies(double[] frequencyHz) {
        return of(Arrays.stream(frequencyHz).map(hertz -> 2 * Math.PI * hertz).toArray(), Math.PI / 2);
    }

    static Axis of(double[] omega, double angle) {
        return new Axis(omega, Arrays.stream(omega).map(Math::log).toArray(), angle);
    }

    int size() {
        return omega.length;
    }
}
