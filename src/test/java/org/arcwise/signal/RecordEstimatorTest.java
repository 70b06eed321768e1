package org.arcwise.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.arcwise.signal.sampling.TimeRecord;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordEstimatorTest {
    private static ChannelEstimate estimate(WaveletSettings settings, TimeRecord... records) {
        return RecordEstimator.estimate(List.of(records), settings).channels().get(0);
    }

    private static StackRig shortRig(long seed) {
        StackRig rig = new StackRig();
        rig.durationS = 10;
        rig.oversampling = 8;
        rig.seed = seed;
        return rig;
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 12})
    void twoMinutesWithDriftNoiseAndAFuelCellsSignGiveTheTrueSpectrum(double omega0) {
        ChannelEstimate channel = estimate(new WaveletSettings(omega0, null, null), new StackRig());

        assertThat(channel.signTurned()).isTrue();
        assertThat(channel.spectrum().minFrequencyHz()).isLessThan(0.2 * omega0 / 6 * 1.01);
        assertThat(channel.spectrum().maxFrequencyHz()).isGreaterThan(200);
        double[] errors = StackRig.errors(channel.spectrum(), 0, 0.19, 201);
        assertThat(errors[errors.length / 2]).isLessThan(0.005);
        assertThat(errors[errors.length - 1]).isLessThan(0.02);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2})
    void standardErrorsMatchTheErrorsAndNeighboursAreNearlyIndependent(double currentNoiseA) {
        double squares = 0;
        double neighbours = 0;
        double along = 0;
        int count = 0;
        for (int seed = 0; seed < 12; seed++) {
            StackRig rig = shortRig(seed);
            rig.currentNoiseA = currentNoiseA;
            rig.voltageNoiseV = 3e-4;
            rig.clockHz = 100;
            Spectrum spectrum =
                    estimate(new WaveletSettings(6, null, 60.0), rig).spectrum();
            Complex previous = Complex.ZERO;
            for (int i = 0; i < spectrum.size(); i++, count++) {
                Complex score = new Complex(spectrum.zRealOhm()[i], spectrum.zImagOhm()[i])
                        .subtract(StackRig.impedance(0, spectrum.frequencyHz()[i]))
                        .divide(spectrum.sdOhm()[i]);
                squares += Math.pow(score.norm(), 2);
                neighbours += score.multiply(previous.conjugate()).getReal();
                along += score.getReal();
                previous = score;
            }
        }
        assertThat(Math.sqrt(squares / count / 2)).isBetween(0.85, 1.15);
        assertThat(neighbours / squares).isBetween(-0.1, 0.25);
        assertThat(along / count).isBetween(-0.25, 0.25);
    }

    @Test
    void noiseInTheCurrentDoesNotMakeTheImpedanceTooLow() {
        StackRig rig = new StackRig();
        rig.oversampling = 4;
        rig.clockHz = 125;
        rig.currentNoiseA = 0.3;
        Spectrum spectrum = estimate(new WaveletSettings(6, 40.0, 100.0), rig).spectrum();

        // The plain ratio is 0.8 to 4 % low over this range.
        double[] errors = StackRig.errors(spectrum, 0, 0, 1e9);
        assertThat(errors[errors.length / 2]).isLessThan(0.004);
        assertThat(errors[errors.length - 1]).isLessThan(0.015);
    }

    @Test
    void eachVoltageBecomesAChannel() {
        StackRig rig = shortRig(1);
        rig.cells = 3;
        RecordEstimate estimate = RecordEstimator.estimate(List.of(rig), WaveletSettings.DEFAULT);

        assertThat(estimate.channels()).extracting(ChannelEstimate::name).containsExactly("cell 1", "cell 2", "cell 3");
        for (int cell = 0; cell < 3; cell++) {
            assertThat(Arrays.stream(
                            StackRig.errors(estimate.channels().get(cell).spectrum(), cell, 0, 200)))
                    .hasSizeGreaterThan(18)
                    .allMatch(error -> error < 0.02);
        }
        assertThat(estimate.signals().get(0).current().mean()).isCloseTo(32, within(0.1));
        assertThat(estimate.signals().get(0).durationS()).isCloseTo(10, within(1e-6));
    }

    @Test
    void recordsOfDifferentClockRatesJoinIntoOneSpectrum() {
        StackRig slow = shortRig(2);
        slow.rateHz = 20;
        slow.clockHz = 5;
        slow.durationS = 600;
        slow.oversampling = 64;
        ChannelEstimate joined = estimate(WaveletSettings.DEFAULT, shortRig(1), slow);

        assertThat(joined.spectrum().minFrequencyHz()).isLessThan(0.05);
        assertThat(joined.spectrum().maxFrequencyHz()).isGreaterThan(200);
        assertThat(joined.spectrum().frequencyHz()).isSorted().doesNotHaveDuplicates();
        assertThat(Arrays.stream(StackRig.errors(joined.spectrum(), 0, 0.05, 200)))
                .allMatch(error -> error < 0.02);
        assertThat(joined.warnings()).noneMatch(warning -> warning.contains("disagree"));
    }

    @Test
    void joinedRecordsOfAStackThatChangedSaySo() {
        TimeRecord aged = Edited.of(shortRig(2), (number, time, sample, sink) -> {
            sample[1] *= 1.1;
            sink.accept(time, sample);
        });
        assertThat(estimate(WaveletSettings.DEFAULT, shortRig(1), aged).warnings())
                .anyMatch(warning -> warning.contains("disagree"));
    }

    @Test
    void aMultisineGivesItsOwnLinesAndNothingBetweenThem() {
        double[] linesHz = {2.3, 5.1, 11.7, 27, 59, 131};
        Random random = new Random(1);
        TimeRecord multisine = Edited.of(shortRig(1), (number, time, sample, sink) -> {
            sample[0] = 1e-3 * random.nextGaussian();
            sample[1] = 1e-6 * random.nextGaussian();
            for (double lineHz : linesHz) {
                Complex phasor = new Complex(0, 2 * Math.PI * lineHz * time + lineHz).exp();
                sample[0] += phasor.getReal();
                sample[1] += phasor.multiply(StackRig.impedance(0, lineHz)).getReal();
            }
            sink.accept(time, sample);
        });
        ChannelEstimate channel = estimate(WaveletSettings.DEFAULT, multisine);

        assertThat(channel.signTurned()).isFalse();
        assertThat(channel.spectrum().size()).isEqualTo(linesHz.length);
        for (int i = 0; i < linesHz.length; i++) {
            assertThat(channel.spectrum().frequencyHz()[i] / linesHz[i]).isCloseTo(1, within(0.01));
        }
        assertThat(Arrays.stream(StackRig.errors(channel.spectrum(), 0, 0, 1e9)))
                .allMatch(error -> error < 0.002);
    }

    @Test
    void theUsersRangeCutsTheSpectrumAndOneThatHoldsNothingNamesTheUsableRange() {
        Spectrum cut =
                estimate(new WaveletSettings(6, 10.0, 100.0), shortRig(1)).spectrum();

        assertThat(cut.size()).isEqualTo(11);
        assertThat(cut.minFrequencyHz()).isCloseTo(10, within(1e-9));
        assertThatThrownBy(() -> estimate(new WaveletSettings(6, 1e4, 1e5), shortRig(1)))
                .hasMessageContaining("The usable range is");
    }
}
