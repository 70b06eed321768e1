package org.arcwise.portal.measurements;

import java.time.Instant;
import org.arcwise.spectrum.Checks;
import org.jspecify.annotations.Nullable;

/** When, where and at what operating point a spectrum was measured. No channel means the whole stack. */
public record Conditions(
        @Nullable String channel,
        @Nullable Instant measuredAt,
        @Nullable Double operatingHours,
        @Nullable Double currentA,
        @Nullable Double voltageV,
        @Nullable Double temperatureC,
        @Nullable Double fuelUtilisationPercent) {

    public static final String WHOLE_STACK = "stack";
    public static final Conditions NONE = new Conditions(null, null, null, null, null, null, null);

    /** These conditions, with the gaps filled from others. */
    public Conditions orElse(Conditions other) {
        return new Conditions(
                either(channel, other.channel),
                either(measuredAt, other.measuredAt),
                either(operatingHours, other.operatingHours),
                either(currentA, other.currentA),
                either(voltageV, other.voltageV),
                either(temperatureC, other.temperatureC),
                either(fuelUtilisationPercent, other.fuelUtilisationPercent));
    }

    public Conditions inChannel(@Nullable String name) {
        return new Conditions(
                name, measuredAt, operatingHours, currentA, voltageV, temperatureC, fuelUtilisationPercent);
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
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first == null ? second : first;
    }
}
