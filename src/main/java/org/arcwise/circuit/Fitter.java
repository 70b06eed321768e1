package org.arcwise.circuit;

import java.util.Random;
import org.arcwise.circuit.fit.FitRun;
import org.arcwise.circuit.fit.Task;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.view.FitCurves;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;

/** Spectrum + request → posterior. Fits share nothing, run on the calling thread, and repeat exactly for one seed. */
public final class Fitter {
    private Fitter() {}

    /** @throws InvalidInputException as {@link #validate} does, or if the fixed values leave no solution */
    public static FitResult fit(Spectrum spectrum, FitRequest request, Progress.Listener listener) {
        return FitRun.run(Task.of(spectrum, request, Kernel.fastest()), listener);
    }

    /** Cheap. Throws an {@link InvalidInputException} if this spectrum cannot be fitted as asked. */
    public static void validate(Spectrum spectrum, FitRequest request) {
        Task.of(spectrum, request, Kernel.scalar());
    }

    /** Cheap. Throws an {@link InvalidInputException} if no spectrum could be fitted as asked. */
    public static void validate(FitRequest request) {
        Task.check(request);
    }

    /** Whether fits run on the Vector API. */
    public static boolean isVectorised() {
        return Kernel.VECTORISED;
    }

    /** Fits and draws a simulated spectrum. Until the JIT has compiled the vector kernel, it is slower than scalar code. */
    public static void warmUp() {
        Spectrum spectrum = twoArcs();
        for (Noise noise : new Noise[] {Noise.AUTO, Noise.PROPORTIONAL, Noise.AUTO}) {
            fit(spectrum, FitRequest.builder(FitMethod.VB).arcs(2).noise(noise).build(), Progress.Listener.NONE);
        }
        FitCurves.of(
                spectrum,
                fit(spectrum, FitRequest.builder(FitMethod.MCMC).draws(300).build(), Progress.Listener.NONE));
    }

    private static Spectrum twoArcs() {
        Random random = new Random(1);
        int points = 43;
        double[] frequencyHz = new double[points];
        double[] real = new double[points];
        double[] imag = new double[points];
        for (int i = 0; i < points; i++) {
            frequencyHz[i] = Math.pow(10, i / 10.0);
            double slow = frequencyHz[i] / 10;
            double fast = frequencyHz[i] / 1000;
            real[i] = 1 + 1 / (1 + slow * slow) + 1 / (1 + fast * fast) + 0.005 * random.nextGaussian();
            imag[i] = -slow / (1 + slow * slow) - fast / (1 + fast * fast) + 0.005 * random.nextGaussian();
        }
        return new Spectrum(frequencyHz, real, imag);
    }
}
