package org.arcwise.portal.listing;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import org.arcwise.curve.Curve;
import org.arcwise.curve.FrequencyRange;
import org.arcwise.curve.Impedance;
import org.arcwise.curve.Resistances;
import org.arcwise.portal.analysis.CurveView.ReadResistance;
import org.arcwise.portal.curves.StoredCurves;
import org.jspecify.annotations.Nullable;

/** A measurement's resistances as measured, each at the spectrum's own frequencies; or why it has none. */
public record CurveHeadline(boolean usable, @Nullable String unusableWhy, Map<String, ReadResistance> resistances) {
    /** From a row of measurement_curve. */
    static CurveHeadline of(ResultSet row, Map<String, FrequencyRange> bands) throws SQLException {
        Curve.Span span = StoredCurves.span(row);
        if (span == null) {
            return new CurveHeadline(false, row.getString("unusable_why"), Map.of());
        }
        Impedance impedance = Impedance.fromBytes(row.getBytes("impedance"));
        return new CurveHeadline(true, null, ReadResistance.byName(Resistances.of(impedance, span, bands)));
    }
}
