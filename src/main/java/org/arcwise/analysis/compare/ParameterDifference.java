package org.arcwise.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * How one fit's parameter differs from a reference fit's. The two spectra are independent, so every pair of draws counts.
 *
 * @param percent relative to the reference
 * @param probabilityHigher that it is higher than the reference's
 * @param trusted both fits are reliable and both determine it
 */
public record ParameterDifference(
        String name, String unit, Interval difference, Interval percent, double probabilityHigher, boolean trusted) {
    private static final List<String> OF_ANY_MODEL = List.of("Rs", "Rp", "Rtotal");
    private static final int PAIRS = 4_000;

    /** A fit, with what turns its resistances into area-specific ones where they are compared so. */
    public record Side(FitResult fit, @Nullable Double areaPerCellCm2) {}

    /** Those of two different models share only Rs, Rp and Rtotal; per area, only resistances, times and exponents compare. */
    public static List<ParameterDifference> between(Side reference, Side other) {
        boolean sameModel = sameModel(reference.fit(), other.fit());
        List<ParameterDifference> differences = new ArrayList<>();
        reference.fit().parameters().forEach((name, before) -> {
            ParameterSummary after = other.fit().parameters().get(name);
            boolean comparable = (sameModel || OF_ANY_MODEL.contains(name))
                    && !name.equals("sigma")
                    && (reference.areaPerCellCm2() == null
                            || Set.of("Ω", "s", "").contains(before.unit()));
            if (after != null && comparable && before.median() > 0 && !(before.fixed() && after.fixed())) {
                differences.add(of(name, before, after, reference, other));
            }
        });
        differences.sort(Comparator.comparing(difference -> !OF_ANY_MODEL.contains(difference.name())));
        return differences;
    }

    public static boolean sameModel(FitResult one, FitResult other) {
        return one.parameters().keySet().containsAll(withoutNoise(other))
                && other.parameters().keySet().containsAll(withoutNoise(one))
                && Objects.equals(one.circuit(), other.circuit());
    }

    private static List<String> withoutNoise(FitResult fit) {
        return fit.parameters().keySet().stream()
                .filter(name -> !name.equals("sigma"))
                .toList();
    }

    private static ParameterDifference of(
            String name, ParameterSummary before, ParameterSummary after, Side reference, Side other) {
        boolean perArea = before.unit().equals("Ω") && reference.areaPerCellCm2() != null;
        double[] from = draws(reference, name, perArea);
        double[] to = draws(other, name, perArea);
        // Paired at random: two fits with one seed have draws that move together.
        Random random = new Random(0);
        double[] difference = new double[PAIRS];
        double[] percent = new double[PAIRS];
        for (int pair = 0; pair < PAIRS; pair++) {
            double base = from[random.nextInt(from.length)];
            difference[pair] = to[random.nextInt(to.length)] - base;
            percent[pair] = 100 * difference[pair] / base;
        }
        boolean trusted = before.determined()
                && after.determined()
                && reference.fit().diagnostics().reliable()
                && other.fit().diagnostics().reliable();
        return new ParameterDifference(
                name,
                perArea ? "Ω·cm²" : before.unit(),
                Interval.of(difference),
                Interval.of(percent),
                Arrays.stream(difference).filter(value -> value > 0).count() / (double) PAIRS,
                trusted);
    }

    private static double[] draws(Side side, String name, boolean perArea) {
        double factor = perArea ? Objects.requireNonNull(side.areaPerCellCm2()) : 1;
        return Arrays.stream(side.fit().draws().column(name))
                .map(value -> factor * value)
                .toArray();
    }
}
