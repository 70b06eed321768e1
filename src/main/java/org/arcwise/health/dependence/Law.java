package org.arcwise.health.dependence;

import java.util.List;
import org.arcwise.spectrum.Band;
import org.arcwise.spectrum.Interval;

/**
 * One indicator against one condition, with the other conditions at their typical values and any ageing taken out.
 *
 * @param slope the activation energy in eV, the exponent, or the share for each unit, by the condition's form
 * @param determined false where the data hardly narrow it, as when two conditions always moved together
 * @param grid values of the condition, at which {@code band} gives the law
 * @param points thinned where they are many
 * @param slices the slope at each setting of the other conditions, where the measurements form a grid
 */
public record Law(
        Interval slope, boolean determined, double[] grid, Band band, List<LawPoint> points, List<LawSlice> slices) {

    /** @param value brought to the typical values of the other conditions, and to the start */
    public record LawPoint(long measurementId, String name, double condition, Interval value) {}

    /** @param setting the other conditions, in words */
    public record LawSlice(String setting, int measurements, Interval slope) {}
}
