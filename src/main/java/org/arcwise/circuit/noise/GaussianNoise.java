package org.arcwise.circuit.noise;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.model.Column;
import org.arcwise.circuit.model.PriorDensity;
import org.arcwise.circuit.model.Priors;
import org.arcwise.circuit.model.Quantity;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * Independent normal residuals of size sigma, in ohm or as a share of the measured modulus. An uncertainty that came
 * with a point is added in quadrature. The coordinate is log sigma, unless sigma is fixed.
 */
public final class GaussianNoise implements NoiseModel {
    private static final String SIGMA = Quantity.SIGMA;
    /** Residuals count as at least this share of the modulus, or a noise-free spectrum would drive sigma to zero. */
    private static final double RESOLUTION = 1e-6;

    private final Kernel kernel;
    private final int points;
    private final String unit;
    private final double fixedSigma;
    private final @Nullable PriorDensity density;
    private final double @Nullable [] statedOhm;
    private final double[] scaleOhm;
    private final double[] measuredReal;
    private final double[] measuredImag;
    private final double[] weight;
    private final double[] pullReal;
    private final double[] pullImag;
    private final double floorSquares;
    private double logSigmaSlope;

    public GaussianNoise(Spectrum spectrum, boolean constant, Priors stated, Kernel kernel) {
        this.kernel = kernel;
        points = spectrum.size();

        double typicalOhm = SpectrumShape.typicalModulusOhm(spectrum);
        double sigmaScale = constant ? typicalOhm : 1;
        unit = constant ? "Ω" : "";
        fixedSigma = stated.fixed().getOrDefault(SIGMA, Double.NaN);
        density = Double.isNaN(fixedSigma)
                ? stated.densities().getOrDefault(SIGMA, PriorDensity.lognormal(Math.log(0.003 * sigmaScale), 2.5))
                : null;
        statedOhm = spectrum.sdOhm() == null ? null : SpectrumShape.statedErrorOhm(spectrum);
        scaleOhm = new double[points];
        Arrays.setAll(scaleOhm, i -> constant ? 1 : Math.max(spectrum.modulusOhm(i), RESOLUTION * typicalOhm));
        int padded = kernel.padded(points);
        measuredReal = Arrays.copyOf(spectrum.zRealOhm(), padded);
        measuredImag = Arrays.copyOf(spectrum.zImagOhm(), padded);
        weight = new double[padded];
        Arrays.setAll(weight, i -> i < points ? 1 / (scaleOhm[i] * scaleOhm[i]) : 0);
        pullReal = new double[padded];
        pullImag = new double[padded];
        floorSquares = statedOhm != null ? 0 : 2 * points * Math.pow(RESOLUTION * sigmaScale, 2);
    }

    @Override
    public int dimension() {
        return density == null ? 0 : 1;
    }

    @Override
    public double[] scaleOhm() {
        return scaleOhm;
    }

    @Override
    public double[] start(double[] realOhm, double[] imagOhm) {
        double squares = floorSquares + Double.MIN_NORMAL;
        for (int i = 0; i < points; i++) {
            squares +=
                    Math.pow(Math.hypot(measuredReal[i] - realOhm[i], measuredImag[i] - imagOhm[i]) / scaleOhm[i], 2);
        }
        return Arrays.copyOf(new double[] {Math.log(squares / (2 * points)) / 2}, dimension());
    }

    @Override
    public double logDensity(double[] coordinates, double[] realOhm, double[] imagOhm) {
        double sigma = sigma(coordinates);
        double value = statedOhm == null
                ? logLikelihood(sigma, realOhm, imagOhm)
                : logLikelihood(sigma, statedOhm, realOhm, imagOhm);
        if (density == null) {
            return value;
        }
        logSigmaSlope += density.slope(sigma, coordinates[0]) * sigma + 1;
        return value + density.logDensity(sigma, coordinates[0]) + coordinates[0];
    }

    private double logLikelihood(double sigma, double[] realOhm, double[] imagOhm) {
        double precision = 1 / (sigma * sigma);
        double squares = precision * floorSquares
                + kernel.weighResiduals(precision, weight, measuredReal, realOhm, pullReal)
                + kernel.weighResiduals(precision, weight, measuredImag, imagOhm, pullImag);
        logSigmaSlope = squares - 2 * points;
        return -squares / 2 - 2 * points * Math.log(sigma);
    }

    private double logLikelihood(double sigma, double[] errorOhm, double[] realOhm, double[] imagOhm) {
        double value = 0;
        logSigmaSlope = 0;
        for (int i = 0; i < points; i++) {
            double own = sigma * sigma * scaleOhm[i] * scaleOhm[i];
            double precision = 1 / (own + errorOhm[i] * errorOhm[i]);
            double real = measuredReal[i] - realOhm[i];
            double imag = measuredImag[i] - imagOhm[i];
            pullReal[i] = precision * real;
            pullImag[i] = precision * imag;
            double squares = pullReal[i] * real + pullImag[i] * imag;
            value += Math.log(precision) - squares / 2;
            logSigmaSlope += (squares - 2) * own * precision;
        }
        return value;
    }

    @Override
    public void slopes(double[] coordinates, double[] gradient, double[] realAdjoint, double[] imagAdjoint) {
        Arrays.fill(gradient, logSigmaSlope);
        System.arraycopy(pullReal, 0, realAdjoint, 0, points);
        System.arraycopy(pullImag, 0, imagAdjoint, 0, points);
    }

    @Override
    public double[] noiseOhm(double[] coordinates) {
        double sigma = sigma(coordinates);
        double[] noise = new double[points];
        Arrays.setAll(
                noise, i -> statedOhm == null ? sigma * scaleOhm[i] : Math.hypot(sigma * scaleOhm[i], statedOhm[i]));
        return noise;
    }

    @Override
    public double[] wildProbability(double[] coordinates, double[] realOhm, double[] imagOhm) {
        return new double[points];
    }

    @Override
    public List<Column> columns() {
        return List.of(new Column(SIGMA, unit, Quantity.NOISE, this::sigma));
    }

    @Override
    public Map<String, PriorDensity> priors() {
        return density == null ? Map.of() : Map.of(SIGMA, density);
    }

    private double sigma(double[] coordinates) {
        return density == null ? fixedSigma : Math.exp(coordinates[0]);
    }
}
