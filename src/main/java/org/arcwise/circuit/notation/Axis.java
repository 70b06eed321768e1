package org.arcwise.circuit.notation;

import java.util.Arrays;
import org.arcwise.circuit.kernel.Kernel;

/**
 * The points s = ω e^(jθ) at which a circuit is evaluated, padded to the kernel's length. An impedance has θ = π/2; a
 * distribution of relaxation times is read close to θ = π.
 */
public record Axis(double[] omega, double[] logOmega, double angle, Kernel kernel) {
    static final double IMAGINARY = Math.PI / 2;

    public static Axis ofFrequencies(double[] frequencyHz, Kernel kernel) {
        return of(Arrays.stream(frequencyHz).map(hertz -> 2 * Math.PI * hertz).toArray(), IMAGINARY, kernel);
    }

    public static Axis of(double[] omega, double angle, Kernel kernel) {
        double[] padded = new double[kernel.padded(omega.length)];
        Arrays.setAll(padded, i -> Math.max(1e-60, Math.min(1e60, omega[Math.min(i, omega.length - 1)])));
        return new Axis(padded, Arrays.stream(padded).map(Math::log).toArray(), angle, kernel);
    }

    public double[] newArray() {
        return new double[omega.length];
    }
}
