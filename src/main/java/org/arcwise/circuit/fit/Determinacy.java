package org.arcwise.circuit.fit;

import java.util.List;
import java.util.Map;
import org.arcwise.circuit.Prior;
import org.arcwise.spectrum.Interval;

/** Which numbers the data settle. */
final class Determinacy {
    private final Map<String, Interval> intervals;

    Determinacy(Approximation approximation, Map<String, Interval> intervals, Map<String, Prior> stated) {
        this.intervals = intervals;
    }

    boolean isDetermined(String name) {
        Interval interval = intervals.get(name);
        return interval != null && interval.q975() < 3 * interval.q025();
    }

    List<String> warnings() {
        return List.of();
    }
}
