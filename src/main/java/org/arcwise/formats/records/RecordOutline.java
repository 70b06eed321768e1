package org.arcwise.formats.records;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.arcwise.formats.arrays.ArrayFile;
import org.arcwise.formats.arrays.NumberArray;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.reading.SignalChoice;
import org.arcwise.formats.text.Row;
import org.arcwise.spectrum.Figures;
import org.jspecify.annotations.Nullable;

/**
 * What a MATLAB, TDMS or LVM file offers as the signals of a time record.
 *
 * @param arrays the names among which to choose
 * @param firstRows some values of each
 * @param found the signals, where the names settle them
 */
public record RecordOutline(
        String format,
        List<String> arrays,
        List<Row> firstRows,
        long samples,
        @Nullable SignalChoice found) {
    private static final int ROWS = 8;
    private static final int ARRAYS_SHOWN = 20;

    /** Empty if the file is no such container. */
    public static Optional<RecordOutline> of(Path file) {
        try (FileChannel channel = FileChannel.open(file)) {
            Optional<ArrayFile> opened = ArrayFile.open(channel, 0);
            if (opened.isEmpty()) {
                return Optional.empty();
            }
            ArraySignals signals = new ArraySignals(opened.get());
            Map<String, NumberArray.Column> choosable = signals.choosable();
            List<double[]> values = new ArrayList<>();
            for (NumberArray.Column column :
                    choosable.values().stream().limit(ARRAYS_SHOWN).toList()) {
                // Reaching a later array of a long, compressed variable would mean unpacking all before it.
                values.add(
                        channel.size() > Limits.MAX_FILE_BYTES && !values.isEmpty()
                                ? new double[0]
                                : column.read(ROWS));
            }
            List<Row> rows = IntStream.range(0, ROWS)
                    .mapToObj(row -> new Row(
                            row + 1,
                            values.stream()
                                    .map(column -> row < column.length ? Figures.of(column[row], 7) : "")
                                    .toList()))
                    .toList();
            return Optional.of(new RecordOutline(
                    opened.get().format(),
                    List.copyOf(choosable.keySet()),
                    rows,
                    choosable.values().stream()
                            .mapToLong(NumberArray.Column::length)
                            .max()
                            .orElse(0),
                    signals.found().map(signals::asChoice).orElse(null)));
        } catch (IOException e) {
            throw RecordFormats.damaged(e);
        }
    }

    public boolean offersChoice() {
        return arrays.size() > 1;
    }

    /** The same for all files with these arrays, so that a choice made for one can be applied to the next. */
    public String layout() {
        return UUID.nameUUIDFromBytes(("signals\n" + String.join("\n", arrays)).getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
