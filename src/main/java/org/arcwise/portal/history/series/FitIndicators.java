package org.arcwise.portal.history.series;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.health.indicators.CircuitIndicators;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.indicators.Reading;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.fits.Fit;
import org.arcwise.portal.fits.FitFinished;
import org.arcwise.portal.fits.FitRole;
import org.jspecify.annotations.Nullable;

/** Keeps the readings of every automatic fit in one small row, so that a history parses no fit's JSON. */
@ApplicationScoped
class FitIndicators {
    private final Sql sql;

    FitIndicators(Sql sql) {
        this.sql = sql;
    }

    /** By fit. */
    Map<Long, Map<String, Reading>> readings(List<Long> fitIds) {
        Map<Long, Map<String, Reading>> readings = new HashMap<>();
        sql.query(
                        "select * from fit_indicators where fit_id = any (?)",
                        row -> Map.entry(row.getLong("fit_id"), read(row)),
                        (Object) fitIds.stream().mapToLong(Long::longValue).toArray())
                .forEach(entry -> readings.put(entry.getKey(), entry.getValue()));
        // An imported stack has none yet.
        fitIds.forEach(id -> readings.computeIfAbsent(id, lacking -> store(id, parameters(Fit.findById(id)))));
        return readings;
    }

    /** What the readings of a fit are. */
    Map<String, Indicator> indicators(long fitId) {
        Fit fit = Fit.findById(fitId);
        return CircuitIndicators.of(parameters(fit), fit != null && fit.arcs == null);
    }

    void onFit(@Observes FitFinished finished) {
        FitResult result = finished.result();
        if (result != null && finished.role() != FitRole.REQUESTED) {
            store(finished.fitId(), result.parameters());
        }
    }

    private static Map<String, ParameterSummary> parameters(@Nullable Fit fit) {
        return fit == null ? Map.of() : Objects.requireNonNullElse(fit.parameters(), Map.of());
    }

    private Map<String, Reading> store(long fitId, Map<String, ParameterSummary> parameters) {
        Map<String, Reading> readings = CircuitIndicators.read(parameters);
        Collection<Reading> values = readings.values();
        sql.update(
                "insert into fit_indicators select id, ?, ?, ?, ?, ? from fit where id = ? on conflict do nothing",
                readings.keySet().toArray(String[]::new),
                values.stream().mapToDouble(Reading::median).toArray(),
                values.stream().mapToDouble(Reading::q025).toArray(),
                values.stream().mapToDouble(Reading::q975).toArray(),
                values.stream().map(Reading::determined).toArray(Boolean[]::new),
                fitId);
        return readings;
    }

    private static Map<String, Reading> read(ResultSet row) throws SQLException {
        String[] name = (String[]) row.getArray("indicator").getArray();
        Double[] median = (Double[]) row.getArray("median").getArray();
        Double[] q025 = (Double[]) row.getArray("q025").getArray();
        Double[] q975 = (Double[]) row.getArray("q975").getArray();
        Boolean[] determined = (Boolean[]) row.getArray("determined").getArray();
        Map<String, Reading> readings = new LinkedHashMap<>();
        for (int i = 0; i < name.length; i++) {
            readings.put(name[i], new Reading(median[i], q025[i], q975[i], determined[i]));
        }
        return readings;
    }
}
