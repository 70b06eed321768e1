package org.arcwise.health;

import java.util.List;
import java.util.Map;
import org.arcwise.circuit.general.Element;
import org.jspecify.annotations.Nullable;

/**
 * What a growth is consistent with. A series of arcs is read by its frequency bands. A typed circuit says what its
 * processes are, so it is read by its elements, and a band that grew beside no element is given no cause.
 */
final class Causes {
    private static final String OHMIC = "contact loss, electrolyte or interconnect ageing, or a lower temperature";
    private static final String LOST_AREA = "a loss of active area, such as delamination";

    /** Growths within this factor of each other count as growing together. */
    private static final double ALIKE_FACTOR = 2.5;

    /** An element that grew by Rs's ohms to within this share is the series resistance under another name. */
    private static final double SAME_SHARE = 1e-3;

    private final Map<String, Baseline.Judgement> judgements;
    private final List<FrequencyBand> bands;
    private final boolean typedCircuit;

    Causes(JudgedPoint point, List<FrequencyBand> bands) {
        this.judgements = point.judgements();
        this.bands = bands;
        typedCircuit =
                IndicatorNames.areOfCircuit(point.observation().readings().keySet());
    }

    /** Whether the indicator says where in the cell a change lies. */
    boolean locates(String indicator) {
        return indicator.equals("Rs")
                || (typedCircuit ? ofElement(indicator) != null : IndicatorNames.isBand(indicator));
    }

    /** Null for a fall, and for an indicator whose growth has no usual reading. */
    @Nullable
    String of(String indicator) {
        Baseline.Judgement judgement = judgements.get(indicator);
        if (judgement == null || judgement.relativeChange() < 0 || !(judgement.changeOhm() > 0 || locates(indicator))) {
            return null;
        }
        if (growTogether()) {
            return LOST_AREA;
        }
        if (indicator.equals("Rs")) {
            return OHMIC;
        }
        return typedCircuit ? ofElement(indicator) : ofBand(Episode.region(indicator, judgements, bands));
    }

    private @Nullable String ofElement(String indicator) {
        return CircuitIndicator.of(indicator)
                .filter(parameter -> parameter.element() != Element.RESISTOR || !isSeriesResistance(indicator))
                .map(CircuitIndicator::consistentWith)
                .orElse(null);
    }

    private boolean isSeriesResistance(String resistor) {
        Baseline.Judgement own = judgements.get(resistor);
        Baseline.Judgement ohmic = judgements.get("Rs");
        return own != null && ohmic != null && Math.abs(own.changeOhm() / ohmic.changeOhm() - 1) < SAME_SHARE;
    }

    private @Nullable String ofBand(@Nullable String region) {
        return bands.stream()
                .filter(band -> band.indicator().equals(region)
                        && !band.consistentWith().isBlank())
                .map(FrequencyBand::consistentWith)
                .findFirst()
                .orElse(null);
    }

    private boolean growTogether() {
        Baseline.Judgement ohmic = judgements.get("Rs");
        List<Baseline.Judgement> ofBands = judgements.entrySet().stream()
                .filter(entry -> IndicatorNames.isBand(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        if (ohmic == null || ohmic.relativeChange() <= 0 || ofBands.size() < 2) {
            return false;
        }
        return ofBands.stream()
                .mapToDouble(band -> band.relativeChange() / ohmic.relativeChange())
                .allMatch(ratio -> ratio > 1 / ALIKE_FACTOR && ratio < ALIKE_FACTOR);
    }
}
