package org.arcwise.testing;

import java.util.Random;
import java.util.function.DoubleFunction;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra.BenchNoise;
import org.hipparchus.complex.Complex;

/**
 * A simulated cell of a few milliohm. All but one kind are no sum of arcs, so no model of the product made them.
 *
 * @param ohmic a factor on the ohmic resistance, as {@code slowArc} is on the low-frequency arc, {@code electrodes} on all
 *     that is not ohmic, and {@code leads} on the leads' inductance
 */
public record SimulatedCell(Kind kind, long seed, double ohmic, double slowArc, double electrodes, double leads) {
    public enum Kind {
        THREE_ARCS,
        /** Two anode arcs, a Gerischer cathode, finite diffusion and gas conversion. */
        GERISCHER,
        /** A transmission-line anode, gas conversion, and leads with losses. */
        POROUS_ANODE,
        /** A transmission-line catalyst layer, a channel arc and an inductive loop. */
        PEM_WITH_LOOP
    }

    public static final BenchNoise LAB_NOISE = new BenchNoise(hertz -> 0.001, 0, 0, level -> 0);
    public static final double[] SWEEP_HZ = SimulatedSpectra.sweepHz(4e4, 0.1, 57);

    /** With every value drawn within about 25 % of its kind's. */
    public static SimulatedCell of(Kind kind, long seed) {
        return new SimulatedCell(kind, seed, 1, 1, 1, 1);
    }

    public SimulatedCell times(double ohmicBy, double slowArcBy, double electrodesBy, double leadsBy) {
        return new SimulatedCell(
                kind, seed, ohmic * ohmicBy, slowArc * slowArcBy, electrodes * electrodesBy, leads * leadsBy);
    }

    public Complex impedance(double frequencyHz) {
        Random random = new Random(new Random(~seed).nextLong() + kind.ordinal());
        DoubleFunction<Double> about = value -> value * Math.exp(random.nextDouble(-0.25, 0.25));
        Complex s = new Complex(0, 2 * Math.PI * frequencyHz);
        Complex wire = s.multiply(about.apply(3e-8));
        Complex slow = arc(s, slowArc * about.apply(3e-3), about.apply(0.15), 0.95);
        Complex rest = switch (kind) {
            case THREE_ARCS ->
                arc(s, about.apply(1e-3), about.apply(3e-4), 0.8)
                        .add(arc(s, about.apply(1e-3), about.apply(1e-2), 0.85));
            case GERISCHER -> {
                Complex x = s.multiply(about.apply(3e-2)).pow(0.46);
                yield arc(s, about.apply(5e-4), about.apply(2e-5), 0.85)
                        .add(arc(s, about.apply(7e-4), about.apply(1.5e-4), 0.85))
                        .add(s.multiply(about.apply(4e-3)).add(1).pow(-0.5).multiply(about.apply(1e-3)))
                        .add(x.tanh().divide(x).multiply(about.apply(6e-4)));
            }
            case POROUS_ANODE -> line(about.apply(4e-3), arc(s, about.apply(1e-3), about.apply(1e-3), 0.9));
            case PEM_WITH_LOOP ->
                line(about.apply(3e-3), arc(s, about.apply(4e-3), about.apply(8e-3), 0.92))
                        .add(arc(s, -about.apply(8e-4), about.apply(1.5), 0.95));
        };
        if (kind == Kind.POROUS_ANODE) {
            double lossOhm = about.apply(4e-2);
            wire = wire.multiply(lossOhm).divide(wire.add(lossOhm));
        }
        return slow.add(rest)
                .multiply(electrodes)
                .add(wire)
                .add(s.multiply((leads - 1) * 3e-8))
                .add(ohmic * about.apply(2e-3));
    }

    public Spectrum measure(BenchNoise noise, long noiseSeed) {
        return SimulatedSpectra.measure(this::impedance, SWEEP_HZ, noise, noiseSeed);
    }

    private static Complex arc(Complex s, double resistanceOhm, double tauS, double alpha) {
        return s.multiply(tauS).pow(alpha).add(1).reciprocal().multiply(resistanceOhm);
    }

    private static Complex line(double ionicOhm, Complex wall) {
        return wall.multiply(ionicOhm)
                .sqrt()
                .divide(wall.reciprocal().multiply(ionicOhm).sqrt().tanh());
    }
}
