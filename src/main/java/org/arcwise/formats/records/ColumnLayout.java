package org.arcwise.formats.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arcwise.formats.records.ColumnMeaning.Quantity;
import org.arcwise.formats.text.Row;
import org.arcwise.signal.sampling.TimeRecord;
import org.arcwise.spectrum.InvalidInputException;

/**
 * Which columns of a table hold the time, the current and the voltages.
 *
 * @param time {@link #NO_TIME} where the sampling rate has to be stated
 * @param signals the current's column, then each voltage's
 * @param guess how the columns were told apart where they have no names; else empty
 */
record ColumnLayout(List<ColumnMeaning> columns, int time, int[] signals, String guess) {
    static final int NO_TIME = -1;

    /** Empty unless the titles name a current and a voltage, and neither frequency nor impedance. */
    static Optional<ColumnLayout> named(List<String> titles) {
        List<ColumnMeaning> columns = titles.stream().map(ColumnMeaning::of).toList();
        int[] currents = holding(columns, Quantity.CURRENT);
        int[] voltages = holding(columns, Quantity.VOLTAGE);
        if (currents.length == 0 || voltages.length == 0 || holding(columns, Quantity.SPECTRAL).length > 0) {
            return Optional.empty();
        }
        int[] times = holding(columns, Quantity.TIME);
        // Elapsed time with a unit has more digits than the wall clock that may stand beside it.
        int time = Arrays.stream(times)
                .filter(column -> !columns.get(column).unit().isEmpty())
                .findFirst()
                .orElse(times.length > 0 ? times[0] : NO_TIME);
        int[] signals = IntStream.concat(IntStream.of(currents[0]), Arrays.stream(voltages))
                .toArray();
        return Optional.of(new ColumnLayout(columns, time, signals, ""));
    }

    /** Those whose unit suits them, or else all that have the name. */
    private static int[] holding(List<ColumnMeaning> columns, Quantity quantity) {
        int[] named = IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).is(quantity))
                .toArray();
        int[] convertible = Arrays.stream(named)
                .filter(column -> !Double.isNaN(columns.get(column).toSi()))
                .toArray();
        return convertible.length > 0 ? convertible : named;
    }

    boolean hasTime() {
        return time != NO_TIME;
    }

    void requireReadable() {
        if (signals.length - 1 > TimeRecord.MAX_CHANNELS) {
            throw new InvalidInputException("The record has " + (signals.length - 1) + " voltages, and the limit is "
                    + TimeRecord.MAX_CHANNELS + ". Split it into files that each have the time and the current.");
        }
        for (ColumnMeaning column : used()) {
            if (Double.isNaN(column.toSi())) {
                throw new InvalidInputException("The column “" + column.name() + "” is in “" + column.unit()
                        + "”, which cannot be converted. Save the time in s, the current in A and voltages in V.");
            }
        }
    }

    List<String> channels() {
        List<String> names = new ArrayList<>();
        for (int i = 1; i < signals.length; i++) {
            String name = columns.get(signals[i]).name().replaceAll("\\p{Cntrl}", "");
            name = name.isBlank() ? "voltage " + i : name.substring(0, Math.min(name.length(), 60));
            while (names.contains(name)) {
                name += " (" + i + ")";
            }
            names.add(name);
        }
        return names;
    }

    /** Everything that was assumed. */
    List<String> notes() {
        if (!guess.isEmpty()) {
            return List.of(guess);
        }
        List<String> notes = new ArrayList<>();
        List<String> bare = used().stream()
                .filter(column -> column.unit().isEmpty())
                .map(column -> "“" + column.name() + "”")
                .toList();
        if (!bare.isEmpty()) {
            notes.add("No unit is stated for " + String.join(", ", bare)
                    + "; seconds, amperes and volts were assumed. To state one, name the column like “current (mA)”.");
        }
        if (holding(columns, Quantity.CURRENT).length > 1) {
            notes.add("There are several currents; “" + columns.get(signals[0]).name() + "” was used.");
        }
        List<String> unused = IntStream.range(0, columns.size())
                .filter(column -> column != time && Arrays.stream(signals).noneMatch(signal -> signal == column))
                .mapToObj(columns::get)
                .filter(column -> !column.name().isBlank()
                        && !column.is(Quantity.SAMPLING_RATE)
                        && !column.is(Quantity.SAMPLING_INTERVAL)
                        && !column.is(Quantity.TIME))
                .map(ColumnMeaning::name)
                .toList();
        Row.listing("Columns not used", unused).ifPresent(notes::add);
        return notes;
    }

    private List<ColumnMeaning> used() {
        return IntStream.concat(hasTime() ? IntStream.of(time) : IntStream.empty(), Arrays.stream(signals))
                .mapToObj(columns::get)
                .toList();
    }
}
