package org.arcwise.health.series;

import org.arcwise.health.rules.Tolerances;
import org.jspecify.annotations.Nullable;

/** The conditions of a measurement. One that is not stated matches only another that is not stated. */
public record OperatingPoint(
        @Nullable Double currentA,
        @Nullable Double temperatureC,
        @Nullable Double fuelUtilisationPercent) {

    public boolean matches(OperatingPoint other, Tolerances tolerances) {
        return distanceTo(other, tolerances) <= 1;
    }

    /** The largest difference in any condition, in tolerances: up to 1 is the same operating point. */
    double distanceTo(OperatingPoint other, Tolerances tolerances) {
        double currentToleranceA = Math.max(
                tolerances.currentA(), currentA == null ? 0 : Math.abs(currentA) * tolerances.currentPercent() / 100);
        return Math.max(
                distance(currentA, other.currentA, currentToleranceA),
                Math.max(
                        distance(temperatureC, other.temperatureC, tolerances.temperatureC()),
                        distance(
                                fuelUtilisationPercent,
                                other.fuelUtilisationPercent,
                                tolerances.fuelUtilisationPercent())));
    }

    private static double distance(@Nullable Double a, @Nullable Double b, double tolerance) {
        if (a == null || b == null) {
            return a == null && b == null ? 0 : Double.POSITIVE_INFINITY;
        }
        // The margin keeps a difference of exactly one tolerance inside, whatever the rounding.
        return Math.abs(a - b) / (tolerance + 1e-12) * (1 - 1e-9);
    }
}
