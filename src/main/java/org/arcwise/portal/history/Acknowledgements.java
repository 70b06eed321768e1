package org.arcwise.portal.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.arcwise.health.Finding;
import org.arcwise.health.IndicatorMove;
import org.arcwise.health.TrendSpan;
import org.arcwise.portal.database.Sql;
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
    private final Histories histories;
    private final HistoryChanges changes;
    private final Author author;

    Acknowledgements(Sql sql, Stacks stacks, Histories histories, HistoryChanges changes, Author author) {
        this.sql = sql;
        this.stacks = stacks;
        this.histories = histories;
        this.changes = changes;
        this.author = author;
    }

    void add(long stackId, long measurementId, String comment) {
        Finding finding = histories.read(stackId, TrendSpan.WHOLE).series().stream()
                .flatMap(series -> series.findings().stream())
                .filter(found -> found.measurementId() == measurementId)
                .findAny()
                .orElseThrow(() -> new ProblemException(
                        404,
                        "No finding begins at measurement " + measurementId
                                + ". The history may have changed: reload it."));
        IndicatorMove lead = finding.moves().get(0);
        sql.update(
                "insert into finding_acknowledgement (measurement_id, indicator, percent, author, comment) values (?, ?, ?, ?, ?)",
                measurementId,
                lead.indicator(),
                lead.percent().median(),
                author.name(),
                Checks.text("comment", comment.strip(), 2_000));
        changes.announce(stacks.get(stackId), "acknowledged a finding of", finding.headline());
    }
}
