package org.arcwise.signal.wavelet;

import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * A finished estimate at one frequency.
 *
 * @param excited the current stands clear of its own noise here
 */
public record WaveletPoint(
        int step, double frequencyHz, Complex zOhm, double sdOhm, double coherence, boolean excited) {
    public static final double LEAST_COHERENCE = 0.5;
    private static final double MOST_RELATIVE_SD = 0.05;
    private static final double MOST_NOISE_SHARE = 0.15;

    public static WaveletPoint of(BandEstimate band, CurrentNoise noise, boolean turnSign) {
        double noiseShare = band.noiseLeverage() * noise.density();
        double correction = 1 / (1 - Math.min(noiseShare, 0.5));
        Complex z = band.zOhm().multiply(turnSign ? -correction : correction);
        double sdOhm = Math.hypot(band.sdOhm() * correction, z.norm() * band.noiseLeverage() * noise.doubt());
        return new WaveletPoint(
                band.step(), band.frequencyHz(), z, sdOhm, band.coherence(), noiseShare < MOST_NOISE_SHARE);
    }

    public double relativeSd() {
        return sdOhm / zOhm.norm();
    }

    public boolean isUsable() {
        return excited && coherence >= LEAST_COHERENCE && relativeSd() <= MOST_RELATIVE_SD;
    }

    /** In standard errors of the difference. */
    public double distanceTo(WaveletPoint other) {
        return zOhm.subtract(other.zOhm).norm() / Math.hypot(sdOhm, other.sdOhm);
    }

    public boolean sharesFrequencyWith(WaveletPoint other) {
        return Math.abs(frequencyHz / other.frequencyHz - 1) < 1e-4;
    }

    /** The mean of two or more independent estimates by their precision, widened where they disagree beyond doubt. */
    public static WaveletPoint mean(List<WaveletPoint> points) {
        WaveletPoint first = points.get(0);

        double precision = 0;
        double coherence = 0;
        Complex sum = Complex.ZERO;
        for (WaveletPoint point : points) {
            double weight = 1 / (point.sdOhm * point.sdOhm);
            precision += weight;
            coherence += weight * point.coherence;
            sum = sum.add(point.zOhm.multiply(weight));
        }
        Complex mean = sum.divide(precision);
        double misfit = points.stream()
                        .mapToDouble(point -> Math.pow(point.zOhm.subtract(mean).norm() / point.sdOhm, 2))
                        .sum()
                / (2 * (points.size() - 1));
        double sdOhm = Math.sqrt((misfit > 3 ? misfit : 1) / precision);
        return new WaveletPoint(first.step, first.frequencyHz, mean, sdOhm, coherence / precision, true);
    }
}
