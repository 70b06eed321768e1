package org.arcwise.curve;

import static org.arcwise.testing.SimulatedCell.LAB_NOISE;
import static org.arcwise.testing.SimulatedSpectra.FIELD_NOISE;
import static org.arcwise.testing.SimulatedSpectra.sweepHz;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.arcwise.curve.CurveWarning.Code;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedCell;
import org.arcwise.testing.SimulatedCell.Kind;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.BenchNoise;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class CurveEstimatorTest {
    private static final SimulatedCell CELL = SimulatedCell.of(Kind.GERISCHER, 1);

    private static Estimate resistance(Curve curve, String name) {
        return Resistances.of(curve, CoverageStudy.BANDS).entrySet().stream()
                .filter(entry -> entry.getKey().name().equals(name))
                .findAny()
                .orElseThrow()
                .getValue();
    }

    private static List<Code> codes(Spectrum spectrum) {
        return CurveEstimator.estimate(spectrum).warnings().stream()
                .map(CurveWarning::code)
                .toList();
    }

    @Test
    void intervalsHoldTheTruthOnCellsThatAreNoSumsOfArcs() {
        for (BenchNoise noise : List.of(LAB_NOISE, FIELD_NOISE)) {
            CoverageStudy study = CoverageStudy.run(noise, 5_000, 60);
            for (Kind kind : Kind.values()) {
                assertThat(study.heldPercent(trial -> trial.cell() == kind))
                        .as("%s", kind)
                        .isBetween(91.0, 99.8);
            }
            assertThat(study.resistances())
                    .hasSize(6)
                    .allSatisfy(name -> assertThat(study.heldPercent(
                                    trial -> trial.resistance().equals(name)))
                            .isGreaterThanOrEqualTo(90));
            assertThat(study.halfWidthPercent(trial -> trial.resistance().equals("Rlf")))
                    .isLessThan(noise == LAB_NOISE ? 0.3 : 2.5);
        }
    }

    @Test
    void theInterceptOfAnIdealArcWithLeadsIsTheClosedFormOne() {
        // Im Z = ωL − R ωτ / (1 + ω²τ²) vanishes at 1 + ω²τ² = Rτ / L, where Re Z = Rs + L / τ.
        double rs = 0.5, r = 2, tau = 1e-3, inductance = 2e-5;
        Curve curve = CurveEstimator.estimate(SimulatedSpectra.measure(
                f -> new Complex(1, 2 * Math.PI * f * tau)
                        .reciprocal()
                        .multiply(r)
                        .add(new Complex(rs, 2 * Math.PI * f * inductance)),
                sweepHz(1e5, 0.1, 61),
                new BenchNoise(f -> 0, 0, 0, level -> 0),
                1));

        assertThat(curve.span().ohmicHz())
                .isCloseTo(Math.sqrt(r * tau / inductance - 1) / (2 * Math.PI * tau), withinPercentage(0.2));
        assertThat(resistance(curve, "Rhf").mean()).isCloseTo(rs + inductance / tau, withinPercentage(0.05));
        assertThat(resistance(curve, "Rlf").mean()).isCloseTo(rs + r, withinPercentage(0.05));
    }

    @Test
    void followsTailsThatNeverClose() {
        List<DoubleFunction<Complex>> tails = List.of(
                f -> new Complex(0, f).pow(-0.5).multiply(3e-3),
                f -> new Complex(0, f).pow(-0.9).multiply(0.1),
                f -> new Complex(0, -1 / f));
        for (DoubleFunction<Complex> tail : tails) {
            DoubleFunction<Complex> truth = f -> CELL.impedance(f).add(tail.apply(f));
            Spectrum spectrum = SimulatedSpectra.measure(truth, sweepHz(1e4, 0.01, 61), LAB_NOISE, 3);
            Curve curve = CurveEstimator.estimate(spectrum);

            Estimate total = resistance(curve, "Rlf");
            assertThat(total.mean()).isCloseTo(truth.apply(0.01).getReal(), within(3.5 * total.sd()));
            assertThat(curve.noise().medianLevel()).isCloseTo(0.001, withinPercentage(35));
            assertThat(codes(spectrum)).contains(Code.OPEN_AT_LOW_END);
        }
    }

    @Test
    void wildPointsAreNamedAndDoNotMoveTheAnswer() {
        Spectrum spectrum = CELL.measure(LAB_NOISE, 2);
        Estimate clean = resistance(CurveEstimator.estimate(spectrum), "Rlf");
        spectrum.zRealOhm()[20] *= 1.03;
        spectrum.zImagOhm()[23] += 0.02 * spectrum.modulusOhm(23);
        spectrum.zRealOhm()[55] = 9.9e37;
        Curve curve = CurveEstimator.estimate(spectrum);

        assertThat(curve.noise().wildPoints()).containsExactly(20, 23, 55);
        assertThat(resistance(curve, "Rlf").mean()).isCloseTo(clean.mean(), within(clean.sd()));
    }

    @Test
    void aPointsOwnUncertaintyWidensTheAnswer() {
        Spectrum plain = CELL.measure(LAB_NOISE, 2);
        double[] sdOhm = IntStream.range(0, plain.size())
                .mapToDouble(i -> plain.frequencyHz()[i] < 1 ? 0.02 * plain.modulusOhm(i) : 0)
                .toArray();
        Spectrum doubtful = new Spectrum(plain.frequencyHz(), plain.zRealOhm(), plain.zImagOhm(), sdOhm);

        assertThat(resistance(CurveEstimator.estimate(doubtful), "Rlf").sd())
                .isGreaterThan(
                        4 * resistance(CurveEstimator.estimate(plain), "Rlf").sd());
    }

    @Test
    void theAnswerIsTheSameInAnyUnitAndOrderAndAfterStorage() {
        Spectrum spectrum = CELL.measure(FIELD_NOISE, 4);
        Spectrum rising = spectrum.select(spectrum.risingOrder());
        Spectrum kiloohm = new Spectrum(
                rising.frequencyHz(),
                Arrays.stream(rising.zRealOhm()).map(z -> 1e6 * z).toArray(),
                Arrays.stream(rising.zImagOhm()).map(z -> 1e6 * z).toArray());
        Impedance impedance = CurveEstimator.estimate(spectrum).impedance();
        Estimate scaled = CurveEstimator.estimate(kiloohm).impedance().riseOhm(1, 100);

        assertThat(scaled.mean() / 1e6).isCloseTo(impedance.riseOhm(1, 100).mean(), withinPercentage(1e-3));
        assertThat(scaled.sd() / 1e6).isCloseTo(impedance.riseOhm(1, 100).sd(), withinPercentage(0.1));
        assertThat(Impedance.fromBytes(impedance.toBytes()).riseOhm(1, 100)).isEqualTo(impedance.riseOhm(1, 100));
    }

    @Test
    void tenThousandPointsArePooledWithoutLosingTheirNoiseOrTheirWildOnes() {
        Spectrum dense = SimulatedSpectra.measure(
                CELL::impedance, sweepHz(4e4, 0.1, 10_000), new BenchNoise(f -> 0.01, 0, 0, level -> 0), 5);
        dense.zRealOhm()[5_000] *= 1.3;
        Curve curve = CurveEstimator.estimate(dense);

        Estimate total = resistance(curve, "Rlf");
        assertThat(total.mean()).isCloseTo(CELL.impedance(0.1).getReal(), within(3.5 * total.sd()));
        assertThat(total.sd() / total.mean()).isLessThan(0.002);
        assertThat(curve.noise().medianLevel()).isCloseTo(0.01, withinPercentage(15));
        assertThat(curve.noise().wildPoints()).contains(5_000).hasSizeLessThan(5);
    }

    @Test
    void aDisturbedTopIsNotRead() {
        Spectrum spectrum = SimulatedSpectra.measure(
                CELL::impedance,
                sweepHz(1e5, 0.1, 61),
                new BenchNoise(f -> f > 1.5e4 ? 0.3 : 0.002, 0, 0, level -> 0),
                6);
        Curve curve = CurveEstimator.estimate(spectrum);

        assertThat(curve.span().range().maxHz()).isBetween(2e3, 2e4);
        assertThat(codes(spectrum)).contains(Code.DISTURBED_END);
    }

    @Test
    void whatCannotBeUsedSaysWhy() {
        Spectrum sound = CELL.measure(LAB_NOISE, 1);
        double[] hertz = sound.frequencyHz();
        Map<Spectrum, Code> reasons = Map.of(
                sound.select(new int[] {0, 10, 20, 30, 40}),
                Code.TOO_FEW_POINTS,
                sound.select(IntStream.range(20, 29).toArray()),
                Code.RANGE_OUT_OF_BOUNDS,
                new Spectrum(hertz, new double[hertz.length], new double[hertz.length]),
                Code.NO_IMPEDANCE,
                SimulatedSpectra.measure(
                        f -> new Complex(0.016), hertz, new BenchNoise(f -> 0.03, 0, 0, level -> 0), 1),
                Code.TOO_NOISY,
                CELL.measure(new BenchNoise(f -> 0.2, 0, 0, level -> 0), 1),
                Code.TOO_NOISY,
                SimulatedSpectra.measure(f -> CELL.impedance(f).negate(), hertz, LAB_NOISE, 1),
                Code.NEGATIVE_RESISTANCE);

        reasons.forEach((spectrum, code) -> {
            assertThat(CurveEstimator.estimate(spectrum).usable())
                    .as("%s", code)
                    .isFalse();
            assertThat(codes(spectrum)).containsExactly(code);
        });
        assertThat(CurveEstimator.estimate(SimulatedSpectra.measure(f -> new Complex(10), hertz, LAB_NOISE, 1))
                        .usable())
                .as("a calm resistor")
                .isTrue();
    }

    @Test
    void anyNumbersGiveACurveOrAReason() {
        Random random = new Random(7);
        for (int trial = 0; trial < 150; trial++) {
            int size = random.nextInt(1, trial % 10 == 0 ? 400 : 40);
            double decades = random.nextDouble(0, 14);
            double spread = random.nextDouble(0, 30);
            int distinct = random.nextInt(1, 2 * size + 1);
            double[] hertz = random.ints(size, 0, distinct)
                    .mapToDouble(k -> Math.pow(10, decades * k / distinct - 3))
                    .toArray();
            double[][] parts = new double[2][size];
            for (double[] part : parts) {
                Arrays.setAll(
                        part,
                        i -> random.nextInt(8) == 0
                                ? 0
                                : random.nextGaussian() * Math.exp(spread * random.nextGaussian()));
            }
            Curve curve = CurveEstimator.estimate(new Spectrum(hertz, parts[0], parts[1]));

            assertThat(curve.usable() || !curve.warnings().isEmpty()).isTrue();
            Resistances.of(curve, CoverageStudy.BANDS)
                    .values()
                    .forEach(value -> assertThat(value.sd()).isFinite().isPositive());
        }
    }
}
