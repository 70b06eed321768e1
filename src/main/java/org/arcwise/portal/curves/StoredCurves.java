package org.arcwise.portal.curves;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.lang.management.ManagementFactory;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.arcwise.curve.Curve;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.curve.CurveWarning;
import org.arcwise.curve.FrequencyRange;
import org.arcwise.curve.Impedance;
import org.arcwise.curve.Resistances;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.MeasurementChanged;
import org.arcwise.portal.measurements.MeasurementChanged.Change;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.spectrum.Spectrum;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A curve takes milliseconds, so it is stored in the transaction that stores its spectrum, and never waits for a worker. */
@ApplicationScoped
@Transactional
public class StoredCurves {
    /** Joins the curve {@code c} to the measurement {@code m} of the stack {@code s}, unless it is out of date. */
    public static final String CURRENT = "c.measurement_id = m.id and c.method_version = " + CurveEstimator.VERSION
            + " and c.stack_min_hz is not distinct from s.min_frequency_hz"
            + " and c.stack_max_hz is not distinct from s.max_frequency_hz";

    private static final Logger LOG = Logger.getLogger(StoredCurves.class);

    private record Details(Curve.PointNoise noise, List<CurveWarning> warnings) {}

    private final Sql sql;
    private final Measurements measurements;
    private final Event<CurveStored> stored;

    StoredCurves(Sql sql, Measurements measurements, Event<CurveStored> stored) {
        this.sql = sql;
        this.measurements = measurements;
        this.stored = stored;
    }

    /** One that the background has yet to reach is computed now. */
    public MeasuredCurve of(long measurementId) {
        return read(measurements.get(measurementId)).orElseGet(() -> refresh(measurementId));
    }

    /** By measurement, of those that have one. */
    public Map<Long, Impedance> impedances(Collection<Long> measurementIds) {
        Map<Long, Impedance> impedances = new HashMap<>();
        sql.query(
                        "select measurement_id, impedance from measurement_curve"
                                + " where measurement_id = any (?) and method_version = ? and impedance is not null",
                        row -> Map.entry(row.getLong(1), Impedance.fromBytes(row.getBytes(2))),
                        measurementIds.stream().mapToLong(Long::longValue).toArray(),
                        CurveEstimator.VERSION)
                .forEach(entry -> impedances.put(entry.getKey(), entry.getValue()));
        return impedances;
    }

    /** From a row that has the table's columns; null where the spectrum is not usable. */
    public static Curve.@Nullable Span span(ResultSet row) throws SQLException {
        Double ohmicHz = row.getObject("ohmic_hz", Double.class);
        return ohmicHz == null
                ? null
                : new Curve.Span(new FrequencyRange(row.getDouble("min_hz"), row.getDouble("max_hz")), ohmicHz);
    }

    void onChange(@Observes MeasurementChanged changed) {
        if (changed.change() == Change.CREATED || changed.change() == Change.SPECTRUM_EDITED) {
            store(Measurement.findById(changed.measurementId()));
        }
    }

    /** Also for a measurement in the bin. */
    MeasuredCurve refresh(long measurementId) {
        Measurement measurement = Measurement.findById(measurementId);
        Measurement.getEntityManager().refresh(measurement, LockModeType.PESSIMISTIC_WRITE);
        return read(measurement).orElseGet(() -> store(measurement));
    }

    private Optional<MeasuredCurve> read(Measurement measurement) {
        return sql
                .query(
                        "select c.* from measurement m join stack s on s.id = m.stack_id join measurement_curve c on "
                                + CURRENT + " where m.id = ?",
                        row -> {
                            Details details = StoredJson.read(row.getString("details"), Details.class);
                            byte[] bytes = row.getBytes("impedance");
                            Impedance impedance = bytes == null ? null : Impedance.fromBytes(bytes);
                            return Map.entry(
                                    new Curve(impedance, span(row), details.noise, details.warnings),
                                    row.getDouble("cpu_seconds"));
                        },
                        measurement.id)
                .stream()
                .findAny()
                .map(found -> new MeasuredCurve(
                        measurement.stackId,
                        measurement.id,
                        AnalysedPoints.inRange(measurement, Stack.findById(measurement.stackId)),
                        found.getKey(),
                        found.getValue()));
    }

    private MeasuredCurve store(Measurement measurement) {
        Stack stack = Stack.findById(measurement.stackId);
        AnalysedPoints points = AnalysedPoints.inRange(measurement, stack);
        long startNanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Curve curve = estimate(measurement.id, points.spectrum());
        double cpuSeconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startNanos) / 1e9;

        byte[] impedance = curve.impedance() == null ? null : curve.impedance().toBytes();
        List<@Nullable Object> values = new ArrayList<>(Arrays.<@Nullable Object>asList(
                measurement.id,
                CurveEstimator.VERSION,
                stack.minFrequencyHz,
                stack.maxFrequencyHz,
                Objects.hash(Arrays.hashCode(impedance), curve.span())));
        Curve.Span span = curve.span();
        if (span == null) {
            values.addAll(Collections.nCopies(9, null));
            values.add(curve.warnings().get(0).text());
        } else {
            values.addAll(List.of(span.range().minHz(), span.range().maxHz(), span.ohmicHz()));
            Resistances.of(curve, Map.of()).values().forEach(value -> values.addAll(List.of(value.mean(), value.sd())));
            values.add(null);
        }
        values.add(cpuSeconds);
        values.add(StoredJson.write(new Details(curve.noise(), curve.warnings())));
        values.add(impedance);
        sql.update("delete from measurement_curve where measurement_id = ?", measurement.id);
        sql.update("insert into measurement_curve values (" + "?, ".repeat(16) + "?::json, ?)", values.toArray());
        var measured = new MeasuredCurve(stack.id, measurement.id, points, curve, cpuSeconds);
        stored.fire(new CurveStored(measured));
        return measured;
    }

    private static Curve estimate(long measurementId, Spectrum spectrum) {
        try {
            return CurveEstimator.estimate(spectrum);
        } catch (RuntimeException failure) {
            // No numerical failure may cost the user their upload.
            LOG.errorf(failure, "The curve of measurement %d failed", measurementId);
            return Curve.lacking(CurveWarning.NO_IMPEDANCE);
        }
    }
}
