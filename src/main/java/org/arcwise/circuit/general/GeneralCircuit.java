package org.arcwise.circuit.general;

import org.arcwise.circuit.Draws;
import org.arcwise.circuit.model.CircuitModel;
import org.arcwise.spectrum.Spectrum;

/** Circuits in impedance.py's notation. Both methods throw a {@link CircuitSyntaxException} for a bad one. */
public final class GeneralCircuit {
    private GeneralCircuit() {}

    /** @param fitted the points to fit, by rising frequency */
    public static CircuitModel model(String notation, Spectrum fitted) {
        return new GeneralModel(CircuitParser.parse(notation), fitted);
    }

    public static GeneralCurves curves(String notation, Draws draws) {
        return new GeneralCurves(CircuitParser.parse(notation), draws);
    }
}
