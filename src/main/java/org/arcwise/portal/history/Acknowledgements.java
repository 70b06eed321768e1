package org.arcwise.portal.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcwise.health.stack.StackFinding;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.history.settings.HistoryChanges;
import org.arcwise.portal.history.summary.HistorySummary;
import org.arcwise.portal.history.summary.Summaries;
import org.arcwise.portal.http.Author;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.spectrum.Checks;

/** Findings are computed, not stored, so an acknowledgement is tied to the measurement and indicator that it was about. */
@ApplicationScoped
@Transactional
class Acknowledgements {
    private final Sql sql;
    private final Stacks stacks;
    private final Summaries summaries;
    private final HistoryChanges changes;
    private final Author author;

    Acknowledgements(Sql sql, Stacks stacks, Summaries summaries, HistoryChanges changes, Author author) {
        this.sql = sql;
        this.stacks = stacks;
        this.summaries = summaries;
        this.changes = changes;
        this.author = author;
    }

    /** A finding that several cells share is acknowledged for all of them. */
    void add(long stackId, long measurementId, String comment) {
        String text = Checks.text("comment", comment.strip(), 2_000);
        HistorySummary history = summaries.read(stackId);
        StackFinding shared = history.findings().stream()
                .filter(found -> found.members().stream().anyMatch(member -> member.measurementId() == measurementId))
                .findAny()
                .orElseThrow(() -> new ProblemException(
                        404,
                        "No finding begins at measurement " + measurementId
                                + ". The history may have changed: reload it."));
        Set<Long> members = shared.members().stream()
                .map(StackFinding.SharedFinding::measurementId)
                .collect(Collectors.toSet());
        history.series().stream()
                .flatMap(series -> series.findings().stream())
                .filter(finding -> members.contains(finding.measurementId()))
                .forEach(finding -> sql.update(
                        "insert into finding_acknowledgement (measurement_id, indicator, percent, author, comment) values (?, ?, ?, ?, ?)",
                        finding.measurementId(),
                        finding.moves().get(0).indicator(),
                        finding.moves().get(0).percent().median(),
                        author.name(),
                        text));
        changes.announce(
                stacks.get(stackId),
                "acknowledged a finding of",
                shared.finding().headline());
    }
}
