package org.arcwise.portal.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcwise.health.judgement.BaselinePeriod;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.health.judgement.IndicatorValue;
import org.arcwise.health.trends.TrendSpan;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.history.series.HistorySeries;
import org.arcwise.portal.history.settings.HistoryChanges;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.spectrum.InvalidInputException;

/** Baselines that users chose. A choice holds for its series, from one renewal to the next. */
@ApplicationScoped
@Transactional
class BaselinePicks {
    private final Sql sql;
    private final Stacks stacks;
    private final Histories histories;
    private final HistoryChanges changes;

    BaselinePicks(Sql sql, Stacks stacks, Histories histories, HistoryChanges changes) {
        this.sql = sql;
        this.stacks = stacks;
        this.histories = histories;
        this.changes = changes;
    }

    void pick(long stackId, List<Long> measurementIds) {
        if (measurementIds.isEmpty()) {
            throw new InvalidInputException("Pick at least one measurement for the baseline.");
        }
        Set<Long> picked = new HashSet<>(measurementIds);
        for (HistoryPoint point : clearAround(stackId, picked)) {
            if (picked.contains(point.measurementId()) && !canBeBaseline(point)) {
                throw new InvalidInputException(
                        "\"" + point.name()
                                + "\" is not usable or fails the Kramers-Kronig check, so it cannot be in a baseline. Pick another.");
            }
        }
        sql.update("insert into baseline_pick select unnest(?) on conflict do nothing", array(picked));
        changes.announce(
                stacks.get(stackId),
                "picked a baseline of",
                "measurements " + picked.stream().sorted().limit(20).toList());
    }

    void reset(long stackId, long measurementId) {
        clearAround(stackId, Set.of(measurementId));
        changes.announce(stacks.get(stackId), "reset a baseline of", "the series of measurement " + measurementId);
    }

    private static boolean canBeBaseline(HistoryPoint point) {
        return !"invalid".equals(point.validity())
                && (point.assessment() == HealthStatus.PENDING
                        || point.indicators().values().stream().anyMatch(IndicatorValue::determined));
    }

    /** Drops the picks of every baseline period that holds one of the measurements, and returns those periods' points. */
    private List<HistoryPoint> clearAround(long stackId, Set<Long> measurementIds) {
        Stack.getEntityManager().lock(stacks.get(stackId), LockModeType.PESSIMISTIC_WRITE);
        List<HistoryPoint> around = new ArrayList<>();
        for (HistorySeries series : histories.read(stackId, TrendSpan.WHOLE).series()) {
            for (BaselinePeriod period : series.baselines()) {
                List<HistoryPoint> points = series.points().subList(period.firstPoint(), period.lastPoint() + 1);
                if (points.stream().anyMatch(point -> measurementIds.contains(point.measurementId()))) {
                    around.addAll(points);
                }
            }
        }
        Set<Long> cleared = around.stream().map(HistoryPoint::measurementId).collect(Collectors.toSet());
        measurementIds.stream().filter(id -> !cleared.contains(id)).findAny().ifPresent(id -> {
            throw new InvalidInputException(
                    "Measurement " + id + " is not in this stack's history. Check its id, or look in the bin.");
        });
        sql.update("delete from baseline_pick where measurement_id = any (?)", array(cleared));
        return around;
    }

    private static Object array(Set<Long> ids) {
        return ids.stream().mapToLong(Long::longValue).toArray();
    }
}
