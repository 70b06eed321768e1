package org.arcwise.circuit.fit;

import java.util.random.RandomGenerator;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.model.CircuitModel;
import org.arcwise.circuit.model.Response;
import org.arcwise.circuit.noise.NoiseModel;
import org.arcwise.inference.LogDensity;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * One circuit on one spectrum, with its noise, priors and random stream. Its parts keep scratch space, so it serves one thread.
 *
 * @param arcs null for a general circuit
 */
public record Problem(
        Spectrum spectrum,
        @Nullable Integer arcs,
        CircuitModel model,
        Response response,
        CircuitPrior prior,
        NoiseModel noise,
        Kernel kernel,
        RandomGenerator random) {

    /** The log posterior that inference evaluates, and a position at its best mode: for tests and benchmarks. */
    public record Probe(LogDensity density, double[] position) {}

    public Probe probe() {
        Mode best = ModeSearch.find(this, () -> {}).get(0);
        return new Probe(best.posterior(), best.laplace().shape().centre());
    }

    double[] pointArray() {
        return new double[kernel.padded(spectrum.size())];
    }

    /** Real and imaginary part at each point, padded. */
    double[][] predict(double[] values) {
        double[][] parts = {pointArray(), pointArray()};
        response.predict(values, parts[0], parts[1]);
        return parts;
    }
}
