package org.arcwise.formats.instruments;

import java.util.List;
import java.util.Map;
import org.arcwise.formats.table.PlainTables;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;
import org.arcwise.formats.text.Stamp;

/** Gamry .DTA: tab-separated settings, then the ZCURVE table with a row of names and a row of units. */
public final class Gamry implements TextFormat {
    private static final Map<String, String> TECHNIQUES = Map.of(
            "CORPOT", "open-circuit potential (OCV)",
            "CV", "cyclic voltammetry (CV)",
            "CHRONOP", "chronopotentiometry",
            "CHRONOA", "chronoamperometry");

    @Override
    public String name() {
        return "Gamry";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.stripped(0).equals("EXPLAIN")
                || lines.stream().limit(300).anyMatch(line -> line.startsWith("ZCURVE\tTABLE"));
    }

    @Override
    public List<Table> tables(Lines lines) {
        int start = lines.find(0, line -> line.startsWith("ZCURVE"));
        if (start + 2 >= lines.size()) {
            String tag = lines.valueOf("TAG", 0, start);
            throw noImpedance(tag.contains("EIS") ? "" : TECHNIQUES.getOrDefault(tag, tag));
        }
        int end = start + 3;
        while (end < lines.size() && lines.get(end).startsWith("\t")) {
            end++;
        }
        List<Row> rows = lines.rows(start + 1, end, Separator.TAB);
        // A PC that writes decimal commas most likely writes the day first.
        boolean decimalComma = rows.size() > 2 && rows.get(2).cells().stream().anyMatch(cell -> cell.contains(","));
        Stamp startedAt = Dates.parse(
                setting(lines, "DATE", start) + " " + setting(lines, "TIME", start),
                decimalComma ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
        RunFacts facts =
                RunFacts.startedAt(startedAt).stoppedEarlyIf(lines.stripped(end).startsWith("EXPERIMENTABORTED"));
        return List.of(Table.ofInstrument(
                PlainTables.withUnits(rows.get(0).cells(), rows.get(1)), rows.subList(2, rows.size()), facts));
    }

    private static String setting(Lines lines, String key, int end) {
        return new Row(0, Separator.TAB.split(lines.valueOf(key + "\t", 0, end))).cell(1);
    }
}
