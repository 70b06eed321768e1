package org.arcwise.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Random;

/** A time record of a random binary current through 10 mΩ, at about 35 bytes a sample. */
public final class SimulatedRecordFile {
    private SimulatedRecordFile() {}

    public static byte[] csv(int samples) {
        var random = new Random(samples);
        var text = new StringBuilder("time_s,current_a,voltage_v\n");
        double currentA = 10;
        for (int sample = 0; sample < samples; sample++) {
            currentA = sample % 4 == 0 ? 10 + (random.nextBoolean() ? 1 : -1) : currentA;
            text.append(
                    sample / 1e3 + "," + currentA + "," + (1 - 0.01 * currentA + 1e-5 * random.nextGaussian()) + "\n");
        }
        return text.toString().getBytes(UTF_8);
    }
}
