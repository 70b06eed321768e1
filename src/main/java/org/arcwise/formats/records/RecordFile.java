package org.arcwise.formats.records;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.arcwise.formats.text.Stamp;
import org.arcwise.signal.sampling.TimeRecord;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A time record that is read from its file as it is used. */
public final class RecordFile implements TimeRecord {
    private final String name;
    private final RecordTable table;
    private final ColumnLayout layout;
    private final double rateHz;
    private final boolean timed;
    private DoubleConsumer fractionRead = fraction -> {};

    RecordFile(String name, RecordTable table, @Nullable Double givenRateHz) {
        this.name = name;
        this.table = table;
        layout = table.layout();
        layout.requireReadable();
        rateHz = givenRateHz != null ? givenRateHz : table.statedRateHz();
        // An unnamed rising column may be a sample counter, so a rate that the user gives overrules it.
        timed = layout.hasTime() && (givenRateHz == null || layout.guess().isEmpty());
        if (!timed && !(rateHz > 1e-9 && rateHz < 1e12)) {
            throw new InvalidInputException(
                    "This seems to be a record of current and voltage, but it has no time"
                            + " column and states no usable sampling rate. Add a time column, a line such as “Sampling rate:"
                            + " 2000 Hz” above the table or a number “fs” beside the arrays, or send samplingRateHz with the upload.");
        }
    }

    /** The size of the data, unpacked, which the time to process it follows. */
    public long bytes() {
        return table.bytes();
    }

    /** When the recording began, where the file says so beyond doubt. */
    public @Nullable Stamp startedAt() {
        return table.startedAt();
    }

    /** The listener may stop the reading by throwing. */
    public void onProgress(DoubleConsumer fractionRead) {
        this.fractionRead = fractionRead;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> channels() {
        return layout.channels();
    }

    @Override
    public List<String> stream(Sink sink) {
        int[] columns = layout.signals();
        double[] toSi = Arrays.stream(columns)
                .mapToDouble(column -> layout.columns().get(column).toSi())
                .toArray();
        double toSeconds = timed ? layout.columns().get(layout.time()).toSi() : Double.NaN;
        double[] sample = new double[columns.length];
        long[] count = {0};
        List<String> notes = new ArrayList<>(layout.notes());
        if (layout.hasTime() && !timed) {
            notes.add("The given sampling rate was used in place of the time column.");
        }
        try {
            notes.addAll(table.read(
                    row -> {
                        for (int i = 0; i < sample.length; i++) {
                            sample[i] = row[columns[i]] * toSi[i];
                        }
                        sink.accept(timed ? row[layout.time()] * toSeconds : count[0]++ / rateHz, sample);
                    },
                    fractionRead));
        } catch (IOException e) {
            throw RecordFormats.damaged(e);
        }
        return notes;
    }
}
