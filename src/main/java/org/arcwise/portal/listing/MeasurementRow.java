package org.arcwise.portal.listing;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.arcwise.portal.fits.FitHeadline;
import org.arcwise.portal.measurements.Measurement;
import org.jspecify.annotations.Nullable;

/**
 * A measurement in a list: no data, but its resistances, and the state and headline figures of its automatic fits.
 *
 * @param curve null while it is being computed again, as after an upgrade
 */
public record MeasurementRow(
        long id,
        String name,
        String fileName,
        int sweep,
        String channel,
        @Nullable Instant measuredAt,
        @Nullable Double operatingHours,
        @Nullable Double currentA,
        @Nullable Double voltageV,
        @Nullable Double temperatureC,
        @Nullable Double fuelUtilisationPercent,
        @Nullable Map<String, Double> own,
        int points,
        List<String> warnings,
        int version,
        Instant uploadedAt,
        @Nullable CurveHeadline curve,
        @Nullable FitHeadline fit) {

    static MeasurementRow of(Measurement m, @Nullable CurveHeadline curve, @Nullable FitHeadline fit) {
        return new MeasurementRow(
                m.id,
                m.name,
                m.fileName,
                m.sweep,
                m.channel,
                m.measuredAt,
                m.operatingHours,
                m.currentA,
                m.voltageV,
                m.temperatureC,
                m.fuelUtilisationPercent,
                m.conditions().own(),
                m.spectrum().size(),
                m.warnings(),
                m.version,
                m.uploadedAt,
                curve,
                fit);
    }
}
