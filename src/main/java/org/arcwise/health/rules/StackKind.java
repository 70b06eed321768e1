package org.arcwise.health.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a stack is. It decides the default bands, and what growth in each resistance points to. */
public enum StackKind {
    SOLID_OXIDE_FUEL_CELL,
    SOLID_OXIDE_ELECTROLYSER,
    PEM_FUEL_CELL,
    /** PEM or alkaline. */
    ELECTROLYSER,
    BATTERY,
    OTHER;

    /** Every kind names its bands alike, so that a limit on one outlives a change of kind. */
    public List<FrequencyBand> bands() {
        return switch (this) {
            case SOLID_OXIDE_FUEL_CELL -> FrequencyBand.DEFAULTS;
            case SOLID_OXIDE_ELECTROLYSER ->
                List.of(
                        new FrequencyBand("low", 0.1, 5, "higher steam conversion or a steam supply problem"),
                        new FrequencyBand("middle", 5, 100, "oxygen electrode degradation, such as delamination"),
                        new FrequencyBand("high", 100, 10_000, "fuel electrode degradation, such as nickel migration"));
            case PEM_FUEL_CELL ->
                List.of(
                        new FrequencyBand("low", 0.1, 10, "hindered gas transport, such as flooding or too little air"),
                        new FrequencyBand(
                                "middle", 10, 300, "slower electrode reactions, such as catalyst loss or poisoning"),
                        new FrequencyBand("high", 300, 10_000, "a dry catalyst layer or an anode problem"));
            case ELECTROLYSER ->
                List.of(
                        new FrequencyBand("low", 0.1, 5, "trapped gas or too little water flow"),
                        new FrequencyBand("middle", 5, 500, "a slower oxygen reaction, such as catalyst loss"),
                        new FrequencyBand(
                                "high",
                                500,
                                10_000,
                                "a slower hydrogen reaction or a poorly contacted catalyst layer"));
            case BATTERY ->
                List.of(
                        new FrequencyBand("low", 0.01, 1, "slower diffusion, or another state of charge"),
                        new FrequencyBand("middle", 1, 100, "slower charge transfer, or a lower temperature"),
                        new FrequencyBand(
                                "high", 100, 10_000, "growing surface films or contact loss in an electrode"));
            case OTHER ->
                FrequencyBand.DEFAULTS.stream()
                        .map(band -> new FrequencyBand(band.name(), band.minFrequencyHz(), band.maxFrequencyHz(), ""))
                        .toList();
        };
    }

    /** What a growing ohmic resistance points to, worded to follow "consistent with". */
    public @Nullable String ohmicCause() {
        return switch (this) {
            case SOLID_OXIDE_FUEL_CELL, SOLID_OXIDE_ELECTROLYSER ->
                "contact loss, electrolyte or interconnect ageing, or a lower temperature";
            case PEM_FUEL_CELL -> "a drying membrane or contact loss";
            case ELECTROLYSER -> "passivated contacts, a contaminated membrane or electrolyte, or a lower temperature";
            case BATTERY -> "electrolyte loss, contact loss or a lower temperature";
            case OTHER -> null;
        };
    }
}
