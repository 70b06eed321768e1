package org.arcwise.analysis;

import static org.arcwise.testing.SimulatedSpectra.STACK;
import static org.arcwise.testing.SimulatedSpectra.sweepHz;
import static org.arcwise.testing.SimulatedSpectra.withNoise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arcwise.analysis.SimulatedSweeps.Timing;
import org.arcwise.analysis.validity.KramersKronig;
import org.arcwise.analysis.validity.Validity;
import org.arcwise.analysis.validity.Validity.FaultKind;
import org.arcwise.analysis.validity.Verdict;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Shared;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KramersKronigTest {
    private static final double[] SWEEP_HZ = sweepHz(1e4, 0.1, 51);

    @Test
    void followsTheSpectraOnWhichTheMuRuleStopsTooEarly() {
        for (Truth truth : List.of(STACK, new Truth(1e-3, 0, List.of(new Arc(2e-3, 1e-2, 1))))) {
            Validity validity = check(withNoise(truth, SWEEP_HZ, 0, 1));

            assertThat(validity.verdict()).isEqualTo(Verdict.VALID);
            assertThat(Arrays.stream(validity.residualRealPercent())
                            .map(Math::abs)
                            .max()
                            .orElseThrow())
                    .isLessThan(0.001);
            assertThat(Arrays.stream(validity.residualImagPercent())
                            .map(Math::abs)
                            .max()
                            .orElseThrow())
                    .isLessThan(0.001);
        }
    }

    @Test
    void passesSteadyStacksWhetherQuietOrNoisy() {
        assertThat(count(Verdict.VALID, 30, random -> steady(random, 0.001))).isGreaterThanOrEqualTo(27);
        assertThat(count(Verdict.VALID, 30, random -> steady(random, 0.01))).isGreaterThanOrEqualTo(27);
    }

    @Test
    void neverCallsATestBenchsNoiseInvalid() {
        assertThat(count(Verdict.INVALID, 100, random -> SimulatedSpectra.field(STACK, random.nextLong())))
                .isZero();
    }

    @ParameterizedTest
    @EnumSource
    void catchesAnArcThatGrewDuringTheSweep(Timing timing) {
        Function<Random, Spectrum> drifting = random -> SimulatedSweeps.drifting(
                SimulatedSweeps.stack(random),
                SimulatedSweeps.frequenciesHz(random),
                0.3,
                timing,
                random.nextBoolean(),
                random);

        assertThat(count(Verdict.VALID, 20, drifting)).isLessThanOrEqualTo(2);
    }

    @Test
    void keepsMostDriftOutOfBaselinesEvenWhereLittleOfItShows() {
        Function<Random, Spectrum> keepingItsCapacitance = random -> SimulatedSweeps.drifting(
                SimulatedSweeps.stack(random),
                SimulatedSweeps.frequenciesHz(random),
                0.3,
                Timing.EQUAL_PERIODS_RISING,
                false,
                random);

        assertThat(count(Verdict.INVALID, 40, keepingItsCapacitance)).isGreaterThanOrEqualTo(34);
    }

    @Test
    void namesTheFrequenciesThatDrifted() {
        Validity validity =
                check(SimulatedSweeps.drifting(STACK, SWEEP_HZ, 0.3, Timing.PERIODS_AND_OVERHEAD, true, new Random(1)));

        assertThat(validity.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(validity.faults()).singleElement().satisfies(fault -> {
            assertThat(fault.kind()).isEqualTo(FaultKind.DRIFT);
            assertThat(fault.maxFrequencyHz()).isLessThan(30);
        });
        assertThat(validity.summary()).contains(" Hz", "changed during the sweep");
    }

    @Test
    void estimatesTheNoiseAtAnyDensity() {
        for (int points : new int[] {51, 10_000}) {
            Validity validity = check(withNoise(STACK, sweepHz(1e4, 0.1, points), 0.004, 3));

            assertThat(validity.noisePercent()).isCloseTo(0.4, within(0.1));
            assertThat(validity.residualRealPercent()).hasSize(points);
        }
    }

    @Test
    void doubtsWhatIsTooNoisyOrTooShortToJudge() {
        Validity noisy = check(withNoise(STACK, SWEEP_HZ, 0.08, 1));
        Validity brief = check(withNoise(STACK, sweepHz(1e4, 0.1, 6), 0.001, 1));

        assertThat(List.of(noisy.verdict(), brief.verdict())).containsOnly(Verdict.DOUBTFUL);
        assertThat(noisy.summary()).contains("too noisy");
        assertThat(brief.summary()).contains("at least 10 frequencies");
    }

    @Test
    void marksOneWildPointAndPassesTheRest() {
        Spectrum spectrum = withNoise(STACK, SWEEP_HZ, 0.001, 2);
        spectrum.zRealOhm()[23] *= 1.2;

        Validity validity = check(spectrum);

        assertThat(validity.verdict()).isEqualTo(Verdict.VALID);
        assertThat(validity.wildPoints()).containsExactly(23);
    }

    @Test
    void rejectsAnImaginaryPartOfTheWrongSign() {
        Spectrum spectrum = withNoise(STACK, SWEEP_HZ, 0.001, 2);
        Arrays.setAll(spectrum.zImagOhm(), i -> -spectrum.zImagOhm()[i]);

        assertThat(check(spectrum).verdict()).isEqualTo(Verdict.INVALID);
    }

    @Test
    void allowsForTheErrorsThatCameWithThePoints() {
        Spectrum drifted = SimulatedSweeps.drifting(STACK, SWEEP_HZ, 0.3, Timing.EQUAL_TIME, true, new Random(1));
        double[] sdOhm = IntStream.range(0, drifted.size())
                .mapToDouble(i -> 0.015 * drifted.modulusOhm(i))
                .toArray();
        var stated = new Spectrum(SWEEP_HZ, drifted.zRealOhm(), drifted.zImagOhm(), sdOhm);

        assertThat(check(drifted).verdict()).isEqualTo(Verdict.INVALID);
        assertThat(check(stated).verdict()).isEqualTo(Verdict.VALID);
    }

    @Test
    void blamesTheLeadsForAFaultAtTheTopAlone() {
        Spectrum spectrum = withNoise(STACK, sweepHz(1e6, 0.1, 71), 0.001, 2);
        IntStream.range(0, 9).forEach(i -> spectrum.zRealOhm()[i] += 0.4 * spectrum.modulusOhm(i));

        Validity validity = check(spectrum);

        assertThat(validity.verdict()).isEqualTo(Verdict.DOUBTFUL);
        assertThat(validity.faults()).singleElement().satisfies(fault -> {
            assertThat(fault.kind()).isEqualTo(FaultKind.WIRING);
            assertThat(fault.minFrequencyHz()).isBetween(2e4, 1.6e5);
        });
    }

    @Test
    void passesAnInductiveLoop() {
        var loop = new Truth(2e-3, 0, List.of(new Arc(5e-3, 1e-3, 0.9), new Arc(-2e-3, 0.3, 1)));

        assertThat(check(withNoise(loop, SWEEP_HZ, 0.001, 1)).verdict()).isEqualTo(Verdict.VALID);
    }

    @Test
    void answersForAnyNumbersAtAll() {
        for (int seed = 0; seed < 150; seed++) {
            Validity validity = check(SimulatedSweeps.nonsense(SimulatedSweeps.random(seed)));

            assertThat(Arrays.stream(validity.residualRealPercent()))
                    .as("seed %d", seed)
                    .allMatch(Double::isFinite);
        }
    }

    @Test
    void rejectsNoMeasuredSpectrumButDoubtsTheFailedOne() throws IOException {
        List<Path> files;
        try (var paths = Files.walk(Shared.path("field-data"))) {
            files = paths.filter(path -> path.toString().matches(".*\\.(csv|txt|ism|DTA)"))
                    .filter(path -> !path.endsWith("index.csv") && !path.endsWith("LICENSE.txt"))
                    .toList();
        }
        assertThat(files).hasSize(41);
        for (Path file : files) {
            for (var sweep : SpectrumFiles.read(Files.readAllBytes(file), ReadOptions.NONE.withAreaCm2(1.0))) {
                assertThat(check(sweep.spectrum()).verdict())
                        .as("%s", file)
                        .isNotEqualTo(file.endsWith("eis_planar_mess.ism") ? Verdict.VALID : Verdict.INVALID);
            }
        }
    }

    private static Validity check(Spectrum spectrum) {
        return KramersKronig.check(spectrum, CurveEstimator.estimate(spectrum));
    }

    private static Spectrum steady(Random random, double noise) {
        return withNoise(
                SimulatedSweeps.stack(random), SimulatedSweeps.frequenciesHz(random), noise, random.nextLong());
    }

    private static long count(Verdict verdict, int spectra, Function<Random, Spectrum> simulate) {
        return IntStream.range(0, spectra)
                .mapToObj(seed -> check(simulate.apply(SimulatedSweeps.random(seed))))
                .filter(validity -> validity.verdict() == verdict)
                .count();
    }
}
