package org.arcwise.analysis.validity;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Kramers-Kronig check of one spectrum. The arrays follow the spectrum's own order, and are empty when it has too few
 * points to check, as are the figures. Percentages are of the modulus.
 *
 * @param summary the reason for the verdict and what to do, for a chemist
 * @param noisePercent the median over the points of {@code localNoisePercent}
 * @param localNoisePercent the standard deviation of each part of each point, as the curve has it
 * @param departurePercent the largest systematic residual
 * @param significance of that departure, in standard deviations of the noise
 * @param faults the frequency ranges behind a verdict other than valid
 * @param wildPoints zero-based positions of single points far outside the noise, which the check ignored
 */
public record Validity(
        Verdict verdict,
        String summary,
        @Nullable Double noisePercent,
        @Nullable Double departurePercent,
        @Nullable Double significance,
        List<FaultyRange> faults,
        double[] frequencyHz,
        double[] residualRealPercent,
        double[] residualImagPercent,
        double[] localNoisePercent,
        int[] wildPoints) {

    public static Validity unchecked(String why) {
        double[] none = {};
        return new Validity(Verdict.DOUBTFUL, why, null, null, null, List.of(), none, none, none, none, new int[0]);
    }

    public record FaultyRange(double minFrequencyHz, double maxFrequencyHz, FaultKind kind) {}

    public enum FaultKind {
        DRIFT,
        JUMP,
        NOISE,
        WIRING
    }
}
