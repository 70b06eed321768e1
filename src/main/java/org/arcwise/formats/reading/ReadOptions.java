package org.arcwise.formats.reading;

import org.arcwise.formats.text.DateOrder;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What the user knows and a file does not say. Whatever is left out is worked out from the file.
 *
 * @param areaCm2 turns Ω·cm² into Ω
 * @param layout restricts all but the area and the date order to the tables with this layout
 * @param swapLeads whether both parts of Z are negated; left out, they are where the real part is negative
 * @param signals makes the file a time record
 */
public record ReadOptions(
        @Nullable Double areaCm2,
        @Nullable DateOrder dateOrder,
        @Nullable StoredSign sign,
        @Nullable ColumnMapping columns,
        @Nullable String layout,
        @Nullable Boolean swapLeads,
        @Nullable SignalChoice signals) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null, null, null);

    public ReadOptions withAreaCm2(@Nullable Double area) {
        return new ReadOptions(area, dateOrder, sign, columns, layout, swapLeads, signals);
    }

    public ReadOptions withDateOrder(@Nullable DateOrder order) {
        return new ReadOptions(areaCm2, order, sign, columns, layout, swapLeads, signals);
    }

    public ReadOptions withLayout(@Nullable String newLayout) {
        return new ReadOptions(areaCm2, dateOrder, sign, columns, newLayout, swapLeads, signals);
    }

    /** These options, with the gaps filled from others. */
    public ReadOptions orElse(ReadOptions other) {
        return new ReadOptions(
                areaCm2 != null ? areaCm2 : other.areaCm2,
                dateOrder != null ? dateOrder : other.dateOrder,
                sign != null ? sign : other.sign,
                columns != null ? columns : other.columns,
                layout != null ? layout : other.layout,
                swapLeads != null ? swapLeads : other.swapLeads,
                signals != null ? signals : other.signals);
    }

    /** These options as they apply to a table of the given layout. */
    public ReadOptions forLayout(String tableLayout) {
        return layout == null || layout.equals(tableLayout)
                ? this
                : NONE.withAreaCm2(areaCm2).withDateOrder(dateOrder);
    }

    public void validate() {
        if (areaCm2 != null && !(areaCm2 > 0 && Double.isFinite(areaCm2))) {
            throw new InvalidInputException("The area must be a positive number of cm².");
        }
        if (layout != null && !layout.matches("[0-9a-f-]{36}")) {
            throw new InvalidInputException("layout is not one that a preview gave. Leave it out to map every table.");
        }
        if (columns != null) {
            columns.validate();
        }
        if (signals != null) {
            signals.validate();
        }
    }
}
