package org.arcwise.portal.measurements;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import org.arcwise.portal.fits.AutomaticFits;
import org.arcwise.portal.fits.FitHeadline;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.arcwise.portal.stacks.Stacks;
import org.jspecify.annotations.Nullable;

/** Reads measurements for the API. */
@ApplicationScoped
@Transactional
public class MeasurementViews {
    public enum MeasurementOrder {
        TIME("operatingHours", "measuredAt"),
        NAME("name", "sweep"),
        CHANNEL("channel", "operatingHours", "measuredAt"),
        MEASURED_AT("measuredAt"),
        OPERATING_HOURS("operatingHours"),
        CURRENT("currentA"),
        TEMPERATURE("temperatureC"),
        UPLOADED_AT("uploadedAt"),
        RS(medianOf("Rs")),
        RP(medianOf("Rp")),
        RTOTAL(medianOf("Rtotal"));

        private final String fields;

        MeasurementOrder(String... fields) {
            this.fields = String.join(" %1$s nulls last, ", fields) + " %1$s nulls last, id %1$s";
        }

        private static String medianOf(String parameter) {
            return "(select cast(function('json_extract_path_text', f.parametersJson, '" + parameter
                    + "', 'median') as double)" + " from Fit f where f.measurementId = m.id and f.answer)";
        }

        String clause(boolean descending) {
            return fields.formatted(descending ? "desc" : "asc");
        }
    }

    private final Stacks stacks;
    private final Measurements measurements;
    private final AutomaticFits fits;

    MeasurementViews(Stacks stacks, Measurements measurements, AutomaticFits fits) {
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
        PanacheQuery<Measurement> query = Measurement.find(
                "from Measurement m where stackId = ?1 and deletedAt is null and lower(name || ' ' || channel) like ?2 escape '\\' order by "
                        + order.clause(descending),
                stackId,
                Paging.containing(search));
        List<Measurement> page = paging.slice(query);
        Map<Long, FitHeadline> headlines =
                fits.headlines(page.stream().map(measurement -> measurement.id).toList());
        return new Page<>(
                page.stream()
                        .map(measurement -> MeasurementRow.of(measurement, headlines.get(measurement.id)))
                        .toList(),
                query.count());
    }
}
