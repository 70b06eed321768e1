package org.arcwise.health.rules;

import org.arcwise.spectrum.InvalidInputException;

/**
 * How far conditions may differ and still be one operating point.
 *
 * @param currentA applies where it is more than {@code currentPercent}, as near open circuit
 * @param fuelUtilisationPercent in percentage points
 */
public record Tolerances(double currentPercent, double currentA, double temperatureC, double fuelUtilisationPercent) {
    public static final Tolerances DEFAULTS = new Tolerances(5, 0.01, 5, 2);

    void validate() {
        for (double tolerance : new double[] {currentPercent, currentA, temperatureC, fuelUtilisationPercent}) {
            if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
                throw new InvalidInputException("Each tolerance must be zero or a positive number.");
            }
        }
    }
}
