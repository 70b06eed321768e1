package org.arcwise.formats.table.sweeps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.formats.limits.Limits;

/** Cuts the points of a table into sweeps. */
final class SweepSplitter {
    /** Frequencies within this of each other, as a logarithm, count as the same. */
    private static final double SAME = 0.002;

    private record Span(double low, double high) {
        static Span of(List<Point> points) {
            double low = Double.POSITIVE_INFINITY;
            double high = 0;
            for (Point point : points) {
                low = Math.min(low, point.frequencyHz());
                high = Math.max(high, point.frequencyHz());
            }
            return new Span(Math.log(low), Math.log(high));
        }

        Span join(Span other) {
            return new Span(Math.min(low, other.low), Math.max(high, other.high));
        }

        boolean liesMostlyIn(Span other) {
            return Math.min(high, other.high) - Math.max(low, other.low) > (high - low) / 2;
        }
    }

    private SweepSplitter() {}

    /** By channel; then by the column that numbers the sweeps, if its groups cover the same frequencies; then by frequency. */
    static List<List<Point>> split(List<Point> points) {
        return points.stream().collect(Collectors.groupingBy(Point::channel)).values().stream()
                .flatMap(channel -> splitChannel(channel).stream())
                .sorted(Comparator.comparingInt(sweep -> sweep.get(0).row()))
                .toList();
    }

    private static List<List<Point>> splitChannel(List<Point> points) {
        List<List<Point>> groups = List.copyOf(points.stream()
                .collect(Collectors.groupingBy(Point::group, LinkedHashMap::new, Collectors.toList()))
                .values());
        boolean groupsAreSweeps = IntStream.range(1, groups.size()).allMatch(i -> {
            Span before = Span.of(groups.get(i - 1));
            Span after = Span.of(groups.get(i));
            return before.liesMostlyIn(after) || after.liesMostlyIn(before);
        });
        return (groupsAreSweeps ? groups : List.of(points))
                .stream().flatMap(group -> byFrequency(group).stream()).toList();
    }

    /** The stretch between the highest and the lowest frequency. */
    static List<Point> withoutLeadIn(List<Point> points) {
        Comparator<Point> byFrequency = Comparator.comparingDouble(Point::frequencyHz);
        int highest = points.indexOf(Collections.max(points, byFrequency));
        int lowest = points.indexOf(Collections.min(points, byFrequency));
        if (lowest == 0 && highest < points.size() - 1 && points.size() - highest > highest) {
            // Stopped on the way down, before passing the frequency at which it began.
            return points.subList(highest, points.size());
        }
        return points.subList(Math.min(highest, lowest), Math.max(highest, lowest) + 1);
    }

    static int countFrequencies(List<Point> points) {
        double[] sorted =
                points.stream().mapToDouble(Point::frequencyHz).sorted().toArray();
        return 1
                + (int) IntStream.range(1, sorted.length)
                        .filter(i -> sorted[i] > sorted[i - 1])
                        .count();
    }

    /**
     * A turn of the frequency starts a new sweep when what follows goes over the same ground again. Overlapping bands, a
     * few repeated points and rows in no order stay one sweep.
     */
    private static List<List<Point>> byFrequency(List<Point> points) {
        List<Integer> turns = turns(points);
        int longest = IntStream.range(1, turns.size())
                .map(i -> turns.get(i) - turns.get(i - 1))
                .max()
                .orElseThrow();
        if (points.size() < 5 * (turns.size() - 1) && countFrequencies(points) > 1.5 * longest) {
            return List.of(points);
        }
        List<List<Point>> sweeps = new ArrayList<>();
        int start = 0;
        Span span = Span.of(points.subList(0, turns.get(1)));
        for (int i = 1; i < turns.size() - 1; i++) {
            List<Point> run = points.subList(turns.get(i), turns.get(i + 1));
            Span runSpan = Span.of(run);
            boolean restarts = Math.abs(step(points.get(start), run.get(0))) < 10 * SAME;
            if (restarts || (run.size() >= Math.min(8, longest - 1) && runSpan.liesMostlyIn(span))) {
                sweeps.add(points.subList(start, turns.get(i)));
                Limits.check(sweeps.size() + 1L, Limits.MAX_SWEEPS, "sweeps a file");
                start = turns.get(i);
                span = runSpan;
            } else {
                span = span.join(runSpan);
            }
        }
        sweeps.add(points.subList(start, points.size()));
        return sweeps;
    }

    /** The start of each monotonic run, then the end of the last. */
    private static List<Integer> turns(List<Point> points) {
        List<Integer> turns = new ArrayList<>(List.of(0));
        double direction = 0;
        // Steps are taken from the last point that moved, so that a very dense sweep still has a direction.
        int anchor = 0;
        for (int i = 1; i < points.size(); i++) {
            double step = step(points.get(anchor), points.get(i));
            if (Math.abs(step) < SAME) {
                continue;
            }
            anchor = i;
            if (step * direction >= 0) {
                direction = Math.signum(step);
                continue;
            }
            // A sweep down and back up measures its turning point twice, once for each.
            boolean sharesTurn = Math.abs(step(points.get(i - 2), points.get(i - 1))) < SAME
                    && i + 1 < points.size()
                    && step(points.get(i), points.get(i + 1)) * Math.signum(step) > SAME;
            turns.add(sharesTurn ? i - 1 : i);
            direction = 0;
        }
        turns.add(points.size());
        return turns;
    }

    private static double step(Point from, Point to) {
        return Math.log(to.frequencyHz() / from.frequencyHz());
    }
}
