package org.arcwise.portal.archive;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.portal.database.Catalog;
import org.arcwise.portal.database.ForeignKey;

/**
 * A table that holds rows of a stack. They are found by following foreign keys from {@code stack}, so a table or a
 * column that a migration adds travels without a line here.
 *
 * @param keys its foreign keys
 * @param numbered whether its column {@code id} is drawn from a sequence
 */
record ArchivedTable(String name, List<String> columns, List<ForeignKey> keys, boolean numbered) {
    /** Computed again where they are missing. */
    static final Set<String> DERIVED = Set.of(
            "stack_health", "series_health", "history_change", "measurement_curve", "finding_anchor", "fit_indicators");

    /** They concern this portal's people or this server's folders. */
    static final Set<String> LOCAL = Set.of("stack_follower", "alert", "finding_news", "folder_watch");

    private static final Set<String> LOCAL_COLUMNS = Set.of("stack.watch_folder", "stack.max_silence_hours");

    /** Each comes after those that it refers to. */
    static Map<String, ArchivedTable> all(Connection connection, List<ForeignKey> keys) throws SQLException {
        var names = new ArrayList<>(List.of("stack"));
        for (int next = 0; next < names.size(); next++) {
            for (ForeignKey key : keys) {
                String child = key.table();
                if (key.parent().equals(names.get(next))
                        && !names.contains(child)
                        && !DERIVED.contains(child)
                        && !LOCAL.contains(child)) {
                    names.add(child);
                }
            }
        }
        var tables = new LinkedHashMap<String, ArchivedTable>();
        while (!names.isEmpty()) {
            String ready = names.stream()
                    .filter(name -> keys.stream()
                            .noneMatch(key -> key.table().equals(name)
                                    && !key.parent().equals(name)
                                    && names.contains(key.parent())))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("These tables refer to each other: " + names));
            names.remove(ready);
            tables.put(ready, read(connection, ready, keys));
        }
        return tables;
    }

    /** The condition that selects one stack's rows. */
    String rowsOf(long stackId, Map<String, ArchivedTable> all) {
        if (name.equals("stack")) {
            return "id = " + stackId;
        }
        return keys.stream()
                .filter(key -> !key.parent().equals(name))
                .flatMap(key -> Stream.ofNullable(all.get(key.parent()))
                        .map(parent -> key.whereParent(parent.rowsOf(stackId, all))))
                .collect(Collectors.joining(" or ", "(", ")"));
    }

    Optional<ForeignKey> keyOf(String column) {
        return keys.stream().filter(key -> key.column().equals(column)).findFirst();
    }

    private static ArchivedTable read(Connection connection, String name, List<ForeignKey> keys) throws SQLException {
        var catalog = new Catalog(connection);
        return new ArchivedTable(
                name,
                catalog.columns(name).stream()
                        .filter(column -> !LOCAL_COLUMNS.contains(name + "." + column))
                        .toList(),
                keys.stream().filter(key -> key.table().equals(name)).toList(),
                catalog.isNumbered(name));
    }
}
