package org.arcwise.formats.instruments;

import java.util.ArrayList;
import java.util.List;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Separator;

/** Ivium .idf and .ids: settings as key=value, then a primary_data block, once for each data set. */
public final class Ivium implements TextFormat {
    private static final List<String> NAMES = List.of("Z' (Ohm)", "Z'' (Ohm)", "Frequency (Hz)");

    @Override
    public String name() {
        return "Ivium";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.stream().limit(5_000).anyMatch(Ivium::startsData);
    }

    @Override
    public List<Table> tables(Lines lines) {
        List<Table> tables = new ArrayList<>();
        String method = "";
        int settings = 0;
        for (int block = lines.find(0, Ivium::startsData);
                block < lines.size();
                block = lines.find(settings, Ivium::startsData)) {
            method = lines.valueOf("Method=", settings, block);
            double announced = Numbers.parse(lines.stripped(block + 2));
            int first = Math.min(block + 3, lines.size());
            int end = first;
            while (end < lines.size()
                    && end - first < announced
                    && !lines.stripped(end).matches("\\P{Alnum}*\\p{Alpha}{3}.*")) {
                end++;
            }
            if (method.equals("Impedance") && end > first) {
                RunFacts facts = facts(lines, settings, block).stoppedEarlyIf(end - first < announced);
                tables.add(Table.ofInstrument(NAMES, lines.rows(first, end, Separator.SPACES), facts));
                Limits.check(tables.size(), Limits.MAX_SWEEPS, "sweeps a file");
            }
            settings = end;
        }
        if (tables.isEmpty()) {
            throw noImpedance(method.equals("Impedance") ? "" : method);
        }
        return Table.numbered(tables, "data set");
    }

    /** A binary length field may precede the word on its line. */
    private static boolean startsData(String line) {
        return line.length() < 40 && line.trim().endsWith("primary_data");
    }

    private static RunFacts facts(Lines lines, int from, int to) {
        RunFacts facts = RunFacts.startedAt(Dates.parse(lines.valueOf("starttime=", from, to), DateOrder.DAY_FIRST));
        return lines.valueOf("Technique=", from, to).equals("Constant I")
                ? facts.withDc(Numbers.parseOrNull(lines.valueOf("I start=", from, to)), null)
                : facts.withDc(null, Numbers.parseOrNull(lines.valueOf("E start=", from, to)));
    }
}
