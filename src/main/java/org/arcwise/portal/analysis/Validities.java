package org.arcwise.portal.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import org.arcwise.analysis.KramersKronig;
import org.arcwise.analysis.Validity;
import org.arcwise.portal.curves.AnalysedPoints;
import org.arcwise.portal.measurements.MeasurementChanged;
import org.arcwise.portal.measurements.MeasurementChanged.Change;
import org.arcwise.portal.measurements.Measurements;
import org.jboss.logging.Logger;

/** Checks every spectrum in the transaction that stores it, so that no history ever sees one without its verdict. */
@ApplicationScoped
@Transactional
public class Validities {
    private static final Logger LOG = Logger.getLogger(Validities.class);

    private final Measurements measurements;
    private final EntityManager entities;

    Validities(Measurements measurements, EntityManager entities) {
        this.measurements = measurements;
        this.entities = entities;
    }

    Validity of(long measurementId) {
        var spectrum = AnalysedPoints.kept(measurements.get(measurementId)).spectrum();
        try {
            return KramersKronig.check(spectrum);
        } catch (RuntimeException failure) {
            // No numerical failure may cost the user their upload.
            LOG.errorf(failure, "The Kramers-Kronig check of measurement %d failed", measurementId);
            return Validity.unchecked(
                    "The check broke down on these values. Look at the spectrum for impossible points.");
        }
    }

    void store(@Observes MeasurementChanged event) {
        if (event.change() != Change.CREATED && event.change() != Change.SPECTRUM_EDITED) {
            return;
        }
        Validity validity = of(event.measurementId());
        entities.createNativeQuery("""
                insert into measurement_validity (measurement_id, verdict, summary) values (?1, ?2, ?3)
                on conflict (measurement_id) do update set verdict = excluded.verdict, summary = excluded.summary""")
                .setParameter(1, event.measurementId())
                .setParameter(2, validity.verdict().name())
                .setParameter(3, validity.summary())
                .executeUpdate();
    }
}
