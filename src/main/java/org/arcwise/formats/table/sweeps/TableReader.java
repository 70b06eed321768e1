package org.arcwise.formats.table.sweeps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.reading.AreaUnit;
import org.arcwise.formats.reading.ColumnMapping;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.formats.table.ColumnChoice;
import org.arcwise.formats.table.ColumnName;
import org.arcwise.formats.table.NamedColumns;
import org.arcwise.formats.table.Places;
import org.arcwise.formats.table.Sample;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.table.UnnamedColumns;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Stamp;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** Turns a table into sweeps: chooses columns, reads points, separates sweeps and settles the sign. */
public final class TableReader {
    /**
     * A first sweep that begins within this of the start of the run is dated by that start, as the instrument's own
     * software dates it. A later one, deep in a sequence of techniques, is dated by its own first point.
     */
    private static final double SAME_START_S = 3600;

    private final Table table;
    private final int tableIndex;
    private final ReadOptions options;
    private final Sample sample;
    private final List<ColumnName> names;
    private final LoggedConditions conditions;

    public TableReader(Table table, int tableIndex, ReadOptions options, List<ConditionField> fields) {
        this.table = table;
        this.tableIndex = tableIndex;
        this.options = options.forLayout(table.layout());
        sample = new Sample(table);
        names = ColumnName.parse(table.names());
        conditions = new LoggedConditions(table, sample, names, fields);
    }

    public List<Sweep> read() {
        List<ColumnChoice> choices = choices();
        Limits.check(choices.size(), Limits.MAX_SWEEPS, "sweeps a file");
        // Splitting a wide row is costly, and each set of columns needs every row.
        Table source = choices.size() < 2 ? table : withRowsKept();
        List<Sweep> sweeps = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (ColumnChoice choice : choices) {
            if (choices.size() > 1
                    && choice.channel() != null
                    && isUnconnected(choice)
                    && !choices.stream().allMatch(this::isUnconnected)) {
                notes.add("The columns of " + choice.channel() + " hold no values, so that channel was left out.");
                continue;
            }
            sweeps.addAll(read(source, choice, choices.get(0)));
            Limits.check(sweeps.size(), Limits.MAX_SWEEPS, "sweeps a file");
        }
        UnusedColumns.of(table, sample, names, choices, conditions).ifPresent(notes::add);
        return sweeps.stream().map(sweep -> sweep.withWarnings(notes)).toList();
    }

    /** An instrument writes columns for all its inputs, whether they have leads or not. */
    private boolean isUnconnected(ColumnChoice choice) {
        return Arrays.stream(sample.values(choice.mapping().firstColumn())).noneMatch(value -> Math.abs(value) > 0);
    }

    /** The columns that a read would use, if it can tell. */
    public Optional<ColumnMapping> likelyColumns() {
        try {
            return Optional.of(choices().get(0).mapping());
        } catch (InvalidInputException unclear) {
            return Optional.empty();
        }
    }

    private Table withRowsKept() {
        Limits.check(
                (long) table.rows().size() * table.width(), Limits.MAX_WORKBOOK_CELLS, "cells in spectra side by side");
        return new Table(
                table.label(),
                table.names(),
                List.copyOf(table.rows()),
                table.above(),
                table.origin(),
                table.splitAtSpaces(),
                table.facts());
    }

    private List<ColumnChoice> choices() {
        NamedColumns named = new NamedColumns(table, sample, names);
        ColumnMapping mapping = options.columns();
        if (mapping != null) {
            if (Arrays.stream(mapping.columns()).anyMatch(column -> column >= sample.width())) {
                throw new NoSpectrumException("The table has only " + sample.width() + " columns. Choose among those.");
            }
            return List.of(named.mapped(mapping));
        }
        if (NamedColumns.areComplete(names)) {
            return named.choose();
        }
        Optional<ColumnChoice> guessed = table.origin() == Table.Origin.PLAIN && !sample.seemsSplitAtDecimalCommas()
                ? new UnnamedColumns(table, sample, names).choose()
                : Optional.empty();
        return List.of(guessed.orElseThrow(() -> new NoSpectrumException(Diagnosis.of(table, sample, names))));
    }

