package org.arcwise.formats.table.sweeps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.formats.conditions.ChannelNames;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.reading.ColumnMapping;
import org.arcwise.formats.table.ColumnChoice;
import org.arcwise.formats.table.ColumnName;
import org.arcwise.formats.table.Sample;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.Footers;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * Reads three columns row by row. A row that says it has no value is left out with a warning; a row that holds something
 * else where a number belongs stops the read, because the table is then not what it was taken for.
 */
final class PointReader {
    private static final int LINES_NAMED = 5;

    private final Table table;
    private final ColumnChoice choice;
    private final int[] columns;
    private final char[] thousandsMarks = new char[3];
    private final double areaFactor;
    private final LoggedConditions conditions;
    private final int groupColumn;
    private final int minWidth;
    private final Map<String, Short> groups = new HashMap<>();
    private final List<Point> points = new ArrayList<>();
    private final List<Integer> skippedLines = new ArrayList<>();
    private final List<String> channels = new ArrayList<>(List.of(""));
    private final Map<String, Short> channelNumbers = new HashMap<>();
    private short channel;
    private int skipped;
    private int runLength;
    private double lastStep;
    private @Nullable Row previous;
    /** A line of text since the last point: a footer, unless more points follow. */
    private @Nullable Row remark;
    /** A flaw that is harmless in a footer or a cut-off last line, and fatal if more points follow. */
    private @Nullable String flaw;

    PointReader(Table table, Sample sample, ColumnChoice choice, double areaFactor, LoggedConditions conditions) {
        this.table = table;
        this.choice = choice;
        this.areaFactor = areaFactor;
        this.conditions = conditions;
        groupColumn = conditions.sweepColumn();
        minWidth = table.splitAtSpaces() ? sample.usualWidth() : 0;
        columns = choice.mapping().columns();
        for (int i = 0; i < 3; i++) {
            thousandsMarks[i] = sample.thousandsMark(columns[i]);
        }
    }

    List<Point> read(List<String> warnings) {
        for (int index = 0; index < table.rows().size(); index++) {
            Row row = table.rows().get(index);
            if (!row.isComment()) {
                readRow(index, row);
            }
        }
        if (points.isEmpty()) {
            throw flaw != null ? new InvalidInputException(flaw) : nothingRead();
        }
        if (skipped > 0) {
            String lines = skippedLines.stream().map(String::valueOf).collect(Collectors.joining(", "));
            warnings.add(
                    skipped == 1
                            ? "Line " + lines + " was left out: it holds no complete point."
                            : skipped + " lines were left out because they hold no complete point: " + lines
                                    + (skipped > LINES_NAMED ? " and more." : "."));
        }
        return points;
    }

    private InvalidInputException nothingRead() {
        if (skipped > 0) {
            return new InvalidInputException("No row holds a complete point: line " + skippedLines.get(0)
                    + " and any after it lack a frequency, a real or an imaginary part. Export the table again.");
        }
        return new NoSpectrumException(
                table.rows().isEmpty()
                        ? "The table has a header but no line of data. Export it again."
                        : "The table has no impedance at a frequency above zero. It seems to be a DC run, such as an OCV or"
                                + " CV run, or a run that was stopped before its first point.");
    }

    private void readRow(int index, Row row) {
        double[] values = new double[3];
        int numbers = 0;
        int garbled = -1;
        for (int i = 2; i >= 0; i--) {
            values[i] = Numbers.parse(row.cell(columns[i]), thousandsMarks[i]);
            if (!Double.isNaN(values[i])) {
                numbers++;
            } else if (!Numbers.isMissing(row.cell(columns[i]))) {
                garbled = columns[i];
            }
        }
        if (numbers > 0
                && previous != null
                && table.origin() == Table.Origin.PLAIN
                && Footers.isSummary(table.rows(), index, row)) {
            skip(row);
        } else if (values[0] == 0) {
            if (table.origin() == Table.Origin.PLAIN && Math.abs(values[1]) > 0) {
                skip(row);
            }
        } else if (garbled >= 0) {
            readGarbled(index, row, garbled, numbers, !Double.isNaN(values[0]));
        } else if (numbers == 3) {
            readComplete(index, row, values);
        } else if (numbers > 0 && !(previous == null && row.filledCells().size() == 1)) {
            skip(row);
            if (row.cells().size() <= Arrays.stream(columns).max().orElseThrow()) {
                noteFlaw(row, "it has only " + row.cells().size() + " of the table's columns");
            }
        }
    }

    private void readGarbled(int index, Row row, int column, int numbers, boolean hasFrequency) {
        String cause = Row.quote(row.cell(column)) + " in " + table.describe(column) + " is not a number";
        if (numbers == 2 && hasFrequency && !endsMidNumber(index, row, column)) {
            throw new InvalidInputException(message(row, cause));
        }
        boolean fillsColumns =
                Arrays.stream(columns).noneMatch(used -> row.cell(used).isEmpty());
        if (numbers == 2 || (numbers == 1 && fillsColumns && (hasFrequency || previous != null))) {
            skip(row);
            noteFlaw(row, cause);
        } else if (fillsColumns
                && previous != null
                && row.width() == previous.width()
                && !row.cells().equals(table.names())) {
            noteFlaw(row, cause);
        } else if (fillsColumns && previous == null && index == table.rows().size() - 1) {
            noteFlaw(row, cause);
        } else if (previous != null && remark == null) {
            remark = row;
        }
    }

    private boolean endsMidNumber(int index, Row row, int column) {
        return index == table.rows().size() - 1
                && column == row.cells().size() - 1
                && Numbers.isNumber(row.cell(column) + "0");
    }

