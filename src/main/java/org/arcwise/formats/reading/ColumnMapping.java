package org.arcwise.formats.reading;

import java.util.Arrays;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Where a table keeps its spectrum. Columns count from 0. The first and second columns are the real and imaginary parts,
 * or modulus and phase when the second unit is an angle.
 *
 * @param timesArea set when the impedance is multiplied by the cell's area
 */
public record ColumnMapping(
        int frequencyColumn,
        ColumnUnit frequencyUnit,
        int firstColumn,
        ColumnUnit firstUnit,
        int secondColumn,
        ColumnUnit secondUnit,
        @Nullable AreaUnit timesArea) {

    /** Refuses a mapping that no table could satisfy. */
    public void validate() {
        if (frequencyUnit == null
                || firstUnit == null
                || secondUnit == null
                || frequencyUnit.quantity != ColumnUnit.Quantity.FREQUENCY
                || firstUnit.quantity != ColumnUnit.Quantity.IMPEDANCE
                || secondUnit.quantity == ColumnUnit.Quantity.FREQUENCY) {
            throw new InvalidInputException("Give the frequency column a unit of frequency, the first column a unit of"
                    + " impedance, and the second a unit of impedance or angle.");
        }
        if (!polar() && (firstUnit == ColumnUnit.DECIBEL_OHM || secondUnit == ColumnUnit.DECIBEL_OHM)) {
            throw new InvalidInputException("Only a modulus can be in decibels. Choose the modulus and the phase.");
        }
        if (Arrays.stream(columns()).filter(column -> column >= 0).distinct().count() < 3) {
            throw new InvalidInputException("Choose three different columns, counted from 0.");
        }
    }

    public int[] columns() {
        return new int[] {frequencyColumn, firstColumn, secondColumn};
    }

    public boolean polar() {
        return secondUnit.quantity == ColumnUnit.Quantity.ANGLE;
    }
}
