package org.arcwise.circuit.general;

import java.util.Arrays;
import java.util.List;
import org.arcwise.circuit.Curves;
import org.arcwise.circuit.Draws;
import org.arcwise.spectrum.Spectrum;

/** Curves of any circuit. */
public final class GeneralCurves implements Curves {
    /**
     * γ(τ) is −Im Z/π at s = −1/τ, where ideal capacitors and finite diffusion have poles. Stopping this short of that axis
     * keeps each pole's area, and spreads it over a tenth of a decade.
     */
    private static final double DISTRIBUTION_ANGLE = 0.97 * Math.PI;

    private final Block circuit;
    private final List<Block> parts;
    private final List<double[]> columns;

    GeneralCurves(Block circuit, Draws draws) {
        this.circuit = circuit;
        parts = circuit.inSeries().stream()
                .filter(block -> !block.isWiring() && !block.isResistive())
                .toList();
        columns = circuit.allParameterNames().stream().map(draws::column).toList();
    }

    @Override
    public Spectrum total(int draw, double[] frequencyHz) {
        return spectrum(circuit, draw, frequencyHz);
    }

    @Override
    public List<String> parts() {
        return parts.stream().map(Block::toString).toList();
    }

    @Override
    public Spectrum part(int part, int draw, double[] frequencyHz) {
        return spectrum(parts.get(part), draw, frequencyHz);
    }

    /** The circuit's distribution of relaxation times, in ohm per unit of ln τ; an inductive loop's is negative. */
    public double[] distribution(int draw, double[] tauS) {
        Axis axis = Axis.of(Arrays.stream(tauS).map(tau -> 1 / tau).toArray(), DISTRIBUTION_ANGLE);
        Phasors sum = new Phasors(tauS.length);
        parts.stream()
                .filter(part -> !part.structure().equals(Element.CAPACITOR.symbol()))
                .forEach(part -> sum.add(BlockResponse.of(part, axis).evaluate(values(draw))));
        return Arrays.stream(sum.imag).map(imag -> -imag / DISTRIBUTION_ANGLE).toArray();
    }

    private Spectrum spectrum(Block block, int draw, double[] frequencyHz) {
        Phasors z = BlockResponse.of(block, Axis.ofFrequencies(frequencyHz)).evaluate(values(draw));
        return new Spectrum(frequencyHz, z.real, z.imag);
    }

    private double[] values(int draw) {
        return columns.stream().mapToDouble(column -> column[draw]).toArray();
    }
}
