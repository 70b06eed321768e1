package org.arcwise.signal.wavelet;

import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices for an estimate. A limit that is left out is found from the record.
 *
 * @param omega0 the Morlet wavelet's width: a wider one resolves frequency more finely and needs a longer record
 */
public record WaveletSettings(
        double omega0,
        @Nullable Double minFrequencyHz,
        @Nullable Double maxFrequencyHz) {

    public static final double MIN_OMEGA0 = 6;
    public static final double MAX_OMEGA0 = 24;
    public static final WaveletSettings DEFAULT = new WaveletSettings(MIN_OMEGA0, null, null);

    public WaveletSettings {
        if (!(omega0 >= MIN_OMEGA0 && omega0 <= MAX_OMEGA0)) {
            throw new InvalidInputException("The wavelet's width omega0 must lie between 6 and 24.");
        }
        if (!isFrequency(minFrequencyHz) || !isFrequency(maxFrequencyHz)) {
            throw new InvalidInputException("A frequency limit must be above zero. Leave it out to have it found.");
        }
        if (minFrequencyHz != null && maxFrequencyHz != null && minFrequencyHz >= maxFrequencyHz) {
            throw new InvalidInputException("The lowest frequency must be below the highest.");
        }
    }

    private static boolean isFrequency(@Nullable Double limitHz) {
        return limitHz == null || (limitHz > 0 && Double.isFinite(limitHz));
    }

    /** As dense as the points can stand while neighbours' errors stay nearly uncorrelated. */
    public int pointsPerDecade() {
        return (int) Math.round(omega0 * 10 / 6);
    }

    public boolean allows(double frequencyHz) {
        // A limit typed from a rounded display should keep the point that it was read from.
        return (minFrequencyHz == null || frequencyHz >= minFrequencyHz * 0.995)
                && (maxFrequencyHz == null || frequencyHz <= maxFrequencyHz * 1.005);
    }
}
