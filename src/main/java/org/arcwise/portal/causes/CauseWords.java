package org.arcwise.portal.causes;

import java.util.List;
import java.util.stream.Collectors;
import org.arcwise.portal.causes.DiagnosisView.LikelyCause;
import org.jspecify.annotations.Nullable;

/** A diagnosis in a sentence, for pages and alerts alike. */
final class CauseWords {
    private static final double WORTH_NAMING = 0.2;

    private CauseWords() {}

    /** Null where no label could be compared. */
    static @Nullable String of(List<LikelyCause> causes, double unknownProbability) {
        if (causes.isEmpty()) {
            return null;
        }
        if (unknownProbability > 0.5) {
            return "It is probably none of the labelled causes (" + percent(unknownProbability) + ").";
        }
        double least = Math.min(WORTH_NAMING, causes.get(0).probability());
        return causes.stream()
                .filter(one -> one.probability() >= least)
                .map(one -> "“" + one.cause() + "” (" + percent(one.probability()) + ")")
                .collect(Collectors.joining(" or ", "It resembles the changes labelled ", "."));
    }

    private static String percent(double probability) {
        return probability > 0.99 ? "over 99 %" : Math.round(100 * probability) + " %";
    }
}
