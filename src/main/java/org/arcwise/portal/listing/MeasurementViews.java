package org.arcwise.portal.listing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arcwise.curve.FrequencyRange;
import org.arcwise.portal.analysis.CurveViews;
import org.arcwise.portal.curves.StoredCurves;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.fits.AutomaticFits;
import org.arcwise.portal.fits.FitHeadline;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.stacks.Stacks;
import org.jspecify.annotations.Nullable;

/** Reads measurements for the API. */
@ApplicationScoped
@Transactional
public class MeasurementViews {
    private static final String FOUND =
            " where m.stack_id = ? and m.deleted_at is null and lower(m.name || ' ' || m.channel) like ? escape '\\'";
    private static final String WITH_CURVE =
            " from measurement m join stack s on s.id = m.stack_id left join measurement_curve c on "
                    + StoredCurves.CURRENT;

    private final Sql sql;
    private final CurveViews curves;
    private final Stacks stacks;
    private final Measurements measurements;
    private final AutomaticFits fits;

    MeasurementViews(Sql sql, CurveViews curves, Stacks stacks, Measurements measurements, AutomaticFits fits) {
        this.sql = sql;
        this.curves = curves;
        this.stacks = stacks;
        this.measurements = measurements;
        this.fits = fits;
    }

    public MeasurementView view(long id) {
        Measurement measurement = measurements.get(id);
        return MeasurementView.of(measurement, stacks.get(measurement.stackId), fits.answerOf(id));
    }

    Page<MeasurementRow> list(
            long stackId, @Nullable String search, MeasurementOrder order, boolean descending, Paging paging) {
        stacks.get(stackId);
        String pattern = Paging.containing(search);
        List<Long> ids = sql.query(
                "select m.id" + WITH_CURVE + FOUND + " order by " + order.clause(descending) + " limit ? offset ?",
                row -> row.getLong(1),
                stackId,
                pattern,
                paging.size(),
                paging.offset());
        long total = sql.query("select count(*) from measurement m" + FOUND, row -> row.getLong(1), stackId, pattern)
                .get(0);
        Map<Long, CurveHeadline> measured = headlines(stackId, ids);
        Map<Long, FitHeadline> fitted = fits.headlines(ids);
        return new Page<>(
                Measurement.<Measurement>list("id in ?1", ids).stream()
                        .sorted(Comparator.comparingInt(measurement -> ids.indexOf(measurement.id)))
                        .map(each -> MeasurementRow.of(each, measured.get(each.id), fitted.get(each.id)))
                        .toList(),
                total);
    }

    private Map<Long, CurveHeadline> headlines(long stackId, List<Long> ids) {
        Map<String, FrequencyRange> bands = curves.bands(stackId);
        return sql
                .query(
                        "select c.*" + WITH_CURVE + " where c.measurement_id = any (?)",
                        row -> Map.entry(row.getLong("measurement_id"), CurveHeadline.of(row, bands)),
                        (Object) ids.stream().mapToLong(Long::longValue).toArray())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
