package org.arcwise.portal.analysis;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import org.arcwise.analysis.validity.KramersKronig;
import org.arcwise.analysis.validity.Validity;
import org.arcwise.portal.curves.CurveStored;
import org.arcwise.portal.curves.MeasuredCurve;
import org.arcwise.portal.curves.StoredCurves;
import org.jboss.logging.Logger;

/** Checks every spectrum in the transaction that stores its curve, so that no history ever sees one without its verdict. */
@ApplicationScoped
@Transactional
public class Validities {
    private static final Logger LOG = Logger.getLogger(Validities.class);

    private final StoredCurves curves;
    private final EntityManager entities;

    Validities(StoredCurves curves, EntityManager entities) {
        this.curves = curves;
        this.entities = entities;
    }

    public Validity of(long measurementId) {
        return check(curves.of(measurementId));
    }

    private static Validity check(MeasuredCurve measured) {
        try {
            return KramersKronig.check(measured.points().spectrum(), measured.curve());
        } catch (RuntimeException failure) {
            // No numerical failure may cost the user their upload.
            LOG.errorf(failure, "The Kramers-Kronig check of measurement %d failed", measured.measurementId());
            return Validity.unchecked(
                    "The check broke down on these values. Look at the spectrum for impossible points.");
        }
    }

    /** Before the curve's other observers, which may read the verdict. */
    void store(@Observes @Priority(0) CurveStored event) {
        Validity validity = check(event.measured());
        entities.createNativeQuery("""
                insert into measurement_validity (measurement_id, verdict, summary) values (?1, ?2, ?3)
                on conflict (measurement_id) do update set verdict = excluded.verdict, summary = excluded.summary""")
                .setParameter(1, event.measured().measurementId())
                .setParameter(2, validity.verdict().name())
                .setParameter(3, validity.summary())
                .executeUpdate();
    }
}
