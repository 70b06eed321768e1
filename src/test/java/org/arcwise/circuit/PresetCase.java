package org.arcwise.circuit;

import static org.arcwise.analysis.SimulatedSweeps.logUniform;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arcwise.analysis.SimulatedSweeps;
import org.arcwise.circuit.notation.Block;
import org.arcwise.circuit.notation.CircuitParser;
import org.arcwise.circuit.notation.Preset;
import org.arcwise.circuit.notation.ReferenceCircuit;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;
import org.hipparchus.complex.Complex;

/**
 * A preset with random true values at any scale, and its simulated spectrum with 0.2 % noise: down to 10 mHz from 100 kHz, or
 * from 1 MHz for four arcs.
 */
public record PresetCase(Preset preset, double[] truth, Spectrum spectrum) {
    private static final double NOISE = 0.002;

    public static PresetCase random(Preset preset, long seed) {
        Random random = SimulatedSweeps.random(seed);
        double[] truth = truth(preset, logUniform(random, 1e-3, 1e3), random);
        Block circuit = CircuitParser.parse(preset.notation());
        double[] frequencyHz = preset == Preset.BATTERY
                ? SimulatedSpectra.sweepHz(1e6, 1e-2, 81)
                : SimulatedSpectra.sweepHz(1e5, 1e-2, 71);
        double[] real = new double[frequencyHz.length];
        double[] imag = new double[frequencyHz.length];
        for (int i = 0; i < real.length; i++) {
            Complex z = ReferenceCircuit.impedance(circuit, truth, frequencyHz[i]);
            real[i] = z.getReal() + NOISE * z.norm() * random.nextGaussian();
            imag[i] = z.getImaginary() + NOISE * z.norm() * random.nextGaussian();
        }
        return new PresetCase(preset, truth, new Spectrum(frequencyHz, real, imag));
    }

    /** Every true value lies within four posterior standard deviations of its median. */
    public boolean isCoveredBy(FitResult fit) {
        List<ParameterSummary> found = summaries(fit);
        return IntStream.range(0, truth.length)
                .allMatch(k -> Math.abs(found.get(k).median() - truth[k])
                        < 4 * found.get(k).sd());
    }

    /** Covered, and every median within a factor 1.5: a posterior as wide as the prior recovers nothing. */
    public boolean isRecoveredBy(FitResult fit) {
        List<ParameterSummary> found = summaries(fit);
        return isCoveredBy(fit)
                && IntStream.range(0, truth.length)
                        .allMatch(k -> Math.abs(Math.log(found.get(k).median() / truth[k])) < Math.log(1.5));
    }

    public static boolean isFlagged(FitResult fit) {
        return !fit.diagnostics().reliable() || !fit.diagnostics().warnings().isEmpty();
    }

    private List<ParameterSummary> summaries(FitResult fit) {
        return CircuitParser.parse(preset.notation()).allParameterNames().stream()
                .map(fit.parameters()::get)
                .toList();
    }

    private static double[] truth(Preset preset, double ohm, Random random) {
        double leadsH = ohm * logUniform(random, 1e-7, 3e-6);
        double[] r = random.doubles(4, Math.log(0.5), Math.log(3))
                .map(log -> ohm * Math.exp(log))
                .toArray();
        double[] alpha = random.doubles(2, 0.7, 0.97).toArray();
        double fastS = logUniform(random, 2e-5, 5e-4);
        double middleS = fastS * logUniform(random, 10, 100);
        double slowS = middleS * logUniform(random, 10, 60);
        return switch (preset) {
            case SOFC ->
                new double[] {leadsH, r[0], r[1], Math.pow(fastS, alpha[0]) / r[1], alpha[0], r[2], middleS, r[3], slowS
                };
            case PEM ->
                new double[] {
                    leadsH, r[0], r[1], Math.pow(middleS, alpha[0]) / r[1], alpha[0], 3 * r[2], 3 * r[2] * slowS
                };
            case POROUS_ANODE ->
                new double[] {
                    leadsH,
                    r[0],
                    3 * r[1],
                    r[2],
                    middleS / 3,
                    alpha[0],
                    r[3],
                    Math.pow(slowS, alpha[1]) / r[3],
                    alpha[1]
                };
            case CATALYST_LAYER ->
                new double[] {leadsH, r[0], 1.5 * r[1], 1.5 * r[2], middleS / 3, alpha[0], r[3], 2 * slowS};
            case RANDLES -> new double[] {r[0], r[1], r[1] / Math.sqrt(slowS), middleS / r[1]};
            case BATTERY -> fourArcsAndDiffusion(leadsH / 10, r[0], ohm, random);
            case SIMPLE_BATTERY -> {
                double slope = random.nextDouble(0.45, 0.9);
                yield new double[] {
                    leadsH,
                    r[0],
                    r[1],
                    Math.pow(fastS, alpha[0]) / r[1],
                    alpha[0],
                    r[2],
                    Math.pow(middleS, alpha[1]) / r[2],
                    alpha[1],
                    Math.pow(3 * slowS, slope) / r[3],
                    slope
                };
            }
        };
    }

    private static double[] fourArcsAndDiffusion(double leadsH, double seriesOhm, double ohm, Random random) {
        DoubleStream.Builder values = DoubleStream.builder().add(leadsH).add(seriesOhm);
        double tauS = logUniform(random, 1e-6, 3e-6);
        for (int arc = 0; arc < 4; arc++) {
            double arcOhm = ohm * logUniform(random, 0.5, 3);
            double alpha = random.nextDouble(0.7, 0.97);
            values.add(arcOhm).add(Math.pow(tauS, alpha) / arcOhm).add(alpha);
            tauS *= logUniform(random, 20, 50);
        }
        return values.add(ohm / Math.sqrt(3 * tauS)).build().toArray();
    }
}
