package org.arcwise.curve;

import java.util.List;
import org.arcwise.analysis.validity.KramersKronig;
import org.arcwise.analysis.validity.Verdict;
import org.arcwise.spectrum.Estimate;
import org.arcwise.testing.FieldSeries;

/**
 * What the curve makes of a measured series.
 *
 * @param sound usable, and not invalid by the Kramers-Kronig check
 * @param near the lowest raw points lie within the interval of Rlf, or within 2 % of it
 */
public record SeriesStudy(int spectra, int usable, int sound, int near) {
    /** @param stride takes every so many sweeps of each file */
    public static SeriesStudy of(String folder, int stride) {
        List<FieldSeries.Entry> entries = FieldSeries.read(folder).stream()
                .filter(entry -> entry.sweep() % stride == 0)
                .toList();
        int usable = 0;
        int sound = 0;
        int near = 0;
        for (FieldSeries.Entry entry : entries) {
            Curve curve = CurveEstimator.estimate(entry.spectrum());
            if (curve.usable()) {
                usable++;
                sound += KramersKronig.check(entry.spectrum(), curve).verdict() == Verdict.INVALID ? 0 : 1;
                Estimate total = curve.impedance().realOhm(curve.span().range().minHz());
                // The lowest three points; where the tail is still climbing, the lowest alone.
                double reach = folder.startsWith("battery") ? 1.01 : 1.6;
                double rawOhm = entry.meanRealOhm(
                        hertz -> hertz < reach * entry.spectrum().minFrequencyHz());
                near += total.interval().contains(rawOhm) || Math.abs(total.mean() / rawOhm - 1) < 0.02 ? 1 : 0;
            }
        }
        return new SeriesStudy(entries.size(), usable, sound, near);
    }
}
