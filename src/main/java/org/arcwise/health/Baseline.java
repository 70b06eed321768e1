package org.arcwise.health;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.spectrum.Interval;

/**
 * Judges a measurement against baseline measurements. The prior has two levels: a measurement rarely differs from the
 * baseline at all, unless the one before it did, and when it does, only some of its indicators move. The evidence that
 * it differs is the mean of the indicators' Bayes factors. Unlike their product, the mean holds however strongly the
 * indicators are correlated, and it asks more of each indicator the more of them there are.
 */
final class Baseline {
    private static final double PRIOR_BEGINS_TO_DIFFER = 0.1;
    private static final double PRIOR_STILL_DIFFERS = 0.8;
    private static final double PRIOR_MOVES_IF_DIFFERS = 0.25;

    /** The Bayes factor from which an indicator looks moved. */
    private static final double TELLING_FACTOR = 10;

    /**
     * @param moved the probability of a real move of any size
     * @param changed the probability of a move beyond the threshold
     */
    record Judgement(Reading reading, Reference reference, double moved, double changed) {
        double relativeChange() {
            return reading.median() / reference.level() - 1;
        }

        /** The size of the move; 0 for anything but a resistance. */
        double changeOhm() {
            return reading.unit().equals(Reading.OHM) ? Math.abs(reading.median() - reference.level()) : 0;
        }
    }

    /**
     * @param differs the probability that the measurement differs from the baseline at all
     * @param judgements without the indicators that cannot be compared
     */
    record Comparison(double differs, Map<String, Judgement> judgements) {}

    private record Weighed(String name, Reading reading, Reference reference, Reference.Evidence evidence) {}

    private final BaselineArcs arcs;
    private final Map<String, Reference> references = new LinkedHashMap<>();
    private final double lowerLimit;
    private final double upperLimit;

    Baseline(List<Map<String, Reading>> measurements, double thresholdPercent) {
        arcs = new BaselineArcs(measurements);
        lowerLimit = Math.log1p(-thresholdPercent / 100);
        upperLimit = Math.log1p(thresholdPercent / 100);
        Map<String, List<Reading>> byIndicator = new LinkedHashMap<>();
        for (Map<String, Reading> readings : measurements) {
            readings.forEach((name, reading) -> {
                if (reading.isComparable()) {
                    byIndicator.computeIfAbsent(name, key -> new ArrayList<>()).add(reading);
                }
            });
        }
        byIndicator.forEach((name, readings) -> {
            if (2 * readings.size() >= measurements.size()) {
                references.put(name, new Reference(readings));
            }
        });
    }

    Map<String, Interval> levels() {
        Map<String, Interval> levels = new LinkedHashMap<>();
        references.forEach((name, reference) -> levels.put(name, reference.repeats()));
        return levels;
    }

    /** @param previousDiffers as the comparison of the measurement before gave it; 0 for the first */
    Comparison compare(Map<String, Reading> readings, double previousDiffers) {
        List<Weighed> weighed = new ArrayList<>();
        readings.forEach((name, reading) -> {
            Reference reference = references.get(name);
            if (reference != null && reading.isComparable()) {
                weighed.add(new Weighed(name, reading, reference, reference.weigh(reading, lowerLimit, upperLimit)));
            }
        });
        if (!areArcsComparable(weighed, readings)) {
            weighed.removeIf(w -> IndicatorNames.isPart(w.name));
        }
        double meanFactor = weighed.stream()
                .mapToDouble(w -> w.evidence.bayesFactor())
                .average()
                .orElse(1);
        double prior = previousDiffers * PRIOR_STILL_DIFFERS + (1 - previousDiffers) * PRIOR_BEGINS_TO_DIFFER;
        double differs = updated(prior, meanFactor);
        Map<String, Judgement> judgements = new LinkedHashMap<>();
        for (Weighed w : weighed) {
            double moved = differs * updated(PRIOR_MOVES_IF_DIFFERS, w.evidence.bayesFactor());
            judgements.put(w.name, new Judgement(w.reading, w.reference, moved, moved * w.evidence.beyondThreshold()));
        }
        return new Comparison(differs, judgements);
    }

    private boolean areArcsComparable(List<Weighed> weighed, Map<String, Reading> readings) {
        List<String> moved = weighed.stream()
                .filter(w -> w.evidence.bayesFactor() > TELLING_FACTOR)
                .map(Weighed::name)
                .toList();
        boolean sameCurve = moved.stream().allMatch(IndicatorNames::isPart);
        return !arcs.areRenumberedIn(readings)
                && !(sameCurve && moved.stream().anyMatch(name -> arcs.isTraded(name, readings)));
    }

    private static double updated(double prior, double bayesFactor) {
        return prior * bayesFactor / (prior * bayesFactor + 1 - prior);
    }
}
