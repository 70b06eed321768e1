package org.arcwise.health.rules;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * How far conditions may differ and still be one operating point.
 *
 * @param currentA applies where it is more than {@code currentPercent}, as near open circuit
 * @param fuelUtilisationPercent in percentage points
 * @param own by label; they come from the stack's definitions, whatever is sent here
 */
public record Tolerances(
        double currentPercent,
        double currentA,
        double temperatureC,
        double fuelUtilisationPercent,
        @Nullable Map<String, Double> own) {
    public static final Tolerances DEFAULTS = new Tolerances(5, 0.01, 5, 2, null);

    public Tolerances withOwn(Map<String, Double> defined) {
        return new Tolerances(
                currentPercent,
                currentA,
                temperatureC,
                fuelUtilisationPercent,
                defined.isEmpty() ? null : new TreeMap<>(defined));
    }

    public Tolerances times(double factor) {
        Map<String, Double> wider = new TreeMap<>(Objects.requireNonNullElse(own, Map.of()));
        wider.replaceAll((label, tolerance) -> factor * tolerance);
        return new Tolerances(
                factor * currentPercent,
                factor * currentA,
                factor * temperatureC,
                factor * fuelUtilisationPercent,
                wider);
    }

    void validate() {
        for (double tolerance : new double[] {currentPercent, currentA, temperatureC, fuelUtilisationPercent}) {
            if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
                throw new InvalidInputException("Each tolerance must be zero or a positive number.");
            }
        }
    }
}
