package org.arcwise.formats.reading;

import java.util.List;
import java.util.stream.Stream;
import org.arcwise.formats.conditions.WrittenConditions;
import org.arcwise.formats.text.Stamp;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * One spectrum of a file, with what the file says about it.
 *
 * @param label tells the sweeps of one file apart
 * @param startedAt on the instrument's own clock
 * @param elapsedS from the start of the run to the sweep's first point
 * @param conditions its channel and operating point
 * @param warnings every guess that was made, and every row and column that was left out
 */
public record Sweep(
        Spectrum spectrum,
        @Nullable String label,
        @Nullable Stamp startedAt,
        @Nullable Double elapsedS,
        WrittenConditions conditions,
        List<String> warnings,
        Source source) {

    /** The sweep is number {@code part} of those that these columns of table number {@code table} give. */
    public record Source(int table, int part, ColumnMapping columns, StoredSign sign) {}

    public Sweep withWarnings(List<String> more) {
        List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new Sweep(spectrum, label, startedAt, elapsedS, conditions, all, source);
    }
}
