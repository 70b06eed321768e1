package org.arcwise.portal.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arcwise.circuit.FitResult;
import org.arcwise.health.FrequencyBand;
import org.arcwise.health.Indicators;
import org.arcwise.health.Reading;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.fits.FitFinished;
import org.arcwise.portal.fits.FitRole;
import org.arcwise.portal.fits.Fits;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.spectrum.Spectrum;
import org.jboss.logging.Logger;

/** Keeps the readings of every automatic fit in one small row, so that a history never loads draws. */
@ApplicationScoped
class FitIndicators {
    private static final Logger LOG = Logger.getLogger(FitIndicators.class);

    private final Sql sql;
    private final StackRules rules;
    private final Fits fits;

    FitIndicators(Sql sql, StackRules rules, Fits fits) {
        this.sql = sql;
        this.rules = rules;
        this.fits = fits;
    }

    /** Tells whether a stored row was computed for these bands. */
    static String keyOf(List<FrequencyBand> bands) {
        return bands.stream()
                .map(band -> band.name() + " " + band.minFrequencyHz() + " " + band.maxFrequencyHz())
                .collect(Collectors.joining("\n"));
    }

    /** From a row that has this table's columns. */
    static Map<String, Reading> read(ResultSet row) throws SQLException {
        String[] name = (String[]) row.getArray("indicator").getArray();
        String[] unit = (String[]) row.getArray("unit").getArray();
        Double[] median = (Double[]) row.getArray("median").getArray();
        Double[] q025 = (Double[]) row.getArray("q025").getArray();
        Double[] q975 = (Double[]) row.getArray("q975").getArray();
        Boolean[] determined = (Boolean[]) row.getArray("determined").getArray();
        Map<String, Reading> readings = new LinkedHashMap<>();
        for (int i = 0; i < name.length; i++) {
            readings.put(name[i], new Reading(median[i], q025[i], q975[i], unit[i], determined[i]));
        }
        return readings;
    }

    void onFit(@Observes FitFinished finished) {
        FitResult result = finished.result();
        if (result != null && finished.role() != FitRole.REQUESTED) {
            Measurement measurement = Measurement.findById(finished.measurementId());
            store(
                    finished.fitId(),
                    result,
                    measurement.spectrum(),
                    rules.of(finished.stackId()).bands());
        }
    }

    /** From the stored draws, after the bands have changed. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    void recompute(long fitId, List<FrequencyBand> bands) {
        Fits.Posterior posterior = fits.posterior(fitId);
        store(fitId, posterior.result(), posterior.spectrum(), bands);
    }

    private void store(long fitId, FitResult result, Spectrum spectrum, List<FrequencyBand> bands) {
        Map<String, Reading> readings = Map.of();
        try {
            readings = Indicators.of(result, spectrum, bands);
        } catch (RuntimeException e) {
            // The fit itself must still be stored. Without readings its point is unreliable.
            LOG.errorf(e, "Fit %d gave no indicators", fitId);
        }
        Collection<Reading> values = readings.values();
        sql.update("delete from fit_indicators where fit_id = ?", fitId);
        sql.update(
                "insert into fit_indicators values (?, ?, ?, ?, ?, ?, ?, ?)",
                fitId,
                keyOf(bands),
                readings.keySet().toArray(String[]::new),
                values.stream().map(Reading::unit).toArray(String[]::new),
                values.stream().mapToDouble(Reading::median).toArray(),
                values.stream().mapToDouble(Reading::q025).toArray(),
                values.stream().mapToDouble(Reading::q975).toArray(),
                values.stream().map(Reading::determined).toArray(Boolean[]::new));
    }
}
