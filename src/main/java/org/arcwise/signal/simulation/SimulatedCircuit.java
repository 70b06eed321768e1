package org.arcwise.signal.simulation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwise.circuit.Curves;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.model.Model;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;

/** The truth of a simulation: Rs + jωL and a series of RQ arcs, which are put in order of time constant. */
public record SimulatedCircuit(double rsOhm, double inductanceH, List<SimulatedArc> arcs) {
    private static final int MAX_ARCS = 6;

    /** @param q the constant-phase element's coefficient, in S·s^α */
    public record SimulatedArc(double resistanceOhm, double q, double alpha) {
        public SimulatedArc {
            Checks.between("An arc's resistanceOhm", resistanceOhm, 1e-9, 1e9);
            Checks.between("An arc's q", q, 1e-15, 1e9);
            Checks.between("An arc's alpha", alpha, 0.2, 1);
        }

        double tauS() {
            return Math.pow(resistanceOhm * q, 1 / alpha);
        }
    }

    public SimulatedCircuit {
        Checks.between("rsOhm", rsOhm, 1e-9, 1e9);
        Checks.between("inductanceH", inductanceH, 0, 1);
        if (arcs == null
                || arcs.isEmpty()
                || arcs.size() > MAX_ARCS
                || arcs.stream().anyMatch(Objects::isNull)) {
            throw new InvalidInputException("Give the circuit between 1 and " + MAX_ARCS + " arcs.");
        }
        arcs = arcs.stream()
                .sorted(Comparator.comparingDouble(SimulatedArc::tauS))
                .toList();
    }

    /** By the names that a fit gives them. */
    public Map<String, Double> parameters() {
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("Rs", rsOhm);
        values.put("L", inductanceH);
        double rpOhm = 0;
        for (int number = 1; number <= arcs.size(); number++) {
            SimulatedArc arc = arcs.get(number - 1);
            values.put("R" + number, arc.resistanceOhm());
            values.put("Q" + number, arc.q());
            values.put("alpha" + number, arc.alpha());
            values.put("tau" + number, arc.tauS());
            rpOhm += arc.resistanceOhm();
        }
        values.put("Rp", rpOhm);
        values.put("Rtotal", rsOhm + rpOhm);
        return values;
    }

    public Spectrum impedance(double[] frequencyHz) {
        Map<String, double[]> oneDraw = new LinkedHashMap<>();
        parameters().forEach((name, value) -> oneDraw.put(name, new double[] {value}));
        return Curves.of(new Model.Arcs(arcs.size()), new Draws(1, oneDraw)).total(0, frequencyHz);
    }
}
