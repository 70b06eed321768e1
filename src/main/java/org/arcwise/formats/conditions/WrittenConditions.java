package org.arcwise.formats.conditions;

import java.util.Map;
import org.arcwise.formats.DateOrder;
import org.arcwise.formats.Stamp;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The conditions of a measurement as a companion table or a file name gives them. */
public record WrittenConditions(
        @Nullable String channel,
        @Nullable Stamp measuredAt,
        @Nullable Double operatingHours,
        @Nullable Double currentA,
        @Nullable Double voltageV,
        @Nullable Double temperatureC,
        @Nullable Double fuelUtilisationPercent) {

    /** @param where begins a refusal, as in "Line 4 of index.csv" */
    static WrittenConditions parse(Map<ConditionField, String> texts, String where) {
        Double amperes = number(texts, ConditionField.CURRENT_A, where);
        Double milliamperes = number(texts, ConditionField.CURRENT_MA, where);
        return new WrittenConditions(
                texts.get(ConditionField.CHANNEL),
                stamp(texts, where),
                number(texts, ConditionField.OPERATING_HOURS, where),
                milliamperes == null || amperes != null ? amperes : Double.valueOf(milliamperes / 1000),
                number(texts, ConditionField.VOLTAGE_V, where),
                number(texts, ConditionField.TEMPERATURE_C, where),
                number(texts, ConditionField.FUEL_UTILISATION_PERCENT, where));
    }

    /** Settles an ambiguous date, if an order is given. */
    public WrittenConditions inOrder(@Nullable DateOrder order) {
        Stamp settled = measuredAt == null ? null : measuredAt.inOrder(order);
        return new WrittenConditions(
                channel, settled, operatingHours, currentA, voltageV, temperatureC, fuelUtilisationPercent);
    }

    static String dateText(Map<ConditionField, String> texts) {
        return (texts.getOrDefault(ConditionField.DATE, "") + " " + texts.getOrDefault(ConditionField.TIME, ""))
                .strip();
    }

    private static @Nullable Stamp stamp(Map<ConditionField, String> texts, String where) {
        String text = dateText(texts);
        Stamp stamp = Dates.parse(text, DateOrder.DAY_FIRST);
        if (stamp == null && !text.isEmpty()) {
            throw new InvalidInputException(
                    where + " has " + Row.quote(text) + ", which is not a date. Write it as 2025-11-04 13:30.");
        }
        return stamp;
    }

    private static @Nullable Double number(Map<ConditionField, String> texts, ConditionField field, String where) {
        String text = texts.get(field);
        Double value = text == null ? null : Numbers.parseOrNull(text.replaceFirst(" ?%$", ""));
        if (text != null && value == null) {
            throw new InvalidInputException(where + " has " + Row.quote(text) + " for the " + field.placeholder
                    + ", which is not a number. Correct it or leave it empty.");
        }
        return value;
    }
}
