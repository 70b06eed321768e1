package org.arcwise.formats.instruments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.table.PlainTables;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;

/** Zahner .zmx: XML around blocks of CSV, each with a row of names, one of units and one that says what was divided by what. */
public final class ZahnerXml implements TextFormat {
    @Override
    public String name() {
        return "Zahner XML";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.stripped(0).startsWith("<")
                && lines.stream().limit(5).anyMatch(line -> line.contains("<zahner-measurement"));
    }

    @Override
    public List<Table> tables(Lines lines) {
        List<Table> tables = new ArrayList<>();
        for (int start = lines.find(0, ZahnerXml::opensData); start < lines.size(); ) {
            String opening = lines.stripped(start).replaceFirst(".*CDATA\\[", "");
            int header = opening.isEmpty() ? start + 1 : start;
            int end = lines.find(start + 1, line -> line.contains("]]>"));
            if (header + 2 < end) {
                List<String> names = Separator.SEMICOLON.split(opening.isEmpty() ? lines.get(header) : opening);
                List<Row> rows = Row.lazyList(
                        Math.min(end + 1, lines.size()) - header - 1,
                        row -> new Row(
                                lines.number(header + 1 + row),
                                Separator.SEMICOLON.split(
                                        lines.get(header + 1 + row).replaceFirst("]]>.*", ""))));
                RunFacts facts = RunFacts.NONE.warnIf(
                        end == lines.size(), "The file is cut short. Its complete rows were kept.");
                Table table = table(names, end == lines.size() ? rows.subList(0, rows.size() - 1) : rows, facts);
                if (PlainTables.namesSpectrum(table)) {
                    tables.add(table);
                    Limits.check(tables.size(), Limits.MAX_SWEEPS, "sweeps a file");
                }
            }
            start = lines.find(Math.max(end, start + 1), ZahnerXml::opensData);
        }
        if (tables.isEmpty()) {
            throw noImpedance("");
        }
        return Table.numbered(tables, "data set");
    }

    private static boolean opensData(String line) {
        return line.contains("<csv") && line.contains("CDATA[");
    }

    /** The first ratio is the cell's own, and any other is a further channel. */
    private static Table table(List<String> names, List<Row> rows, RunFacts facts) {
        boolean hasRatios = rows.size() > 1 && rows.get(1).countNumbers() == 0;
        Row ratios = hasRatios ? rows.get(1) : new Row(0, List.of());
        List<String> kinds = ratios.filledCells().stream()
                .filter(cell -> cell.contains("/"))
                .distinct()
                .toList();
        List<String> qualified = IntStream.range(0, names.size())
                .mapToObj(column -> names.get(column)
                        + (kinds.indexOf(ratios.cell(column)) > 0
                                ? " channel " + (kinds.indexOf(ratios.cell(column)) + 1)
                                : ""))
                .toList();
        return Table.ofInstrument(
                PlainTables.withUnits(qualified, rows.get(0)), rows.subList(hasRatios ? 2 : 1, rows.size()), facts);
    }
}
