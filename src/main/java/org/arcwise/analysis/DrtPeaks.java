package org.arcwise.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.analysis.Drt.DrtPeak;
import org.arcwise.analysis.PeakShapes.Shape;
import org.arcwise.spectrum.Interval;

/** Finds the peaks of a distribution, and the resistance that belongs to each. */
final class DrtPeaks {
    private static final double MIN_SHARE = 0.01;
    private static final double RIPPLE_SHARE = 0.08;

    /** A valley counts if this share of the draws dips there. */
    private static final double MIN_VALLEY_SUPPORT = 0.8;

    /** A few shapes have far less freedom than the whole curve, so they may fit this much worse. */
    private static final double CHI_SQUARE_FACTOR = 1.3;

    private static final double CHI_SQUARE_MARGIN = 32;
    private static final double MAX_REFINEMENT = 1.6;

    private static final int MAX_SHAPES = 8;

    /** @param byShape whether the peaks were separated by their shapes, not cut at the valleys */
    record Found(List<DrtPeak> peaks, boolean byShape) {}

    private final double[] tauS;
    private final double[] median;
    private final List<double[]> draws;

    /** @param draws each begins with the resistance at each time constant */
    DrtPeaks(double[] tauS, double[] median, List<double[]> draws) {
        this.tauS = tauS;
        this.median = median;
        this.draws = draws;
    }

    /** @param chiSquare of the free distribution, which the shapes must come near */
    Found find(Sweep sweep, PeakShapes shapes, double chiSquare) {
        List<Integer> valleys = valleys();
        List<Shape> areas = IntStream.range(1, valleys.size())
                .mapToObj(i -> area(valleys.get(i - 1), valleys.get(i)))
                .toList();
        double totalOhm = areas.stream()
                .mapToDouble(area -> area.resistanceOhm().median())
                .sum();
        List<Shape> large = areas.stream()
                .filter(area -> area.resistanceOhm().median() > MIN_SHARE * totalOhm)
                .toList();
        Predicate<Shape> measured = peak ->
                peak.tauS().median() * sweep.maxOmega() > 1 && peak.tauS().median() * sweep.minOmega() < 1;
        // A faint ripple has no shape of its own, and spoils the fit of the rest.
        List<Shape> plain = large.stream()
                .filter(area -> area.resistanceOhm().median() > RIPPLE_SHARE * totalOhm)
                .toList();
        Optional<List<Shape>> separated = Stream.of(
                        large, plain, large.stream().filter(measured).toList())
                .distinct()
                .filter(guesses -> !guesses.isEmpty() && guesses.size() <= MAX_SHAPES)
                .flatMap(guesses -> shapes.fit(guesses).stream()
                        .filter(fit -> fit.chiSquare() < CHI_SQUARE_FACTOR * chiSquare + CHI_SQUARE_MARGIN)
                        .map(PeakShapes.Fit::shapes)
                        .filter(fitted -> IntStream.range(0, guesses.size())
                                .filter(k -> measured.test(guesses.get(k)) || measured.test(fitted.get(k)))
                                .allMatch(k -> refines(fitted.get(k), guesses.get(k)))))
                .findFirst();
        List<DrtPeak> peaks = separated.orElse(large).stream()
                .filter(measured)
                .map(peak -> new DrtPeak(
                        peak.tauS().median(), peak.resistanceOhm().median(), peak.tauS(), peak.resistanceOhm()))
                .sorted(Comparator.comparingDouble(DrtPeak::tauS))
                .toList();
        return new Found(peaks, separated.isPresent());
    }

    /** The table must describe the curve that is drawn, so a shape that wandered off its peak is of no use. */
    private static boolean refines(Shape shape, Shape area) {
        return isNear(shape.tauS().median(), area.tauS().median())
                && isNear(shape.resistanceOhm().median(), area.resistanceOhm().median())
                && shape.resistanceOhm().q975() < 2 * shape.resistanceOhm().median();
    }

    private static boolean isNear(double one, double other) {
        return one < MAX_REFINEMENT * other && other < MAX_REFINEMENT * one;
    }

    /** The grid's ends and the minima between them that the draws agree on. */
    private List<Integer> valleys() {
        List<Integer> valleys = new ArrayList<>(List.of(0));
        IntStream.range(1, tauS.length - 1)
                .filter(k -> median[k] < median[k - 1] && median[k] <= median[k + 1])
                .forEach(valleys::add);
        valleys.add(tauS.length - 1);
        while (valleys.size() > 2) {
            int weakest = IntStream.range(1, valleys.size() - 1)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> support(valleys, i)))
                    .orElseThrow();
            if (support(valleys, weakest) >= MIN_VALLEY_SUPPORT) {
                break;
            }
            valleys.remove(weakest);
        }
        return valleys;
    }

    private double support(List<Integer> valleys, int i) {
        int valley = valleys.get(i);
        int left = highest(median, valleys.get(i - 1), valley);
        int right = highest(median, valley, valleys.get(i + 1));
        // A rise to the end of the grid is an arc still open there; however unsure, it is no part of the peak beside
        // it.
        if (left == 0 || right == tauS.length - 1) {
            return 1;
        }
        return draws.stream()
                        .filter(draw -> draw[valley] < Math.min(draw[left], draw[right]))
                        .count()
                / (double) draws.size();
    }

    private Shape area(int from, int to) {
        double[] resistance = draws.stream()
                .mapToDouble(draw -> Arrays.stream(draw, from, to + 1).sum() - (draw[from] + draw[to]) / 2)
                .toArray();
        double[] position =
                draws.stream().mapToDouble(draw -> summitS(draw, from, to)).toArray();
        return new Shape(Interval.of(resistance), Interval.of(position));
    }

    /** Between grid points, by a parabola through the logarithms. */
    private double summitS(double[] draw, int from, int to) {
        int top = highest(draw, from, to);
        if (top == from || top == to) {
            return tauS[top];
        }
        double left = Math.log(draw[top - 1] / draw[top]);
        double right = Math.log(draw[top + 1] / draw[top]);
        return tauS[top] * Math.pow(tauS[1] / tauS[0], (left - right) / (2 * (left + right)));
    }

    private static int highest(double[] values, int from, int to) {
        return IntStream.rangeClosed(from, to)
                .reduce((a, b) -> values[b] > values[a] ? b : a)
                .orElseThrow();
    }
}
