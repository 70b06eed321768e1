package org.arcwise.formats.instruments;

import java.util.List;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Separator;
import org.arcwise.formats.text.Stamp;

/** BioLogic EC-Lab and BT-Lab text exports with their header block. Without it they are plain tables. */
public final class BioLogicText implements TextFormat {
    @Override
    public String name() {
        return "BioLogic text";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.stripped(0).matches("(EC|BT)-Lab ASCII FILE.*");
    }

    @Override
    public List<Table> tables(Lines lines) {
        int header = lines.find(1, line -> line.contains("freq/Hz"));
        if (header == lines.size()) {
            throw noImpedance(lines.stripped(2).contains("Impedance") ? "" : lines.stripped(2));
        }
        Separator separator = lines.get(header).contains("\t")
                ? Separator.TAB
                : Separator.detect(lines.subList(header, lines.size()));
        Stamp startedAt = Dates.parseMonthFirst(lines.valueOf("Acquisition started on :", 0, header));
        return List.of(Table.ofInstrument(
                separator.split(lines.get(header)),
                lines.rows(header + 1, lines.size(), separator),
                RunFacts.startedAt(startedAt)));
    }
}
