package org.arcwise.health;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a measurement's spectrum.
 *
 * @param readings by indicator; empty without a fit of the series' model
 * @param validity the Kramers-Kronig verdict, once there is one
 * @param picked the user chose it for the baseline
 * @param reason why it is pending or unreliable
 */
public record Observation(
        FitState state,
        Map<String, Reading> readings,
        @Nullable String validity,
        boolean picked,
        @Nullable String reason) {

    public enum FitState {
        PENDING,
        RELIABLE,
        UNRELIABLE
    }

    /** Fit to enter a baseline or a trend. */
    public boolean isSound() {
        return state == FitState.RELIABLE && !"invalid".equals(validity);
    }
}
