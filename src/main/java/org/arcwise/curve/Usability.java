package org.arcwise.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arcwise.curve.CurveWarning.Code;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;

/**
 * Whether a curve may be read, and between which frequencies.
 *
 * @param level for each of the points, as is {@code wild}
 */
record Usability(Points points, Impedance impedance, double[] level, boolean[] wild) {
    static final int MIN_FREQUENCIES = 8;

    private static final double MIN_DECADES = 1;
    private static final double MAX_DECADES = 20;
    /** An end of the sweep with more noise than this is not read. */
    private static final double MAX_LOCAL_NOISE = 0.08;
    /** At the top, where a point takes no time and noise is low, this many times the sweep's usual noise is the wiring's. */
    private static final double WIRING_RATIO = 8;

    private static final double WIRING_NOISE = 0.015;
    private static final double MAX_MEDIAN_NOISE = 0.06;
    /** Above this noise a spectrum must also show a shape. A calm resistor need not. */
    private static final double CALM_NOISE = 0.005;

    private static final double MIN_EXTENT_PER_NOISE = 10;
    /** The sine of the phase from which an end has plainly not come down to the axis. */
    private static final double OPEN_PHASE = 0.09;

    /** Why no curve can be made of a spectrum at all. */
    static Optional<CurveWarning> lackOf(Spectrum spectrum) {
        long frequencies = Arrays.stream(spectrum.frequencyHz()).distinct().count();
        if (frequencies < MIN_FREQUENCIES) {
            return Optional.of(new CurveWarning(
                    Code.TOO_FEW_POINTS,
                    "There are too few points: " + frequencies + " different frequencies, and a curve needs "
                            + MIN_FREQUENCIES
                            + ". Measure more, exclude fewer, or widen the stack's frequency range."));
        }
        double decades = Math.log10(spectrum.maxFrequencyHz() / spectrum.minFrequencyHz());
        if (decades < MIN_DECADES - 1e-3 || decades > MAX_DECADES) {
            return Optional.of(new CurveWarning(
                    Code.RANGE_OUT_OF_BOUNDS,
                    "The frequency range, " + Figures.hertz(spectrum.minFrequencyHz()) + " to "
                            + Figures.hertz(spectrum.maxFrequencyHz()) + ", is "
                            + (decades > MAX_DECADES
                                    ? "wider than any instrument's. Check which column was read as the frequency."
                                    : "too narrow: a curve needs at least a decade. Measure over a wider range.")));
        }
        long plausible = IntStream.range(0, spectrum.size())
                .mapToDouble(spectrum::modulusOhm)
                .filter(modulus -> modulus > 1e-15 && modulus < 1e18)
                .count();
        return plausible > 0.75 * spectrum.size() ? Optional.empty() : Optional.of(CurveWarning.NO_IMPEDANCE);
    }

    /** @param order each point's position in the spectrum that was given */
    Curve judge(int[] order, double correlation) {
        double[] given = new double[order.length];
        IntStream.range(0, order.length).forEach(i -> given[order[i]] = level[i]);
        int[] wildPoints = IntStream.range(0, order.length)
                .filter(i -> wild[i])
                .map(i -> order[i])
                .sorted()
                .toArray();
        var noise = new Curve.PointNoise(given, correlation, wildPoints);
        double[] hertz = points.frequencyHz();
        double topLimit = Math.min(MAX_LOCAL_NOISE, Math.max(WIRING_NOISE, WIRING_RATIO * noise.medianLevel()));
        int first = firstCalm(0, 1, MAX_LOCAL_NOISE);
        int last = firstCalm(hertz.length - 1, -1, topLimit);
        if (last - first + 1 < Math.max(MIN_FREQUENCIES, hertz.length / 2)
                || isCloud(first, last, noise.medianLevel())) {
            return new Curve(impedance, null, noise, List.of(tooNoisy(noise.medianLevel())));
        }
        var range = new FrequencyRange(hertz[first], hertz[last]);
        var span = new Curve.Span(range, ohmicHz(range));
        if (impedance.realOhm(range.minHz()).interval().q975() < 0
                && impedance.realOhm(span.ohmicHz()).mean() < 0) {
            return new Curve(
                    impedance,
                    null,
                    noise,
                    List.of(
                            new CurveWarning(
                                    Code.NEGATIVE_RESISTANCE,
                                    "Re Z is negative from end to end, as when two leads are swapped. Check the wiring, or read the file again.")));
        }
        return new Curve(impedance, span, noise, cautions(range, first, last));
    }

