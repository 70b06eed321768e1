package org.arcwise.circuit.rq;

/**
 * Where the values of an RQ series stand: Rs, L, then for each arc its R, its time and its α. The time is τ, which
 * gives the straighter posterior, except where Q itself must be the unknown.
 */
final class RqLayout {
    static final int SERIES = 0;
    static final int INDUCTANCE = 1;

    private final boolean[] timeIsQ;

    RqLayout(boolean[] timeIsQ) {
        this.timeIsQ = timeIsQ;
    }

    static int resistance(int arc) {
        return 2 + 3 * arc;
    }

    static int time(int arc) {
        return 3 + 3 * arc;
    }

    static int alpha(int arc) {
        return 4 + 3 * arc;
    }

    int arcs() {
        return timeIsQ.length;
    }

    int size() {
        return resistance(arcs());
    }

    boolean timeIsQ(int arc) {
        return timeIsQ[arc];
    }

    double tau(double[] values, int arc) {
        double time = values[time(arc)];
        return timeIsQ[arc] ? Math.pow(values[resistance(arc)] * time, 1 / values[alpha(arc)]) : time;
    }

    double q(double[] values, int arc) {
        double time = values[time(arc)];
        return timeIsQ[arc] ? time : Math.pow(time, values[alpha(arc)]) / values[resistance(arc)];
    }

    double polarisationOhm(double[] values) {
        double sum = 0;
        for (int arc = 0; arc < arcs(); arc++) {
            sum += values[resistance(arc)];
        }
        return sum;
    }

    /** Adds to the gradient what a slope in log τ implies for the arc's own values. */
    void addLogTauSlope(double[] values, int arc, double logTau, double slope, double[] gradient) {
        if (!timeIsQ[arc]) {
            gradient[time(arc)] += slope / values[time(arc)];
            return;
        }
        double byLogProduct = slope / values[alpha(arc)];
        gradient[resistance(arc)] += byLogProduct / values[resistance(arc)];
        gradient[time(arc)] += byLogProduct / values[time(arc)];
        gradient[alpha(arc)] -= byLogProduct * logTau;
    }
}
