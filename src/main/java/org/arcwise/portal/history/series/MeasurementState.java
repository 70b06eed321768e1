package org.arcwise.portal.history.series;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.arcwise.analysis.validity.Verdict;
import org.arcwise.curve.Curve;
import org.arcwise.health.series.OperatingPoint;
import org.arcwise.health.series.Placement;
import org.arcwise.portal.curves.StoredCurves;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.jobs.JobStatus;
import org.arcwise.portal.measurements.Conditions;
import org.jspecify.annotations.Nullable;

/**
 * Where a measurement stands, with nothing bulky: enough to tell whether its series must be judged again.
 *
 * @param curve null until it has one that is up to date
 * @param fits null for a measurement that was stored without fitting
 */
public record MeasurementState(
        Placement placement,
        @Nullable CurveState curve,
        @Nullable Verdict validity,
        boolean picked,
        @Nullable FitState fits) {

    /** @param span null where the spectrum is not usable */
    record CurveState(
            long checksum,
            Curve.@Nullable Span span,
            @Nullable String unusableWhy) {}

    /**
     * @param vbId of the automatic VB fit, whose number of arcs is {@code arcs}
     * @param answerId the fit that stands for the measurement, once there is one
     */
    public record FitState(
            long vbId,
            JobStatus vb,
            @Nullable Integer arcs,
            boolean checking,
            @Nullable Long answerId,
            @Nullable Integer answerArcs,
            boolean reliable) {}

    private static final String OF_STACK = """
            select m.id, m.channel, m.current_a, m.temperature_c, m.fuel_utilisation_percent, m.own_conditions, m.operating_hours, m.measured_at,
                   m.name, m.file_name, m.sweep, f.sha256, c.checksum, c.min_hz, c.max_hz, c.ohmic_hz, c.unusable_why, v.verdict,
                   p.measurement_id is not null as picked, vb.id as vb_id, vb.status, vb.arcs,
                   mcmc.status in ('QUEUED', 'RUNNING') as checking, a.id as answer_id, a.arcs as answer_arcs, a.reliable
            from measurement m join stack s on s.id = m.stack_id join stored_file f on f.id = m.file_id
            left join measurement_curve c on %s
            left join measurement_validity v on v.measurement_id = m.id
            left join baseline_pick p on p.measurement_id = m.id
            left join fit vb on vb.measurement_id = m.id and vb.role = 'AUTOMATIC' and not vb.superseded
            left join fit mcmc on mcmc.measurement_id = m.id and mcmc.role = 'CHECK' and not mcmc.superseded
            left join fit a on a.measurement_id = m.id and a.answer
            where m.stack_id = ? and m.deleted_at is null""".formatted(StoredCurves.CURRENT);

    /** Of one channel, or of all. */
    public static List<MeasurementState> load(Sql sql, long stackId, @Nullable String channel) {
        return channel == null
                ? sql.query(OF_STACK, MeasurementState::read, stackId)
                : sql.query(OF_STACK + " and m.channel = ?", MeasurementState::read, stackId, channel);
    }

    public long id() {
        return placement.measurementId();
    }

    Curve.@Nullable Span span() {
        return curve == null ? null : curve.span;
    }

    private static MeasurementState read(ResultSet row) throws SQLException {
        String channel = row.getString("channel");
        Long checksum = row.getObject("checksum", Long.class);
        String verdict = row.getString("verdict");
        String status = row.getString("status");
        return new MeasurementState(
                new Placement(
                        row.getLong("id"),
                        channel.equals(Conditions.WHOLE_STACK) ? "" : channel,
                        new OperatingPoint(
                                row.getObject("current_a", Double.class),
                                row.getObject("temperature_c", Double.class),
                                row.getObject("fuel_utilisation_percent", Double.class),
                                Conditions.ownOf(row.getString("own_conditions"))),
                        row.getObject("operating_hours", Double.class),
                        Sql.instant(row, "measured_at"),
                        row.getString("name"),
                        row.getString("file_name"),
                        row.getInt("sweep"),
                        row.getString("sha256")),
                checksum == null
                        ? null
                        : new CurveState(checksum, StoredCurves.span(row), row.getString("unusable_why")),
                verdict == null ? null : Verdict.valueOf(verdict),
                row.getBoolean("picked"),
                status == null
                        ? null
                        : new FitState(
                                row.getLong("vb_id"),
                                JobStatus.valueOf(status),
                                row.getObject("arcs", Integer.class),
                                row.getBoolean("checking"),
                                row.getObject("answer_id", Long.class),
                                row.getObject("answer_arcs", Integer.class),
                                row.getBoolean("reliable")));
    }
}
