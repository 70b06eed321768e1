package org.arcwise.formats.records;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.records.ColumnMeaning.Quantity;
import org.arcwise.formats.text.Row;
import org.arcwise.signal.sampling.TimeRecord;
import org.arcwise.spectrum.InvalidInputException;

/** The longest arrays of a NumPy file, side by side. A single number named like "fs" or "dt" states the rate. */
record NumpyTable(
        Path file, List<NpyArray> arrays, ColumnLayout layout, double statedRateHz, long bytes, List<String> unused)
        implements RecordTable {
    private static final int MOST_COLUMNS = 2 * TimeRecord.MAX_CHANNELS;
    private static final int ROWS_TO_GUESS_FROM = 4096;
    private static final String REMEDY = " Save arrays of one length named time, current and voltage, as in"
            + " numpy.savez(file, time=t, current=i, voltage=u), or one table with those columns.";

    static NumpyTable open(Path file) throws IOException {
        try (NumpyFile numpy = new NumpyFile(file)) {
            List<NpyArray> all = numpy.arrays();
            long rows = all.stream().mapToLong(NpyArray::rows).max().orElse(0);
            if (rows < 2) {
                throw new InvalidInputException("This NumPy file holds no table of real numbers." + REMEDY);
            }
            List<NpyArray> arrays =
                    all.stream().filter(array -> array.rows() == rows).toList();
            double bytes = arrays.stream()
                    .mapToDouble(array -> array.header().dataBytes())
                    .sum();
            Limits.checkRecordSize(bytes);
            if (arrays.stream().mapToLong(NpyArray::width).sum() > MOST_COLUMNS) {
                throw new InvalidInputException("This NumPy file has more than " + MOST_COLUMNS + " columns." + REMEDY);
            }
            double rateHz = Double.NaN;
            for (NpyArray array : all) {
                ColumnMeaning meaning = ColumnMeaning.of(array.name());
                if (array.rows() == 1 && array.width() == 1 && Double.isNaN(rateHz)) {
                    rateHz = meaning.samplingRateHz(
                            firstRows(numpy, List.of(array)).get(0)[0]);
                } else if (array.rows() != rows && isSignal(meaning)) {
                    throw new InvalidInputException("The array “" + array.name() + "” has " + array.rows()
                            + " samples and the longest has " + rows + "." + REMEDY);
                }
            }
            List<String> unused = all.stream()
                    .filter(array -> array.rows() > 1 && array.rows() < rows)
                    .map(NpyArray::name)
                    .toList();
            return new NumpyTable(file, arrays, layout(numpy, arrays), rateHz, (long) bytes, unused);
        }
    }

    private static boolean isSignal(ColumnMeaning meaning) {
        return meaning.is(Quantity.TIME) || meaning.is(Quantity.CURRENT) || meaning.is(Quantity.VOLTAGE);
    }

    private static ColumnLayout layout(NumpyFile numpy, List<NpyArray> arrays) throws IOException {
        List<String> titles =
                arrays.stream().flatMap(array -> array.titles().stream()).toList();
        Optional<ColumnLayout> named = ColumnLayout.named(titles);
        if (named.isPresent()) {
            return named.get();
        }
        List<ColumnMeaning> meanings = titles.stream().map(ColumnMeaning::of).toList();
        if (meanings.stream().anyMatch(meaning -> meaning.is(Quantity.SPECTRAL))) {
            throw new InvalidInputException("This NumPy file seems to hold a spectrum, and only time records are read"
                    + " from NumPy files. Save the frequency, Re Z and Im Z as a CSV file.");
        }
        ColumnGuess unnamed = new ColumnGuess(firstRows(numpy, arrays));
        boolean onlyVoltages = meanings.stream().allMatch(NumpyTable::isSignal);
        if (!unnamed.hasCurrentAndVoltage() || onlyVoltages) {
            throw new InvalidInputException("This NumPy file does not hold both a current and a voltage." + REMEDY);
        }
        return unnamed.layout();
    }

    private static List<double[]> firstRows(NumpyFile numpy, List<NpyArray> arrays) throws IOException {
        List<double[]> rows = new ArrayList<>();
        numpy.read(arrays, Math.min(arrays.get(0).rows(), ROWS_TO_GUESS_FROM), row -> rows.add(row.clone()));
        return rows;
    }

    @Override
    public List<String> read(Consumer<double[]> rows, DoubleConsumer fractionRead) throws IOException {
        long total = arrays.get(0).rows();
        long[] done = {0};
        try (NumpyFile numpy = new NumpyFile(file)) {
            numpy.read(arrays, total, row -> {
                if (done[0]++ % 8192 == 0) {
                    fractionRead.accept((double) done[0] / total);
                }
                rows.accept(row);
            });
        }
        return Row.listing("Arrays not used", unused).stream().toList();
    }
}
