package org.arcwise.curve;

import static org.assertj.core.api.Assertions.assertThat;

import org.arcwise.testing.FieldData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class MeasuredCurvesTest {
    @ParameterizedTest
    @FieldSource("org.arcwise.testing.FieldSeries#FOLDERS")
    void measuredSeriesAreUsableAndEndWhereTheirPointsDo(String folder) {
        SeriesStudy study = SeriesStudy.of(folder, 6);

        assertThat(study.sound()).isGreaterThanOrEqualTo((int) Math.ceil(0.97 * study.spectra()));
        assertThat(study.near()).isGreaterThanOrEqualTo((int) Math.ceil(0.9 * study.spectra()));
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
