package org.arcwise.portal.compare;

import java.util.List;
import org.arcwise.analysis.compare.ParameterDifference;
import org.arcwise.portal.fits.FitView;
import org.arcwise.portal.measurements.MeasurementView;
import org.jspecify.annotations.Nullable;

/**
 * Measurements side by side, each against the first.
 *
 * @param perAreaPossible every one of them has an area per cell
 * @param cautions why a difference may not mean what it seems to
 */
public record Comparison(List<ComparedMeasurement> measurements, boolean perAreaPossible, List<String> cautions) {
    /**
     * One of the measurements.
     *
     * @param fit absent until it has one
     * @param areaPerCellCm2 present when resistances are compared per area
     */
    public record ComparedMeasurement(
            MeasurementView measurement,
            @Nullable FitView fit,
            @Nullable Double areaPerCellCm2,
            List<ParameterDifference> differences) {}
}
