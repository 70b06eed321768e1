package org.arcwise.formats.instruments;

import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;

/** Scribner FuelCell .fcd: a running log in which sweeps alternate with DC rows and single-frequency HFR readings. */
public final class Scribner implements TextFormat {
    @Override
    public String name() {
        return "Scribner FuelCell";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.stripped(0).startsWith("FUELCELL DATA");
    }

    @Override
    public List<Table> tables(Lines lines) {
        int end = lines.find(0, line -> line.startsWith("End Comments"));
        if (end == lines.size() || !lines.get(end - 1).contains("Z_Freq")) {
            throw noImpedance("");
        }
        List<String> names = Separator.TAB.split(lines.stripped(end - 1));
        List<Row> log = lines.rows(end + 1, lines.size(), Separator.TAB);
        RunFacts facts = RunFacts.startedAt(Dates.ofSerialDays(Numbers.parse(lines.valueOf("DateTime:", 0, end))));
        int hfr = IntStream.range(0, names.size())
                .filter(column -> names.get(column).startsWith("HFR"))
                .findFirst()
                .orElse(-1);
        int[] kept = IntStream.range(0, log.size())
                .filter(row -> hfr < 0 || !isHfrReading(log, row, hfr))
                .toArray();
        return List.of(Table.ofInstrument(names, Row.lazyList(kept.length, row -> log.get(kept[row])), facts));
    }

    private static boolean isHfrReading(List<Row> log, int row, int hfrColumn) {
        return Math.abs(Numbers.parse(log.get(row).cell(hfrColumn))) > 0;
    }
}
