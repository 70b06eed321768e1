package org.arcwise.analysis.validity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.arcwise.analysis.points.Scatter;
import org.arcwise.analysis.points.Sweep;
import org.arcwise.analysis.validity.Validity.FaultKind;
import org.arcwise.analysis.validity.Validity.FaultyRange;
import org.arcwise.curve.Curve;
import org.arcwise.spectrum.Spectrum;

/** Checks that a spectrum can have come from a linear system that stayed the same during the sweep. */
public final class KramersKronig {
    /** Points above this take too little time for the cell to change, so a fault confined to them is the wiring's. */
    private static final double WIRING_HZ = 1e3;

    private static final double MAX_CUT = 100;
    private static final double CUT_STEP = Math.sqrt(10);
    private static final double DISTURBED_NOISE = 0.01;
    private static final double DISTURBED_RATIO = 5;
    private static final int MIN_POINTS_AFTER_CUT = 15;

    private KramersKronig() {}

    /** @param curve of this spectrum, which gives the noise, the wild points and the residuals */
    public static Validity check(Spectrum spectrum, Curve curve) {
        if (!Sweep.suffices(spectrum, curve)) {
            return Validity.unchecked("This spectrum cannot be checked: that takes " + Sweep.REQUIREMENT + ".");
        }
        Sweep all = Sweep.of(spectrum);
        int[] thinning = all.thinning();
        Sweep sweep = all.select(thinning);
        Scatter scatter = Scatter.of(curve.noise(), spectrum.risingOrder()).select(thinning);
        CausalFit whole = CausalFit.of(sweep, scatter);
        CausalFit judged = whole;
        Finding finding = Finding.of(whole);
        double topHz = spectrum.maxFrequencyHz();
        double wiringFromHz = Math.max(WIRING_HZ, topHz / MAX_CUT);
        for (double cutHz = topHz / CUT_STEP;
                finding != null && finding.liesAbove(wiringFromHz) && cutHz > 0.99 * wiringFromHz;
                cutHz /= CUT_STEP) {
            int kept = sweep.pointAt(2 * Math.PI * cutHz * 1.001);
            if (kept < MIN_POINTS_AFTER_CUT) {
                break;
            }
            int[] below = IntStream.range(0, kept).toArray();
            judged = CausalFit.of(sweep.select(below), scatter.select(below));
            finding = Finding.of(judged);
        }

        List<FaultyRange> faults = new ArrayList<>();
        Verdict verdict = Verdict.VALID;
        if (finding != null) {
            verdict = finding.verdict();
            faults.add(finding.range());
        }
        if (judged.sweep().size() < sweep.size()) {
            verdict = finding == null ? Verdict.DOUBTFUL : verdict;
            faults.add(new FaultyRange(disturbedFromHz(whole, judged.sweep().size()), topHz, FaultKind.WIRING));
        }
        return report(spectrum, all, curve, finding == null ? whole : judged, verdict, faults);
    }

    /** The cuts are coarse, so follow the raised noise down from the one that sufficed. */
    private static double disturbedFromHz(CausalFit whole, int firstCut) {
        double raised =
                Math.max(DISTURBED_NOISE, DISTURBED_RATIO * whole.scatter().medianLevel());
        int first = firstCut;
        while (first > 0 && whole.scatter().level()[first - 1] > raised) {
            first--;
        }
        return whole.sweep().frequencyHz(first);
    }

    private static Validity report(
            Spectrum spectrum, Sweep all, Curve curve, CausalFit judged, Verdict verdict, List<FaultyRange> faults) {
        int size = all.size();
        int[] order = spectrum.risingOrder();
        double[] residual = all.less(Objects.requireNonNull(curve.impedance()));
        double[] real = new double[size];
        double[] imag = new double[size];
        for (int i = 0; i < size; i++) {
            real[order[i]] = 100 * residual[i];
            imag[order[i]] = 100 * residual[size + i];
        }
        double noisePercent = 100 * curve.noise().medianLevel();
        double departurePercent = 100 * judged.departureSize();
        return new Validity(
                verdict,
                ValiditySummary.of(verdict, faults, noisePercent, departurePercent),
                noisePercent,
                departurePercent,
                judged.departure().significance(),
                faults,
                spectrum.frequencyHz(),
                real,
                imag,
                Arrays.stream(curve.noise().level()).map(level -> 100 * level).toArray(),
                curve.noise().wildPoints());
    }
}
