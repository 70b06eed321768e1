package org.arcwise.formats.records;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.LineStream;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Stamp;
import org.arcwise.formats.text.TextDecoding;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A time record as a text table, which is also what EC-Lab exports. */
record TextTable(Path file, long bytes, Charset charset, TextHead head, ColumnLayout layout) implements RecordTable {
    private static final int HEAD_BYTES = 1 << 18;
    private static final String EC_LAB_START = "Acquisition started on :";

    /** Fewer rows of current and voltage alone are rather a polarisation curve, and unnamed ones a spectrum. */
    private static final int ROWS_WITHOUT_DOUBT = 256;

    private static final Pattern OTHER_EXPERIMENT = Pattern.compile(
            "(?i)^\\W*(cyclic voltamm|linear sweep|open circuit (voltage|potential)\\W*$|TAG\\s+(CV|LSV|EIS|CORPOT))");

    /** Empty unless the file is such a table. */
    static Optional<TextTable> find(Path file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(HEAD_BYTES);
        }
        Charset charset = TextDecoding.charsetOf(start);
        List<String> lines = withoutMark(new String(start, charset)).lines().toList();
        long bytes = Files.size(file);
        boolean whole = bytes == start.length;
        return TextHead.of(whole ? lines : lines.subList(0, Math.max(0, lines.size() - 1)))
                .filter(head -> head.preamble().stream().noneMatch(OTHER_EXPERIMENT.asPredicate()))
                .flatMap(head -> layout(head, !whole || head.rows().size() >= ROWS_WITHOUT_DOUBT)
                        .map(layout -> new TextTable(file, bytes, charset, head, layout)));
    }

    private static Optional<ColumnLayout> layout(TextHead head, boolean isLong) {
        Optional<ColumnLayout> named = head.namedLayout();
        if (named.isPresent() || head.namesQuantities()) {
            return named.filter(layout -> layout.hasTime() || isLong);
        }
        int width = TextHead.filledWidth(head.rows().get(0));
        ColumnGuess unnamed = new ColumnGuess(head.rows().stream()
                .map(cells -> cells.stream().mapToDouble(Numbers::parse).toArray())
                .map(row -> Arrays.copyOf(row, width))
                .toList());
        return isLong && unnamed.isSurelyARecord() ? Optional.of(unnamed.layout()) : Optional.empty();
    }

    private static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    @Override
    public double statedRateHz() {
        return head.statedRateHz(layout);
    }

    @Override
    public @Nullable Stamp startedAt() {
        for (String line : head.preamble()) {
            if (line.startsWith(EC_LAB_START)) {
                return Dates.parseMonthFirst(line.substring(EC_LAB_START.length()));
            }
        }
        List<String> first = head.rows().get(0);
        String cell = layout.hasTime() && layout.time() < first.size() ? first.get(layout.time()) : "";
        Stamp stamp = TimeCells.isClock(cell) ? Dates.parse(cell, DateOrder.DAY_FIRST) : null;
        return stamp == null || stamp.guessed() ? null : stamp;
    }

    @Override
    public List<String> read(Consumer<double[]> rows, DoubleConsumer fractionRead) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            LineStream lines = new LineStream(new InputStreamReader(Channels.newInputStream(channel), charset));
            RowParser parser = new RowParser(head, layout);
            List<String> skipped = new ArrayList<>();
            boolean any = false;
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (lines.number() % 8192 == 0) {
                    fractionRead.accept((double) channel.position() / bytes);
                }
                if (lines.number() <= head.firstRow()) {
                    continue;
                }
                RowParser.Outcome outcome = parser.parse(lines.number() == 1 ? withoutMark(line) : line);
                // Without a line end, the last number may have lost digits.
                if (outcome == RowParser.Outcome.SAMPLE && lines.terminated()) {
                    if (!skipped.isEmpty()) {
                        throw new InvalidInputException("The record has a gap: " + skipped.get(0)
                                + ". Mend that line, or upload the parts before and after it as separate files.");
                    }
                    any = true;
                    rows.accept(parser.row());
                } else if (outcome == RowParser.Outcome.BROKEN && skipped.isEmpty()) {
                    skipped.add("line " + lines.number() + " " + parser.fault());
                }
            }
            if (!any && !skipped.isEmpty()) {
                throw new InvalidInputException("No sample can be read: " + skipped.get(0)
                        + ". Save plain numbers, with the units in the header.");
            }
            return skipped.stream()
                    .map(fault -> "The record was read up to where " + fault + ".")
                    .toList();
        }
    }
}
