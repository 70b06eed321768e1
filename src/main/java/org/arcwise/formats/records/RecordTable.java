package org.arcwise.formats.records;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.arcwise.formats.text.Stamp;
import org.jspecify.annotations.Nullable;

/** A file's rows of numbers, in the file's own units. */
interface RecordTable {
    ColumnLayout layout();

    /** NaN where the file states none. */
    double statedRateHz();

    default @Nullable Stamp startedAt() {
        return null;
    }

    /** The size of the data, unpacked. */
    long bytes();

    /**
     * Fills at least the columns that the layout uses, in an array that it reuses.
     *
     * @return what had to be left out
     */
    List<String> read(Consumer<double[]> rows, DoubleConsumer fractionRead) throws IOException;
}
