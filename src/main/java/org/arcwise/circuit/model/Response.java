package org.arcwise.circuit.model;

/**
 * A circuit's impedance at fixed frequencies, and its reverse-mode derivative. It serves one thread and is called
 * some hundred thousand times a fit, so it should allocate nothing.
 *
 * <p>Values are in SI units, in the order of {@link CircuitModel#parameters}. The arrays over the points may be longer
 * than there are frequencies; what lies beyond them is ignored.
 */
public interface Response {
    /** Overwrites both parts of the impedance, with the true sign of the imaginary part. */
    void predict(double[] values, double[] realOhm, double[] imagOhm);

    /**
     * Overwrites {@code gradient[j]} with Σ realAdjoint · ∂Re Z/∂values[j] + imagAdjoint · ∂Im Z/∂values[j]. It always
     * follows {@link #predict} of the same values, so it may use what that left behind.
     */
    void pullBack(double[] values, double[] realAdjoint, double[] imagAdjoint, double[] gradient);
}
