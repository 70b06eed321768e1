package org.arcwise.curve;

import java.util.Optional;
import java.util.stream.IntStream;

/** From a lower to a higher frequency. */
public record FrequencyRange(double minHz, double maxHz) {
    /** Instruments hit a frequency only roughly, and a curve's band stays honest a little way past its last point. */
    private static final double SLACK = 1.15;

    public boolean reaches(double frequencyHz) {
        return frequencyHz * SLACK >= minHz && frequencyHz <= maxHz * SLACK;
    }

    /** Empty where too little is shared to read a rise across. */
    public Optional<FrequencyRange> overlap(FrequencyRange other) {
        var shared = new FrequencyRange(Math.max(minHz, other.minHz), Math.min(maxHz, other.maxHz));
        return shared.maxHz > SLACK * SLACK * shared.minHz ? Optional.of(shared) : Optional.empty();
    }

    /** Log-spaced and rising, ends included. */
    public double[] grid(double perDecade) {
        int steps = Math.max(1, (int) Math.ceil(perDecade * Math.log10(maxHz / minHz)));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? maxHz : minHz * Math.pow(maxHz / minHz, (double) i / steps))
                .toArray();
    }
}
