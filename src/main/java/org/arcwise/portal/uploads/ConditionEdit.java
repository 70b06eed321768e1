package org.arcwise.portal.uploads;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.spectrum.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Conditions typed in for many measurements. What is left out stays as it is.
 *
 * @param measurementIds left out: all of the stack
 * @param versions as they were read, by measurement id; with them, a colleague's edit since then is not overwritten
 * @param measuredAt ISO 8601; the lab's time unless it has an offset
 * @param shiftHours added to each time, to put a wrong clock right
 * @param clear the values to remove
 * @param preview true changes nothing
 */
public record ConditionEdit(
        @Nullable List<Long> measurementIds,
        @Nullable Map<Long, Integer> versions,
        @Nullable String channel,
        @Nullable String measuredAt,
        @Nullable Double shiftHours,
        @Nullable Double operatingHours,
        @Nullable Double currentA,
        @Nullable Double voltageV,
        @Nullable Double temperatureC,
        @Nullable Double fuelUtilisationPercent,
        @Nullable List<ConditionName> clear,
        @Nullable Boolean preview) {

    public enum ConditionName {
        CHANNEL,
        MEASURED_AT,
        OPERATING_HOURS,
        CURRENT,
        VOLTAGE,
        TEMPERATURE,
        FUEL_UTILISATION
    }

    UnaryOperator<Conditions> change(LabTime labTime) {
        Checks.between("shiftHours", shiftHours, -1e6, 1e6);
        Conditions typed = new Conditions(
                channel,
                labTime.parse("measuredAt", measuredAt),
                operatingHours,
                currentA,
                voltageV,
                temperatureC,
                fuelUtilisationPercent);
        typed.validate();
        Duration shift = Duration.ofSeconds(shiftHours == null ? 0 : Math.round(shiftHours * 3600));
        return before -> typed.orElse(new Conditions(
                kept(ConditionName.CHANNEL, before.channel()),
                kept(
                        ConditionName.MEASURED_AT,
                        before.measuredAt() == null ? null : before.measuredAt().plus(shift)),
                kept(ConditionName.OPERATING_HOURS, before.operatingHours()),
                kept(ConditionName.CURRENT, before.currentA()),
                kept(ConditionName.VOLTAGE, before.voltageV()),
                kept(ConditionName.TEMPERATURE, before.temperatureC()),
                kept(ConditionName.FUEL_UTILISATION, before.fuelUtilisationPercent())));
    }

    private <T> @Nullable T kept(ConditionName name, @Nullable T value) {
        return clear != null && clear.contains(name) ? null : value;
    }
}
