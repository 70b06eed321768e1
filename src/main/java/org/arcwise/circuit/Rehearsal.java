package org.arcwise.circuit;

import java.util.Random;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.complex.Complex;

/** Fits of a simulated spectrum that take every usual path. Until the JIT has compiled the vector kernel, it is slower than scalar code. */
final class Rehearsal {
    private static final int POINTS = 53;

    private Rehearsal() {}

    static void run() {
        Spectrum spectrum = skewedArcs();
        fit(spectrum, FitRequest.builder(FitMethod.VB).arcs(2).noise(Noise.PROPORTIONAL));
        fit(spectrum, FitRequest.builder(FitMethod.VB));
        fit(spectrum, FitRequest.builder(FitMethod.MCMC).arcs(2).draws(200));
    }

    private static void fit(Spectrum spectrum, FitRequest.Builder request) {
        Fitter.fit(spectrum, request.build(), Progress.Listener.NONE);
    }

    /** Like a measured spectrum, it has a wild point and is no sum of ideal arcs, so VB needs its chains. */
    private static Spectrum skewedArcs() {
        Random random = new Random(1);
        double[] frequencyHz = new double[POINTS];
        double[] real = new double[POINTS];
        double[] imag = new double[POINTS];
        for (int i = 0; i < POINTS; i++) {
            frequencyHz[i] = Math.pow(10, i / 10.0);
            Complex z = new Complex(1, frequencyHz[i] / 10)
                    .pow(-0.6)
                    .add(new Complex(1, frequencyHz[i] / 3000).reciprocal())
                    .add(1);
            double noise = (i == POINTS / 2 ? 0.1 : 0.003) * z.norm();
            real[i] = z.getReal() + noise * random.nextGaussian();
            imag[i] = z.getImaginary() + noise * random.nextGaussian();
        }
        return new Spectrum(frequencyHz, real, imag);
    }
}
