package org.arcwise.circuit;

import java.util.Arrays;
import java.util.List;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.model.Circuit;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.notation.Axis;
import org.arcwise.circuit.notation.Block;
import org.arcwise.circuit.notation.Block.Leaf;
import org.arcwise.circuit.notation.Element;
import org.arcwise.circuit.notation.Response;
import org.arcwise.inference.Vectors;
import org.arcwise.spectrum.Spectrum;

/** The impedance that each stored draw of a fit stands for, at any frequencies. It serves one thread. */
public final class Curves {
    /**
     * γ(τ) is −Im Z/π at s = −1/τ, where ideal capacitors and finite diffusion have poles. Stopping this short of them
     * keeps each pole's area, and spreads it over a tenth of a decade.
     */
    private static final double MAX_DISTRIBUTION_EXPONENT = 0.98;

    private final Circuit circuit;
    private final List<Block> parts;
    private final Draws draws;

    private Curves(Circuit circuit, Draws draws) {
        this.circuit = circuit;
        this.draws = draws;
        parts = List.copyOf(circuit.parts().values());
    }

    public static Curves of(Model model, Draws draws) {
        return new Curves(model.circuit(), draws);
    }

    public static Curves of(FitResult fit) {
        return of(fit.model(), fit.draws());
    }

    public Spectrum total(int draw, double[] frequencyHz) {
        return spectrum(circuit.root(), draw, frequencyHz);
    }

    /** Names of the blocks in series that can be drawn alone, such as "Arc 1"; series resistance and inductance are not among them. */
    public List<String> parts() {
        return List.copyOf(circuit.parts().keySet());
    }

    /** One block's own impedance, with nothing added for the blocks before it. */
    public Spectrum part(int part, int draw, double[] frequencyHz) {
        return spectrum(parts.get(part), draw, frequencyHz);
    }

    /** The circuit's distribution of relaxation times, in ohm per unit of ln τ; an inductive loop's is negative. */
    public double[] distribution(int draw, double[] tauS) {
        double[] values = circuit.values(draws.columns(), draw);
        double[] omega = Arrays.stream(tauS).map(tau -> 1 / tau).toArray();
        double[] gamma = new double[tauS.length];
        for (Block part : parts) {
            if (!(part instanceof Leaf alone && alone.element() == Element.CAPACITOR)) {
                double exponent = part instanceof Leaf leaf ? leaf.element().exponent(values, leaf.at()) : 1;
                double angle = Math.PI * Math.min(1, MAX_DISTRIBUTION_EXPONENT / exponent);
                Vectors.addScaled(gamma, -1 / angle, evaluate(part, Axis.of(omega, angle, Kernel.scalar()), values)[1]);
            }
        }
        return gamma;
    }

    private Spectrum spectrum(Block block, int draw, double[] frequencyHz) {
        double[][] z = evaluate(
                block, Axis.ofFrequencies(frequencyHz, Kernel.scalar()), circuit.values(draws.columns(), draw));
        return new Spectrum(frequencyHz, z[0], z[1]);
    }

    private static double[][] evaluate(Block block, Axis axis, double[] values) {
        double[][] z = {axis.newArray(), axis.newArray()};
        Response.of(block, axis).add(values, z[0], z[1]);
        return z;
    }
}