    private void readComplete(int index, Row row, double[] values) {
        if (row.width() < minWidth
                || (previous != null && (isTotalsRow(index, row, previous) || isCutOff(index, row, previous)))) {
            skip(row);
            return;
        }
        if (flaw != null) {
            throw new InvalidInputException(flaw);
        }
        if (remark != null) {
            skip(remark);
            remark = null;
        }
        if (values[0] < 0) {
            throw new InvalidInputException(message(row, "the frequency " + row.cell(columns[0]) + " is negative"));
        }
        checkWidth(row);
        ColumnMapping mapping = choice.mapping();
        double frequencyHz = values[0] * mapping.frequencyUnit().factor;
        double first = mapping.firstUnit().convert(values[1]) * areaFactor;
        double second = values[2] * mapping.secondUnit().factor;
        double real = mapping.polar() ? first * Math.cos(second) : choice.realNegated() ? -first : first;
        double imag = mapping.polar() ? first * Math.sin(second) : second * areaFactor;
        if (real == 0 && imag == 0) {
            skip(row);
            return;
        }
        if (!(frequencyHz > 1e-12 && frequencyHz < 1e13 && Math.abs(real) + Math.abs(imag) < 1e30)) {
            throw new InvalidInputException(message(row, "its values are far outside what any instrument measures"));
        }
        Limits.check(points.size() + 1L, Limits.MAX_FILE_POINTS, "points a file");
        checkRunLength(frequencyHz);
        points.add(new Point(index, frequencyHz, real, imag, phaseSign(row), group(row), channel(row)));
        previous = row;
    }

    /** Refuses an overlong sweep at once, not after millions of rows. */
    private void checkRunLength(double frequencyHz) {
        double step = points.isEmpty()
                ? 0
                : Math.signum(frequencyHz - points.get(points.size() - 1).frequencyHz());
        runLength = step != 0 && step == lastStep ? runLength + 1 : 1;
        lastStep = step;
        Limits.check(runLength, Spectrum.MAX_POINTS, "points a spectrum");
    }

    /** Extra cells shift the columns; a decimal comma in a comma-separated file is the usual cause. */
    private void checkWidth(Row row) {
        int expected = table.names().isEmpty() && previous != null
                ? previous.cells().size()
                : table.names().size();
        if (table.origin() != Table.Origin.PLAIN || expected == 0 || row.width() <= expected) {
            return;
        }
        boolean widerThanBefore = previous == null
                ? row.cells().stream().noneMatch(cell -> cell.matches(".*[.,].*"))
                : row.width() > previous.width();
        boolean splitNumber = IntStream.range(1, row.width())
                .anyMatch(i -> row.cell(i).matches("\\d+([eE][+-]?\\d+)?")
                        && row.cell(i - 1).matches("-?\\d+"));
        if (widerThanBefore && splitNumber) {
            throw new InvalidInputException(message(
                    row,
                    "it has " + row.width() + " values where the table has " + expected
                            + " columns, as happens when commas both separate the values and mark the decimals"));
        }
    }

    private boolean isTotalsRow(int index, Row row, Row before) {
        return index >= table.rows().size() - 5
                && IntStream.range(0, columns[0])
                        .anyMatch(column -> Numbers.isNumber(before.cell(column))
                                && row.cell(column).matches("\\p{L}{3}.*"));
    }

    /** A file that ends inside a number leaves a shorter number, which would be read without complaint. */
    private boolean isCutOff(int index, Row row, Row before) {
        int last = row.cells().size() - 1;
        if (index < table.rows().size() - 1 || Arrays.stream(columns).noneMatch(column -> column == last)) {
            return false;
        }
        double ratio = Math.abs(Numbers.parse(row.cell(last)) / Numbers.parse(before.cell(last)));
        boolean lostExponent = row.cell(last).matches("-?[1-9].*")
                && exponentLength(row.cell(last)) < exponentLength(before.cell(last))
                && (ratio > 30 || ratio < 1 / 30.0);
        return lostExponent || (before.width() > row.cells().size() && table.origin() != Table.Origin.PLAIN);
    }

    private static int exponentLength(String number) {
        return number.replaceFirst("[^eE]*", "").length();
    }

    private byte phaseSign(Row row) {
        ColumnName phase = choice.phase();
        return phase == null
                ? 0
                : (byte) (Math.signum(Numbers.parse(row.cell(phase.column()))) * (phase.negated() ? -1 : 1));
    }

    /** The name of the point's channel, if a column gives one. */
    @Nullable
    String channelOf(Point point) {
        return point.channel() == 0 ? null : channels.get(point.channel());
    }

    /** An empty cell continues the channel above it, as under a merged cell. */
    private short channel(Row row) {
        String name = conditions.channel(row);
        if (name != null && !name.equals(channels.get(channel))) {
            channel = channelNumbers.computeIfAbsent(ChannelNames.key(name), key -> {
                Limits.check(channels.size(), Limits.MAX_SWEEPS, "channels a file");
                channels.add(Row.shorten(name, 90));
                return (short) (channels.size() - 1);
            });
        }
        return channel;
    }

    private short group(Row row) {
        if (groupColumn < 0 || groups.size() > Limits.MAX_SWEEPS) {
            return 0;
        }
        return groups.computeIfAbsent(row.cell(groupColumn), value -> (short) groups.size());
    }

    private void skip(Row row) {
        if (skipped++ < LINES_NAMED) {
            skippedLines.add(row.line());
        }
    }

    private void noteFlaw(Row row, String cause) {
        if (flaw == null) {
            flaw = message(row, cause);
        }
    }

    private static String message(Row row, String cause) {
        return "Cannot read line " + row.line() + ": " + cause + ". Correct or remove that line.";
    }
}
