package org.arcwise.portal.watch;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.jobs.QuietTime;
import org.arcwise.portal.stacks.StackChanged;
import org.arcwise.portal.stacks.Stacks;
import org.jspecify.annotations.Nullable;

/** Starts the watching when a stack names a folder, and tells how it goes. */
@ApplicationScoped
@Transactional
public class FolderWatches {
    private static final int REFUSALS_SHOWN = 200;

    /** @param reason why it, or a part of it, was not taken */
    public record WatchedFile(
            String name, Instant readAt, @Nullable String reason) {}

    /**
     * @param problem why nothing can be read
     * @param waiting files that are being written, or are next in line
     * @param refused the latest of {@code refusedCount}
     */
    public record WatchStatus(
            String folder,
            Instant polledAt,
            @Nullable String problem,
            int waiting,
            long takenCount,
            @Nullable WatchedFile lastFile,
            long refusedCount,
            List<WatchedFile> refused) {}

    private final WatchRoots roots = WatchRoots.from(System.getenv());
    private final Sql sql;
    private final Stacks stacks;

    FolderWatches(Sql sql, Stacks stacks) {
        this.sql = sql;
        this.stacks = stacks;
    }

    /** The ledger outlasts a change of folder, so that a share that has only moved gives nothing twice. */
    void followSetting(@Observes StackChanged changed) {
        long id = changed.stackId();
        List<String> newFolder = sql.query("""
                select watch_folder from stack left join folder_watch on stack_id = id
                where id = ? and watch_folder is not null and watch_folder is distinct from folder""", row -> row.getString(1), id);
        for (String folder : newFolder) {
            roots.require(folder);
            sql.update("""
                    insert into folder_watch (stack_id, folder) values (?, ?) on conflict (stack_id) do update
                    set folder = excluded.folder, polled_at = now(), waiting = 0, problem = null""", id, folder);
            sql.update("update watched_file set size_bytes = -1 where stack_id = ?", id);
            forgetRefusals(id);
        }
    }

    List<String> roots() {
        return roots.roots().stream().map(Path::toString).toList();
    }

    WatchStatus status(long stackId) {
        String folder = folderOf(stackId);
        List<WatchedFile> last = files(stackId, "outcome = 'TAKEN' or cardinality(sweeps) > 0", 1);
        List<WatchedFile> refused = files(stackId, "reason is not null", REFUSALS_SHOWN);
        return sql.query(
                        """
                        select polled_at, problem, waiting,
                               count(*) filter (where outcome = 'TAKEN' or cardinality(sweeps) > 0), count(reason)
                        from folder_watch w left join watched_file using (stack_id) where stack_id = ? group by w.stack_id""",
                        row -> {
                            Instant polledAt = Objects.requireNonNull(Sql.instant(row, "polled_at"));
                            return new WatchStatus(
                                    folder,
                                    polledAt,
                                    isOverdue(polledAt)
                                            ? "The folder is not being looked at. Its share may not answer, or it no longer lies under ARCWISE_WATCH_ROOTS."
                                            : row.getString(2),
                                    row.getInt(3),
                                    row.getLong(4),
                                    last.isEmpty() ? null : last.get(0),
                                    row.getLong(5),
                                    refused);
                        },
                        stackId)
                .get(0);
    }

    void retryRefused(long stackId) {
        folderOf(stackId);
        forgetRefusals(stackId);
    }

    private void forgetRefusals(long stackId) {
        sql.update(
                "update watched_file set outcome = 'UNFINISHED', reason = null where stack_id = ? and reason is not null",
                stackId);
        sql.update("update folder_watch set generation = generation + 1 where stack_id = ?", stackId);
    }

    private static boolean isOverdue(Instant polledAt) {
        return polledAt.plus(Pollers.REPORT_EVERY.multipliedBy(3))
                .plus(QuietTime.from(System.getenv()))
                .isBefore(Instant.now());
    }

    private String folderOf(long stackId) {
        String folder = stacks.get(stackId).watchFolder;
        if (folder == null) {
            throw new ProblemException(404, "This stack watches no folder. Set its watchFolder first.");
        }
        return folder;
    }

    private List<WatchedFile> files(long stackId, String condition, int limit) {
        return sql.query(
                "select name, read_at, reason from watched_file where stack_id = ? and (" + condition
                        + ") order by read_at desc limit ?",
                row -> new WatchedFile(
                        row.getString(1), Objects.requireNonNull(Sql.instant(row, "read_at")), row.getString(3)),
                stackId,
                limit);
    }
}
