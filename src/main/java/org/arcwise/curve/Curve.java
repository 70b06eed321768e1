package org.arcwise.curve;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a spectrum says with no circuit assumed.
 *
 * @param impedance null where the points are too few, or too narrow in range, for any curve
 * @param span null unless the spectrum is usable; the first warning then says why
 */
public record Curve(@Nullable Impedance impedance, @Nullable Span span, PointNoise noise, List<CurveWarning> warnings) {

    /**
     * Where a usable curve can be read.
     *
     * @param ohmicHz where it crosses the real axis at high frequency, else the top of the range
     */
    public record Span(FrequencyRange range, double ohmicHz) {
        public boolean crossesAxis() {
            return ohmicHz < range.maxHz();
        }
    }

    /**
     * The arrays follow the order of the spectrum that was given, and are empty without an impedance.
     *
     * @param level the standard deviation of each part of each point, as a share of the modulus
     * @param correlation of the noise of neighbouring points
     * @param wildPoints zero-based positions of the points that lie too far out to be noise, and were left out
     */
    public record PointNoise(double[] level, double correlation, int[] wildPoints) {
        public double medianLevel() {
            return level.length == 0 ? Double.NaN : Points.median(level, 0, level.length);
        }
    }

    public static Curve lacking(CurveWarning why) {
        return new Curve(null, null, new PointNoise(new double[0], 0, new int[0]), List.of(why));
    }

    public boolean usable() {
        return span != null;
    }
}
