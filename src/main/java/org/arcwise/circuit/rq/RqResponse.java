package org.arcwise.circuit.rq;

import java.util.Arrays;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.model.Response;

/** Z = Rs + jωL + Σ R / (1 + (jωτ)^α) and its gradient, on a kernel. The arrays must have the kernel's padded length. */
final class RqResponse implements Response {
    /** Keeps the square of (ωτ)^α finite. */
    private static final double MAX_LOG_TAU = 260;

    private final RqLayout layout;
    private final Kernel kernel;
    private final double[] omega;
    private final double[] logOmega;
    private final double[][] shapeReal;
    private final double[][] shapeImag;
    private final double[] logTau;
    private final double[] cos;
    private final double[] sin;
    private final double[] sums = new double[3];

    RqResponse(RqLayout layout, double[] frequencyHz, Kernel kernel) {
        this.layout = layout;
        this.kernel = kernel;
        int padded = kernel.padded(frequencyHz.length);
        omega = new double[padded];
        Arrays.setAll(omega, i -> 2 * Math.PI * frequencyHz[Math.min(i, frequencyHz.length - 1)]);
        logOmega = Arrays.stream(omega).map(Math::log).toArray();
        shapeReal = new double[layout.arcs()][padded];
        shapeImag = new double[layout.arcs()][padded];
        logTau = new double[layout.arcs()];
        cos = new double[layout.arcs()];
        sin = new double[layout.arcs()];
    }

    @Override
    public void predict(double[] values, double[] realOhm, double[] imagOhm) {
        kernel.setSeries(values[RqLayout.SERIES], values[RqLayout.INDUCTANCE], omega, realOhm, imagOhm);
        // In a loop of their own, these slow functions overlap instead of each holding up a kernel.
        for (int arc = 0; arc < logTau.length; arc++) {
            double logarithm = Math.log(layout.tau(values, arc));
            logTau[arc] = Math.abs(logarithm) > MAX_LOG_TAU ? Math.copySign(MAX_LOG_TAU, logarithm) : logarithm;
            cos[arc] = Math.cos(values[RqLayout.alpha(arc)] * Math.PI / 2);
            sin[arc] = Math.sqrt(1 - cos[arc] * cos[arc]);
        }
        for (int arc = 0; arc < logTau.length; arc++) {
            double alpha = values[RqLayout.alpha(arc)];
            kernel.exp(logOmega, alpha, alpha * logTau[arc], shapeReal[arc]);
            kernel.addArc(
                    values[RqLayout.resistance(arc)],
                    cos[arc],
                    sin[arc],
                    shapeReal[arc],
                    shapeImag[arc],
                    realOhm,
                    imagOhm);
        }
    }

    @Override
    public void pullBack(double[] values, double[] realAdjoint, double[] imagAdjoint, double[] gradient) {
        kernel.seriesSums(omega, realAdjoint, imagAdjoint, sums);
        gradient[RqLayout.SERIES] = sums[0];
        gradient[RqLayout.INDUCTANCE] = sums[1];
        for (int arc = 0; arc < logTau.length; arc++) {
            kernel.arcSums(logOmega, shapeReal[arc], shapeImag[arc], realAdjoint, imagAdjoint, sums);
            double resistance = values[RqLayout.resistance(arc)];
            gradient[RqLayout.resistance(arc)] = sums[0];
            gradient[RqLayout.time(arc)] = 0;
            gradient[RqLayout.alpha(arc)] = resistance * (sums[2] + sums[1] * logTau[arc]);
            layout.addLogTauSlope(
                    values, arc, logTau[arc], resistance * values[RqLayout.alpha(arc)] * sums[1], gradient);
        }
    }
}
