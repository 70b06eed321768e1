package org.arcwise.portal.history;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arcwise.health.ArcElection;
import org.arcwise.health.FrequencyBand;
import org.arcwise.health.Observation;
import org.arcwise.health.Observation.FitState;
import org.arcwise.health.Reading;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.jobs.JobStatus;
import org.jspecify.annotations.Nullable;

/**
 * Where a measurement's automatic fits stand.
 *
 * @param first the VB fit's status; null for a measurement stored without fitting
 * @param answer the fit that stands for the measurement, once there is one
 */
record FitOutcome(
        long measurementId,
        @Nullable JobStatus first,
        boolean checking,
        @Nullable String error,
        @Nullable Answer answer,
        @Nullable String validity,
        boolean picked) {

    /** @param readings null until they have been computed for the stack's present bands */
    record Answer(
            long fitId,
            @Nullable Integer arcs,
            boolean reliable,
            @Nullable Map<String, Reading> readings) {}

    private static final String OF_STACK = """
            select m.id, vb.status, vb.error, mcmc.status in ('QUEUED', 'RUNNING') as checking,
                a.id as answer_id, a.arcs, a.reliable, i.*, lower(v.verdict) as validity, p.measurement_id is not null as picked
            from measurement m
                left join fit vb on vb.measurement_id = m.id and vb.role = 'AUTOMATIC' and not vb.superseded
                left join fit mcmc on mcmc.measurement_id = m.id and mcmc.role = 'CHECK' and not mcmc.superseded
                left join fit a on a.measurement_id = m.id and a.answer
                left join fit_indicators i on i.fit_id = a.id and i.bands = ?
                left join measurement_validity v on v.measurement_id = m.id
                left join baseline_pick p on p.measurement_id = m.id
            where m.stack_id = ?""";

    static Map<Long, FitOutcome> ofStack(Sql sql, long stackId, List<FrequencyBand> bands) {
        return sql.query(OF_STACK, FitOutcome::read, FitIndicators.keyOf(bands), stackId).stream()
                .collect(Collectors.toMap(FitOutcome::measurementId, outcome -> outcome));
    }

    static FitOutcome justUploaded(long measurementId) {
        return new FitOutcome(measurementId, JobStatus.QUEUED, true, null, null, null, false);
    }

    /** It has to be fitted again: freely, to vote, or with the number of arcs that the vote gave. */
    boolean needsRefit(ArcElection election) {
        return first != null
                && first.ended()
                && (election.awaited().contains(measurementId)
                        || (election.awaited().isEmpty() && hasOtherArcs(election)));
    }

    Observation observe(ArcElection election) {
        if (first == null) {
            return without(FitState.UNRELIABLE, "It was stored without fitting. Open the measurement to fit it.");
        }
        if (!first.ended()) {
            return without(FitState.PENDING, "Waiting for its fit.");
        }
        if (election.awaited().contains(measurementId) || hasOtherArcs(election)) {
            return without(FitState.PENDING, "Being fitted again, so that its series keeps one number of arcs.");
        }
        if (checking && (answer == null || !answer.reliable)) {
            return without(FitState.PENDING, "Its fast fit is not trusted, so it waits for the MCMC check.");
        }
        if (answer == null) {
            return without(
                    FitState.UNRELIABLE,
                    error != null ? error : "Its fit was cancelled. Open the measurement to retry it.");
        }
        if (answer.readings == null) {
            return without(FitState.PENDING, "The resistances of the new frequency bands are being computed.");
        }
        return answer.reliable && !answer.readings.isEmpty()
                ? new Observation(FitState.RELIABLE, answer.readings, validity, picked, null)
                : new Observation(
                        FitState.UNRELIABLE,
                        answer.readings,
                        validity,
                        picked,
                        "It has no reliable fit. Open the measurement to see why.");
    }

    private boolean hasOtherArcs(ArcElection election) {
        return answer != null && election.arcs() != null && !election.arcs().equals(answer.arcs);
    }

    private Observation without(FitState state, String reason) {
        return new Observation(state, Map.of(), validity, picked, reason);
    }

    private static FitOutcome read(ResultSet row) throws SQLException {
        String status = row.getString("status");
        Long answerId = row.getObject("answer_id", Long.class);
        Answer answer = answerId == null
                ? null
                : new Answer(
                        answerId,
                        row.getObject("arcs", Integer.class),
                        row.getBoolean("reliable"),
                        row.getObject("fit_id") == null ? null : FitIndicators.read(row));
        return new FitOutcome(
                row.getLong("id"),
                status == null ? null : JobStatus.valueOf(status),
                row.getBoolean("checking"),
                row.getString("error"),
                answer,
                row.getString("validity"),
                row.getBoolean("picked"));
    }
}
