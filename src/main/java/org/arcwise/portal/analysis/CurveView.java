package org.arcwise.portal.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.arcwise.curve.Curve;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.curve.CurveWarning;
import org.arcwise.curve.FrequencyRange;
import org.arcwise.curve.Impedance;
import org.arcwise.curve.Resistance;
import org.arcwise.curve.Resistances;
import org.arcwise.portal.curves.MeasuredCurve;
import org.arcwise.spectrum.Band;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * What a spectrum says with no circuit assumed. One that is not usable has no band and no resistances.
 *
 * @param warnings sentences for a chemist; where the spectrum is not usable, the first says why
 * @param reasons the same, each with its code
 * @param crossesAxis Rhf is where the curve crosses the real axis, and not Re Z at the highest usable frequency
 * @param frequencyHz the grid of the band, over the usable range
 * @param noisePercent of the modulus, the median over the points
 */
public record CurveView(
        boolean usable,
        List<String> warnings,
        List<CurveWarning> reasons,
        double cpuSeconds,
        int methodVersion,
        Map<String, ReadResistance> resistances,
        boolean crossesAxis,
        double[] frequencyHz,
        Band zRealOhm,
        Band zImagOhm,
        @Nullable Double noisePercent,
        CurvePoints points) {
    private static final double GRID_PER_DECADE = 20;

    /**
     * In ohm: Re Z at {@code atHz}, less Re Z at {@code fromHz} where there is one.
     */
    public record ReadResistance(
            double median,
            double q025,
            double q975,
            Resistance.Kind kind,
            double atHz,
            @Nullable Double fromHz) {
        public static Map<String, ReadResistance> byName(Map<Resistance, Estimate> values) {
            Map<String, ReadResistance> named = new LinkedHashMap<>();
            values.forEach((resistance, ohm) -> named.put(resistance.name(), of(resistance, ohm)));
            return named;
        }

        public static ReadResistance of(Resistance resistance, Estimate ohm) {
            Interval value = ohm.interval();
            return new ReadResistance(
                    value.median(),
                    value.q025(),
                    value.q975(),
                    resistance.kind(),
                    resistance.atHz(),
                    resistance.fromHz());
        }
    }

    /**
     * @param index the position in the stored spectrum of each point that the curve was made of
     * @param noisePercent the standard deviation of each part of each of them, of the modulus
     * @param wild positions in the stored spectrum of those that were left out as wild
     */
    public record CurvePoints(int[] index, double[] noisePercent, int[] wild) {}

    public static CurveView of(MeasuredCurve measured, Map<String, FrequencyRange> bands) {
        Curve curve = measured.curve();
        Curve.Span span = curve.span();
        Impedance impedance = curve.impedance();
        double[] grid = span == null ? new double[0] : span.range().grid(GRID_PER_DECADE);
        int[] index = impedance == null ? new int[0] : measured.points().index();
        return new CurveView(
                curve.usable(),
                curve.warnings().stream().map(CurveWarning::text).toList(),
                curve.warnings(),
                measured.cpuSeconds(),
                CurveEstimator.VERSION,
                ReadResistance.byName(Resistances.of(curve, bands)),
                span != null && span.crossesAxis(),
                grid,
                impedance == null ? Band.of(List.of()) : band(grid, impedance::realOhm),
                impedance == null ? Band.of(List.of()) : band(grid, impedance::imagOhm),
                impedance == null ? null : 100 * curve.noise().medianLevel(),
                new CurvePoints(
                        index,
                        Arrays.stream(curve.noise().level())
                                .map(level -> 100 * level)
                                .toArray(),
                        Arrays.stream(curve.noise().wildPoints())
                                .map(point -> index[point])
                                .toArray()));
    }

    private static Band band(double[] grid, DoubleFunction<Estimate> part) {
        return Band.of(
                Arrays.stream(grid).mapToObj(part).map(Estimate::interval).toList());
    }
}
