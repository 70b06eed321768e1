package org.arcwise.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.formats.arrays.ArrayFile;
import org.arcwise.formats.arrays.NumberArray;
import org.arcwise.formats.conditions.ConditionColumns;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.text.Row;

/** Sets the arrays of a MATLAB, TDMS or LVM file side by side as tables, with the single values beside them as conditions. */
public final class ArrayTables {
    /** Keeps a read well inside the heap: frequency and both parts of as many points as a file may have. */
    public static final int MAX_VALUES = 3 * Limits.MAX_FILE_POINTS;

    private static final int MAX_WIDTH = 512;

    private final List<Table> tables = new ArrayList<>();
    private final Map<String, List<NumberArray>> groups;
    private final Map<String, List<ArrayFile.Text>> texts;
    private final Set<NumberArray> used = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<NumberArray.Column, double[]> values = new HashMap<>();
    private long room = MAX_VALUES;

    private ArrayTables(ArrayFile file) {
        groups = file.arrays().stream()
                .collect(Collectors.groupingBy(NumberArray::group, LinkedHashMap::new, Collectors.toList()));
        texts = file.texts().stream().collect(Collectors.groupingBy(ArrayFile.Text::group));
    }

    public static List<Table> of(ArrayFile file) {
        ArrayTables found = new ArrayTables(file);
        try {
            for (String group : found.groups.keySet()) {
                found.addGroup(group);
            }
        } catch (IOException e) {
            throw file.damaged(e);
        }
        List<String> notes = new ArrayList<>(file.notes());
        Row.listing(
                        "Arrays not used",
                        file.arrays().stream()
                                .filter(array -> !found.used.contains(array) && array.length() > 1)
                                .map(NumberArray::path)
                                .toList())
                .ifPresent(notes::add);
        RunFacts facts = new RunFacts(file.startedAt(), null, null, List.copyOf(notes));
        return found.tables.stream()
                .map(table -> new Table(
                        found.tables.size() == 1 ? null : table.label(),
                        table.names(),
                        table.rows(),
                        List.of(),
                        Table.Origin.PLAIN,
                        false,
                        facts))
                .toList();
    }

    private void addGroup(String group) throws IOException {
        List<NumberArray> own = groups.getOrDefault(group, List.of()).stream()
                .filter(array -> array.length() >= Table.MIN_FREQUENCIES)
                .toList();
        List<NumberArray> frequencies = around(group)
                .flatMap(outer -> groups.getOrDefault(outer, List.of()).stream())
                .filter(array -> array.length() > 1
                        && ColumnName.parse(0, array.name()).role().isFrequency())
                .toList();
        Map<Long, List<NumberArray>> byLength = new LinkedHashMap<>();
        for (NumberArray array : own) {
            // A matrix beside frequencies runs along them, whichever side is longer; any other is a table by itself.
            OptionalLong along = frequencies.stream()
                    .mapToLong(NumberArray::length)
                    .filter(length -> length == array.rows() || length == array.columns())
                    .findFirst();
            if (along.isEmpty() && array.width() * (array.complex() ? 2 : 1) >= 3) {
                addTable(array.path(), group, List.of(array), array.length());
            } else {
                byLength.computeIfAbsent(along.orElse(array.length()), length -> new ArrayList<>())
                        .add(array);
            }
        }
        for (Map.Entry<Long, List<NumberArray>> set : byLength.entrySet()) {
            List<NumberArray> arrays = new ArrayList<>(set.getValue());
            if (arrays.stream().noneMatch(frequencies::contains)) {
                frequencies.stream()
                        .filter(array -> array.length() == set.getKey())
                        .findFirst()
                        .ifPresent(shared -> arrays.add(0, shared));
            }
            if (arrays.size() > 1 || arrays.get(0).width() > 1 || arrays.get(0).complex()) {
                addTable(
                        group.isEmpty() || byLength.size() > 1
                                ? set.getValue().get(0).path()
                                : group,
                        group,
                        arrays,
                        set.getKey());
            }
        }
    }

    /** The group, then each that holds it. */
    private static Stream<String> around(String group) {
        return Stream.iterate(
                group,
                Objects::nonNull,
                inner -> inner.isEmpty() ? null : inner.substring(0, Math.max(0, inner.lastIndexOf('.'))));
    }

    private void addTable(String label, String group, List<NumberArray> arrays, long length) throws IOException {
        double width = arrays.stream()
                .mapToDouble(array ->
                        (double) array.rows() * (double) array.columns() / (double) length * (array.complex() ? 2 : 1))
                .sum();
        if (width > MAX_WIDTH || width * (double) length > (double) room) {
            return;
        }
        room -= (long) width * length;
        Limits.check(tables.size() + 1L, Limits.MAX_SWEEPS, "sweeps a file");
        List<String> names = new ArrayList<>();
        List<IntFunction<String>> cells = new ArrayList<>();
        for (NumberArray array : arrays) {
            used.add(array);
            for (NumberArray.Column column : array.vectors(length)) {
                double[] read = values.containsKey(column) ? values.get(column) : column.read((int) length);
                values.put(column, read);
                // Frequencies that share a complex matrix with the impedance have no imaginary part.
                if (!column.imaginary() || Arrays.stream(read).anyMatch(value -> value != 0)) {
                    names.add(column.title().replaceAll("\\{(\\d+)}", " $1"));
                    cells.add(row -> Table.cell(read[row]));
                }
            }
        }
        for (String outer : around(group).toList()) {
            for (Map.Entry<String, String> single : singles(outer).entrySet()) {
                if (!names.contains(single.getKey())
                        && names.size() < MAX_WIDTH
                        && (outer.equals(group)
                                || ConditionColumns.namesCondition(ConditionField.BUILT_IN, single.getKey()))) {
                    names.add(single.getKey());
                    cells.add(row -> single.getValue());
                }
            }
        }
        List<Row> rows = Row.lazyList(
                (int) length,
                row -> new Row(
                        row + 1,
                        Row.lazyList(cells.size(), column -> cells.get(column).apply(row))));
        tables.add(new Table(label, names, rows, List.of(), Table.Origin.PLAIN, false, RunFacts.NONE));
    }

    /** The single numbers and texts of a group, apart from those that would pass for part of a spectrum. */
    private Map<String, String> singles(String group) throws IOException {
        Map<String, String> singles = new LinkedHashMap<>();
        for (NumberArray array : groups.getOrDefault(group, List.of())) {
            if (array.length() == 1 && !array.complex() && singles.size() < MAX_WIDTH) {
                NumberArray.Column column = array.vectors(1).get(0);
                singles.put(column.title(), Table.cell(column.read(1)[0]));
            }
        }
        texts.getOrDefault(group, List.of()).stream()
                .limit(MAX_WIDTH)
                .forEach(text -> singles.put(text.name(), text.value()));
        singles.keySet().removeIf(name -> ColumnName.parse(0, name).role().isSpectral());
        return singles;
    }
}