    /** @param main the table's first impedance */
    private List<Sweep> read(Table source, ColumnChoice choice, ColumnChoice main) {
        List<String> warnings = new ArrayList<>(table.facts().warnings());
        warnings.addAll(choice.warnings());
        warnings.addAll(conditions.guesses());
        Arrays.stream(choice.mapping().columns())
                .mapToObj(sample::unsettledNumber)
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(cell ->
                        warnings.add("The comma in " + cell + " was read as a decimal mark, not as a thousands mark."));
        double areaFactor = areaFactor(choice.mapping(), warnings);
        PointReader reader = new PointReader(source, sample, choice, areaFactor, conditions);
        List<List<Point>> written = parts(reader.read(warnings), choice, warnings);
        // The sign of Im Z can only be judged with the leads the right way round.
        List<List<Point>> upright = written.stream()
                .map(part -> isMostlyNegative(part)
                        ? part.stream().map(Point::negated).toList()
                        : part)
                .toList();
        SignCheck sign = SignCheck.decide(table, choice, upright, options.sign(), warnings);
        boolean besideWhole = !choice.equals(main)
                && choice.channel() != null
                && (main.channel() == null || main.channel().equals(Places.WHOLE));
        List<@Nullable String> channels = new ArrayList<>();
        written.forEach(points -> channels.add(reader.channelOf(points.get(0))));
        List<Sweep> sweeps = new ArrayList<>();

        for (int part = 0; part < written.size(); part++) {
            List<Point> points = written.get(part);
            List<String> own = new ArrayList<>(warnings);
            Spectrum spectrum = spectrum(points, choice, sign, own);
            String inColumn = channels.get(part);
            Double elapsedS = conditions.elapsedS(points);
            int number = Collections.frequency(channels.subList(0, part + 1), inColumn);
            String sweep = Collections.frequency(channels, inColumn) > 1 ? "sweep " + number : null;
            String label = joined(", ", table.label(), choice.label(), inColumn, sweep);
            String channel = joined(" ", inColumn, choice.channel());
            sweeps.add(new Sweep(
                    spectrum,
                    label == null || (written.size() == 1 && label.equals(inColumn)) ? null : Row.shorten(label, 100),
                    startedAt(points, part == 0, elapsedS, own),
                    elapsedS,
                    conditions
                            .of(points, choice.channel(), besideWhole)
                            .with(ConditionField.CHANNEL, channel != null ? channel : channelAbove()),
                    List.copyOf(own),
                    new Sweep.Source(tableIndex, part, choice.mapping(), sign.sign())));
        }
        return sweeps;
    }

    /** A sheet's name or a title such as "Cell 2" names the channel of its table. */
    private @Nullable String channelAbove() {
        Stream<String> titles = table.above().stream()
                .filter(row -> row.filledCells().size() <= 2)
                .map(row -> String.join(" ", row.filledCells())
                        .replaceAll("^[#%\\s]+|:", "")
                        .strip());
        return Stream.concat(Stream.ofNullable(table.label()), table.label() == null ? Stream.empty() : titles)
                .filter(Places::isPlace)
                .reduce((farther, nearer) -> nearer)
                .map(words -> Places.channel(words, false))
                .orElse(null);
    }

    private static @Nullable String joined(String separator, @Nullable String... parts) {
        String joined = Arrays.stream(parts).filter(Objects::nonNull).collect(Collectors.joining(separator));
        return joined.isEmpty() ? null : joined;
    }

    private static boolean isMostlyNegative(List<Point> points) {
        return points.stream().filter(point -> point.real() < 0).count() > 0.8 * points.size();
    }

    private double areaFactor(ColumnMapping mapping, List<String> warnings) {
        AreaUnit unit = mapping.timesArea();
        if (unit == null) {
            return 1;
        }
        Double areaCm2 = options.areaCm2();
        if (areaCm2 == null) {
            throw new InvalidInputException("The impedance in " + table.describe(mapping.firstColumn())
                    + " is multiplied by the cell's area (Ω·cm²). Set the stack's active area, or type it in the file's"
                    + " preview, so that the values can be converted to Ω.");
        }
        warnings.add("The file gives the impedance times area (Ω·cm²). It was divided by an area of "
                + Figures.of(areaCm2, 10) + " cm².");
        return unit.cm2 / areaCm2;
    }

