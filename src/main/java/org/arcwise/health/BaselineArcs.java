package org.arcwise.health;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The arcs of a baseline, or its circuit's elements, determined or not. One curve can often be split into arcs in two ways, and a fit that takes
 * the other way must not pass for a change of the stack.
 */
final class BaselineArcs {
    /** An arc whose time constant moved by more than this factor is taken to be another process under the same number. */
    private static final double SAME_ARC_FACTOR = 3;

    private final Map<String, Double> timeConstantsS;
    private final Map<String, Double> resistancesOhm;

    BaselineArcs(List<Map<String, Reading>> measurements) {
        timeConstantsS = medians(measurements, "s");
        resistancesOhm = medians(measurements, Reading.OHM);
    }

    /** Arcs are numbered by time constant, so a spare arc that settles elsewhere renumbers the others. */
    boolean areRenumberedIn(Map<String, Reading> readings) {
        for (Map.Entry<String, Double> usual : timeConstantsS.entrySet()) {
            Reading tau = readings.get(usual.getKey());
            if (tau != null && Math.abs(Math.log(tau.median() / usual.getValue())) > Math.log(SAME_ARC_FACTOR)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the indicator is an arc's resistance, and another arc made up for most of what it gained or lost. */
    boolean isTraded(String indicator, Map<String, Reading> readings) {
        double changeOhm = changeOhm(indicator, readings);
        return changeOhm != 0
                && resistancesOhm.keySet().stream().anyMatch(other -> changeOhm(other, readings) / changeOhm < -0.5);
    }

    private double changeOhm(String indicator, Map<String, Reading> readings) {
        Double usual = resistancesOhm.get(indicator);
        Reading reading = readings.get(indicator);
        return usual == null || reading == null ? 0 : reading.median() - usual;
    }

    private static Map<String, Double> medians(List<Map<String, Reading>> measurements, String unit) {
        Map<String, List<Double>> values = new HashMap<>();
        for (Map<String, Reading> readings : measurements) {
            readings.forEach((name, reading) -> {
                if (reading.unit().equals(unit) && IndicatorNames.isPart(name)) {
                    values.computeIfAbsent(name, key -> new ArrayList<>()).add(reading.median());
                }
            });
        }
        Map<String, Double> medians = new HashMap<>();
        values.forEach((name, list) ->
                medians.put(name, list.stream().sorted().toList().get(list.size() / 2)));
        return medians;
    }
}
