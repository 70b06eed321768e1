package org.arcwise.portal.compare;

import java.util.List;
import org.arcwise.analysis.compare.CurveDifference;
import org.arcwise.analysis.compare.ParameterDifference;
import org.arcwise.portal.analysis.CurveView;
import org.arcwise.portal.fits.FitView;
import org.arcwise.portal.listing.MeasurementView;
import org.jspecify.annotations.Nullable;

/**
 * Measurements side by side, each against the first.
 *
 * @param perAreaPossible every one of them has an area per cell
 * @param cautions why a difference may not mean what it seems to
 * @param circuitCautions those of the cautions that concern only the values of the circuits
 */
public record Comparison(
        List<ComparedMeasurement> measurements,
        boolean perAreaPossible,
        List<String> cautions,
        List<String> circuitCautions) {
    /**
     * One of the measurements.
     *
     * @param curveDifference absent for the first, and where either is unusable or they share no frequencies
     * @param fit absent until it has one
     * @param areaPerCellCm2 present when resistances are compared per area
     */
    public record ComparedMeasurement(
            MeasurementView measurement,
            CurveView curve,
            @Nullable CurveDifference curveDifference,
            @Nullable FitView fit,
            @Nullable Double areaPerCellCm2,
            List<ParameterDifference> differences) {}
}
