package org.arcwise.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;
import org.hipparchus.complex.Complex;

/** Random stacks, and sweeps during which they change. */
public final class SimulatedSweeps {
    /** How long a point of a given frequency takes, and in which direction the sweep runs. */
    public enum Timing {
        EQUAL_TIME(frequencyHz -> 1, false),
        EQUAL_PERIODS(frequencyHz -> 1 / frequencyHz, false),
        PERIODS_AND_OVERHEAD(frequencyHz -> 1 + 3 / frequencyHz, false),
        EQUAL_TIME_RISING(frequencyHz -> 1, true),
        EQUAL_PERIODS_RISING(frequencyHz -> 1 / frequencyHz, true);

        @SuppressWarnings("ImmutableEnumChecker") // a lambda without state
        private final DoubleUnaryOperator durationS;

        private final boolean rising;

        Timing(DoubleUnaryOperator durationS, boolean rising) {
            this.durationS = durationS;
            this.rising = rising;
        }
    }

    private SimulatedSweeps() {}

    /** Neighbouring seeds give java.util.Random nearly the same first number. */
    public static Random random(long seed) {
        return new Random(new Random(seed).nextLong());
    }

    public static double logUniform(Random random, double low, double high) {
        return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
    }

    public static Truth stack(Random random) {
        return new Truth(
                logUniform(random, 1e-3, 4e-3),
                logUniform(random, 5e-9, 8e-8),
                List.of(
                        new Arc(
                                logUniform(random, 5e-4, 2e-3),
                                logUniform(random, 1e-4, 1e-3),
                                random.nextDouble(0.7, 0.95)),
                        new Arc(
                                logUniform(random, 5e-4, 2e-3),
                                logUniform(random, 3e-3, 2e-2),
                                random.nextDouble(0.7, 0.95)),
                        new Arc(
                                logUniform(random, 2e-3, 6e-3),
                                logUniform(random, 0.06, 0.5),
                                random.nextDouble(0.8, 1))));
    }

    /** Three arcs 1 to 1.5 decades apart, up to four times each other's size, at any scale. */
    public static Truth separatedArcs(Random random) {
        double scaleOhm = logUniform(random, 1e-3, 1e3);
        List<Arc> arcs = new ArrayList<>();
        double tauS = logUniform(random, 1e-4, 4e-4);
        for (int i = 0; i < 3; i++) {
            arcs.add(new Arc(scaleOhm * logUniform(random, 1, 4), tauS, random.nextDouble(0.75, 1)));
            tauS *= logUniform(random, 10, 32);
        }
        return new Truth(scaleOhm * logUniform(random, 1, 4), scaleOhm * logUniform(random, 1e-6, 5e-5), arcs);
    }

    /** Two arcs only three to eight times apart, which often leave no valley between them. */
    public static Truth closeArcs(Random random) {
        double tauS = logUniform(random, 1e-3, 1e-2);
        Arc fast = new Arc(logUniform(random, 1, 3), tauS, random.nextDouble(0.75, 0.95));
        Arc slow = new Arc(logUniform(random, 1, 3), tauS * logUniform(random, 3, 8), random.nextDouble(0.75, 0.95));
        return new Truth(1, 1e-6, List.of(fast, slow));
    }

    /** Constants, zeros, clouds and repeated frequencies, at any scale: whatever a file may hold. */
    static Spectrum nonsense(Random random) {
        int size = random.nextInt(1, 45);
        double decades = random.nextDouble(0.5, 22);
        double scale = logUniform(random, 1e-12, 1e12);
        int frequencies = random.nextBoolean() ? 12 : 1000;
        double[] frequencyHz = random.ints(size, 0, frequencies)
                .mapToDouble(step -> 1e-6 * Math.pow(10, decades * step / frequencies))
                .toArray();
        List<DoubleUnaryOperator> kinds = List.of(
                hertz -> 0,
                hertz -> scale,
                hertz -> -scale / hertz,
                hertz -> scale * random.nextGaussian(),
                hertz -> random.nextInt(6) == 0 ? 0 : scale,
                hertz -> random.nextInt(12) == 0 ? 1e300 : scale,
                hertz -> scale * Math.exp(8 * random.nextGaussian()));
        return new Spectrum(
                frequencyHz,
                Arrays.stream(frequencyHz)
                        .map(kinds.get(random.nextInt(kinds.size())))
                        .toArray(),
                Arrays.stream(frequencyHz)
                        .map(kinds.get(random.nextInt(kinds.size())))
                        .toArray());
    }

    /** From 10 or 100 kHz down to between 0.1 and 0.01 Hz, at 7 to 12 points a decade. */
    public static double[] frequenciesHz(Random random) {
        double highest = random.nextBoolean() ? 1e4 : 1e5;
        double lowest = new double[] {0.1, 0.1, 0.05, 0.01}[random.nextInt(4)];
        int points = (int) (random.nextInt(7, 13) * Math.log10(highest / lowest)) + 1;
        return SimulatedSpectra.sweepHz(highest, lowest, points);
    }

    /**
     * A sweep with 0.1 % noise during which the last arc's resistance grows in proportion to time.
     *
     * @param keepsTau whether the arc keeps its time constant or its capacitance
     */
    public static Spectrum drifting(
            Truth truth, double[] fallingHz, double growth, Timing timing, boolean keepsTau, Random random) {
        int size = fallingHz.length;
        double[] frequencyHz = new double[size];
        double[] elapsedS = new double[size];
        for (int i = 0; i < size; i++) {
            frequencyHz[i] = fallingHz[timing.rising ? size - 1 - i : i];
            elapsedS[i] = (i == 0 ? 0 : elapsedS[i - 1]) + timing.durationS.applyAsDouble(frequencyHz[i]);
        }
        double[] real = new double[size];
        double[] imag = new double[size];
        for (int i = 0; i < size; i++) {
            double factor = 1 + growth * elapsedS[i] / elapsedS[size - 1];
            List<Arc> arcs = new ArrayList<>(truth.arcs());
            Arc last = arcs.remove(arcs.size() - 1);
            double tauS = last.tauS() * (keepsTau ? 1 : Math.pow(factor, 1 / last.alpha()));
            arcs.add(new Arc(last.resistanceOhm() * factor, tauS, last.alpha()));
            Complex z = new Truth(truth.rsOhm(), truth.inductanceH(), arcs).impedance(frequencyHz[i]);
            real[i] = z.getReal() + 1e-3 * z.norm() * random.nextGaussian();
            imag[i] = z.getImaginary() + 1e-3 * z.norm() * random.nextGaussian();
        }
        return new Spectrum(frequencyHz, real, imag);
    }
}
