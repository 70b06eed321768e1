package org.arcwise.formats.instruments;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.arcwise.formats.table.PlainTables;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;
import org.jspecify.annotations.Nullable;

/** ZPlot and ZView, in the newer layout with "End Comments" and the older quoted one. Columns are fixed by position. */
public final class ZView implements TextFormat {
    private static final List<String> NAMES =
            List.of("Freq (Hz)", "Ampl", "Bias", "Time (s)", "Z' (Ohm)", "Z'' (Ohm)", "GD", "Err", "Range");

    @Override
    public String name() {
        return "ZPlot or ZView";
    }

    @Override
    public boolean recognises(Lines lines) {
        String first = lines.stripped(0);
        return first.startsWith("ZPLOT2 ASCII")
                || first.contains("Data File: Version")
                || first.contains("ZView Calculated Data File");
    }

    @Override
    public List<Table> tables(Lines lines) {
        int header = lines.find(0, line -> line.startsWith("End Comments"));
        boolean newer = header < lines.size();
        if (!newer) {
            header = lines.find(1, line -> line.contains("Freq") && (line.contains("Z'") || line.contains("Zprime")));
        }
        if (header + 1 >= lines.size()) {
            throw noImpedance("");
        }
        List<Row> rows =
                lines.rows(header + 1, lines.size(), Separator.detect(lines.subList(header + 1, lines.size())));
        double announced = Numbers.parse(newer ? lines.valueOf("Data Points:", 0, header) : lines.stripped(header - 1));
        RunFacts facts =
                (newer ? newerFacts(lines, header) : olderFacts(lines, header)).stoppedEarlyIf(rows.size() < announced);
        if (rows.get(0).width() < 6) {
            return PlainTables.in(lines);
        }
        return List.of(Table.ofInstrument(NAMES, rows, facts));
    }

    private static RunFacts newerFacts(Lines lines, int end) {
        RunFacts facts = RunFacts.startedAt(
                Dates.parseMonthFirst(lines.valueOf("Date:", 0, end) + " " + lines.valueOf("Time:", 0, end)));
        if (lines.valueOf("Experiment Type:", 0, end).contains("Control Current")) {
            // The set point's unit is not stated, so only zero is certain.
            return Numbers.parse(lines.valueOf("Current-DC:", 0, end)) == 0
                    ? facts.withDc(0.0, openCircuitV(lines, end))
                    : facts;
        }
        // A set point other than zero may be relative to the open circuit or to the reference.
        return Numbers.parse(lines.valueOf("Potential-DC:", 0, end)) == 0
                ? facts.withDc(null, openCircuitV(lines, end))
                : facts;
    }

    private static @Nullable Double openCircuitV(Lines lines, int end) {
        return Numbers.parseOrNull(lines.valueOf("Open Circuit Potential (V):", 0, end));
    }

    private static RunFacts olderFacts(Lines lines, int end) {
        return IntStream.range(1, Math.min(end, 20))
                .mapToObj(lines::stripped)
                .filter(line -> line.contains(":"))
                .map(Dates::parseMonthFirst)
                .filter(Objects::nonNull)
                .findFirst()
                .map(RunFacts::startedAt)
                .orElse(RunFacts.NONE);
    }
}
