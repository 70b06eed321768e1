package org.arcwise.portal.watch;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcwise.portal.database.Sql;
import org.jspecify.annotations.Nullable;

/** What became of each file of a watched folder. All instances share it, and it outlasts a restart. */
@ApplicationScoped
class Ledger {
    enum Outcome {
        TAKEN,
        /** Taken but for a sweep that is still being measured. */
        UNFINISHED,
        /** A table of conditions, which goes with every upload. */
        TABLE,
        REFUSED
    }

    /** @param sweeps the fingerprints of all that it has ever given */
    record Line(
            String name,
            FileVersion version,
            String sha256,
            Outcome outcome,
            @Nullable String reason,
            Set<String> sweeps) {}

    private final Sql sql;

    Ledger(Sql sql) {
        this.sql = sql;
    }

    Map<String, FileVersion> finished(long stackId) {
        return sql
                .query(
                        "select name, size_bytes, modified_ms from watched_file where stack_id = ? and outcome <> 'UNFINISHED' and size_bytes >= 0",
                        row -> Map.entry(row.getString(1), new FileVersion(row.getLong(2), row.getLong(3))),
                        stackId)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    List<String> tables(long stackId) {
        return sql.query(
                "select name from watched_file where stack_id = ? and outcome = 'TABLE' order by modified_ms desc",
                row -> row.getString(1),
                stackId);
    }

    Optional<Line> find(long stackId, String name) {
        return sql
                .query(
                        "select * from watched_file where stack_id = ? and name = ?",
                        row -> new Line(
                                name,
                                new FileVersion(row.getLong("size_bytes"), row.getLong("modified_ms")),
                                row.getString("sha256"),
                                Outcome.valueOf(row.getString("outcome")),
                                row.getString("reason"),
                                Set.of((String[]) row.getArray("sweeps").getArray())),
                        stackId,
                        name)
                .stream()
                .findFirst();
    }

    Set<String> sweepsOf(long stackId, String name) {
        return find(stackId, name).map(Line::sweeps).orElse(Set.of());
    }

    /** For a file that did not get as far as the upload. */
    void refuse(long stackId, FolderScan.Found found, Outcome outcome, String reason) {
        write(stackId, new Line(found.name(), found.version(), "", outcome, reason, sweepsOf(stackId, found.name())));
    }

    /** For a file that was touched or copied, and holds what it held. */
    void restamp(long stackId, FolderScan.Found found) {
        sql.update(
                "update watched_file set size_bytes = ?, modified_ms = ? where stack_id = ? and name = ?",
                found.version().sizeBytes(),
                found.version().modifiedMs(),
                stackId,
                found.name());
    }

    /** Nothing is written if the watching has ended meanwhile. */
    void write(long stackId, Line line) {
        sql.update(
                """
                insert into watched_file (stack_id, name, size_bytes, modified_ms, sha256, outcome, reason, sweeps)
                select stack_id, ?, ?, ?, ?, ?, ?, ? from folder_watch where stack_id = ?
                on conflict (stack_id, name) do update
                set (size_bytes, modified_ms, sha256, outcome, reason, sweeps, read_at) =
                    (excluded.size_bytes, excluded.modified_ms, excluded.sha256, excluded.outcome, excluded.reason,
                     excluded.sweeps, excluded.read_at)""",
                line.name,
                line.version.sizeBytes(),
                line.version.modifiedMs(),
                line.sha256,
                line.outcome.name(),
                line.reason == null ? null : line.reason.replace("\0", ""),
                line.sweeps.toArray(String[]::new),
                stackId);
    }
}
