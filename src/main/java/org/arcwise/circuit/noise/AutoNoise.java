package org.arcwise.circuit.noise;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.kernel.NoiseTerms;
import org.arcwise.circuit.model.Column;
import org.arcwise.circuit.model.PriorDensity;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;

/**
 * Residuals as real spectra have them: relative to the modulus, at a level that varies with frequency, correlated
 * between neighbours (AR(1)), with heavy tails and now and then a wild point.
 *
 * <p>The coordinates are the log level of the innovations at knots spread evenly in log frequency, then atanh of the
 * correlation as a share of its limit. The innovations' level, unlike the residuals', is nearly independent of the correlation.
 */
public final class AutoNoise implements NoiseModel {
    /** Without a floor the level collapses on smooth stretches, which then decide the whole fit. */
    private static final double FLOOR = 5e-4;

    private static final double DECADES_PER_KNOT = 1;
    private static final int MAX_KNOTS = 9;
    private static final int POINTS_PER_KNOT = 6;
    private static final double TYPICAL_LOG_LEVEL = Math.log(0.002);
    private static final double LOG_LEVEL_SD = 1.5;
    /** The level's steps between knots are Student-t: mostly small, but a steep rise stays possible. */
    private static final double STEP_DEGREES = 4;

    private static final double STEP_SCALE_PER_ROOT_DECADE = 0.5;
    private static final double TYPICAL_ATANH_CORRELATION = 0.8;
    private static final double ATANH_CORRELATION_SD = 0.7;
    /**
     * Residuals forget each other within this span. A correlation still nearer 1 would judge only the steps between
     * neighbours, and excuse a curve that misses every point by the same amount.
     */
    private static final double MAX_CORRELATION_DECADES = 0.6;
    /** The 97.5 % point of a Student-t with 8 degrees, over that of a normal. */
    private static final double TAIL_ALLOWANCE = 2.306 / 1.96;

    /** Far beyond any posterior mass, and within the range of the kernel's exponential. */
    private static final double MAX_COORDINATE = 150;

    private final Kernel kernel;
    private final int points;
    private final double[] scaleOhm;
    private final Knots knots;
    private final double stepSpread;
    private final double maxCorrelation;
    private final NoiseTerms terms;
    private final WildPointChain chain;
    private final double[] logLevel;

    /** @param spectrum by rising frequency */
    public AutoNoise(Spectrum spectrum, Kernel kernel) {
        this.kernel = kernel;
        points = spectrum.size();
        int padded = kernel.padded(points);
        scaleOhm = SpectrumShape.smoothModulusOhm(spectrum);
        terms = new NoiseTerms(padded);
        terms.floorVariance = FLOOR * FLOOR;
        chain = new WildPointChain(terms, points);
        logLevel = new double[padded];
        double[] frequencyHz = spectrum.frequencyHz();
        double decades = Math.log10(frequencyHz[points - 1] / frequencyHz[0]);
        int count = (int) Math.max(
                2, Math.min(Math.min(MAX_KNOTS, points / POINTS_PER_KNOT), 1 + Math.round(decades / DECADES_PER_KNOT)));
        stepSpread = STEP_DEGREES * Math.pow(STEP_SCALE_PER_ROOT_DECADE, 2) * Math.max(0.25, decades / (count - 1));
        maxCorrelation = Math.max(0.88, Math.exp(-decades / (points - 1) / MAX_CORRELATION_DECADES));
        knots = new Knots(frequencyHz, count);
        double[] statedOhm = SpectrumShape.statedErrorOhm(spectrum);
        for (int i = 0; i < points; i++) {
            terms.measuredReal[i] = spectrum.zRealOhm()[i];
            terms.measuredImag[i] = spectrum.zImagOhm()[i];
            terms.weight[i] = 1 / scaleOhm[i];
            terms.statedVariance[i] = Math.pow(statedOhm[i] / scaleOhm[i], 2);
            terms.present[i] = 1;
        }
    }

    @Override
    public int dimension() {
        return knots.count() + 1;
    }

    @Override
    public double[] scaleOhm() {
        return scaleOhm;
    }

    /** A circuit that misses throughout would otherwise give up one end of the sweep to follow the rest more closely. */
    @Override
    public void allowForMisfit(double share) {
        terms.floorVariance = Math.pow(Math.max(FLOOR, share), 2);
    }

