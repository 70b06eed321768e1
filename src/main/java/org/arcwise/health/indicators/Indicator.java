package org.arcwise.health.indicators;

import org.arcwise.curve.Resistance;
import org.arcwise.health.rules.FrequencyBand;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.spectrum.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Something that a series follows.
 *
 * @param unit the SI unit's symbol; empty for a pure number
 * @param label as a heading has it, such as "Low band"
 * @param inWords as it stands within a sentence
 * @param consistentWith what its growth points to, worded to follow "consistent with"
 * @param atHz where the curve is read, for every spectrum of the series; a difference begins at {@code fromHz}
 */
public record Indicator(
        String name,
        IndicatorRole role,
        String unit,
        String label,
        String inWords,
        @Nullable String consistentWith,
        @Nullable Double atHz,
        @Nullable Double fromHz) {
    public static final String OHM = "Ω";

    public static Indicator of(Resistance read, HealthRules rules) {
        return switch (read.kind()) {
            case OHMIC ->
                of(
                        read,
                        IndicatorRole.OHMIC,
                        "Ohmic",
                        "the ohmic resistance",
                        rules.kindOrDefault().ohmicCause());
            case POLARISATION ->
                of(read, IndicatorRole.POLARISATION, "Polarisation", "the polarisation resistance", null);
            case TOTAL -> of(read, IndicatorRole.TOTAL, "Total", "the total resistance", null);
            case BAND -> {
                FrequencyBand band = rules.bands().stream()
                        .filter(candidate -> candidate.indicator().equals(read.name()))
                        .findAny()
                        .orElseThrow();
                yield of(
                        read,
                        IndicatorRole.BAND,
                        Figures.capitalised(band.name()) + " band",
                        "the resistance of the " + band.name() + " band",
                        band.consistentWith().isBlank() ? null : band.consistentWith());
            }
        };
    }

    private static Indicator of(
            Resistance read, IndicatorRole role, String label, String inWords, @Nullable String cause) {
        return new Indicator(read.name(), role, OHM, label, inWords, cause, read.atHz(), read.fromHz());
    }
}
