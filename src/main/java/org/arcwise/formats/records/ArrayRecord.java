package org.arcwise.formats.records;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.formats.arrays.ArrayFile;
import org.arcwise.formats.arrays.NumberArray;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.reading.SignalChoice;
import org.arcwise.formats.table.sweeps.NoSpectrumException;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Stamp;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A time record in the arrays of a MATLAB, TDMS or LVM file. Each signal is streamed by a reader of its own. */
record ArrayRecord(
        Path file,
        @Nullable SignalChoice choice,
        ColumnLayout layout,
        double statedRateHz,
        long bytes,
        @Nullable Stamp startedAt)
        implements RecordTable {
    /** Empty if the file is no such container. */
    static Optional<ArrayRecord> open(Path file, @Nullable SignalChoice choice) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            Optional<ArrayFile> opened = ArrayFile.open(channel, 0);
            if (opened.isEmpty()) {
                return Optional.empty();
            }
            ArrayFile arrays = opened.get();
            ArraySignals.Chosen chosen = signals(arrays, choice);
            double bytes = Math.max(
                    (double) channel.size(),
                    used(chosen.layout())
                            .mapToDouble(column ->
                                    4.0 * (double) chosen.columns().get(column).length())
                            .sum());
            Limits.checkRecordSize(bytes);
            return Optional.of(new ArrayRecord(
                    file, choice, chosen.layout(), rateHz(arrays, chosen), (long) bytes, arrays.startedAt()));
        }
    }

    private static ArraySignals.Chosen signals(ArrayFile arrays, @Nullable SignalChoice choice) throws IOException {
        ArraySignals signals = new ArraySignals(arrays);
        return choice != null
                ? signals.chosen(choice)
                : signals.found()
                        .orElseThrow(() -> new NoSpectrumException("The names in this " + arrays.format()
                                + " file do not settle which arrays are the current and the voltages. "
                                + arrays.contents() + " Choose them in the preview."));
    }

    private static IntStream used(ColumnLayout layout) {
        return IntStream.concat(
                Arrays.stream(layout.signals()), layout.hasTime() ? IntStream.of(layout.time()) : IntStream.empty());
    }

    /** From the signals' own step, or else from a single number named like "fs" or "dt", the nearest first. */
    private static double rateHz(ArrayFile arrays, ArraySignals.Chosen chosen) throws IOException {
        NumberArray current = chosen.columns().get(chosen.layout().signals()[0]).array();
        for (int signal : chosen.layout().signals()) {
            NumberArray other = chosen.columns().get(signal).array();
            if (Math.abs(other.stepS() / current.stepS() - 1) > 1e-9) {
                throw new InvalidInputException(Row.quote(other.name()) + " and " + Row.quote(current.name())
                        + " were sampled at different rates. Choose signals of one rate.");
            }
        }
        if (current.stepS() > 0) {
            return 1 / current.stepS();
        }
        for (NumberArray single : arrays.arrays().stream()
                .filter(array -> array.length() == 1)
                .sorted(Comparator.comparing(array -> !array.group().equals(current.group())))
                .toList()) {
            ColumnMeaning meaning = ColumnMeaning.of(single.name());
            if (!Double.isNaN(meaning.samplingRateHz(1))) {
                return meaning.samplingRateHz(single.source().open(false).at(0));
            }
        }
        return Double.NaN;
    }

    @Override
    public List<String> read(Consumer<double[]> rows, DoubleConsumer fractionRead) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ArrayFile arrays = ArrayFile.open(channel, 0).orElseThrow();
            List<NumberArray.Column> columns = signals(arrays, choice).columns();
            int[] used = used(layout).toArray();
            NumberArray.Values[] values = new NumberArray.Values[used.length];
            for (int i = 0; i < used.length; i++) {
                values[i] = columns.get(used[i]).open();
            }
            LongSummaryStatistics lengths = Arrays.stream(used)
                    .mapToLong(column -> columns.get(column).length())
                    .summaryStatistics();
            double[] row = new double[columns.size()];
            for (long sample = 0; sample < lengths.getMin(); sample++) {
                if (sample % 8192 == 0) {
                    fractionRead.accept((double) sample / (double) lengths.getMin());
                }
                for (int i = 0; i < used.length; i++) {
                    row[used[i]] = values[i].at(sample);
                }
                rows.accept(row);
            }
            List<String> notes = new ArrayList<>(arrays.notes());
            if (lengths.getMin() < lengths.getMax()) {
                notes.add("The signals have from " + lengths.getMin() + " to " + lengths.getMax()
                        + " samples. They were read as far as the shortest goes.");
            }
            Set<NumberArray> listed =
                    columns.stream().map(NumberArray.Column::array).collect(Collectors.toSet());
            Row.listing(
                            "Arrays not used",
                            arrays.arrays().stream()
                                    .filter(array -> array.length() > 1 && !listed.contains(array))
                                    .map(NumberArray::path)
                                    .toList())
                    .ifPresent(notes::add);
            return notes;
        }
    }
}
