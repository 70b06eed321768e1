package org.arcwise.circuit.rq;

import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.circuit.Curves;
import org.arcwise.circuit.Draws;
import org.arcwise.spectrum.Spectrum;

/** Curves of Rs + jωL + a series of RQ arcs. */
public final class RqCurves implements Curves {
    private final int arcs;
    private final Draws draws;

    public RqCurves(int arcs, Draws draws) {
        this.arcs = arcs;
        this.draws = draws;
    }

    @Override
    public Spectrum total(int draw, double[] frequencyHz) {
        double[] real = new double[frequencyHz.length];
        double[] imag = new double[frequencyHz.length];
        double seriesOhm = draws.column("Rs")[draw];
        double inductanceH = draws.column("L")[draw];
        for (int i = 0; i < real.length; i++) {
            real[i] = seriesOhm;
            imag[i] = 2 * Math.PI * frequencyHz[i] * inductanceH;
        }
        for (int arc = 0; arc < arcs; arc++) {
            addArc(arc, draw, frequencyHz, real, imag);
        }
        return new Spectrum(frequencyHz, real, imag);
    }

    @Override
    public List<String> parts() {
        return IntStream.rangeClosed(1, arcs).mapToObj(arc -> "Arc " + arc).toList();
    }

    @Override
    public Spectrum part(int part, int draw, double[] frequencyHz) {
        double[] real = new double[frequencyHz.length];
        double[] imag = new double[frequencyHz.length];
        addArc(part, draw, frequencyHz, real, imag);
        return new Spectrum(frequencyHz, real, imag);
    }

    private void addArc(int arc, int draw, double[] frequencyHz, double[] real, double[] imag) {
        double resistanceOhm = draws.column("R" + (arc + 1))[draw];
        double tauS = draws.column("tau" + (arc + 1))[draw];
        double alpha = draws.column("alpha" + (arc + 1))[draw];
        double cos = Math.cos(alpha * Math.PI / 2);
        double sin = Math.sin(alpha * Math.PI / 2);
        for (int i = 0; i < real.length; i++) {
            double x = Math.min(1e100, Math.pow(2 * Math.PI * frequencyHz[i] * tauS, alpha));
            double a = 1 + x * cos;
            double b = x * sin;
            double scale = resistanceOhm / (a * a + b * b);
            real[i] += scale * a;
            imag[i] -= scale * b;
        }
    }
}
