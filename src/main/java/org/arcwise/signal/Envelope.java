package org.arcwise.signal;

import java.util.Arrays;

/** The lowest and highest value of a signal in each of a few hundred spans, which double as the record grows. */
final class Envelope {
    private static final int MOST_SPANS = 512;

    private final double[] low = new double[MOST_SPANS];
    private final double[] high = new double[MOST_SPANS];
    private long spanSamples = 1;
    private long room;
    private int last = -1;

    void accept(double value) {
        if (room == 0) {
            openSpan(value);
        }
        room--;
        if (value < low[last]) {
            low[last] = value;
        } else if (value > high[last]) {
            high[last] = value;
        }
    }

    private void openSpan(double value) {
        if (++last == MOST_SPANS) {
            last = MOST_SPANS / 2;
            spanSamples *= 2;
            for (int i = 0; i < last; i++) {
                low[i] = Math.min(low[2 * i], low[2 * i + 1]);
                high[i] = Math.max(high[2 * i], high[2 * i + 1]);
            }
        }
        low[last] = value;
        high[last] = value;
        room = spanSamples;
    }

    long spanSamples() {
        return spanSamples;
    }

    double[] low() {
        return Arrays.copyOf(low, last + 1);
    }

    double[] high() {
        return Arrays.copyOf(high, last + 1);
    }
}
