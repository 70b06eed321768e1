package org.arcwise.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.arcwise.formats.reading.ColumnMapping;
import org.arcwise.formats.reading.ColumnUnit;
import org.arcwise.formats.text.Row;
import org.arcwise.spectrum.InvalidInputException;

/** Settles the units of three chosen columns, and says where it had to guess. */
final class ColumnUnits {
    private final Table table;
    private final Sample sample;
    private final List<String> warnings;

    ColumnUnits(Table table, Sample sample, List<String> warnings) {
        this.table = table;
        this.sample = sample;
        this.warnings = warnings;
    }

    ColumnMapping mapping(ColumnName frequency, ColumnName first, ColumnName second) {
        boolean polar = second.role() == Role.PHASE;
        UnitText firstUnit = first.unit().unit() != null
                ? first.unit()
                : !polar && second.unit().unit() != null ? second.unit() : unitAbove();
        UnitText secondUnit = polar || second.unit().unit() == null ? firstUnit : second.unit();
        if (firstUnit.area() != secondUnit.area()) {
            throw new InvalidInputException(
                    "Only one of " + table.describe(first.column()) + " and " + table.describe(second.column())
                            + " is multiplied by an area. Choose the columns and their unit.");
        }
        ColumnUnit usualFrequency =
                frequency.role() == Role.ANGULAR_FREQUENCY ? ColumnUnit.RADIANS_PER_SECOND : ColumnUnit.HERTZ;
        ColumnMapping mapping = new ColumnMapping(
                frequency.column(),
                Objects.requireNonNullElse(frequency.unit().unit(), usualFrequency),
                first.column(),
                Objects.requireNonNullElse(firstUnit.unit(), ColumnUnit.OHM),
                second.column(),
                polar
                        ? phaseUnit(frequency, first, second)
                        : Objects.requireNonNullElse(secondUnit.unit(), ColumnUnit.OHM),
                firstUnit.area());
        mapping.validate();
        List<String> assumed = new ArrayList<>();
        if (frequency.unit().unit() == null || frequency.unit().doubtful()) {
            assumed.add("the frequency in " + mapping.frequencyUnit().symbol);
        }
        if (firstUnit.unit() == null || firstUnit.doubtful()) {
            assumed.add("the impedance in " + mapping.firstUnit().symbol);
        }
        if (!assumed.isEmpty() && table.origin() == Table.Origin.PLAIN) {
            warnings.add(
                    "The header leaves a unit open, so the file was read with " + String.join(" and ", assumed) + "."
                            + (frequency.unit().doubtful() || firstUnit.doubtful()
                                    ? " Its letter case could mean milli or mega: check which."
                                    : ""));
        }
        return mapping;
    }

    /** A title such as "Impedance in mΩ" may give the unit that the names lack. */
    private UnitText unitAbove() {
        for (Row row : table.above()) {
            String text = Row.shorten(String.join(" ", row.filledCells()), 200);
            UnitText found = UnitText.find(ColumnName.normalise(text).replaceAll("[?\uFFFD]", ""), Role.REAL);
            boolean afterNumber = text.matches("(?iu).*\\d\\s*[mkµμ]?(?:ohm|ω).*");
            if (found.unit() != null && !afterNumber) {
                warnings.add("The unit of the impedance, " + found.unit().symbol
                        + (found.area() == null ? "" : " times area") + ", was taken from line " + row.line() + ".");
                return found;
            }
        }
        return UnitText.find("", Role.REAL);
    }

    private ColumnUnit phaseUnit(ColumnName frequency, ColumnName modulus, ColumnName phase) {
        ColumnUnit stated = phase.unit().unit();
        if (table.origin() != Table.Origin.PLAIN) {
            return stated == null ? ColumnUnit.DEGREE : stated;
        }
        double[] f = sample.values(frequency.column());
        double[] z = sample.values(modulus.column());
        if (modulus.unit().unit() == ColumnUnit.DECIBEL_OHM) {
            Arrays.setAll(z, i -> ColumnUnit.DECIBEL_OHM.convert(z[i]));
        }
        double[] angle = sample.values(phase.column());
        double asDegrees = UnnamedColumns.misfit(f, z, angle, ColumnUnit.DEGREE);
        double asRadians = UnnamedColumns.misfit(f, z, angle, ColumnUnit.RADIAN);
        boolean tooLargeForRadians = Arrays.stream(angle).anyMatch(value -> Math.abs(value) > 2 * Math.PI + 0.01);
        ColumnUnit likely = !tooLargeForRadians && asRadians < asDegrees ? ColumnUnit.RADIAN : ColumnUnit.DEGREE;
        boolean clear = Math.min(asDegrees, asRadians) < 0.25 && Math.max(asDegrees, asRadians) > 0.6;
        if (stated == null) {
            warnings.add("The phase has no unit. Judging by its values, it was read in " + likely.symbol + ".");
        } else if (stated != likely && (tooLargeForRadians || clear)) {
            warnings.add("The header gives the phase in " + stated.symbol + ", but its values only make sense in "
                    + likely.symbol + ", so they were read as such.");
        } else {
            return stated;
        }
        return likely;
    }
}
