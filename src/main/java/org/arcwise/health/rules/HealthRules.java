package org.arcwise.health.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.curve.FrequencyRange;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A stack's settings for judging its history.
 *
 * @param thresholdPercent the smallest move from the baseline that counts as a change
 * @param kind the stack's own; it is set there, and ignored here
 */
public record HealthRules(
        double thresholdPercent,
        Tolerances tolerances,
        List<FrequencyBand> bands,
        List<AgeingLimit> limits,
        @Nullable StackKind kind) {
    public static final HealthRules DEFAULTS =
            new HealthRules(5, Tolerances.DEFAULTS, FrequencyBand.DEFAULTS, List.of());
    private static final int MAX_BANDS = 6;
    private static final int MAX_LIMITS = 20;

    public HealthRules(
            double thresholdPercent, Tolerances tolerances, List<FrequencyBand> bands, List<AgeingLimit> limits) {
        this(thresholdPercent, tolerances, bands, limits, null);
    }

    /** Rules stored before there were kinds are those of a solid-oxide fuel cell. */
    public StackKind kindOrDefault() {
        return kind == null ? StackKind.SOLID_OXIDE_FUEL_CELL : kind;
    }

    public HealthRules withKind(StackKind other) {
        return new HealthRules(thresholdPercent, tolerances, bands, limits, other);
    }

    /** For a stack that has become of another kind. Bands follow it, unless someone has edited them. */
    public HealthRules following(StackKind other) {
        return new HealthRules(
                thresholdPercent,
                tolerances,
                bands.equals(kindOrDefault().bands()) ? other.bands() : bands,
                limits,
                other);
    }

    /** By name, in their order. */
    public Map<String, FrequencyRange> bandRanges() {
        Map<String, FrequencyRange> ranges = new LinkedHashMap<>();
        bands.forEach(
                band -> ranges.put(band.name(), new FrequencyRange(band.minFrequencyHz(), band.maxFrequencyHz())));
        return ranges;
    }

    public void validate() {
        if (!(thresholdPercent >= 0.1 && thresholdPercent <= 90)) {
            throw new InvalidInputException("Set the threshold between 0.1 and 90 %.");
        }
        if (bands.size() > MAX_BANDS || limits.size() > MAX_LIMITS) {
            throw new InvalidInputException(
                    "A stack can have " + MAX_BANDS + " bands and " + MAX_LIMITS + " limits. Remove some.");
        }
        tolerances.validate();
        bands.forEach(FrequencyBand::validate);
        limits.forEach(AgeingLimit::validate);
        if (bands.stream().map(FrequencyBand::name).distinct().count() < bands.size()) {
            throw new InvalidInputException("Give each frequency band a name of its own.");
        }
        if (limits.stream().map(AgeingLimit::indicator).distinct().count() < limits.size()) {
            throw new InvalidInputException("Set at most one limit on each indicator.");
        }
    }
}
