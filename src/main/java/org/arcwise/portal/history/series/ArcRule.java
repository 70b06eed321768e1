package org.arcwise.portal.history.series;

import org.arcwise.portal.database.Sql;
import org.arcwise.portal.history.series.MeasurementState.FitState;
import org.arcwise.portal.jobs.JobStatus;
import org.jspecify.annotations.Nullable;

/**
 * A series keeps one number of arcs, so that "arc 2" is the same arc all along it: the stack's, else the number that its first
 * usable spectrum chose.
 *
 * @param leader the measurement that chooses; null where the stack sets the model
 * @param arcs null for a typed circuit, and until the leader has chosen
 * @param leaderWasLed the leader was fitted before it was first, with another spectrum's number
 */
public record ArcRule(
        @Nullable MeasurementState leader, @Nullable Integer arcs, boolean leaderWasLed) {
    /** Takes every fit as it is. */
    static final ArcRule ANY = new ArcRule(null, null, false);

    public static ArcRule of(Sql sql, StackSeries all, SeriesMembers series) {
        MeasurementState leader = all.circuitIsSet()
                ? null
                : series.states().stream()
                        .filter(state -> state.fits() != null && (state.curve() == null || state.span() != null))
                        .findFirst()
                        .orElse(null);
        FitState fits = leader == null ? null : leader.fits();
        if (fits == null || fits.vb() != JobStatus.DONE) {
            return new ArcRule(leader, all.stack().arcs, false);
        }
        boolean led = !sql.query(
                        "select from fit where id = ? and request ->> 'extend' = 'true'", row -> true, fits.vbId())
                .isEmpty();
        return new ArcRule(leader, led ? null : fits.arcs(), led);
    }

    /** Null lets the spectrum choose. */
    @Nullable
    Integer arcsFor(long measurementId) {
        return leader != null && leader.id() == measurementId ? null : arcs;
    }

    /** Its fit has ended with a model that it must not keep. */
    public boolean isAtOdds(MeasurementState state) {
        FitState fits = state.fits();
        if (fits == null || !fits.vb().ended()) {
            return false;
        }
        return leader != null && leader.id() == state.id()
                ? leaderWasLed
                : arcs != null && fits.answerId() != null && !arcs.equals(fits.answerArcs());
    }

    /** Why its circuit's values may yet be replaced; null once they stand. */
    @Nullable
    String awaitedBy(MeasurementState state) {
        FitState fits = state.fits();
        if (fits == null) {
            return null;
        }
        if (!fits.vb().ended()) {
            return "Its circuit is being fitted.";
        }
        if (isAtOdds(state)) {
            return "Its circuit is being fitted again, so that its series keeps one number of arcs.";
        }
        return fits.checking() && !fits.reliable()
                ? "Its fast circuit fit is not trusted, so it waits for the MCMC check."
                : null;
    }
}