    @Override
    public double[] start(double[] realOhm, double[] imagOhm) {
        double[] size = new double[points];
        Arrays.setAll(
                size,
                i -> terms.weight[i]
                        * Math.hypot(terms.measuredReal[i] - realOhm[i], terms.measuredImag[i] - imagOhm[i]));
        double[] coordinates = new double[dimension()];
        for (int knot = 0; knot < knots.count(); knot++) {
            double[] near = knots.near(knot, size);
            coordinates[knot] = Math.log(
                    FLOOR + 0.7 * Interval.of(near.length > 0 ? near : size).median());
        }
        coordinates[knots.count()] = TYPICAL_ATANH_CORRELATION;
        return coordinates;
    }

    @Override
    public double logDensity(double[] coordinates, double[] realOhm, double[] imagOhm) {
        for (double coordinate : coordinates) {
            if (!(Math.abs(coordinate) < MAX_COORDINATE)) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        setLevel(coordinates);
        kernel.stateDensities(terms, realOhm, imagOhm);
        double steps = 1;
        for (int knot = 1; knot < knots.count(); knot++) {
            double step = coordinates[knot] - coordinates[knot - 1];
            steps *= 1 + step * step / stepSpread;
        }
        double level = levelScore(coordinates);
        double correlation = correlationScore(coordinates);
        return chain.sweep() - ((STEP_DEGREES + 1) * Math.log(steps) + level * level + correlation * correlation) / 2;
    }

    @Override
    public void slopes(double[] coordinates, double[] gradient, double[] realAdjoint, double[] imagAdjoint) {
        double atanhSlope = terms.inflation * (maxCorrelation - terms.correlation * terms.correlation / maxCorrelation);
        gradient[knots.count()] = atanhSlope * kernel.stateSlopes(terms, realAdjoint, imagAdjoint)
                - correlationScore(coordinates) / ATANH_CORRELATION_SD;
        double levelPull = levelScore(coordinates) / (LOG_LEVEL_SD * knots.count());
        knots.pullBack(terms.levelSlope, gradient);
        for (int knot = 0; knot < knots.count(); knot++) {
            gradient[knot] -= levelPull;
            if (knot > 0) {
                double step = coordinates[knot] - coordinates[knot - 1];
                double pull = (STEP_DEGREES + 1) * step / (stepSpread + step * step);
                gradient[knot] -= pull;
                gradient[knot - 1] += pull;
            }
        }
    }

    private void setLevel(double[] coordinates) {
        knots.interpolate(coordinates, logLevel);
        kernel.exp(logLevel, 2, 0, terms.level);
        double odds = Math.exp(2 * coordinates[knots.count()]);
        terms.correlation = maxCorrelation * (odds - 1) / (odds + 1);
        terms.inflation = 1 / (1 - terms.correlation * terms.correlation);
    }

    private double levelScore(double[] coordinates) {
        double sum = 0;
        for (int knot = 0; knot < knots.count(); knot++) {
            sum += coordinates[knot];
        }
        return (sum / knots.count() - TYPICAL_LOG_LEVEL) / LOG_LEVEL_SD;
    }

    private double correlationScore(double[] coordinates) {
        return (coordinates[knots.count()] - TYPICAL_ATANH_CORRELATION) / ATANH_CORRELATION_SD;
    }

    @Override
    public double[] noiseOhm(double[] coordinates) {
        setLevel(coordinates);
        double[] noise = new double[points];
        for (int i = 0; i < points; i++) {
            double variance = terms.statedVariance[i] + terms.inflation * (terms.floorVariance + terms.level[i]);
            noise[i] = TAIL_ALLOWANCE * scaleOhm[i] * Math.sqrt(variance);
        }
        return noise;
    }

    @Override
    public double[] wildProbability(double[] coordinates, double[] realOhm, double[] imagOhm) {
        logDensity(coordinates, realOhm, imagOhm);
        slopes(coordinates, new double[dimension()], new double[logLevel.length], new double[logLevel.length]);
        return Arrays.copyOf(terms.wildProbability, points);
    }

    @Override
    public List<Column> columns() {
        return List.of();
    }

    @Override
    public Map<String, PriorDensity> priors() {
        return Map.of();
    }
}
