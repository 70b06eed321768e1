package org.arcwise.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.arcwise.spectrum.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordFaultsTest {
    private final StackRig rig = new StackRig();
    private final Random random = new Random(1);

    RecordFaultsTest() {
        rig.durationS = 15;
        rig.oversampling = 4;
    }

    private RecordEstimate estimate(Edited.Edit edit) {
        return RecordEstimator.estimate(List.of(Edited.of(rig, edit)), WaveletSettings.DEFAULT);
    }

    private void assertRefused(Edited.Edit edit, String... words) {
        assertThatThrownBy(() -> estimate(edit))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    private void assertAccurate(RecordEstimate estimate) {
        assertThat(Arrays.stream(StackRig.errors(estimate.channels().get(0).spectrum(), 0, 2, 100)))
                .hasSizeGreaterThan(14)
                .allMatch(error -> error < 0.02);
    }

    private static Edited.Edit values(Consumer<double[]> change) {
        return (number, time, sample, sink) -> {
            change.accept(sample);
            sink.accept(time, sample);
        };
    }

    private static Edited.Edit times(DoubleUnaryOperator change) {
        return (number, time, sample, sink) -> sink.accept(change.applyAsDouble(time), sample);
    }

    @ParameterizedTest
    @CsvSource({"2000, 1, 0.0005", "2000, 4000, 2", "24000, 1, 0.0005", "24001, 1999, 1"})
    void aGapIsNamedWithItsLength(long first, long missing, String seconds) {
        assertRefused(
                (number, time, sample, sink) -> {
                    if (number < first || number >= first + missing) {
                        sink.accept(time, sample);
                    }
                },
                "gap of " + seconds,
                "sample " + first);
    }

    @Test
    void aSingleLostSampleShowsThroughTimesWithNoSpareDigit() {
        rig.rateHz = 1000;
        rig.clockHz = 250;
        assertRefused(times(time -> time < 7 ? time : time + 0.001), "gap of 0.001 s");
    }

    @Test
    void missingValuesAreAGap() {
        assertRefused(values(sample -> sample[1] = random.nextInt(5000) == 0 ? Double.NaN : sample[1]), "gap", "NaN");
    }

    @Test
    void unevenSamplingIsNamed() {
        assertRefused(times(time -> time + 3e-4 * random.nextDouble()), "uneven", "range from");
        assertRefused(times(time -> time < 10 ? time : 3 * time - 20), "uneven", "step changes");
        assertRefused(times(time -> time < 10 ? time : 1.05 * time - 0.5), "uneven", "rate changes");
        assertRefused(times(time -> time % 10), "runs backwards");
        assertRefused(times(time -> 0), "does not rise");
    }

    @Test
    void timesThatLostDigitsInSavingAreStillAnEvenClock() {
        assertAccurate(estimate(times(time -> Math.round(time * 1000) / 1000.0)));
        assertAccurate(estimate(times(time -> (float) (time + 3000))));
        assertAccurate(estimate(times(time -> time + 1.7e9)));
        assertAccurate(estimate(times(
                time -> new BigDecimal(time + 90).round(new MathContext(6)).doubleValue())));
    }

    @Test
    void slightJitterIsUsedWithAWarning() {
        RecordEstimate estimate = estimate(times(time -> time + 4e-5 * random.nextDouble()));
        assertAccurate(estimate);
        assertThat(estimate.warnings()).singleElement().asString().contains("slightly uneven");
    }

    @Test
    void straySamplesAtEitherEndAreDropped() {
        RecordEstimate estimate = estimate((number, time, sample, sink) ->
                sink.accept(number == 0 ? -60 : number == 29_999 ? 7200 : time, sample));
        assertAccurate(estimate);
        assertThat(estimate.warnings()).hasSize(2).allMatch(warning -> warning.startsWith("Dropped 1 sample"));
    }

    @Test
    void clippingIsNamedWithItsLevel() {
        assertRefused(values(sample -> sample[1] = Math.min(sample[1], 0.861)), "voltage", "clipped", "0.861 V");
        assertRefused(values(sample -> sample[0] = Math.min(sample[0], 32.7)), "current is clipped", "32.7 A");
        assertRefused(values(sample -> sample[1] = sample[1] > 0.858 ? 0.8581 : 0.858), "voltage", "clipped");
    }

    @Test
    void aCleanBinaryCurrentAndACoarseConverterAreNotRefusedAsClipping() {
        RecordEstimate estimate = estimate(values(sample -> {
            sample[0] = sample[0] > 32 ? 33 : 31;
            sample[1] = Math.round((0.9 - 0.002 * sample[0] + 1e-4 * random.nextGaussian()) / 3e-4) * 3e-4;
        }));
        assertThat(estimate.warnings()).singleElement().asString().contains("two exact values");
        assertThat(estimate.channels().get(0).spectrum().size()).isGreaterThan(20);
    }

    @Test
    void oneFaultyVoltageDoesNotCostTheOthers() {
        rig.cells = 3;
        RecordEstimate estimate = estimate(values(sample -> {
            sample[2] = Math.max(sample[2], 0.856);
            sample[3] = 0.01 * random.nextGaussian();
        }));
        assertAccurate(estimate);
        assertThat(estimate.channels()).hasSize(1);
        assertThat(estimate.warnings().get(0)).contains("cell 2", "clipped");
        assertThat(estimate.warnings().get(1)).contains("cell 3", "does not follow the current");
    }

    @Test
    void aRecordWithoutExcitationSaysSo() {
        assertRefused(values(sample -> sample[0] = 0), "no excitation", "OCV");
        rig.amplitudeA = 0;
        assertRefused(values(sample -> {}), "no excitation", "its own noise");
    }

    @Test
    void aSingleSineIsTooNarrow() {
        assertRefused(
                (number, time, sample, sink) -> {
                    sample[0] = Math.sin(70 * time) + 1e-3 * random.nextGaussian();
                    sample[1] = Math.sin(70 * time - 0.3) + 1e-3 * random.nextGaussian();
                    sink.accept(time, sample);
                },
                "too narrow");
    }

    @Test
    void aVoltammogramIsRecognised() {
        assertRefused(
                (number, time, sample, sink) -> {
                    sample[1] = Math.abs(time % 2 - 1);
                    sample[0] = time % 2 < 1 ? -1e-3 : 1e-3;
                    sink.accept(time, sample);
                },
                "cyclic voltammetry");
    }
}
