package org.arcwise.health.conditions;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.arcwise.health.series.Condition;
import org.arcwise.health.series.OperatingPoint;
import org.arcwise.spectrum.Figures;

/**
 * A condition on the scale on which its law is a straight line.
 *
 * @param min the lowest value met, in the condition's unit, as {@code max} is the highest
 */
public record Coordinate(Condition condition, LawForm form, double min, double max) {
    private static final double BOLTZMANN_EV_PER_K = 8.617333262e-5;
    private static final double ZERO_CELSIUS_K = 273.15;
    /** A current this far below the greatest is open circuit, whose logarithm is only noise. */
    private static final double OPEN_CIRCUIT_SHARE = 0.01;
    /** Electrodes reach 2 eV, and exponents rarely pass one. */
    private static final double SLOPE_SD = 1.2;
    /** Two processes whose slopes differ by one bend their sum by an eighth. */
    private static final double BEND_SD = 0.15;

    /** Empty unless all the points state the condition. */
    public static Optional<Coordinate> of(Condition condition, List<OperatingPoint> points) {
        if (points.isEmpty() || points.stream().anyMatch(point -> condition.at(point) == null)) {
            return Optional.empty();
        }
        DoubleSummaryStatistics values = points.stream()
                .mapToDouble(point -> Objects.requireNonNull(condition.at(point)))
                .summaryStatistics();
        return Optional.of(new Coordinate(condition, formOf(condition, values), values.getMin(), values.getMax()));
    }

    private static LawForm formOf(Condition condition, DoubleSummaryStatistics values) {
        if (condition.equals(Condition.TEMPERATURE) && values.getMin() > -ZERO_CELSIUS_K) {
            return LawForm.ARRHENIUS;
        }
        double zero = condition.equals(Condition.CURRENT) ? OPEN_CIRCUIT_SHARE * values.getMax() : 0;
        return values.getMin() > Math.max(0, zero) && !condition.unit().equals("°C") ? LawForm.POWER : LawForm.LINEAR;
    }

    /** In the condition's unit. */
    public double valueAt(OperatingPoint point) {
        return Objects.requireNonNull(condition.at(point));
    }

    public double at(OperatingPoint point) {
        return at(valueAt(point));
    }

    public double at(double value) {
        return switch (form) {
            case ARRHENIUS -> 1 / (BOLTZMANN_EV_PER_K * (value + ZERO_CELSIUS_K));
            case POWER -> Math.log(value);
            case LINEAR -> value;
        };
    }

    /** The prior of the law's slope, about zero. */
    public double slopeSd() {
        // Amperes have no natural scale, so their greatest value is taken for it, and at least one.
        return form == LawForm.LINEAR ? SLOPE_SD / Math.max(1, Math.max(Math.abs(min), Math.abs(max))) : SLOPE_SD;
    }

    /** What the condition could plausibly do to the logarithm of a resistance, over the values met. */
    public double reach() {
        return slopeSd() * Math.abs(at(max) - at(min));
    }

    /** "750 °C". */
    public String format(double value) {
        return (Figures.of(value, 4).replace('-', '−') + " " + condition.unit()).strip();
    }

    /**
     * The law to second order, as terms whose coefficients all have a prior sd of one: first each slope, then the bends and
     * the ways in which one slope depends on another condition.
     *
     * @param offsets along each coordinate, from where the terms are zero
     */
    public static double[] terms(List<Coordinate> coordinates, double[] offsets) {
        List<Double> terms = new ArrayList<>();
        for (int k = 0; k < offsets.length; k++) {
            terms.add(coordinates.get(k).slopeSd() * offsets[k]);
        }
        for (int k = 0; k < offsets.length; k++) {
            for (int j = 0; j <= k; j++) {
                terms.add(BEND_SD * terms.get(k) * terms.get(j) / (SLOPE_SD * SLOPE_SD));
            }
        }
        return terms.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
