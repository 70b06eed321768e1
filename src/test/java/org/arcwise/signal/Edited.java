package org.arcwise.signal;

import java.util.List;
import org.arcwise.signal.sampling.TimeRecord;

/** A record with a fault put into it. */
record Edited(String name, List<String> channels, TimeRecord original, Edit edit) implements TimeRecord {
    interface Edit {
        void apply(long number, double timeS, double[] sample, Sink sink);
    }

    static TimeRecord of(TimeRecord original, Edit edit) {
        return new Edited(original.name(), original.channels(), original, edit);
    }

    @Override
    public List<String> stream(Sink sink) {
        long[] number = {0};
        return original.stream((timeS, sample) -> edit.apply(number[0]++, timeS, sample, sink));
    }
}
