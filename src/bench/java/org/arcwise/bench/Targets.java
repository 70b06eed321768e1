package org.arcwise.bench;

/** Prints a benchmark's figures beside their targets, and remembers a miss. A figure that is NaN misses. */
final class Targets {
    private boolean missed;

    void atMost(String what, double measured, double limit, String unit) {
        report(what, measured, "at most", limit, unit, measured <= limit);
    }

    void atLeast(String what, double measured, double limit, String unit) {
        report(what, measured, "at least", limit, unit, measured >= limit);
    }

    /** Ends the process, with status 1 if any target was missed. */
    void exit() {
        System.exit(missed ? 1 : 0);
    }

    private void report(String what, double measured, String relation, double limit, String unit, boolean held) {
        missed |= !held;
        String verdict = held ? "held" : "MISSED";
        System.out.printf("%s: %.4g %s (target %s %s): %s%n", what, measured, unit, relation, limit, verdict);
    }
}
