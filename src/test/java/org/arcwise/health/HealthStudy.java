package org.arcwise.health;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;

/** Series of simulated field spectra, fitted as the portal fits them. A test runs a few, and the benchmark many. */
public final class HealthStudy {
    public static final double AGEING_PERCENT_PER_KH = 4;
    private static final double REPEAT_SCATTER = 0.005;

    private final Random random;

    public HealthStudy(long seed) {
        random = new Random(new Random(seed).nextLong());
    }

    /** The reference stack, each of whose resistances scatters between repeats. */
    public Spectrum spectrum(double rsFactor, double lowArcFactor) {
        Truth healthy = SimulatedSpectra.STACK;
        List<Arc> arcs = new ArrayList<>();
        for (Arc arc : healthy.arcs()) {
            double factor = arcs.size() == healthy.arcs().size() - 1 ? lowArcFactor : 1;
            arcs.add(new Arc(scattered(factor * arc.resistanceOhm()), arc.tauS(), arc.alpha()));
        }
        return SimulatedSpectra.field(
                new Truth(scattered(rsFactor * healthy.rsOhm()), healthy.inductanceH(), arcs), random.nextLong());
    }

    /** Five baseline measurements, the healthy ones, and ten with the low-frequency arc 15 % larger. */
    public List<HealthStatus> step(int healthy) {
        SimulatedSeries series = new SimulatedSeries(0);
        for (int i = 0; i < 5 + healthy + 10; i++) {
            series.add(observe(spectrum(1, i < 5 + healthy ? 1 : 1.15), 3));
        }
        return series.statuses();
    }

    /** The rate found for Rs in 40 spectra over 3,000 h. */
    public Interval ageing() {
        SimulatedSeries series = new SimulatedSeries(0);
        for (int i = 0; i < 40; i++) {
            double hours = 3000.0 * i / 39;
            series.add(observe(spectrum(1 + AGEING_PERCENT_PER_KH * hours / 1e5, 1), 3), hours);
        }
        return series.assess().trends().get("Rs").percentPerKh();
    }

    /** VB, and MCMC where VB is not trusted. */
    public static Observation observe(Spectrum spectrum, Integer arcs) {
        FitResult fit = Fitter.fit(
                spectrum, FitRequest.builder(FitMethod.VB).arcs(arcs).seed(1L).build(), Progress.Listener.NONE);
        if (!fit.diagnostics().reliable()) {
            fit = Fitter.fit(
                    spectrum,
                    FitRequest.builder(FitMethod.MCMC).arcs(arcs).seed(1L).build(),
                    Progress.Listener.NONE);
        }
        return SimulatedSeries.observe(fit, spectrum);
    }

    private double scattered(double value) {
        return value * (1 + REPEAT_SCATTER * random.nextGaussian());
    }
}
