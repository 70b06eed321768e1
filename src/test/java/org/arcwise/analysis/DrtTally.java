package org.arcwise.analysis;

import java.util.stream.IntStream;
import org.arcwise.analysis.drt.Drt;
import org.arcwise.analysis.drt.Drt.DrtPeak;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;

/** How often distributions agree with the truths from which they were simulated. */
public final class DrtTally {
    private int spectra;
    private int found;
    private double bandShares;
    private int arcs;
    private int resistancesHeld;
    private int timesHeld;

    /** Whether there is one peak for each arc, with τ within a factor 1.5 and the resistance within 25 %. */
    static boolean hasPeaksOf(Truth truth, Drt drt) {
        return drt.peaks().size() == truth.arcs().size()
                && truth.arcs().stream()
                        .allMatch(arc -> drt.peaks().stream()
                                .anyMatch(peak -> Math.abs(Math.log(peak.tauS() / arc.tauS())) < Math.log(1.5)
                                        && Math.abs(peak.resistanceOhm() / arc.resistanceOhm() - 1) < 0.25));
    }

    /** An arc that no peak stands for counts against the intervals. */
    public void add(Truth truth, Drt drt) {
        spectra++;
        found += hasPeaksOf(truth, drt) ? 1 : 0;
        bandShares += shareInBand(truth, drt);
        for (Arc arc : truth.arcs()) {
            arcs++;
            resistancesHeld += drt.peaks().stream().anyMatch(peak -> holdsResistance(peak, arc)) ? 1 : 0;
            timesHeld +=
                    drt.peaks().stream().anyMatch(peak -> peak.tauIntervalS().contains(arc.tauS())) ? 1 : 0;
        }
    }

    public double foundPercent() {
        return 100.0 * found / spectra;
    }

    public double bandPercent() {
        return 100 * bandShares / spectra;
    }

    public double resistancePercent() {
        return 100.0 * resistancesHeld / arcs;
    }

    @Override
    public String toString() {
        return "all peaks in %d of %d; the band holds %.1f %% of the curve, the intervals %.1f %% of R and %.1f %% of tau"
                .formatted(found, spectra, bandPercent(), resistancePercent(), 100.0 * timesHeld / arcs);
    }

    private static boolean holdsResistance(DrtPeak peak, Arc arc) {
        return Math.abs(Math.log(peak.tauS() / arc.tauS())) < 1
                && peak.resistanceIntervalOhm().contains(arc.resistanceOhm());
    }

    /** Over the time constants where the true curve is at least a thousandth of Rp: elsewhere any band looks like zero. */
    private static double shareInBand(Truth truth, Drt drt) {
        return IntStream.range(0, drt.tauS().length)
                .filter(k -> gammaOhm(truth, drt.tauS()[k]) > 1e-3 * truth.rpOhm())
                .map(k -> {
                    double gamma = gammaOhm(truth, drt.tauS()[k]);
                    return drt.q025()[k] <= gamma && gamma <= drt.q975()[k] ? 1 : 0;
                })
                .average()
                .orElseThrow();
    }

    private static double gammaOhm(Truth truth, double tauS) {
        double gamma = 0;
        for (Arc arc : truth.arcs()) {
            double spread = Math.cosh(arc.alpha() * Math.log(tauS / arc.tauS())) + Math.cos(arc.alpha() * Math.PI);
            gamma += arc.resistanceOhm() * Math.sin(arc.alpha() * Math.PI) / (2 * Math.PI * spread);
        }
        return gamma;
    }
}
