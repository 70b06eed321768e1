package org.arcwise.signal;

import java.util.List;
import org.arcwise.spectrum.Spectrum;

/**
 * One voltage's spectrum, by rising frequency and with a standard error at each point.
 *
 * @param signTurned the voltage fell as the current rose, as a fuel cell's does
 */
public record ChannelEstimate(
        String name, Spectrum spectrum, boolean signTurned, CoherenceCurve coherence, List<String> warnings) {

    /**
     * At every frequency that the records are long and fast enough for.
     *
     * @param used whether the frequency is in the spectrum
     */
    public record CoherenceCurve(double[] frequencyHz, double[] coherence, boolean[] used) {}
}
