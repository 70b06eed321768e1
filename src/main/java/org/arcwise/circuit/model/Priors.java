package org.arcwise.circuit.model;

import java.util.Map;

/** Priors by the name of what each is stated on. A name is in at most one of the maps. */
public record Priors(Map<String, PriorDensity> densities, Map<String, Double> fixed) {
    public static final Priors NONE = new Priors(Map.of(), Map.of());

    public boolean states(String name) {
        return densities.containsKey(name) || fixed.containsKey(name);
    }

    /** The fixed value or the prior's centre, if either is stated. */
    public double typical(String name, double otherwise) {
        PriorDensity density = densities.get(name);
        return density != null ? density.typical() : fixed.getOrDefault(name, otherwise);
    }
}
