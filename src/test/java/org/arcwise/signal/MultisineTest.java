package org.arcwise.signal;

import static org.assertj.core.api.Assertions.*;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arcwise.formats.records.RecordFormats;
import org.arcwise.signal.sampling.TimeRecord;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Shared;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultisineTest {
    private static final int[] HARMONICS = {3, 5, 8, 13, 17, 22, 28, 36, 46, 60};
    private static final double RATE_HZ = 1000;

    /** The period need not be a whole number of samples, and the last case is longer than what is kept of a record. */
    @ParameterizedTest
    @CsvSource({"1000, 1.15", "733.4, 1.3", "733.4, 6.5", "250000, 1.2"})
    void littleMoreThanAPeriodGivesTheLinesWithHonestErrors(double periodSamples, double periods) {
        List<Double> scores = new ArrayList<>();
        for (long seed = 0; seed < (periodSamples > 1e4 ? 2 : 10); seed++) {
            Spectrum spectrum = RecordEstimator.estimate(
                            List.of(record(periodSamples, periods, seed)), WaveletSettings.DEFAULT)
                    .channels()
                    .get(0)
                    .spectrum();
            assertThat(spectrum.size()).isEqualTo(HARMONICS.length);
            for (int i = 0; i < HARMONICS.length; i++) {
                double frequencyHz = HARMONICS[i] * RATE_HZ / periodSamples;
                Complex truth = StackRig.impedance(0, frequencyHz);
                Complex error = new Complex(spectrum.zRealOhm()[i], spectrum.zImagOhm()[i]).subtract(truth);
                assertThat(spectrum.frequencyHz()[i] / frequencyHz).isCloseTo(1, within(1e-4));
                assertThat(error.norm() / truth.norm()).isLessThan(0.01);
                scores.addAll(
                        List.of(error.getReal() / spectrum.sdOhm()[i], error.getImaginary() / spectrum.sdOhm()[i]));
            }
        }
        assertThat(Math.sqrt(scores.stream()
                        .mapToDouble(score -> score * score)
                        .average()
                        .orElseThrow()))
                .isBetween(0.5, 1.3);
    }

    @Test
    void measuredRecordsAgreeOnTheLinesThatTheyShare() {
        List<Spectrum> bands = Stream.of("1-10", "10-100", "100-1000")
                .map(band -> measured("field-series/battery-multisine-three-bands/C-DEIS_" + band + "Hz.txt"))
                .toList();
        assertThat(bands).allMatch(band -> band.size() == 10);
        double[][] byFourier = {{32.36e-3, -2.74e-3}, {28.18e-3, -2.66e-3}};
        for (int i = 0; i < 2; i++) {
            Complex top = new Complex(bands.get(i).zRealOhm()[9], bands.get(i).zImagOhm()[9]);
            Complex bottom =
                    new Complex(bands.get(i + 1).zRealOhm()[0], bands.get(i + 1).zImagOhm()[0]);
            assertThat(bands.get(i).frequencyHz()[9] / bands.get(i + 1).frequencyHz()[0])
                    .isCloseTo(1, within(1e-4));
            assertThat(top.subtract(bottom).norm() / top.norm()).isLessThan(0.01);
            assertThat(top.subtract(new Complex(byFourier[i][0], byFourier[i][1]))
                                    .norm()
                            / top.norm())
                    .isLessThan(0.01);
        }
    }

    @Test
    void aMeasuredPulseMultisineGivesItsStrongLines() {
        Spectrum pack = measured("field-data/battery-multisine-time-record/Measured_PMS_50per_25degC.mat");
        assertThat(pack.minFrequencyHz()).isCloseTo(1 / 60.0, within(1e-5));
        assertThat(pack.size()).isGreaterThan(20);
        assertThat(Arrays.stream(pack.zRealOhm())).allMatch(ohm -> ohm > 0.042 && ohm < 0.054);
    }

    /** A logger writes on a change of voltage, so its steps are uneven. */
    @ParameterizedTest
    @CsvSource({"2000, 100000", "2000, 400", "2000, 50", "100, 100000"})
    void aDcRunIsCalledOne(int samples, int samplesAStep) {
        Random random = new Random(1);
        TimeRecord run = record(sink -> {
            double timeS = 0;
            for (int i = 0; i < samples; i++) {
                timeS += 0.5 + 10 * random.nextDouble();
                double currentA = (i / samplesAStep % 2 == 0 ? 2 : -2) + 1e-3 * random.nextGaussian();
                sink.accept(timeS, new double[] {currentA, 3.6 + 0.03 * currentA + 1e-3 * random.nextGaussian()});
            }
        });
        assertThatThrownBy(() -> RecordEstimator.estimate(List.of(run), WaveletSettings.DEFAULT))
                .hasMessageContaining("DC run");
    }

    private static Spectrum measured(String file) {
        Path path = Shared.path(file);
        assertThat(RecordFormats.recognises(path)).isTrue();
        return RecordEstimator.estimate(List.of(RecordFormats.open(path, file, null)), WaveletSettings.DEFAULT)
                .channels()
                .get(0)
                .spectrum();
    }

    /** With noise, and a curved drift that is larger than the response. */
    private static TimeRecord record(double periodSamples, double periods, long seed) {
        Random random = new Random(new Random(seed).nextLong());
        double[] phases = random.doubles(HARMONICS.length, 0, 2 * Math.PI).toArray();
        List<Complex> truth = Arrays.stream(HARMONICS)
                .mapToObj(harmonic -> StackRig.impedance(0, harmonic * RATE_HZ / periodSamples))
                .toList();
        return record(sink -> {
            for (int i = 0; i < periodSamples * periods; i++) {
                double share = i / (periodSamples * periods);
                double[] sample = {
                    20 + 2e-3 * random.nextGaussian(),
                    0.8 + 0.03 * share - 0.01 * share * share + 1e-4 * random.nextGaussian()
                };
                for (int line = 0; line < HARMONICS.length; line++) {
                    Complex phasor =
                            new Complex(0, 2 * Math.PI * HARMONICS[line] * i / periodSamples + phases[line]).exp();
                    sample[0] += phasor.getReal();
                    sample[1] -= phasor.multiply(truth.get(line)).getReal();
                }
                sink.accept(i / RATE_HZ, sample);
            }
        });
    }

    private static TimeRecord record(Consumer<TimeRecord.Sink> samples) {
        return new TimeRecord() {
            @Override
            public String name() {
                return "simulated";
            }

            @Override
            public List<String> channels() {
                return List.of("voltage");
            }

            @Override
            public List<String> stream(Sink sink) {
                samples.accept(sink);
                return List.of();
            }
        };
    }
}
