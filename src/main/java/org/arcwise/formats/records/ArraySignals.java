package org.arcwise.formats.records;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.formats.arrays.ArrayFile;
import org.arcwise.formats.arrays.NumberArray;
import org.arcwise.formats.reading.SignalChoice;
import org.arcwise.formats.text.Row;
import org.arcwise.signal.sampling.TimeRecord;
import org.arcwise.spectrum.InvalidInputException;

/** The vectors of a container that could be the signals of a time record, and which of them their names make so. */
final class ArraySignals {
    private static final int FEWEST_SAMPLES = 20;
    private static final int LONG_ENOUGH = 256;
    private static final int MOST_VECTORS = 1000;
    private static final int ROWS_TO_GUESS_FROM = 4096;

    private final ArrayFile file;
    private final Map<String, NumberArray.Column> vectors = new LinkedHashMap<>();

    /** @param columns those that the layout counts */
    record Chosen(List<NumberArray.Column> columns, ColumnLayout layout) {}

    ArraySignals(ArrayFile file) {
        this.file = file;
        file.arrays().stream()
                .filter(array -> array.length() >= FEWEST_SAMPLES
                        && !array.complex()
                        && array.width() <= 2 * TimeRecord.MAX_CHANNELS)
                .flatMap(array -> array.vectors(array.length()).stream())
                .limit(MOST_VECTORS)
                .forEach(column -> vectors.put(
                        vectors.containsKey(column.path())
                                ? column.path() + " #" + (vectors.size() + 1)
                                : column.path(),
                        column));
    }

    /** By name, those that are long enough for a spectrum to be estimated from them. */
    Map<String, NumberArray.Column> choosable() {
        Map<String, NumberArray.Column> choosable = new LinkedHashMap<>(vectors);
        choosable.values().removeIf(column -> column.length() < LONG_ENOUGH);
        return choosable;
    }

    /** Empty where the file holds a spectrum, no record, or several. */
    Optional<Chosen> found() throws IOException {
        if (file.arrays().stream()
                .anyMatch(array ->
                        array.length() > 2 && ColumnMeaning.of(array.name()).is(ColumnMeaning.Quantity.SPECTRAL))) {
            return Optional.empty();
        }
        List<Chosen> named = vectors.values().stream()
                .collect(Collectors.groupingBy(
                        column -> column.array().group(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(group -> named(group).stream())
                .toList();
        long longest = named.stream()
                .mapToLong(chosen -> chosen.columns.get(0).length())
                .max()
                .orElse(0);
        // A slow log of the same quantities often comes along.
        List<Chosen> fast = named.stream()
                .filter(chosen -> 10 * chosen.columns.get(0).length() > longest)
                .toList();
        if (!named.isEmpty()) {
            return fast.size() == 1 ? Optional.of(fast.get(0)) : Optional.empty();
        }
        List<NumberArray.Column> all = List.copyOf(vectors.values());
        Optional<Chosen> acrossGroups = named(all);
        return acrossGroups.isPresent() ? acrossGroups : guessed(all);
    }

    private static Optional<Chosen> named(List<NumberArray.Column> group) {
        long longest =
                group.stream().mapToLong(NumberArray.Column::length).max().orElse(0);
        List<NumberArray.Column> columns =
                group.stream().filter(column -> 2 * column.length() > longest).toList();
        return ColumnLayout.named(
                        columns.stream().map(NumberArray.Column::title).toList())
                .map(layout -> new Chosen(columns, layout));
    }

    /** One matrix has no names for its columns, so their values may tell. */
    private static Optional<Chosen> guessed(List<NumberArray.Column> columns) throws IOException {
        if (columns.size() < 2
                || columns.get(0).length() < LONG_ENOUGH
                || columns.stream().map(NumberArray.Column::array).distinct().count() > 1) {
            return Optional.empty();
        }
        int count = (int) Math.min(columns.get(0).length(), ROWS_TO_GUESS_FROM);
        double[][] rows = new double[count][columns.size()];
        for (int column = 0; column < columns.size(); column++) {
            double[] values = columns.get(column).read(count);
            for (int row = 0; row < count; row++) {
                rows[row][column] = values[row];
            }
        }
        ColumnGuess guess = new ColumnGuess(List.of(rows));
        return guess.isSurelyARecord() ? Optional.of(new Chosen(columns, guess.layout())) : Optional.empty();
    }

    Chosen chosen(SignalChoice choice) {
        choice.validate();
        List<NumberArray.Column> columns = new ArrayList<>();
        List<ColumnMeaning> meanings = new ArrayList<>();
        for (String name : Stream.of(
                        Stream.of(choice.current()), choice.voltages().stream(), Stream.ofNullable(choice.time()))
                .flatMap(names -> names)
                .toList()) {
            NumberArray.Column column = vectors.get(name);
            if (column == null) {
                throw new InvalidInputException(
                        "This " + file.format() + " file has no array " + Row.quote(name) + ". " + file.contents());
            }
            ColumnMeaning.Quantity quantity = columns.isEmpty()
                    ? ColumnMeaning.Quantity.CURRENT
                    : name.equals(choice.time()) ? ColumnMeaning.Quantity.TIME : ColumnMeaning.Quantity.VOLTAGE;
            Double factor = columns.isEmpty() ? choice.amperesPerUnit() : null;
            meanings.add(
                    factor != null
                            ? new ColumnMeaning(column.name(), "A", quantity, factor)
                            : meaning(column, quantity));
            columns.add(column);
        }
        int signals = 1 + choice.voltages().size();
        return new Chosen(
                columns,
                new ColumnLayout(
                        meanings,
                        choice.time() == null ? ColumnLayout.NO_TIME : signals,
                        IntStream.range(0, signals).toArray(),
                        ""));
    }

    private static ColumnMeaning meaning(NumberArray.Column column, ColumnMeaning.Quantity quantity) {
        ColumnMeaning written = ColumnMeaning.of(column.title());
        if (written.is(quantity)) {
            return written;
        }
        String unit = column.array().unit().isEmpty()
                ? written.unit()
                : column.array().unit();
        if (quantity == ColumnMeaning.Quantity.CURRENT && !unit.isEmpty() && !ColumnMeaning.isUnitOf(quantity, unit)) {
            throw new InvalidInputException(
                    "The current, " + Row.quote(column.name()) + ", is stored in " + Row.quote(unit)
                            + ". Give the amperes that one such unit stands for, as on the shunt or the probe.");
        }
        return new ColumnMeaning(
                column.name(), unit, quantity, unit.isEmpty() ? 1 : ColumnMeaning.factorOf(quantity, unit));
    }

    SignalChoice asChoice(Chosen chosen) {
        IntFunction<String> name = column -> vectors.entrySet().stream()
                .filter(entry -> entry.getValue().equals(chosen.columns.get(column)))
                .findFirst()
                .orElseThrow()
                .getKey();
        int[] signals = chosen.layout.signals();
        return new SignalChoice(
                chosen.layout.hasTime() ? name.apply(chosen.layout.time()) : null,
                name.apply(signals[0]),
                Arrays.stream(signals).skip(1).mapToObj(name).toList(),
                null);
    }
}
