package org.arcwise.health;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.arcwise.health.Line.Sample;

/**
 * Sets aside the samples of passing events, which lie off the line that most samples follow (Rousseeuw's least median of
 * squares, then refitted). A departure that lasts to the end has not passed, and stays in.
 *
 * @param straight false where the series leaves its line for good, so that no single rate describes it
 */
record PassingEvents(List<Sample> kept, boolean straight) {
    private static final int FEWEST_SAMPLES = 7;
    private static final int CANDIDATES = 60;
    private static final int SCORED_SAMPLES = 150;
    private static final double CUTOFF_SD = 3.5;
    private static final double MEDIAN_TO_SD = 1.4826;
    private static final int LASTING_POINTS = 3;
    private static final double LASTING_SHARE_AT_START = 0.25;

    static PassingEvents in(List<Sample> samples) {
        int size = samples.size();
        if (size < FEWEST_SAMPLES) {
            return new PassingEvents(samples, true);
        }
        boolean[] off = offLine(samples, leastMedianLine(samples));
        for (int round = 0; round < 2 && spansTime(without(samples, off)); round++) {
            off = offLine(samples, Line.weighted(without(samples, off), Reference.TYPICAL_SCATTER));
        }
        int leading = 0;
        while (leading < size && off[leading]) {
            leading++;
        }
        int trailing = 0;
        while (trailing < size && off[size - 1 - trailing]) {
            trailing++;
        }
        boolean leftForGood = trailing >= LASTING_POINTS;
        boolean arrivedLate = leading > LASTING_SHARE_AT_START * size;
        Arrays.fill(off, leftForGood ? size - trailing : size, size, false);
        Arrays.fill(off, 0, arrivedLate ? leading : 0, false);
        List<Sample> kept = without(samples, off);
        return new PassingEvents(spansTime(kept) ? kept : samples, !leftForGood && !arrivedLate);
    }

    static boolean spansTime(List<Sample> samples) {
        return samples.size() > 1
                && samples.get(samples.size() - 1).hours() > samples.get(0).hours();
    }

    private static Line leastMedianLine(List<Sample> samples) {
        List<Sample> scored = new ArrayList<>();
        int count = Math.min(SCORED_SAMPLES, samples.size());
        for (int i = 0; i < count; i++) {
            scored.add(samples.get((int) ((long) i * samples.size() / count)));
        }
        // The pairs only have to be spread out. A fixed sequence keeps the history reproducible.
        Random pairs = new Random(1);
        Line best = Line.weighted(samples, Reference.TYPICAL_SCATTER);
        double bestScore = median(residuals(scored, best));
        for (int i = 0; i < CANDIDATES; i++) {
            Sample a = scored.get(pairs.nextInt(count));
            Sample b = scored.get(pairs.nextInt(count));
            if (a.hours() != b.hours()) {
                Line line = new Line(a.hours(), a.value(), (b.value() - a.value()) / (b.hours() - a.hours()), 0, 0);
                double score = median(residuals(scored, line));
                if (score < bestScore) {
                    best = line;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private static boolean[] offLine(List<Sample> samples, Line line) {
        double[] residuals = residuals(samples, line);
        double cutoff = CUTOFF_SD * Math.max(1, MEDIAN_TO_SD * median(residuals));
        boolean[] off = new boolean[residuals.length];
        for (int i = 0; i < off.length; i++) {
            off[i] = residuals[i] > cutoff;
        }
        return off;
    }

    private static double[] residuals(List<Sample> samples, Line line) {
        double[] residuals = new double[samples.size()];
        for (int i = 0; i < residuals.length; i++) {
            Sample sample = samples.get(i);
            residuals[i] = Math.abs(sample.value() - line.at(sample.hours()))
                    / Math.sqrt(sample.variance(Reference.TYPICAL_SCATTER));
        }
        return residuals;
    }

    private static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }

    private static List<Sample> without(List<Sample> samples, boolean[] off) {
        List<Sample> kept = new ArrayList<>();
        for (int i = 0; i < off.length; i++) {
            if (!off[i]) {
                kept.add(samples.get(i));
            }
        }
        return kept;
    }
}
