package org.arcwise.circuit.posterior;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.model.Circuit;
import org.arcwise.circuit.model.Column;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.model.Outline;
import org.arcwise.circuit.model.Priors;
import org.arcwise.circuit.noise.NoiseModel;
import org.arcwise.circuit.notation.Axis;
import org.arcwise.circuit.notation.Part;
import org.arcwise.circuit.notation.Response;
import org.arcwise.spectrum.Spectrum;

/** One model on one spectrum, with its noise and priors. Its parts keep scratch space, so it serves one thread. */
public record Problem(
        Spectrum spectrum,
        Outline outline,
        Model model,
        Circuit circuit,
        Response response,
        CircuitPrior prior,
        NoiseModel noise,
        Kernel kernel) {
    /** @param spectrum by rising frequency */
    public static Problem of(
            Spectrum spectrum, Outline outline, Model model, Priors stated, NoiseModel noise, Kernel kernel) {
        Circuit circuit = model.circuit();
        Response response = Response.of(circuit.root(), Axis.ofFrequencies(spectrum.frequencyHz(), kernel));
        return new Problem(
                spectrum, outline, model, circuit, response, new CircuitPrior(circuit, outline, stated), noise, kernel);
    }

    public double[] pointArray() {
        return new double[kernel.padded(spectrum.size())];
    }

    /** Real and imaginary part at each point, padded. */
    public double[][] predict(double[] values) {
        double[][] parts = {pointArray(), pointArray()};
        response.predict(values, parts[0], parts[1]);
        return parts;
    }

    /** These values, with a noise that roughly suits their residuals. */
    public State withNoise(double[] values) {
        double[][] predicted = predict(values);
        return new State(values, noise.start(predicted[0], predicted[1]));
    }

    /** What is reported: the circuit's columns, then the noise model's. */
    public List<Column> columns() {
        return Stream.concat(circuit.columns().stream(), noise.columns().stream())
                .toList();
    }

    /** The draws of each column. */
    public Map<String, double[]> columns(List<State> states) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Column column : columns()) {
            boolean ofNoise = column.quantity().part() == Part.NOISE;
            Double fixed = prior.stated().fixed().get(column.name());
            double[] draws = new double[states.size()];
            for (int i = 0; i < draws.length; i++) {
                State state = states.get(i);
                draws[i] =
                        fixed != null ? fixed : column.value().applyAsDouble(ofNoise ? state.noise() : state.values());
            }
            columns.put(column.name(), draws);
        }
        return columns;
    }
}
