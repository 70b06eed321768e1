package org.arcwise.portal.listing;

/** The orders of a list, over the measurement {@code m} and its curve {@code c}. What lacks a value comes last. */
public enum MeasurementOrder {
    TIME("m.operating_hours", "m.measured_at"),
    NAME("m.name", "m.sweep"),
    CHANNEL("m.channel", "m.operating_hours", "m.measured_at"),
    MEASURED_AT("m.measured_at"),
    OPERATING_HOURS("m.operating_hours"),
    CURRENT("m.current_a"),
    TEMPERATURE("m.temperature_c"),
    UPLOADED_AT("m.uploaded_at"),
    RHF("c.rhf_ohm"),
    RPOL("c.rpol_ohm"),
    RLF("c.rlf_ohm"),
    RS(medianOf("Rs")),
    RP(medianOf("Rp")),
    RTOTAL(medianOf("Rtotal"));

    private final String columns;

    MeasurementOrder(String... columns) {
        this.columns = String.join(" %1$s nulls last, ", columns) + " %1$s nulls last, m.id %1$s";
    }

    private static String medianOf(String parameter) {
        return "(select (f.parameters -> '" + parameter
                + "' ->> 'median')::float8 from fit f where f.measurement_id = m.id and f.answer)";
    }

    String clause(boolean descending) {
        return columns.formatted(descending ? "desc" : "asc");
    }
}
