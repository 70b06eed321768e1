package org.arcwise.portal.listing;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * A measurement with its data.
 *
 * @param answerFitId the automatic fit that stands for it: the MCMC check once that has converged, else VB
 * @param areaPerCellCm2 a resistance times this is area-specific; null without the stack's active area
 */
public record MeasurementView(
        long id,
        long stackId,
        String stackName,
        String name,
        String fileName,
        String format,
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
        double[] frequencyHz,
        double[] zRealOhm,
        double[] zImagOhm,
        double @Nullable [] sdOhm,
        List<Integer> excludedPoints,
        List<String> warnings,
        @Nullable Long answerFitId,
        @Nullable Double areaPerCellCm2,
        int version,
        Instant uploadedAt,
        String uploadedBy) {

    static MeasurementView of(Measurement m, Stack stack, @Nullable Long answerFitId) {
        Spectrum spectrum = m.spectrum();
        return new MeasurementView(
                m.id,
                m.stackId,
                stack.name,
                m.name,
                m.fileName,
                m.format,
                m.sweep,
                m.channel,
                m.measuredAt,
                m.operatingHours,
                m.currentA,
                m.voltageV,
                m.temperatureC,
                m.fuelUtilisationPercent,
                m.conditions().own(),
                spectrum.size(),
                spectrum.frequencyHz(),
                spectrum.zRealOhm(),
                spectrum.zImagOhm(),
                spectrum.sdOhm(),
                m.excludedPoints(),
                m.warnings(),
                answerFitId,
                stack.areaPerCellCm2(m.channel),
                m.version,
                m.uploadedAt,
                m.uploadedBy);
    }
}
