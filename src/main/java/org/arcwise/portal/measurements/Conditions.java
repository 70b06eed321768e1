package org.arcwise.portal.measurements;

import com.fasterxml.jackson.core.type.TypeReference;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.spectrum.Checks;
import org.jspecify.annotations.Nullable;

/** When, where and at what operating point a spectrum was measured. No channel means the whole stack.
 *
 * @param own the conditions that its stack defines, by their labels; null if it has none
 */
public record Conditions(
        @Nullable String channel,
        @Nullable Instant measuredAt,
        @Nullable Double operatingHours,
        @Nullable Double currentA,
        @Nullable Double voltageV,
        @Nullable Double temperatureC,
        @Nullable Double fuelUtilisationPercent,
        @Nullable Map<String, Double> own) {

    public static final String WHOLE_STACK = Stack.WHOLE_CHANNEL;
    public static final Conditions NONE = new Conditions(null, null, null, null, null, null, null);

    public Conditions {
        own = own == null || own.isEmpty() ? null : Collections.unmodifiableMap(new TreeMap<>(own));
    }

    public Conditions(
            @Nullable String channel,
            @Nullable Instant measuredAt,
            @Nullable Double operatingHours,
            @Nullable Double currentA,
            @Nullable Double voltageV,
            @Nullable Double temperatureC,
            @Nullable Double fuelUtilisationPercent) {
        this(channel, measuredAt, operatingHours, currentA, voltageV, temperatureC, fuelUtilisationPercent, null);
    }

    public Conditions withOwn(@Nullable Map<String, Double> values) {
        return new Conditions(
                channel, measuredAt, operatingHours, currentA, voltageV, temperatureC, fuelUtilisationPercent, values);
    }

    public Map<String, Double> ownOrNone() {
        return own == null ? Map.of() : own;
    }

    /** From the column own_conditions. */
    public static @Nullable Map<String, Double> ownOf(@Nullable String json) {
        return json == null ? null : StoredJson.read(json, new TypeReference<TreeMap<String, Double>>() {});
    }

    /** These conditions, with the gaps filled from others. */
    public Conditions orElse(Conditions other) {
        Map<String, Double> both = new TreeMap<>(other.ownOrNone());
        both.putAll(ownOrNone());
        return new Conditions(
                either(channel, other.channel),
                either(measuredAt, other.measuredAt),
                either(operatingHours, other.operatingHours),
                either(currentA, other.currentA),
                either(voltageV, other.voltageV),
                either(temperatureC, other.temperatureC),
                either(fuelUtilisationPercent, other.fuelUtilisationPercent),
                both);
    }

    public Conditions inChannel(@Nullable String name) {
        return new Conditions(
                name, measuredAt, operatingHours, currentA, voltageV, temperatureC, fuelUtilisationPercent, own);
    }

    public String channelName() {
        return channel == null || channel.isBlank() ? WHOLE_STACK : Checks.name("channel", channel, 100);
    }

    public void validate() {
        channelName();
        Checks.plausibleTime("measuredAt", measuredAt);
        Checks.between("operatingHours", operatingHours, 0, 1e7);
        Checks.between("currentA", currentA, -1e6, 1e6);
        Checks.between("voltageV", voltageV, -1e6, 1e6);
        Checks.between("temperatureC", temperatureC, -273.15, 5_000);
        Checks.between("fuelUtilisationPercent", fuelUtilisationPercent, 0, 100);
        ownOrNone().forEach((label, value) -> Checks.between(label, value, -1e12, 1e12));
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first == null ? second : first;
    }
}
