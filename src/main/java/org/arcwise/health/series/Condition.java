package org.arcwise.health.series;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of the values of an {@link OperatingPoint}.
 *
 * @param name as the API has it
 * @param inWords as it stands within a sentence
 * @param ownLabel its key among a point's own conditions; null for a built-in one
 */
public record Condition(
        String name, String inWords, String unit, @Nullable String ownLabel) {
    public static final Condition TEMPERATURE = new Condition("temperatureC", "temperature", "°C", null);
    public static final Condition CURRENT = new Condition("currentA", "current", "A", null);
    public static final Condition FUEL_UTILISATION =
            new Condition("fuelUtilisationPercent", "fuel utilisation", "%", null);
    public static final List<Condition> BUILT_IN = List.of(TEMPERATURE, CURRENT, FUEL_UTILISATION);

    /** Null where it is not stated. */
    public @Nullable Double at(OperatingPoint point) {
        if (ownLabel != null) {
            return point.ownValue(ownLabel);
        }
        if (equals(TEMPERATURE)) {
            return point.temperatureC();
        }
        return equals(CURRENT) ? point.currentA() : point.fuelUtilisationPercent();
    }

    /** The point with these conditions at zero, so that all that tells of them is whether they are stated. */
    static OperatingPoint levelled(OperatingPoint point, Collection<Condition> ignored) {
        if (ignored.isEmpty()) {
            return point;
        }
        Map<String, Double> own = new HashMap<>(Objects.requireNonNullElse(point.own(), Map.of()));
        for (Condition condition : ignored) {
            if (condition.ownLabel != null) {
                own.replace(condition.ownLabel, 0.0);
            }
        }
        return new OperatingPoint(
                CURRENT.levelledAt(point, ignored),
                TEMPERATURE.levelledAt(point, ignored),
                FUEL_UTILISATION.levelledAt(point, ignored),
                own);
    }

    private @Nullable Double levelledAt(OperatingPoint point, Collection<Condition> ignored) {
        Double value = at(point);
        return value != null && ignored.contains(this) ? Double.valueOf(0) : value;
    }
}
