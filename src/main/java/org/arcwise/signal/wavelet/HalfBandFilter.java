package org.arcwise.signal.wavelet;

/**
 * The low-pass filter ahead of each halving of the rate: a Blackman-windowed sinc of 47 taps, flat to 0.19 of the
 * rate and 70 dB down from 0.31. Current and voltage both pass through it, so its ripple cancels in their ratio.
 */
final class HalfBandFilter {
    private static final double[] ODD_TAPS = oddTaps(12);

    private HalfBandFilter() {}

    static double at(double[] values, int centre) {
        double sum = 0.5 * values[centre];
        for (int i = 0; i < ODD_TAPS.length; i++) {
            sum += ODD_TAPS[i] * (values[centre - 2 * i - 1] + values[centre + 2 * i + 1]);
        }
        return sum;
    }

    private static double[] oddTaps(int count) {
        double[] taps = new double[count];
        double sum = 0;
        for (int i = 0; i < count; i++) {
            int lag = 2 * i + 1;
            double angle = Math.PI * lag / (2 * count);
            taps[i] = (i % 2 == 0 ? 1.0 : -1.0) / lag * (0.42 + 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle));
            sum += taps[i];
        }
        for (int i = 0; i < count; i++) {
            taps[i] *= 0.25 / sum;
        }
        return taps;
    }
}
