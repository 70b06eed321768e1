package org.arcwise.circuit.noise;

import java.util.Arrays;

/** A curve that is linear in log frequency between evenly spread knots, as seen at a spectrum's points. */
final class Knots {
    /** The points of the stretch after knot k are those from start[k] up to start[k + 1]. */
    private final int[] start;
    /** How far each point lies along its stretch, from 0 to 1. */
    private final double[] along;

    /** @param frequencyHz rising */
    Knots(double[] frequencyHz, int count) {
        int points = frequencyHz.length;
        double span = Math.log(frequencyHz[points - 1] / frequencyHz[0]);
        start = new int[count];
        along = new double[points];
        for (int i = 0; i < points; i++) {
            double place = (count - 1) * Math.log(frequencyHz[i] / frequencyHz[0]) / span;
            int stretch = Math.min((int) place, count - 2);
            along[i] = place - stretch;
            Arrays.fill(start, stretch + 1, count, i + 1);
        }
    }

    int count() {
        return start.length;
    }

    /** The values at the points that a knot reaches: none where the sweep has a gap. */
    double[] near(int knot, double[] values) {
        return Arrays.copyOfRange(values, start[Math.max(0, knot - 1)], start[Math.min(knot + 1, start.length - 1)]);
    }

    void interpolate(double[] atKnots, double[] atPoints) {
        for (int knot = 0; knot < start.length - 1; knot++) {
            double from = atKnots[knot];
            double rise = atKnots[knot + 1] - from;
            for (int i = start[knot], end = start[knot + 1]; i < end; i++) {
                atPoints[i] = from + rise * along[i];
            }
        }
    }

    /** Turns slopes in the values at the points into slopes in the values at the knots. */
    void pullBack(double[] atPoints, double[] atKnots) {
        atKnots[0] = 0;
        for (int knot = 0; knot < start.length - 1; knot++) {
            double whole = 0;
            double forNext = 0;
            for (int i = start[knot], end = start[knot + 1]; i < end; i++) {
                whole += atPoints[i];
                forNext += atPoints[i] * along[i];
            }
            atKnots[knot] += whole - forNext;
            atKnots[knot + 1] = forNext;
        }
    }
}
