package org.arcwise.health;

import java.util.List;
import java.util.Set;

/** What an indicator's name says about it. */
final class IndicatorNames {
    static final String BAND_PREFIX = "band:";

    static final List<String> SUMS = List.of("Rs", "Rp", "Rtotal");

    private IndicatorNames() {}

    static boolean isBand(String name) {
        return name.startsWith(BAND_PREFIX);
    }

    /** Whether it belongs to one arc or element, and so depends on how the fit split the curve. */
    static boolean isPart(String name) {
        return !isBand(name) && !SUMS.contains(name);
    }

    /** Whether these are the indicators of a typed circuit, and not of a series of arcs. */
    static boolean areOfCircuit(Set<String> names) {
        return names.stream().anyMatch(name -> isPart(name) && arcOf(name) == 0);
    }

    /** The number of the arc that R1, tau1 or alpha1 belongs to; 0 for any other name. */
    static int arcOf(String name) {
        char last = name.charAt(name.length() - 1);
        String stem = name.substring(0, name.length() - 1);
        return Character.isDigit(last) && (stem.equals("R") || stem.equals("tau") || stem.equals("alpha"))
                ? last - '0'
                : 0;
    }

    /** The name as it stands within a sentence. */
    static String inWords(String name) {
        if (isBand(name)) {
            return "the resistance of the " + name.substring(BAND_PREFIX.length()) + " band";
        }
        return switch (name) {
            case "Rs" -> "the series resistance Rs";
            case "Rp" -> "the polarisation resistance Rp";
            case "Rtotal" -> "the total resistance";
            default ->
                name.startsWith("tau_")
                        ? "the time constant of " + name.substring("tau_".length())
                        : CircuitIndicator.of(name)
                                .map(CircuitIndicator::inWords)
                                .orElse(name.replace("tau", "τ").replace("alpha", "α"));
        };
    }
}
