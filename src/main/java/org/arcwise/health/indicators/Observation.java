package org.arcwise.health.indicators;

import java.util.Map;
import org.arcwise.analysis.validity.Verdict;
import org.arcwise.health.series.Placement;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a measurement.
 *
 * @param readings by indicator
 * @param validity the Kramers-Kronig verdict, once there is one
 * @param picked the user chose it for the baseline
 * @param awaitsFit its circuit's values may yet be replaced
 * @param note why it is unusable, or what it waits for
 */
public record Observation(
        Placement placement,
        CurveState state,
        Map<String, Reading> readings,
        @Nullable Verdict validity,
        boolean picked,
        boolean awaitsFit,
        @Nullable String note) {

    public enum CurveState {
        AWAITED,
        USABLE,
        UNUSABLE
    }

    public long id() {
        return placement.measurementId();
    }

    public Observation with(Map<String, Reading> otherReadings) {
        return new Observation(placement, state, otherReadings, validity, picked, awaitsFit, note);
    }

    /** Fit to enter a baseline or a trend. */
    public boolean isSound() {
        return state == CurveState.USABLE && validity != Verdict.INVALID;
    }
}
