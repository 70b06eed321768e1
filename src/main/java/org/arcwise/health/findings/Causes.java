package org.arcwise.health.findings;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.indicators.IndicatorRole;
import org.arcwise.health.indicators.ObservedSeries;
import org.jspecify.annotations.Nullable;

/**
 * What a growth is consistent with. A spectrum is read by its ohmic resistance and its frequency bands. A circuit that the
 * user typed says what its processes are, so it is read by its elements, and a band that grew beside no element is given no cause.
 *
 * @param shifts how far each indicator moved in the episode
 */
record Causes(ObservedSeries series, Map<String, Shift> shifts) {
    /** @param ohm zero for anything but a resistance */
    record Shift(double share, double ohm) {}

    private static final String LOST_AREA = "a loss of active area, such as delamination";
    /** Growths within this factor of each other count as growing together. */
    private static final double ALIKE_FACTOR = 2.5;

    /** Whether the indicator says where in the cell a change lies. */
    static boolean locates(ObservedSeries series, Indicator indicator) {
        return switch (indicator.role()) {
            case OHMIC -> true;
            case BAND -> !isReadByElements(series);
            default -> indicator.consistentWith() != null;
        };
    }

    /** Null for a fall, and for a growth that has no usual reading. */
    @Nullable
    String of(Indicator lead) {
        Shift shift = shifts.get(lead.name());
        if (shift == null || shift.share <= 0 || !(shift.ohm > 0 || locates(series, lead))) {
            return null;
        }
        if (growTogether()) {
            return LOST_AREA;
        }
        if (locates(series, lead) || lead.role() == IndicatorRole.BAND) {
            return locates(series, lead) ? lead.consistentWith() : null;
        }
        // A sum, or an arc with no meaning of its own, is read by the part that accounts for most of it.
        return shifts.entrySet().stream()
                .filter(entry ->
                        entry.getValue().ohm > shift.ohm / 2 && locates(series, series.indicator(entry.getKey())))
                .max(Comparator.comparingDouble(entry -> entry.getValue().ohm))
                .map(entry -> series.indicator(entry.getKey()).consistentWith())
                .orElse(null);
    }

    private static boolean isReadByElements(ObservedSeries series) {
        return series.circuitIsSet()
                && series.indicators().values().stream()
                        .anyMatch(any -> any.role().ofOnePart() && any.consistentWith() != null);
    }

    private boolean growTogether() {
        List<Double> ohmic = sharesOf(IndicatorRole.OHMIC);
        List<Double> bands = sharesOf(IndicatorRole.BAND);
        return !ohmic.isEmpty()
                && ohmic.get(0) > 0
                && bands.size() > 1
                && bands.stream()
                        .map(share -> share / ohmic.get(0))
                        .allMatch(ratio -> ratio > 1 / ALIKE_FACTOR && ratio < ALIKE_FACTOR);
    }

    private List<Double> sharesOf(IndicatorRole role) {
        return shifts.entrySet().stream()
                .filter(entry -> series.indicator(entry.getKey()).role() == role)
                .map(entry -> entry.getValue().share)
                .toList();
    }
}
