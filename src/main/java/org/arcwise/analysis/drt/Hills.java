package org.arcwise.analysis.drt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.analysis.drt.PeakShapes.Shape;
import org.arcwise.analysis.points.Sweep;
import org.arcwise.spectrum.Interval;

/** Cuts a distribution at the valleys that its draws agree on. */
final class Hills {
    /** A valley counts if this share of the draws dips there. */
    private static final double MIN_VALLEY_SUPPORT = 0.8;
    /** In ln τ: the tails that cross a valley may leave one side short by this many times the valley's height. */
    private static final double TAIL_LENGTH = 0.7;

    /** @param area what lies between the two valleys, and where its summit is */
    record Hill(double fromS, double toS, Shape area) {
        boolean holds(Shape shape) {
            return shape.seconds() >= fromS && shape.seconds() < toS;
        }
    }

    private final Sweep sweep;
    private final double[] tauS;
    private final double[] median;
    private final List<double[]> draws;

    /** @param draws each begins with the resistance at each time constant */
    Hills(Sweep sweep, double[] tauS, double[] median, List<double[]> draws) {
        this.sweep = sweep;
        this.tauS = tauS;
        this.median = median;
        this.draws = draws;
    }

    List<Hill> find() {
        List<Integer> valleys = valleys();
        return IntStream.range(1, valleys.size())
                .mapToObj(i -> hill(valleys.get(i - 1), valleys.get(i)))
                .toList();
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
        // A summit beyond the sweep is an arc still open there; however unsure, it is no part of its neighbour.
        if (sweep.covers(tauS[left]) != sweep.covers(tauS[right])) {
            return 1;
        }
        return draws.stream()
                        .filter(draw -> draw[valley] < Math.min(draw[left], draw[right]))
                        .count()
                / (double) draws.size();
    }

    private Hill hill(int from, int to) {
        double[] resistance = draws.stream()
                .mapToDouble(draw -> Arrays.stream(draw, from, to + 1).sum() - (draw[from] + draw[to]) / 2)
                .toArray();
        double[] position =
                draws.stream().mapToDouble(draw -> summitS(draw, from, to)).toArray();
        Interval between = Interval.of(resistance);
        double tailsOhm = TAIL_LENGTH * Math.hypot(median[from], median[to]) / Math.log(tauS[1] / tauS[0]);
        var resistanceOhm =
                new Interval(between.median(), Math.max(0, between.q025() - tailsOhm), between.q975() + tailsOhm);
        return new Hill(tauS[from], tauS[to], new Shape(resistanceOhm, Interval.of(position)));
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
