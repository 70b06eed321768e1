package org.arcwise.health.judgement;

import org.arcwise.spectrum.Estimate;

/**
 * One indicator of one measurement against the baseline.
 *
 * @param change the logarithm of the ratio, as the data alone give it, with no belief that changes are rare
 * @param baseline in the indicator's unit
 * @param moved the probability of a real move of any size
 * @param changed the probability of a move beyond the threshold
 */
public record Judgement(Estimate change, double baseline, double moved, double changed) {
    public boolean isChanged() {
        return changed >= HealthStatus.CHANGED_FROM;
    }

    public boolean isSuspect() {
        return changed >= HealthStatus.WATCH_FROM;
    }

    /** In the indicator's unit, either way. */
    double distance() {
        return baseline * Math.abs(Math.expm1(change.mean()));
    }
}
