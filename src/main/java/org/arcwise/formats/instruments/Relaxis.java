package org.arcwise.formats.instruments;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Separator;

/** A RelaxIS export. Its date is that of the export, so it is not used. */
public final class Relaxis implements TextFormat {
    private static final Pattern DC_VOLTAGE = Pattern.compile("\\bDC=([-+]?\\d+(?:[.,]\\d+)?(?:E[-+]?\\d+)?)");

    @Override
    public String name() {
        return "RelaxIS";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.stripped(0).startsWith("RelaxIS");
    }

    @Override
    public List<Table> tables(Lines lines) {
        int header = lines.find(1, line -> line.contains("Frequency"));
        if (header == lines.size()) {
            throw noImpedance("");
        }
        Separator separator = Separator.detect(lines.subList(header, lines.size()));
        Matcher dc = DC_VOLTAGE.matcher(lines.stripped(header + 1));
        RunFacts facts = RunFacts.NONE.withDc(null, dc.find() ? Numbers.parseOrNull(dc.group(1)) : null);
        int first = lines.stripped(header + 1).contains("=") ? header + 2 : header + 1;
        Table table = Table.ofInstrument(
                separator.split(lines.get(header)), lines.rows(first, lines.size(), separator), facts);
        return List.of(table);
    }
}
