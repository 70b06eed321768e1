package org.arcwise.circuit;

import org.arcwise.circuit.fit.FitRun;
import org.arcwise.circuit.fit.Task;
import org.arcwise.circuit.kernel.Kernel;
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

    /** Has the JIT compile the fitter, which takes a few seconds. */
    public static void warmUp() {
        Rehearsal.run();
    }
}
