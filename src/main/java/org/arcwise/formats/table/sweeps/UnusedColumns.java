package org.arcwise.formats.table.sweeps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arcwise.formats.conditions.ChannelNames;
import org.arcwise.formats.table.ColumnChoice;
import org.arcwise.formats.table.ColumnName;
import org.arcwise.formats.table.Sample;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;

/** Names the columns of a table that hold data and gave nothing. */
final class UnusedColumns {
    private static final Pattern COUNTER =
            Pattern.compile("(?i)|#|n[or]?\\.?|num(ber)?|index|idx|row|(pt|point)s?( ?(no\\.?|number|#))?|unnamed.*");

    private UnusedColumns() {}

    /** An instrument logs much that nobody misses, so of its columns only those with an impedance are named. */
    static Optional<String> of(
            Table table,
            Sample sample,
            List<ColumnName> names,
            List<ColumnChoice> choices,
            LoggedConditions conditions) {
        Set<Integer> read = choices.stream()
                .flatMap(choice -> Arrays.stream(choice.mapping().columns()).boxed())
                .collect(Collectors.toSet());
        Set<String> impedances = read.stream()
                .filter(column -> column < names.size())
                .map(names::get)
                .filter(name -> name.role().isImpedance())
                .map(name -> ChannelNames.key(name.qualifier()))
                .collect(Collectors.toSet());
        List<String> unused = new ArrayList<>();
        for (int column = 0; column < sample.width(); column++) {
            String title = column < names.size() ? table.names().get(column) : "";
            ColumnName name = column < names.size() ? names.get(column) : ColumnName.parse(column, "");
            int index = column;
            if (read.contains(column)
                    || conditions.used(column)
                    || sample.rows().stream()
                            .allMatch(
                                    row -> Numbers.isMissing(row.cell(index)) || Numbers.parse(row.cell(index)) == 0)) {
                continue;
            }
            boolean spectral = name.role().isSpectral() && !name.role().isFrequency();
            boolean restates = spectral
                    && impedances.contains(ChannelNames.key(name.qualifier()))
                    && !isFurtherPair(name, names, read);
            boolean counts = (COUNTER.matcher(title).matches() && areWhole(sample.values(column)))
                    || (column == conditions.sweepColumn() && sample.hasNumbers(column));
            if (table.origin() == Table.Origin.PLAIN
                    ? !restates && !counts
                    : name.role().isImpedance() && !restates) {
                unused.add(title.isEmpty() ? "column " + (column + 1) : Row.quote(title));
            }
        }
        return Row.listing("Columns not used", unused);
    }

    /** A second real part in the same unit is another impedance, whereas a modulus only restates the first. */
    private static boolean isFurtherPair(ColumnName name, List<ColumnName> names, Set<Integer> read) {
        return names.stream()
                .anyMatch(other -> read.contains(other.column())
                        && other.role() == name.role()
                        && other.negated() == name.negated()
                        && other.unit().unit() == name.unit().unit()
                        && other.unit().area() == name.unit().area());
    }

    private static boolean areWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }
}
