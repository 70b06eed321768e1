package org.arcwise.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.analysis.Validity.FaultKind;
import org.arcwise.analysis.Validity.FaultyRange;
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

    public static Validity check(Spectrum spectrum) {
        if (!Sweep.suffices(spectrum)) {
            return Validity.unchecked("This spectrum cannot be checked: that takes " + Sweep.REQUIREMENT + ".");
        }
        Sweep all = Sweep.of(spectrum);
        Sweep sweep = all.thinned();
        CausalFit whole = CausalFit.of(sweep);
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
            judged = CausalFit.of(sweep.select(IntStream.range(0, kept).toArray()));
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
        return report(spectrum, all, whole, finding == null ? whole : judged, verdict, faults);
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
            Spectrum spectrum,
            Sweep all,
            CausalFit whole,
            CausalFit judged,
            Verdict verdict,
            List<FaultyRange> faults) {
        int size = all.size();
        int[] order = spectrum.risingOrder();
        double[] residual = whole.residual(all);
        double[] real = new double[size];
        double[] imag = new double[size];
        double[] noise = new double[size];
        boolean[] wild = new boolean[size];
        for (int i = 0; i < size; i++) {
            int nearest = whole.sweep().pointAt(all.omega()[i]);
            double level = whole.scatter().level()[nearest];
            real[order[i]] = 100 * residual[i];
            imag[order[i]] = 100 * residual[size + i];
            noise[order[i]] = 100 * level;
            wild[order[i]] = whole.scatter().inflation()[nearest] > 1
                    && Sweep.modulusAt(residual, i) > Scatter.WILD_LEVELS * Math.max(level, Scatter.INSTRUMENT_LEVEL);
        }
        double noisePercent = 100 * whole.scatter().medianLevel();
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
                noise,
                IntStream.range(0, size).filter(point -> wild[point]).toArray());
    }
}
