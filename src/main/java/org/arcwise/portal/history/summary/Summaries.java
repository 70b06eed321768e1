package org.arcwise.portal.history.summary;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwise.health.Assessor;
import org.arcwise.health.findings.FindingAnchors;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.health.series.Timeline;
import org.arcwise.health.stack.SeriesSummary;
import org.arcwise.health.stack.StackFinding;
import org.arcwise.health.trends.TrendSpan;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.history.series.ArcRule;
import org.arcwise.portal.history.series.Fingerprint;
import org.arcwise.portal.history.series.HistorySeries;
import org.arcwise.portal.history.series.MeasurementState;
import org.arcwise.portal.history.series.SeriesJudge;
import org.arcwise.portal.history.series.SeriesMembers;
import org.arcwise.portal.history.series.StackSeries;
import org.arcwise.portal.history.settings.HistoryChanges;
import org.arcwise.portal.history.settings.HistorySettings;
import org.arcwise.portal.history.settings.StackRules;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.portal.stacks.StackAssessed;
import org.arcwise.portal.stacks.Stacks;
import org.jspecify.annotations.Nullable;

/** Keeps a summary of every series, so that the first screen of a large stack judges only the series that have changed. */
@ApplicationScoped
@Transactional
public class Summaries {
    /** @param keys by finding, the oldest anchor that leads to it */
    private record Stored(SeriesSummary summary, StackHealth.@Nullable Sparkline sparkline, Map<Long, Long> keys) {}

    private final Sql sql;
    private final Stacks stacks;
    private final StackRules rules;
    private final HistoryChanges changes;
    private final SeriesJudge judge;
    private final Event<StackAssessed> assessed;
    private final LiveEvents live;

    Summaries(
            Sql sql,
            Stacks stacks,
            StackRules rules,
            HistoryChanges changes,
            SeriesJudge judge,
            Event<StackAssessed> assessed,
            LiveEvents live) {
        this.sql = sql;
        this.stacks = stacks;
        this.rules = rules;
        this.changes = changes;
        this.judge = judge;
        this.assessed = assessed;
        this.live = live;
    }

    /** It catches up first, since the workers may all be busy with long fits. */
    public HistorySummary read(long stackId) {
        Stack stack = stacks.get(stackId);
        catchUp(stack);
        Timeline timeline = StackSeries.timeline(sql, stack);
        return HistorySummary.of(
                stored(stackId).stream().map(Stored::summary).toList(),
                StackSeries.events(stack, timeline),
                rules.read(stackId),
                timeline.isOperatingTime());
    }

    public List<SeriesStrip> strips(long stackId) {
        catchUp(stacks.get(stackId));
        return sql.query(
                "select strip from series_health where stack_id = ? order by position",
                row -> StoredJson.read(row.getString(1), SeriesStrip.class),
                stackId);
    }

    void catchUp(Stack stack) {
        if (!changes.claim(stack.id)) {
            return;
        }
        // Its settings may have changed while this waited for the claim.
        Stack.getEntityManager().refresh(stack);
        HistorySettings settings = rules.stored(stack.id);
        StackSeries all = StackSeries.load(sql, stack, settings.rules(), null);
        if (!storeChanged(all)
                && !sql.query("select from stack_health where stack_id = ?", row -> true, stack.id)
                        .isEmpty()) {
            return;
        }
        List<Stored> stored = stored(stack.id);
        HistorySummary summary = HistorySummary.of(
                stored.stream().map(Stored::summary).toList(),
                all.events(),
                settings,
                all.timeline().isOperatingTime());
        String health = stored.stream()
                .filter(series -> Objects.equals(summary.worstSeriesId(), series.summary.id()))
                .findAny()
                .map(worst -> StoredJson.write(StackHealth.of(summary, worst.sparkline)))
                .orElse(null);
        sql.update("delete from stack_health where stack_id = ?", stack.id);
        sql.update("insert into stack_health values (?, ?::json, ?)", stack.id, health, Assessor.VERSION);
        Map<Long, Long> keys = new HashMap<>();
        stored.forEach(series -> keys.putAll(series.keys));
        assessed.fire(new StackAssessed(
                stack.id,
                all.series().stream()
                        .flatMap(series -> series.states().stream())
                        .mapToLong(MeasurementState::id)
                        .max()
                        .orElse(0),
                all.series().stream().anyMatch(series -> series.awaitedCurves() > 0),
                summary.findings().stream()
                        .map(shared -> new StackAssessed.Found(
                                keyOf(shared, keys), shared.finding().measurementId(), shared.sentence()))
                        .toList()));
        live.publish(LiveEvent.history(stack.id));
    }

