package org.arcwise.formats.instruments;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Separator;

/** A Novocontrol WinDETA export: tab-separated names above rows that use tabs or spaces. */
public final class Novocontrol implements TextFormat {
    private static final Pattern DATE_AND_TIME = Pattern.compile("\\d{1,2}\\.\\d{1,2}\\.\\d{4}, *\\d{1,2}:\\d{1,2}");

    @Override
    public String name() {
        return "Novocontrol";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.stream().limit(20).anyMatch(line -> line.strip().startsWith("Fixed value(s)"));
    }

    @Override
    public List<Table> tables(Lines lines) {
        int header = lines.find(0, line -> line.contains("Freq. [Hz]"));
        if (header == lines.size()) {
            throw noImpedance("");
        }
        String names = lines.stripped(header);
        Matcher written = DATE_AND_TIME.matcher(lines.stripped(0));
        return List.of(Table.ofInstrument(
                Separator.TAB.split(names.contains("\t") ? names : names.replaceAll(" {2,}|(?<=\\]) ", "\t")),
                lines.rows(header + 1, lines.size(), Separator.SPACES),
                RunFacts.startedAt(written.find() ? Dates.parse(written.group(), DateOrder.DAY_FIRST) : null)));
    }
}
