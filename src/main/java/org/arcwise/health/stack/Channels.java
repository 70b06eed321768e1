package org.arcwise.health.stack;

import java.util.List;
import org.arcwise.health.series.NaturalOrder;
import org.arcwise.spectrum.Figures;

/** Some of a stack's cells, as the subject of a sentence. */
final class Channels {
    private static final int MOST_NAMED = 3;

    private Channels() {}

    static String inWords(List<SeriesSummary> some, int ofCells) {
        if (some.size() > 1 && some.size() >= ofCells) {
            return some.size() == 2 ? "Both cells" : "All " + some.size() + " cells";
        }
        if (some.size() > MOST_NAMED) {
            return some.size() + " of " + ofCells + " cells";
        }
        List<String> names = some.stream()
                .map(SeriesSummary::channel)
                .sorted(NaturalOrder::compare)
                .toList();
        int last = names.size() - 1;
        return Figures.capitalised(
                last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last));
    }
}
