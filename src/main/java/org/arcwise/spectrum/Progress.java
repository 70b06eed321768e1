package org.arcwise.spectrum;

import org.jspecify.annotations.Nullable;

/**
 * How far a long computation has come.
 *
 * @param phase a few words for the user, such as "sampling"
 * @param fraction of the whole computation, from 0 to 1
 */
public record Progress(
        String phase,
        double fraction,
        @Nullable Double elbo,
        @Nullable Integer draws) {

    public Progress(String phase, double fraction) {
        this(phase, fraction, null, null);
    }

    /** Called often, so it must be cheap. It cancels the computation by throwing a CancellationException. */
    @FunctionalInterface
    public interface Listener {
        Listener NONE = progress -> {};

        void report(Progress progress);
    }
}
