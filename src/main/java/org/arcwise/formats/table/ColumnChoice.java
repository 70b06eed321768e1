package org.arcwise.formats.table;

import java.util.List;
import org.arcwise.formats.reading.ColumnMapping;
import org.arcwise.formats.reading.StoredSign;
import org.jspecify.annotations.Nullable;

/**
 * Three columns to read as a spectrum, with the evidence on their sign.
 *
 * @param claimedSign what the header says of the second column; null without a header
 * @param realNegated the header says that the first column holds −Re Z
 * @param phase a phase column beside a real and an imaginary one
 * @param channel the cell or electrode that the names give
 */
public record ColumnChoice(
        ColumnMapping mapping,
        @Nullable StoredSign claimedSign,
        boolean realNegated,
        @Nullable ColumnName phase,
        @Nullable String label,
        @Nullable String channel,
        List<String> warnings) {

    static ColumnChoice unnamed(ColumnMapping mapping, List<String> warnings) {
        return new ColumnChoice(mapping, null, false, null, null, null, warnings);
    }
}
