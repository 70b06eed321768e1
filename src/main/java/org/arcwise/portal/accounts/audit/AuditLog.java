package org.arcwise.portal.accounts.audit;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Instant;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.http.Author;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.jspecify.annotations.Nullable;

/** Who did what. An entry is written in the transaction of its change, so neither exists without the other. */
@ApplicationScoped
@Transactional
public class AuditLog {
    public record AuditEntryView(
            long id, Instant actedAt, String author, String action, String kind, long subjectId, String summary) {}

    void observe(@Observes UserAction action, Author author) {
        record(author.name(), action);
    }

    /** For the acts of somebody who is not signed in yet. */
    public void record(String author, UserAction action) {
        var entry = new AuditEntry();
        entry.actedAt = Instant.now();
        entry.author = author;
        entry.action = action.action();
        entry.kind = action.kind();
        entry.subjectId = action.id();
        entry.summary = action.summary();
        entry.persist();
    }

    Page<AuditEntryView> list(@Nullable String search, boolean latestFirst, Paging paging) {
        Sort byTime = latestFirst ? Sort.descending("id") : Sort.ascending("id");
        var query = search == null || search.isBlank()
                ? AuditEntry.<AuditEntry>findAll(byTime)
                : AuditEntry.<AuditEntry>find(
                        "lower(concat(author, ' ', action, ' ', kind, ' ', summary)) like ?1 escape '\\'",
                        byTime,
                        Paging.containing(search));
        var entries = paging.slice(query).stream()
                .map(e -> new AuditEntryView(e.id, e.actedAt, e.author, e.action, e.kind, e.subjectId, e.summary))
                .toList();
        return new Page<>(entries, query.count());
    }
}
