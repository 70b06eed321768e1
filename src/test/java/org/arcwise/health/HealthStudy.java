package org.arcwise.health;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedCell;
import org.arcwise.testing.SimulatedCell.Kind;
import org.arcwise.testing.SimulatedSpectra;

/**
 * Series of a simulated cell that is no sum of arcs, with field noise, 0.5 % scatter, a daily ripple of 0.5 %, and leads that
 * are moved halfway. A test runs a few, and the benchmark many.
 */
public final class HealthStudy {
    public static final double HOURS_APART = 20;
    public static final double SLOW_PERCENT_PER_KH = 2;
    public static final double FAST_PERCENT_PER_KH = 15;
    public static final double TURN_HOURS = 1_000;
    public static final double ENERGY_EV = 0.8;

    private static final Kind[] KINDS = {Kind.GERISCHER, Kind.POROUS_ANODE, Kind.PEM_WITH_LOOP};
    private static final double SCATTER = 0.005;
    private static final double RIPPLE = 0.005;

    private final Random random;
    private final SimulatedCell cell;
    private final double phase;

    public HealthStudy(long seed) {
        random = new Random(new Random(seed).nextLong());
        cell = SimulatedCell.of(KINDS[(int) (seed % KINDS.length)], seed);
        phase = random.nextDouble(2 * Math.PI);
    }

    /** @param whole a factor on every resistance, as {@code slowArc} is on the low-frequency arc */
    public Spectrum spectrum(double hours, double whole, double slowArc, boolean leadsMoved) {
        double all = whole * (1 + RIPPLE * Math.sin(2 * Math.PI * hours / 24 + phase));
        return cell.times(scattered(all), scattered(slowArc), scattered(all), leadsMoved ? 1.6 : 1)
                .measure(SimulatedSpectra.FIELD_NOISE, random.nextLong());
    }

    public SpectrumSeries series(int count, DoubleUnaryOperator whole, DoubleUnaryOperator slowArc) {
        SpectrumSeries series = new SpectrumSeries();
        for (int i = 0; i < count; i++) {
            double hours = HOURS_APART * i;
            series.add(
                    spectrum(hours, whole.applyAsDouble(hours), slowArc.applyAsDouble(hours), 2 * i >= count), hours);
        }
        return series;
    }

    public SpectrumSeries straight(int count, double percentPerKh) {
        return series(count, hours -> 1 + percentPerKh * hours / 1e5, hours -> 1);
    }

    /** So many healthy ones, then ten with the low-frequency arc 15 % larger. */
    public SpectrumSeries step(int healthy) {
        return series(healthy + 10, hours -> 1, hours -> hours < healthy * HOURS_APART ? 1 : 1.15);
    }

    /** 1,600 h, with a turn from the slow rate to the fast one. */
    public SpectrumSeries turn() {
        return series(
                81,
                hours -> 1
                        + (SLOW_PERCENT_PER_KH * hours
                                        + (FAST_PERCENT_PER_KH - SLOW_PERCENT_PER_KH) * Math.max(0, hours - TURN_HOURS))
                                / 1e5,
                hours -> 1);
    }

    /**
     * A cell whose every resistance follows Arrhenius' law, and which ages slowly. Both functions take the measurement's number.
     *
     * @param damage a factor on every resistance
     */
    public SpectrumSeries heated(int count, IntToDoubleFunction temperatureC, IntToDoubleFunction damage) {
        SpectrumSeries series = new SpectrumSeries();
        for (int i = 0; i < count; i++) {
            double hours = HOURS_APART * i;
            double celsius = temperatureC.applyAsDouble(i);
            double whole = arrhenius(celsius) * damage.applyAsDouble(i) * (1 + SLOW_PERCENT_PER_KH * hours / 1e5);
            series.add(spectrum(hours, whole, 1, 2 * i >= count), hours, celsius);
        }
        return series;
    }

    /** Against 750 °C. */
    public static double arrhenius(double temperatureC) {
        return Math.exp(ENERGY_EV * 11_604.518 * (1 / (temperatureC + 273.15) - 1 / 1_023.15));
    }

    /** Temperatures that span 15 K around 750 °C, each with this share of the one before. */
    public IntToDoubleFunction wandering(int count, double memory) {
        double[] path = new double[count];
        for (int i = 1; i < count; i++) {
            path[i] = memory * path[i - 1] + random.nextGaussian();
        }
        DoubleSummaryStatistics range = Arrays.stream(path).summaryStatistics();
        return i -> 742.5 + 15 * (path[i] - range.getMin()) / (range.getMax() - range.getMin());
    }

    private double scattered(double value) {
        return value * (1 + SCATTER * random.nextGaussian());
    }
}
