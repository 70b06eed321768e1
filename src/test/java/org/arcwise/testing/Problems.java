package org.arcwise.testing;

import org.arcwise.circuit.Noise;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.model.Outline;
import org.arcwise.circuit.model.Priors;
import org.arcwise.circuit.noise.AutoNoise;
import org.arcwise.circuit.noise.GaussianNoise;
import org.arcwise.circuit.noise.NoiseModel;
import org.arcwise.circuit.posterior.Problem;
import org.arcwise.circuit.search.ModeSearch;
import org.arcwise.circuit.search.Modes;
import org.arcwise.spectrum.Spectrum;

/** Posteriors set up as a fit would, for tests and benchmarks of what lies beneath {@link Fitter}. */
public final class Problems {
    private Problems() {}

    public static Problem of(Spectrum measured, Model model, Noise noise, Priors stated, Kernel kernel) {
        Spectrum spectrum = measured.select(measured.risingOrder());
        NoiseModel noiseModel = noise == Noise.AUTO
                ? new AutoNoise(spectrum, kernel)
                : new GaussianNoise(spectrum, noise == Noise.CONSTANT, stated, kernel);
        return Problem.of(spectrum, new Outline(spectrum), model, stated, noiseModel, kernel);
    }

    public static Modes modes(Problem problem) {
        return ModeSearch.find(problem, misfit -> misfit, () -> {}).orElseThrow();
    }
}
