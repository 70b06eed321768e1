package org.arcwise.signal.simulation;

import java.math.BigDecimal;
import org.arcwise.spectrum.InvalidInputException;

final class Limits {
    private Limits() {}

    static void require(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InvalidInputException(name + " must lie between " + text(least) + " and " + text(most) + ".");
        }
    }

    private static String text(double limit) {
        BigDecimal value = BigDecimal.valueOf(limit).stripTrailingZeros();
        return value.scale() < -6 || value.scale() > 6 ? value.toString() : value.toPlainString();
    }
}
