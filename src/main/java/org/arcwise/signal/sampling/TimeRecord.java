package org.arcwise.signal.sampling;

import java.util.List;

/** Current and voltages against time, delivered a sample at a time so that the length does not matter. */
public interface TimeRecord {
    int MAX_CHANNELS = 128;

    /** What messages call the record, usually its file name. */
    String name();

    /** The names of the voltages, all different. */
    List<String> channels();

    /** Delivers every sample in order, and returns what had to be assumed to read them. */
    List<String> stream(Sink sink);

    /** Takes the samples of a record. */
    @FunctionalInterface
    interface Sink {
        /** The array holds the current in A and then each voltage in V. The caller reuses it. */
        void accept(double timeS, double[] currentAndVoltages);
    }
}
