package org.arcwise.formats.instruments;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;
import org.jspecify.annotations.Nullable;

/** The text export of Zahner Thales: dotted labels, then a space-separated table. */
public final class ZahnerText implements TextFormat {
    private static final Pattern QUANTITY =
            Pattern.compile("\\s*+([-+]?\\d{1,20}(?:[.,]\\d{0,20})?(?:[eE][-+]?\\d{1,3})?) ?([pnuµmkK]?)");
    private static final Map<String, Double> PREFIXES =
            Map.of("p", 1e-12, "n", 1e-9, "u", 1e-6, "µ", 1e-6, "m", 1e-3, "k", 1e3, "K", 1e3);

    /** The leading value of a note such as "-502.8mA, Ampl: 50mA", in volts or amperes. */
    static @Nullable Double quantity(String note) {
        Matcher found = QUANTITY.matcher(note);
        Double value = found.lookingAt() ? Numbers.parseOrNull(found.group(1)) : null;
        return value == null ? null : value * PREFIXES.getOrDefault(found.group(2), 1.0);
    }

    @Override
    public String name() {
        return "Zahner text";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.stream()
                        .limit(10)
                        .filter(line -> line.matches("(File|System|Potential|Current|Time)\\.+:.*"))
                        .count()
                >= 3;
    }

    @Override
    public List<Table> tables(Lines lines) {
        int header = lines.find(0, line -> line.contains("Frequency/"));
        if (header == lines.size()) {
            throw noImpedance("");
        }
        // The file's name comes first and may hold a date of its own.
        String title = note(lines, "File", header);
        String date = title.substring(title.lastIndexOf(" - ") + 1);
        RunFacts facts = RunFacts.startedAt(Dates.parse(
                        date + " "
                                + note(lines, "Time", header).split("-", 2)[0].strip(),
                        DateOrder.DAY_FIRST))
                .withDc(quantity(note(lines, "Current", header)), quantity(note(lines, "Potential", header)));
        // As CSV, the separator also takes the place of the space in "impedance R/Ohm".
        String titles = lines.get(header).replaceAll("(?i)(impedance)[ ,;\\t]([RI])/", "$1_$2/");
        Separator separator =
                titles.contains(";") ? Separator.SEMICOLON : titles.contains(",") ? Separator.COMMA : Separator.SPACES;
        int end = lines.find(header, line -> line.startsWith("THD-data"));
        List<Row> rows = lines.rows(header + 1, Math.max(header + 1, end), separator);
        List<String> names = separator.split(titles);
        return List.of(Table.ofInstrument(
                        names,
                        rows,
                        facts.warnIf(end < lines.size(), "The harmonics below the spectrum (THD-data) were not used."))
                .withOrigin(Table.Origin.INSTRUMENT_WITH_LEAD_IN));
    }

    private static String note(Lines lines, String label, int end) {
        return lines.valueOf(label + ".", 0, end).replaceFirst("^\\.*:", "").strip();
    }
}
