package org.arcwise.portal.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import org.arcwise.health.trends.TrendSpan;
import org.arcwise.portal.curves.StoredCurves;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.history.series.HistorySeries;
import org.arcwise.portal.history.series.SeriesJudge;
import org.arcwise.portal.history.series.SeriesMembers;
import org.arcwise.portal.history.series.StackSeries;
import org.arcwise.portal.history.settings.HistorySettings;
import org.arcwise.portal.history.settings.StackRules;
import org.arcwise.portal.history.summary.HistorySummary;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.stacks.Stacks;

/** Reads histories. Each agrees with the measurements as they are at that moment. */
@ApplicationScoped
@Transactional
public class Histories {
    private final Sql sql;
    private final Stacks stacks;
    private final StackRules rules;
    private final SeriesJudge judge;
    private final StoredCurves curves;

    Histories(Sql sql, Stacks stacks, StackRules rules, SeriesJudge judge, StoredCurves curves) {
        this.sql = sql;
        this.stacks = stacks;
        this.rules = rules;
        this.judge = judge;
        this.curves = curves;
    }

    public History read(long stackId, TrendSpan span) {
        HistorySettings settings = rules.read(stackId);
        StackSeries all = StackSeries.load(sql, stacks.get(stackId), settings.rules(), null);
        List<HistorySeries> series =
                all.series().stream().map(one -> judge.whole(all, one, span)).toList();
        HistorySummary summary = HistorySummary.of(
                series.stream().map(HistorySeries::summary).toList(),
                all.events(),
                settings,
                all.timeline().isOperatingTime());
        return new History(
                series,
                summary.worstSeriesId(),
                summary.findings(),
                summary.cells(),
                summary.events(),
                summary.rules(),
                summary.settingsVersion(),
                summary.operatingTime());
    }

    /** The series that holds a measurement. */
    public HistorySeries series(long stackId, long measurementId, TrendSpan span) {
        StackSeries channel = channelOf(stackId, measurementId);
        return judge.whole(channel, channel.holding(measurementId).orElseThrow(() -> absent(measurementId)), span);
    }

    /** The series that hold any of the measurements, without the circuit's values. */
    public List<HistorySeries> holding(long stackId, Set<Long> measurementIds) {
        StackSeries all = StackSeries.load(sql, stacks.get(stackId), rules.of(stackId), null);
        return all.series().stream()
                .filter(series -> series.states().stream().anyMatch(state -> measurementIds.contains(state.id())))
                .map(series -> judge.judge(all, series, null, TrendSpan.WHOLE))
                .toList();
    }

    ChangeMap changeMap(long stackId, long measurementId) {
        StackSeries channel = channelOf(stackId, measurementId);
        SeriesMembers members = channel.holding(measurementId).orElseThrow(() -> absent(measurementId));
        return members.frequencies(channel.rules())
                .map(frequencies ->
                        ChangeMap.of(judge.judge(channel, members, null, TrendSpan.WHOLE), frequencies.range(), curves))
                .orElse(ChangeMap.EMPTY);
    }

    private StackSeries channelOf(long stackId, long measurementId) {
        Measurement measurement = Measurement.<Measurement>findByIdOptional(measurementId)
                .filter(found -> found.stackId == stackId)
                .orElseThrow(() -> absent(measurementId));
        return StackSeries.load(sql, stacks.get(stackId), rules.of(stackId), measurement.channel);
    }

    private static ProblemException absent(long measurementId) {
        return new ProblemException(
                404,
                "Measurement " + measurementId + " is not in this stack's history. Check its id, or look in the bin.");
    }
}
