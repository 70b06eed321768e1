package org.arcwise.signal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.InvalidInputException;

/**
 * A discrete random binary current: at each tick of a clock it takes one of two levels by the toss of a coin. A record
 * is made for each clock rate, and reaches from about 20 / bits of that rate up to half of it.
 *
 * @param amplitudeA half the step between the levels
 * @param bits the ticks in each record
 */
public record BinaryExcitation(double amplitudeA, List<Double> clockRatesHz, int bits) {
    static final int SAMPLES_PER_BIT = 4;
    private static final int MAX_RECORDS = 6;

    public BinaryExcitation {
        Checks.between("amplitudeA", amplitudeA, 1e-9, 1e4);
        Checks.between("bits", bits, 256, 65_536);
        if (clockRatesHz == null
                || clockRatesHz.isEmpty()
                || clockRatesHz.size() > MAX_RECORDS
                || clockRatesHz.stream().anyMatch(Objects::isNull)) {
            throw new InvalidInputException("Give the excitation between 1 and " + MAX_RECORDS + " clockRatesHz.");
        }
        clockRatesHz.forEach(rateHz -> Checks.between("A clock rate in Hz", rateHz, 1e-4, 1e7));
    }

    double[] currentA(int samples, RandomGenerator random) {
        double[] current = new double[samples];
        for (int i = 0; i < samples; i += SAMPLES_PER_BIT) {
            Arrays.fill(current, i, i + SAMPLES_PER_BIT, random.nextBoolean() ? amplitudeA : -amplitudeA);
        }
        return current;
    }
}