    /** A single wild point at an end is bridged by its neighbours. A run of them is not. */
    private int firstCalm(int end, int direction, double limit) {
        int point = end;
        while (point + direction >= 0
                && point + direction < level.length
                && (level[point] > limit || (wild[point] && (point != end || wild[point + direction])))) {
            point += direction;
        }
        return point;
    }

    private boolean isCloud(int first, int last, double medianNoise) {
        Spectrum mean =
                impedance.mean(new FrequencyRange(points.frequencyHz()[first], points.frequencyHz()[last]).grid(5));
        double extentOhm = Math.hypot(extent(mean.zRealOhm()), extent(mean.zImagOhm()));
        double noiseOhm = medianNoise * Points.median(points.modulusOhm(), first, last + 1);
        return medianNoise > MAX_MEDIAN_NOISE
                || (medianNoise > CALM_NOISE && extentOhm < MIN_EXTENT_PER_NOISE * noiseOhm);
    }

    /** Without the outer tenths, where the leads draw a long line whatever the cell does. */
    private static double extent(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted[sorted.length - 1 - sorted.length / 10] - sorted[sorted.length / 10];
    }

    private static CurveWarning tooNoisy(double medianNoise) {
        return new CurveWarning(
                Code.TOO_NOISY,
                "The measurement failed: the points scatter by " + Figures.percent(medianNoise)
                        + " of the impedance or more over much of the sweep, which hides the cell's response."
                        + " Check the contacts, the leads and the excitation amplitude, and measure again.");
    }

    private double ohmicHz(FrequencyRange range) {
        Spectrum mean = impedance.mean(range.grid(10));
        int above = mean.size();
        while (above > 0 && mean.zImagOhm()[above - 1] > 0) {
            above--;
        }
        if (above == 0 || above == mean.size()) {
            return range.maxHz();
        }
        double belowHz = mean.frequencyHz()[above - 1];
        double crossingHz = UnivariateSolverUtils.solve(
                hertz -> impedance.mean(new double[] {hertz}).zImagOhm()[0],
                belowHz,
                mean.frequencyHz()[above],
                1e-5 * belowHz);
        return Math.min(range.maxHz(), Figures.rounded(crossingHz, 4));
    }

    private List<CurveWarning> cautions(FrequencyRange range, int first, int last) {
        List<CurveWarning> cautions = new ArrayList<>();
        if (last < level.length - 1) {
            cautions.add(new CurveWarning(
                    Code.DISTURBED_END,
                    "The points above " + Figures.hertz(range.maxHz())
                            + " are disturbed, most likely by the wiring, so nothing is read there."));
        }
        if (first > 0) {
            cautions.add(new CurveWarning(
                    Code.DISTURBED_END,
                    "The points below " + Figures.hertz(range.minHz())
                            + " scatter too much, so nothing is read there."));
        }
        long ignored = IntStream.rangeClosed(first, last).filter(i -> wild[i]).count();
        if (ignored > 0) {
            cautions.add(new CurveWarning(
                    Code.WILD_POINTS,
                    ignored == 1
                            ? "One point lies far outside the noise and was left out."
                            : ignored + " points lie far outside the noise and were left out."));
        }
        Estimate imag = impedance.imagOhm(range.minHz());
        if (-imag.interval().q975() > OPEN_PHASE * points.modulusOhm()[first]) {
            cautions.add(new CurveWarning(
                    Code.OPEN_AT_LOW_END,
                    "The spectrum has not returned to the real axis at " + Figures.hertz(range.minHz())
                            + ", so the resistance to direct current is higher than the total read there."));
        }
        return cautions;
    }
}
