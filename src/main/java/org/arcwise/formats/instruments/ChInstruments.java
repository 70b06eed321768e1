package org.arcwise.formats.instruments;

import java.util.List;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Separator;

/** CH Instruments text: the time, the technique, settings, then the table. */
public final class ChInstruments implements TextFormat {
    @Override
    public String name() {
        return "CH Instruments";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.stripped(1).startsWith("A.C. Impedance")
                || lines.valueOf("Instrument Model:", 0, 8).startsWith("CHI");
    }

    @Override
    public List<Table> tables(Lines lines) {
        int header = lines.find(0, line -> line.startsWith("Freq/Hz"));
        if (header == lines.size()) {
            throw noImpedance(lines.stripped(1).startsWith("A.C. Impedance") ? "" : lines.stripped(1));
        }
        Separator separator = Separator.detect(lines.subList(header, lines.size()));
        RunFacts facts = RunFacts.startedAt(Dates.parse(lines.stripped(0), DateOrder.MONTH_FIRST))
                .withDc(null, Numbers.parseOrNull(lines.valueOf("Init E (V) =", 0, header)));
        return List.of(Table.ofInstrument(
                separator.split(lines.get(header)), lines.rows(header + 1, lines.size(), separator), facts));
    }
}
