package org.arcwise.formats.instruments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.table.PlainTables;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;

/** The sweeper export of Zurich Instruments LabOne: one quantity a row, and one "chunk" of rows for each sweep. */
public final class LabOne implements TextFormat {
    private static final Pattern HEADER = Pattern.compile("\\W?chunk\\W+timestamp\\W+size\\W+fieldname\\b.*");
    private static final int FIRST_VALUE = 4;
    private static final Map<String, String> NAMES = Map.of(
            "frequency", "frequency/Hz",
            "realz", "Re(Z)/Ohm",
            "imagz", "Im(Z)/Ohm",
            "absz", "|Z|/Ohm",
            "phasez", "Phase(Z)/rad");

    @Override
    public String name() {
        return "LabOne";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.stream().limit(10).anyMatch(line -> HEADER.matcher(line).matches());
    }

    @Override
    public List<Table> tables(Lines lines) {
        int header = lines.find(0, line -> HEADER.matcher(line).matches());
        Separator separator = Stream.of(Separator.SEMICOLON, Separator.TAB)
                .filter(candidate -> lines.stripped(header).indexOf(candidate.mark()) > 0)
                .findFirst()
                .orElse(Separator.COMMA);
        List<Map<String, double[]>> chunks = new ArrayList<>();
        String chunk = null;
        long values = 0;
        for (Row row : lines.rows(Math.min(header + 1, lines.size()), lines.size(), separator)) {
            String field = row.cell(FIRST_VALUE - 1);
            if (!NAMES.containsKey(field) && !field.equals("grid")) {
                continue;
            }
            if (!row.cell(0).equals(chunk) || chunks.get(chunks.size() - 1).containsKey(field)) {
                chunk = row.cell(0);
                chunks.add(new TreeMap<>());
                Limits.check(chunks.size(), Limits.MAX_SWEEPS, "sweeps a file");
            }
            values += row.width();
            Limits.check(values / (NAMES.size() + 1), Limits.MAX_FILE_POINTS, "points a file");
            chunks.get(chunks.size() - 1)
                    .put(
                            field,
                            row.cells().subList(FIRST_VALUE, Math.max(FIRST_VALUE, row.width())).stream()
                                    .mapToDouble(Numbers::parse)
                                    .toArray());
        }
        List<Table> tables =
                chunks.stream().flatMap(fields -> table(fields).stream()).toList();
        if (tables.isEmpty()) {
            throw noImpedance("the demodulators or another module than the impedance sweeper");
        }
        RunFacts facts = RunFacts.NONE.warnIf(
                tables.size() < chunks.size(),
                (chunks.size() - tables.size()) + " of the file's chunks hold no impedance and were left out.");
        return Table.numbered(
                tables.stream()
                        .map(table -> Table.ofInstrument(table.names(), table.rows(), facts))
                        .toList(),
                "sweep");
    }

    /** The swept quantity, "grid", stands in where the frequency was not saved. A sweep not yet begun is all NaN. */
    private static Optional<Table> table(Map<String, double[]> fields) {
        double[] frequency = fields.getOrDefault("frequency", fields.get("grid"));
        if (frequency == null) {
            return Optional.empty();
        }
        Map<String, double[]> columns = new LinkedHashMap<>(Map.of("frequency/Hz", frequency));
        fields.forEach((field, values) -> {
            if (NAMES.containsKey(field) && Arrays.stream(values).anyMatch(Double::isFinite)) {
                columns.put(NAMES.get(field), values);
            }
        });
        return Optional.of(Table.ofColumns(columns, RunFacts.NONE)).filter(PlainTables::namesSpectrum);
    }
}