    private List<List<Point>> parts(List<Point> points, ColumnChoice choice, List<String> warnings) {
        List<List<Point>> all = SweepSplitter.split(points);
        if (table.origin() == Table.Origin.PLAIN) {
            FrequencyCheck.fault(all, choice.mapping().frequencyUnit()).ifPresent(fault -> {
                String sentence =
                        "The frequency in " + table.describe(choice.mapping().frequencyColumn()) + " " + fault + ".";
                if (options.columns() == null) {
                    throw new InvalidInputException(sentence
                            + " Export the frequencies again. If they are right, choose the columns yourself.");
                }
                warnings.add(sentence);
            });
        }
        if (table.origin() == Table.Origin.INSTRUMENT_WITH_LEAD_IN) {
            all = List.of(SweepSplitter.withoutLeadIn(points));
            int leadIn = points.size() - all.get(0).size();
            if (leadIn > 0) {
                warnings.add(leadIn
                        + " points outside the sweep between the highest and the lowest frequency were left out.");
            }
        }
        List<List<Point>> parts = all.stream()
                .filter(part -> SweepSplitter.countFrequencies(part) >= Table.MIN_FREQUENCIES)
                .toList();
        if (parts.isEmpty()) {
            throw new NoSpectrumException("The impedance was measured at fewer than " + Table.MIN_FREQUENCIES
                    + " frequencies, which is too few points for a spectrum. Upload a frequency sweep.");
        }
        if (parts.size() < all.size()) {
            warnings.add("Sweeps of fewer than " + Table.MIN_FREQUENCIES + " frequencies were left out: "
                    + (all.size() - parts.size()) + " in this file.");
        }
        parts.forEach(part -> Limits.check(part.size(), Spectrum.MAX_POINTS, "points a spectrum"));
        return parts;
    }

    private Spectrum spectrum(List<Point> points, ColumnChoice choice, SignCheck sign, List<String> warnings) {
        boolean negative = isMostlyNegative(points);
        boolean swap = Objects.requireNonNullElse(options.swapLeads(), negative);
        double turn = swap ? -1 : 1;
        // Adding zero turns −0 into 0.
        Spectrum spectrum = new Spectrum(
                points.stream().mapToDouble(Point::frequencyHz).toArray(),
                points.stream().mapToDouble(point -> turn * point.real() + 0.0).toArray(),
                points.stream()
                        .mapToDouble(point ->
                                (negative ? -turn * sign.imagOhm(point.negated()) : turn * sign.imagOhm(point)) + 0.0)
                        .toArray());
        if (SweepSplitter.countFrequencies(points) < points.size()) {
            warnings.add("Some frequencies occur more than once. All their points were kept in one spectrum.");
        }
        if (negative && options.swapLeads() == null) {
            warnings.add(
                    "The real part is negative almost throughout, as when the leads are swapped, so both parts were"
                            + " negated. To undo that, check the reading and keep the leads as written.");
        } else if (negative != swap) {
            warnings.add(
                    "The real part is negative almost throughout. Check the columns, and the polarity of the leads.");
        }
        if (table.origin() == Table.Origin.PLAIN && negative == swap && FrequencyCheck.seemsReversed(spectrum)) {
            warnings.add("Re Z rises with the frequency, as no cell's does. Check that the frequency in "
                    + table.describe(choice.mapping().frequencyColumn()) + " is not in reverse order, or a period.");
        }
        return spectrum;
    }

    private @Nullable Stamp startedAt(
            List<Point> points, boolean first, @Nullable Double elapsedS, List<String> warnings) {
        Stamp logged = conditions.stamp(points);
        Stamp written = logged != null ? logged : table.facts().startedAt();
        if (written == null) {
            return null;
        }
        Stamp stamp = written.inOrder(options.dateOrder());
        stamp.warning().ifPresent(warnings::add);
        return logged != null || elapsedS == null || (first && elapsedS < SAME_START_S)
                ? stamp
                : stamp.plusSeconds(elapsedS);
    }
}
