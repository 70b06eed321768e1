package org.arcwise.formats.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.LineStream;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.TextDecoding;
import org.jspecify.annotations.Nullable;

/** LabVIEW Measurement files: text, with a header for the file and one for each segment of rows. */
final class Lvm {
    private static final String NAMES_ROW = "X_Value";
    private static final int MAX_HEADER_LINES = 10_000;

    private final SeekableByteChannel file;
    private final Charset charset;
    private final char mark;
    private final Map<String, Row> header = new HashMap<>();
    private List<String> names = List.of();

    /** The columns of a record are read in step, so they share one pass over the text. */
    private @Nullable Rows shared;

    private Lvm(SeekableByteChannel file) throws IOException {
        this.file = file;
        byte[] head = new Window(file).from(0).readNBytes(Window.BYTES);
        charset = TextDecoding.charsetOf(head);
        mark = Pattern.compile("Separator.Comma")
                        .matcher(new String(head, charset))
                        .find()
                ? ','
                : '\t';
    }

    static void list(SeekableByteChannel file, ArrayFile into) throws IOException {
        Lvm lvm = new Lvm(file);
        Rows rows = lvm.new Rows();
        long[] lengths = new long[lvm.names.size()];
        while (rows.next()) {
            for (int column = 0; column < lengths.length; column++) {
                lengths[column] = rows.cell(column).isEmpty() ? lengths[column] : rows.index + 1;
            }
        }
        if (rows.otherChannels) {
            into.note("The segments from line " + rows.lines.number() + " on hold other channels, and were not used.");
        }
        if (rows.segments > 1) {
            into.note("The file's " + rows.segments + " segments were taken as one run.");
        }
        if (rows.unfinished) {
            into.note("The last line has no line end and was left out, since it may have been cut short.");
        }
        into.startAt(Dates.parse(lvm.setting("Date", 1) + " " + lvm.setting("Time", 1), DateOrder.MONTH_FIRST));
        for (int column = 0; column < lengths.length; column++) {
            lvm.add(into, column, lengths[column]);
        }
    }

    private void add(ArrayFile into, int column, long length) {
        String name = Row.shorten(names.get(column), 80);
        if (name.equals("Comment") || name.isEmpty() || (name.equals(NAMES_ROW) && (column > 0 || length == 0))) {
            return;
        }
        int settings = Math.max(1, column);
        String axis = setting("X_Dimension", settings);
        boolean timed = axis.isEmpty() || axis.equals("Time");
        String unit =
                column > 0 ? setting("Y_Unit_Label", settings) : timed ? "s" : axis.equals("Frequency") ? "Hz" : "";
        into.add(new NumberArray(
                "",
                column > 0 ? name : timed ? "time" : Row.shorten(axis, 80),
                Row.shorten(unit, 30),
                length,
                1,
                false,
                timed ? Numbers.parse(setting("Delta_X", settings)) : Double.NaN,
                imaginary -> index -> at(index, column)));
    }

    private String setting(String key, int column) {
        Row row = header.get(key);
        return row == null ? "" : row.cell(column);
    }

    private double at(long index, int column) throws IOException {
        Rows rows = shared == null || shared.index > index ? new Rows() : shared;
        shared = rows;
        while (rows.index < index) {
            if (!rows.next()) {
                throw new EOFException();
            }
        }
        return Numbers.parse(rows.cell(column));
    }

    /** The rows of numbers of all the segments that have the first one's channels. */
    private final class Rows {
        private final LineStream lines = new LineStream(new InputStreamReader(new Window(file).from(0), charset));
        private String[] cells = {};
        private long index = -1;
        private int segments = 1;
        private boolean otherChannels;
        private boolean unfinished;

        Rows() throws IOException {
            String line = lines.next();
            for (; line == null || !line.startsWith(NAMES_ROW); line = lines.next()) {
                if (line == null || lines.number() > MAX_HEADER_LINES) {
                    throw new IOException("No row of names");
                }
                Row row = new Row(0, List.of(split(line)));
                if (row.cell(0).matches("Date|Time|Y_Unit_Label|X_Dimension|Delta_X")) {
                    header.put(row.cell(0), row);
                }
            }
            names = List.of(split(line));
        }

        boolean next() throws IOException {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (line.startsWith(NAMES_ROW)) {
                    otherChannels = !List.of(split(line)).equals(names);
                    if (otherChannels) {
                        return false;
                    }
                    segments++;
                } else if (!line.isBlank()
                        && !line.startsWith("*")
                        && (!Character.isLetter(line.charAt(0)) || line.startsWith("NaN"))) {
                    unfinished = !lines.terminated();
                    if (!unfinished) {
                        cells = split(line);
                        index++;
                    }
                    return !unfinished;
                }
            }
            return false;
        }

        String cell(int column) {
            return column < cells.length ? cells[column].strip() : "";
        }
    }

    private String[] split(String line) {
        return line.split(String.valueOf(mark), Limits.MAX_COLUMNS);
    }
}
