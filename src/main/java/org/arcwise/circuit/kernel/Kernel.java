package org.arcwise.circuit.kernel;

/**
 * The loops over a spectrum's points, where a fit spends its time. There are two twins, one on the JDK's Vector API and
 * one scalar. Neither allocates. Arrays have the length of {@link #padded}, and a kernel serves one thread.
 */
public interface Kernel {
    /** Whether the JVM was started with {@code --add-modules jdk.incubator.vector} on a processor that gains from it. */
    boolean VECTORISED = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() && VectorKernel.isFast();

    static Kernel fastest() {
        return VECTORISED ? VectorKernel.create() : scalar();
    }

    static Kernel scalar() {
        return new ScalarKernel();
    }

    /** The length of arrays over this many points: a whole number of vectors. */
    int padded(int points);

    /** result = exp(factor · values + shift). The exponent must lie within ±700: a check in the loop would cost more than a third. */
    void exp(double[] values, double factor, double shift, double[] result);

    double dot(double[] a, double[] b);

    /** result = factor · values + addend; the result may be the addend. */
    void multiplyAdd(double factor, double[] values, double[] addend, double[] result);

    /** Adds R·h to the impedance, with h = 1 / (1 + x·(cos + j·sin)). {@code shapeReal} brings x, and h is left in both shapes. */
    void addArc(
            double resistanceOhm,
            double cos,
            double sin,
            double[] shapeReal,
            double[] shapeImag,
            double[] realOhm,
            double[] imagOhm);

    /** With g = h² − h and a the adjoint, sets the sums to Σ a·h, Σ a·g and Σ a·(g·(log ω + j·angle)). */
    void arcSums(
            double[] logOmega,
            double angle,
            double[] shapeReal,
            double[] shapeImag,
            double[] realAdjoint,
            double[] imagAdjoint,
            double[] sums);

    /** Sets adjoint = factor · weight · (measured − predicted), and gives Σ adjoint · (measured − predicted). */
    double weighResiduals(double factor, double[] weight, double[] measured, double[] predicted, double[] adjoint);

    /** Fills in each point's standardised residual and its density in each of the three states. */
    void stateDensities(NoiseTerms terms, double[] realOhm, double[] imagOhm);

    /** From the states' probabilities, fills in the adjoints and level slopes; gives the slope in atanh of the correlation. */
    double stateSlopes(NoiseTerms terms, double[] realAdjoint, double[] imagAdjoint);
}
