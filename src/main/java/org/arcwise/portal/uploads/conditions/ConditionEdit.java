package org.arcwise.portal.uploads.conditions;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Conditions typed in for many measurements. What is left out stays as it is.
 *
 * @param measurementIds left out: all of the stack
 * @param versions as they were read, by measurement id; with them, a colleague's edit since then is not overwritten
 * @param measuredAt ISO 8601; the lab's time unless it has an offset
 * @param shiftHours added to each time, to put a wrong clock right
 * @param own the stack's own conditions, by label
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
        @Nullable Map<String, Double> own,
        @Nullable List<ConditionName> clear,
        @Nullable List<String> clearOwn,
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

    UnaryOperator<Conditions> change(LabTime labTime, Set<String> defined) {
        if (own != null
                && (!defined.containsAll(own.keySet()) || own.values().stream().anyMatch(Objects::isNull))) {
            throw new InvalidInputException("own takes a number for each of the stack's own conditions, which are "
                    + new TreeSet<>(defined) + ".");
        }
        Checks.between("shiftHours", shiftHours, -1e6, 1e6);
        Conditions typed = new Conditions(
                channel,
                labTime.parse("measuredAt", measuredAt),
                operatingHours,
                currentA,
                voltageV,
                temperatureC,
                fuelUtilisationPercent,
                own);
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
                kept(ConditionName.FUEL_UTILISATION, before.fuelUtilisationPercent()),
                keptOwn(before)));
    }

    private Map<String, Double> keptOwn(Conditions before) {
        Map<String, Double> kept = new HashMap<>(before.ownOrNone());
        Objects.requireNonNullElse(clearOwn, List.<String>of()).forEach(kept::remove);
        return kept;
    }

    private <T> @Nullable T kept(ConditionName name, @Nullable T value) {
        return clear != null && clear.contains(name) ? null : value;
    }
}
