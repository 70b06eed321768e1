package org.arcwise.formats.conditions;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Stamp;
import org.jspecify.annotations.Nullable;

/** The conditions of a measurement as they were written: a text, a stamp or a number in its own unit for each field. */
public record WrittenConditions(Map<ConditionField, Object> values) {
    public static final WrittenConditions NONE = new WrittenConditions(Map.of());

    /** With this value for the field, or without any. */
    public WrittenConditions with(ConditionField field, @Nullable Object value) {
        Map<ConditionField, Object> changed = new HashMap<>(values);
        changed.compute(field, (same, old) -> value);
        return new WrittenConditions(Map.copyOf(changed));
    }

    public @Nullable Double number(ConditionField field) {
        return (Double) values.get(field);
    }

    public @Nullable String text(ConditionField field) {
        return (String) values.get(field);
    }

    public @Nullable String channel() {
        return text(ConditionField.CHANNEL);
    }

    public @Nullable Stamp measuredAt() {
        return (Stamp) values.get(ConditionField.DATE);
    }

    public @Nullable Double operatingHours() {
        return number(ConditionField.OPERATING_HOURS);
    }

    public @Nullable Double currentA() {
        return number(ConditionField.CURRENT);
    }

    public @Nullable Double voltageV() {
        return number(ConditionField.VOLTAGE);
    }

    public @Nullable Double temperatureC() {
        return number(ConditionField.TEMPERATURE);
    }

    public @Nullable Double fuelUtilisationPercent() {
        return number(ConditionField.FUEL_UTILISATION);
    }

    /** The stack's own conditions, by their labels. */
    public Map<String, Double> own() {
        Map<String, Double> own = new TreeMap<>();
        values.forEach((field, value) -> {
            if (field.ownLabel() != null) {
                own.put(field.ownLabel(), (Double) value);
            }
        });
        return own;
    }

    /** Settles an ambiguous date, if an order is given. */
    public WrittenConditions inOrder(@Nullable DateOrder order) {
        Stamp stamp = measuredAt();
        return stamp == null ? this : with(ConditionField.DATE, stamp.inOrder(order));
    }
}
