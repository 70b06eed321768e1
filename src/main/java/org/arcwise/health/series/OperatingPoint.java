package org.arcwise.health.series;

import java.util.Map;
import java.util.Objects;
import org.arcwise.health.rules.Tolerances;
import org.jspecify.annotations.Nullable;

/** The conditions of a measurement. One that is not stated matches only another that is not stated.
 *
 * @param own those that the stack defines, by their labels
 */
public record OperatingPoint(
        @Nullable Double currentA,
        @Nullable Double temperatureC,
        @Nullable Double fuelUtilisationPercent,
        @Nullable Map<String, Double> own) {
    public OperatingPoint(
            @Nullable Double currentA, @Nullable Double temperatureC, @Nullable Double fuelUtilisationPercent) {
        this(currentA, temperatureC, fuelUtilisationPercent, null);
    }

    public boolean matches(OperatingPoint other, Tolerances tolerances) {
        return distanceTo(other, tolerances) <= 1;
    }

    /** The largest difference in any condition, in tolerances: up to 1 is the same operating point. */
    double distanceTo(OperatingPoint other, Tolerances tolerances) {
        double currentToleranceA = Math.max(
                tolerances.currentA(), currentA == null ? 0 : Math.abs(currentA) * tolerances.currentPercent() / 100);
        double farthest = distance(currentA, other.currentA, currentToleranceA);
        for (Map.Entry<String, Double> defined : Objects.requireNonNullElse(tolerances.own(), Map.<String, Double>of())
                .entrySet()) {
            farthest = Math.max(
                    farthest,
                    distance(ownValue(defined.getKey()), other.ownValue(defined.getKey()), defined.getValue()));
        }
        return Math.max(
                farthest,
                Math.max(
                        distance(temperatureC, other.temperatureC, tolerances.temperatureC()),
                        distance(
                                fuelUtilisationPercent,
                                other.fuelUtilisationPercent,
                                tolerances.fuelUtilisationPercent())));
    }

    public @Nullable Double ownValue(String label) {
        return own == null ? null : own.get(label);
    }

    private static double distance(@Nullable Double a, @Nullable Double b, double tolerance) {
        if (a == null || b == null) {
            return a == null && b == null ? 0 : Double.POSITIVE_INFINITY;
        }
        // The margin keeps a difference of exactly one tolerance inside, whatever the rounding.
        return Math.abs(a - b) / (tolerance + 1e-12) * (1 - 1e-9);
    }
}
