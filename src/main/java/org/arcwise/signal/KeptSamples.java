package org.arcwise.signal;

import java.util.Arrays;
import org.hipparchus.stat.descriptive.moment.Variance;

/** A whole record in bounded memory: when the room runs out, neighbouring samples are averaged and the rate halves. */
final class KeptSamples {
    private static final int MOST_VALUES = 1 << 20;
    private static final int MOST_SAMPLES = 1 << 17;

    private final double[][] signals;
    private final int capacity;
    private final double[] sums;
    private final Variance currentVariance = new Variance(false);
    private int size;
    private int merged = 1;
    private int summed;

    KeptSamples(int count) {
        capacity = Math.min(MOST_SAMPLES, Integer.highestOneBit(MOST_VALUES / count));
        signals = new double[count][capacity];
        sums = new double[count];
    }

    void accept(double[] sample) {
        currentVariance.increment(sample[0]);
        for (int signal = 0; signal < sums.length; signal++) {
            sums[signal] += sample[signal];
        }
        if (++summed < merged) {
            return;
        }
        for (int signal = 0; signal < sums.length; signal++) {
            signals[signal][size] = sums[signal] / merged;
            sums[signal] = 0;
        }
        summed = 0;
        if (++size == capacity) {
            size /= 2;
            merged *= 2;
            for (double[] values : signals) {
                for (int i = 0; i < size; i++) {
                    values[i] = (values[2 * i] + values[2 * i + 1]) / 2;
                }
            }
        }
    }

    int signals() {
        return signals.length;
    }

    /** The current is signal 0. */
    double[] signal(int index) {
        return Arrays.copyOf(signals[index], size);
    }

    /** How many of the record's samples each kept one stands for. */
    int merged() {
        return merged;
    }

    /** Before any averaging. */
    double currentVariance() {
        return currentVariance.getResult();
    }
}
