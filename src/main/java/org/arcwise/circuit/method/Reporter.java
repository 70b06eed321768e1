package org.arcwise.circuit.method;

import org.arcwise.spectrum.Progress;
import org.jspecify.annotations.Nullable;

/** Tells the listener how far a fit has come. The fraction never falls, though retries make the total unknown. */
public final class Reporter {
    private final Progress.Listener listener;
    private String phase = "starting";
    private double from;
    private double to;
    private double fraction;
    private @Nullable Double elbo;
    private @Nullable Integer draws;

    public Reporter(Progress.Listener listener) {
        this.listener = listener;
    }

    /** Starts a phase that is expected to take this share of what is left. */
    public void begin(String newPhase, double share) {
        phase = newPhase;
        from = to;
        fraction = from;
        to = from + share * (1 - from);
        draws = null;
        tick();
    }

    /** For work of unknown length: creeps towards the phase's end. */
    public void tick() {
        advance(fraction + 0.03 * (to - fraction));
    }

    void elbo(double value) {
        elbo = value;
        tick();
    }

    void elbo(double value, double shareOfPhase) {
        elbo = value;
        advance(from + shareOfPhase * (to - from));
    }

    void draws(int soFar, int total) {
        elbo = null;
        draws = soFar;
        advance(from + (to - from) * soFar / total);
    }

    private void advance(double reached) {
        fraction = Math.max(fraction, reached);
        listener.report(new Progress(phase, fraction, elbo, draws));
    }
}
