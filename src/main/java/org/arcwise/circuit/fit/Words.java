package org.arcwise.circuit.fit;

import java.util.Collection;
import java.util.List;
import org.arcwise.spectrum.Figures;

/** Pieces of a warning. */
final class Words {
    private Words() {}

    static String diagnostic(double value, int digits) {
        return Double.isFinite(value) ? Figures.of(value, digits) : "too large to compute";
    }

    /** "a", "a and b", "a, b and c". */
    static String list(Collection<String> items) {
        List<String> all = List.copyOf(items);
        int last = all.size() - 1;
        return last == 0 ? all.get(0) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }
}
