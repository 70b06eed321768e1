package org.arcwise.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.arcwise.spectrum.Estimate;
import org.arcwise.testing.FieldData;
import org.arcwise.testing.FieldSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class MeasuredCurvesTest {
    @ParameterizedTest
    @FieldSource("org.arcwise.testing.FieldSeries#FOLDERS")
    void measuredSeriesAreUsableAndEndWhereTheirPointsDo(String folder) {
        List<FieldSeries.Entry> entries = FieldSeries.read(folder).stream()
                .filter(entry -> entry.sweep() % 6 == 0)
                .toList();
        int usable = 0;
        int near = 0;
        for (FieldSeries.Entry entry : entries) {
            Curve curve = CurveEstimator.estimate(entry.spectrum());
            if (curve.usable()) {
                usable++;
                Estimate total = curve.impedance().realOhm(curve.span().range().minHz());
                // The lowest three points; where the tail is still climbing, the lowest alone.
                double reach = folder.startsWith("battery") ? 1.01 : 1.6;
                double rawOhm = entry.meanRealOhm(
                        hertz -> hertz < reach * entry.spectrum().minFrequencyHz());
                near += total.interval().contains(rawOhm) || Math.abs(total.mean() / rawOhm - 1) < 0.02 ? 1 : 0;
            }
        }
        assertThat(usable).isGreaterThanOrEqualTo((int) Math.ceil(0.97 * entries.size()));
        assertThat(near).isGreaterThanOrEqualTo((int) Math.ceil(0.9 * entries.size()));
    }

    @Test
    void ofTheSolidOxideSpectraOnlyTheFailedOneIsUnusable() {
        FieldData.solidOxide()
                .forEach((name, spectrum) -> assertThat(
                                CurveEstimator.estimate(spectrum).usable())
                        .as(name)
                        .isEqualTo(!name.contains("mess")));
    }
}
