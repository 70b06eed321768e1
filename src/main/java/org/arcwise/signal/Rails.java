package org.arcwise.signal;

import java.util.Optional;
import org.arcwise.spectrum.Figures;

/** A signal's extremes, and whether samples pile up on them as they do at the end of an instrument's range. */
final class Rails {
    private final Rail upper = new Rail();
    private final Rail lower = new Rail();
    private long samples;
    private double sum;

    void accept(double value) {
        double middle = (upper.extreme - lower.extreme) / 2;
        upper.accept(value, middle);
        lower.accept(-value, -middle);
        samples++;
        sum += value;
    }

    double mean() {
        return sum / samples;
    }

    boolean isConstant() {
        return upper.extreme == -lower.extreme;
    }

    /** A clean binary signal rests on both extremes, and leaves one only for the other. */
    boolean isCleanBinary() {
        return isPiled(upper) && isPiled(lower) && upper.isLeftCleanly() && lower.isLeftCleanly();
    }

    private double piledShare() {
        return (double) ((isPiled(upper) ? upper.atExtreme : 0) + (isPiled(lower) ? lower.atExtreme : 0)) / samples;
    }

    /** Where the samples pile up, in words. */
    Optional<String> pile(String unit) {
        if (piledShare() == 0) {
            return Optional.empty();
        }
        String top = Figures.of(upper.extreme, 5) + " " + unit;
        String bottom = Figures.of(-lower.extreme, 5) + " " + unit;
        String level = !isPiled(lower) ? top : !isPiled(upper) ? bottom : bottom + " or " + top;
        return Optional.of(Figures.of(100 * piledShare(), 2) + " % of its samples lie at exactly " + level);
    }

    /** A coarse converter also repeats its extreme, but less often than the value next to it. */
    private boolean isPiled(Rail rail) {
        boolean twoValued = upper.atExtreme + lower.atExtreme == samples;
        return rail.atExtreme >= Math.max(10, 0.002 * samples) && (twoValued || rail.atExtreme > 3 * rail.atNext);
    }

    private static final class Rail {
        private double extreme = Double.NEGATIVE_INFINITY;
        private double next = Double.NEGATIVE_INFINITY;
        private long atExtreme;
        private long atNext;
        private long arrivals;
        private long dips;
        private boolean away;
        private boolean crossed;

        void accept(double value, double middle) {
            if (value >= extreme && away) {
                arrivals++;
                dips += crossed ? 0 : 1;
            }
            away = value < extreme;
            crossed = away && (crossed || value < middle);
            if (value < next) {
                return;
            }
            if (value > extreme) {
                next = extreme;
                atNext = atExtreme;
                extreme = value;
                atExtreme = 1;
                arrivals = 0;
                dips = 0;
            } else if (value == extreme) {
                atExtreme++;
            } else if (value > next) {
                next = value;
                atNext = 1;
            } else {
                atNext++;
            }
        }

        boolean isLeftCleanly() {
            return dips <= arrivals / 10;
        }
    }
}