    /** Returns whether anything had changed. */
    private boolean storeChanged(StackSeries all) {
        long stackId = all.stack().id;
        Map<Long, Long> outdated = new HashMap<>();
        sql.query(
                        "select series_id, fingerprint from series_health where stack_id = ?",
                        row -> Map.entry(row.getLong(1), row.getLong(2)),
                        stackId)
                .forEach(entry -> outdated.put(entry.getKey(), entry.getValue()));
        boolean changed = false;
        for (SeriesMembers series : all.series()) {
            // Unless the user set the circuit, no verdict depends on a fit.
            ArcRule arcs = all.circuitIsSet() ? ArcRule.of(sql, all, series) : null;
            long fingerprint = Fingerprint.of(all, series, arcs);
            if (!Objects.equals(outdated.remove(series.id()), fingerprint)) {
                HistorySeries judged = judge.judge(all, series, arcs, TrendSpan.WHOLE);
                sql.update("delete from series_health where stack_id = ? and series_id = ?", stackId, series.id());
                sql.update(
                        "insert into series_health values (?, ?, 0, ?, ?::json, ?::json)",
                        stackId,
                        series.id(),
                        fingerprint,
                        StoredJson.write(new Stored(judged.summary(), StackHealth.sparkline(judged), keysOf(judged))),
                        StoredJson.write(SeriesStrip.of(judged)));
                changed = true;
            }
        }
        Object order = all.series().stream().mapToLong(SeriesMembers::id).toArray();
        sql.update("delete from series_health where stack_id = ? and series_id <> all (?)", stackId, order);
        sql.update(
                "update series_health set position = array_position(?, series_id) where stack_id = ? and position <> array_position(?, series_id)",
                order,
                stackId,
                order);
        return changed || !outdated.isEmpty();
    }

    /** The oldest, so that it stays as more cells join the finding. */
    private static String keyOf(StackFinding shared, Map<Long, Long> keys) {
        return shared.members().stream()
                .map(member -> Objects.requireNonNull(keys.get(member.measurementId())))
                .min(Comparator.naturalOrder())
                .orElseThrow()
                .toString();
    }

    /** A finding that no anchor leads to is new, and gets one. */
    private Map<Long, Long> keysOf(HistorySeries series) {
        List<Long> ids =
                series.points().stream().map(HistoryPoint::measurementId).toList();
        var anchors = new FindingAnchors(ids, series.findings());
        Map<Long, Long> keys = new HashMap<>();
        for (Map.Entry<Long, Long> anchor : sql.query(
                "select measurement_id, id from finding_anchor where measurement_id = any (?) order by id",
                row -> Map.entry(row.getLong(1), row.getLong(2)),
                (Object) ids.stream().mapToLong(Long::longValue).toArray())) {
            anchors.at(anchor.getKey()).ifPresent(found -> keys.putIfAbsent(found.measurementId(), anchor.getValue()));
        }
        series.findings()
                .forEach(found -> keys.computeIfAbsent(
                        found.measurementId(),
                        id -> sql.query(
                                        "insert into finding_anchor (measurement_id) values (?) returning id",
                                        row -> row.getLong(1),
                                        id)
                                .get(0)));
        return keys;
    }

    private List<Stored> stored(long stackId) {
        return sql.query(
                "select summary from series_health where stack_id = ? order by position",
                row -> StoredJson.read(row.getString(1), Stored.class),
                stackId);
    }
}
