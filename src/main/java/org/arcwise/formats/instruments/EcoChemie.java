package org.arcwise.formats.instruments;

import java.util.List;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;
import org.arcwise.formats.text.Stamp;

/** Eco Chemie FRA: .dfr with one value on each line, and .P00 with a tab-separated table. */
public final class EcoChemie implements TextFormat {
    private static final List<String> DFR_NAMES = List.of("f/Hz", "Z'/Ohm", "-Z''/Ohm", "Edc/V", "Idc/A", "time/s");
    private static final int DFR_HEADER_LINES = 3;
    private static final int DFR_LINES_A_POINT = 9;

    @Override
    public String name() {
        return "Eco Chemie";
    }

    @Override
    public boolean recognises(Lines lines) {
        return isDfr(lines) || lines.stripped(0).startsWith("Procedure :");
    }

    @Override
    public List<Table> tables(Lines lines) {
        return List.of(isDfr(lines) ? dfr(lines) : p00(lines));
    }

    private static boolean isDfr(Lines lines) {
        return lines.stripped(0).matches("VERSION\\d+\\.\\d+");
    }

    private Table dfr(Lines lines) {
        double announced = Numbers.parse(lines.stripped(1));
        int present = (lines.size() - DFR_HEADER_LINES) / DFR_LINES_A_POINT;
        int count = (int) Math.min(announced, present);
        if (count < 1) {
            throw noImpedance("");
        }
        List<Row> rows = Row.lazyList(count, point -> {
            int first = DFR_HEADER_LINES + point * DFR_LINES_A_POINT;
            return new Row(
                    lines.number(first), Row.lazyList(DFR_NAMES.size(), column -> lines.stripped(first + column)));
        });
        return Table.ofInstrument(DFR_NAMES, rows, RunFacts.NONE.stoppedEarlyIf(count < announced));
    }

    private Table p00(Lines lines) {
        int header = lines.find(0, line -> line.startsWith("f/Hz"));
        if (header == lines.size()) {
            throw noImpedance("");
        }
        Stamp startedAt = Dates.parse(lines.stripped(1).split(" - ", 2)[0], DateOrder.DAY_FIRST);
        return Table.ofInstrument(
                Separator.TAB.split(lines.get(header)),
                lines.rows(header + 1, lines.size(), Separator.TAB),
                RunFacts.startedAt(startedAt));
    }
}
