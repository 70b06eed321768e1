package org.arcwise.formats.instruments;

import java.util.List;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Separator;

/** Princeton Applied Research .par: tagged blocks of settings, with the rows in the Segment blocks. */
public final class VersaStudio implements TextFormat {
    private static final String DEFINITION = "Definition=";

    @Override
    public String name() {
        return "VersaStudio";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.stripped(0).equals("<Application>");
    }

    @Override
    public List<Table> tables(Lines lines) {
        int header = lines.find(0, line -> line.startsWith(DEFINITION));
        int end = lines.find(header, line -> line.startsWith("<"));
        if (header == lines.size() || !lines.get(header).contains("Frequency")) {
            throw noImpedance(lines.valueOf("Name=", lines.find(0, line -> line.equals("<Action1>")), header));
        }
        String written = lines.valueOf("DateAcquired=", 0, header) + " " + lines.valueOf("TimeAcquired=", 0, header);
        return List.of(Table.ofInstrument(
                Separator.COMMA.split(lines.stripped(header).substring(DEFINITION.length())),
                lines.rows(header + 1, end, Separator.COMMA),
                RunFacts.startedAt(Dates.parse(written, DateOrder.DAY_FIRST))));
    }
}
