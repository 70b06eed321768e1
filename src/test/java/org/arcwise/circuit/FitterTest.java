package org.arcwise.circuit;

import static org.arcwise.testing.SimulatedSpectra.STACK;
import static org.arcwise.testing.SimulatedSpectra.sweepHz;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Calibration;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits of simulated spectra. */
class FitterTest {
    private static final Spectrum CLEAN = SimulatedSpectra.withNoise(STACK, sweepHz(1e4, 0.1, 51), 0.002, 1);

    /** The small version of {@code bin/bench calibration}; the limits allow for its few spectra. */
    @ParameterizedTest
    @EnumSource(names = {"VB", "MCMC"})
    void intervalsHoldTheTruthAsOftenAsTheyClaim(FitMethod method) {
        Calibration calibration = Calibration.measure(method, seed -> STACK, SimulatedSpectra.FIELD_NOISE, 40);

        assertThat(calibration.meanCoverage()).isBetween(0.89, 0.99);
        assertThat(calibration.unreliableShare()).isLessThan(0.05);
    }

    @ParameterizedTest
    @CsvSource({"1,10000", "2,0.001", "3,1", "4,100"})
    void choosesTheNumberOfArcs(int arcs, double scaleOhm) {
        Truth truth = SimulatedSpectra.separatedArcs(arcs, scaleOhm, arcs);
        Spectrum spectrum = SimulatedSpectra.withNoise(truth, sweepHz(1e5, 0.01, 71), 0.002, arcs);
        FitResult chosen = fit(spectrum, vb());

        assertThat(chosen.arcs()).isEqualTo(arcs);
        assertThat(chosen.details().arcComparison()).hasSizeGreaterThan(arcs);
        assertThat(chosen.parameters()).isEqualTo(fit(spectrum, vb().arcs(arcs)).parameters());
    }

    @ParameterizedTest
    @EnumSource
    void theSameSeedGivesTheSameDraws(FitMethod method) {
        FitRequest.Builder request = vb().method(method).arcs(3).seed(7L);
        double[] first = fit(CLEAN, request).draws().column("Rp");

        assertThat(fit(CLEAN, request).draws().column("Rp")).isEqualTo(first);
        assertThat(fit(CLEAN, request.seed(8L)).draws().column("Rp")).isNotEqualTo(first);
    }

    @ParameterizedTest
    @EnumSource
    void theUnitsOfImpedanceAndFrequencyDoNotMatter(Noise noise) {
        Spectrum scaled = new Spectrum(
                times(CLEAN.frequencyHz(), 0.01), times(CLEAN.zRealOhm(), 1e6), times(CLEAN.zImagOhm(), 1e6));
        Map<String, ParameterSummary> small = fit(CLEAN, vb().noise(noise)).parameters();
        Map<String, ParameterSummary> large = fit(scaled, vb().noise(noise)).parameters();

        Map.of("Rs", 1e6, "R2", 1e6, "L", 1e8, "tau2", 100.0, "alpha2", 1.0).forEach((name, factor) -> {
            assertThat(large.get(name).median() / factor)
                    .isCloseTo(
                            small.get(name).median(),
                            within(0.2 * small.get(name).sd()));
            assertThat(large.get(name).sd() / factor).isCloseTo(small.get(name).sd(), withinPercentage(15));
        });
    }

    @ParameterizedTest
    @EnumSource
    void aSpectrumWithoutNoiseGivesItsTruth(Noise noise) {
        FitResult fit = fit(SimulatedSpectra.withNoise(STACK, sweepHz(1e4, 0.1, 51), 0, 1), vb().noise(noise));

        assertThat(fit.arcs()).isEqualTo(3);
        assertThat(fit.diagnostics().reliable()).isTrue();
        assertThat(fit.parameters().get("R2").median()).isCloseTo(1e-3, withinPercentage(1));
    }

    @ParameterizedTest
    @EnumSource
    void keepsFixedValues(FitMethod method) {
        Map<String, Prior> priors = Map.of(
                "L",
                Prior.fixed(50e-9),
                "alpha3",
                Prior.fixed(0.98),
                "Q2",
                Prior.fixed(19.95),
                "tau1",
                Prior.fixed(3e-4));
        FitResult fit = fit(CLEAN, vb().method(method).priors(priors));

        priors.forEach((name, prior) -> {
            assertThat(fit.draws().column(name)).containsOnly(prior.value());
            assertThat(fit.parameters().get(name).fixed()).isTrue();
        });
        assertThat(fit.parameters().get("R2").median()).isCloseTo(1e-3, withinPercentage(5));
    }

    @Test
    void marksAWildPointAndCanLeaveItOut() {
        double[] real = CLEAN.zRealOhm().clone();
        real[20] *= 1.3;
        Spectrum spoilt = new Spectrum(CLEAN.frequencyHz(), real, CLEAN.zImagOhm());
        FitResult marked = fit(spoilt, vb().arcs(3));
        FitResult without = fit(spoilt, vb().arcs(3).noise(Noise.PROPORTIONAL).excludedPoints(List.of(20)));

        assertThat(marked.details().points().discounted()).containsExactly(20);
        assertThat(marked.details().points().noiseOhm()[25] / CLEAN.modulusOhm(25))
                .isBetween(0.0013, 0.003);
        assertThat(without.details().points().index()).hasSize(50).doesNotContain(20);
        assertThat(without.parameters().get("sigma").median()).isCloseTo(0.002, withinPercentage(20));
    }

    @ParameterizedTest
    @EnumSource
    void usesTheUncertaintyThatCameWithThePoints(Noise noise) {
        double[] sdOhm = new double[CLEAN.size()];
        Arrays.setAll(sdOhm, i -> 0.01 * CLEAN.modulusOhm(i));
        Spectrum vague = new Spectrum(CLEAN.frequencyHz(), CLEAN.zRealOhm(), CLEAN.zImagOhm(), sdOhm);
        FitRequest.Builder request = vb().arcs(3).noise(noise);

        assertThat(fit(vague, request).parameters().get("Rp").sd())
                .isGreaterThan(2 * fit(CLEAN, request).parameters().get("Rp").sd());
    }

    @ParameterizedTest
    @CsvSource({"0.3,2", "0.3,0.5", "0.5,0.02", "0.5,0.0001"})
    void arcsAloneAreUnreliableOnALargeInductiveLoop(double share, double loopTauS) {
        Truth loop = new Truth(0.01, 0, List.of(new Arc(0.02, 0.003, 0.9), new Arc(-0.02 * share, loopTauS, 1)));
        Diagnostics diagnostics = fit(
                        SimulatedSpectra.withNoise(loop, sweepHz(1e4, 0.05, 54), 0.003, 1), vb().extend(false))
                .diagnostics();

        assertThat(diagnostics.describesData()).isFalse();
        assertThat(diagnostics.reliable()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1,AUTO", "2,AUTO", "1,PROPORTIONAL"})
    void noNoiseModelHidesTooFewArcs(int arcs, Noise noise) {
        Diagnostics diagnostics = fit(CLEAN, vb().arcs(arcs).noise(noise)).diagnostics();

        assertThat(diagnostics.reliable()).isFalse();
        assertThat(diagnostics.warnings().get(0)).contains("does not describe the data", "more arcs");
    }

    @Test
    void saysWhenAPriorDecidesOrConflicts() {
        Map<String, Prior> priors = Map.of(
                "R2", Prior.byMoments(Prior.Distribution.LOGNORMAL, 1e-3, 1e-6),
                "Rs", Prior.byMoments(Prior.Distribution.LOGNORMAL, 2, 1));
        FitResult fit = fit(CLEAN, vb().arcs(3).priors(priors));

        assertThat(fit.parameters().get("R2").determined()).isFalse();
        assertThat(fit.diagnostics().warnings())
                .anyMatch(warning -> warning.contains("R2 is decided by its prior"))
                .anyMatch(warning -> warning.contains("Rs") && warning.contains("from its prior"));
    }

    @Test
    void rivalSolutionsAreBothKeptAndNamed() {
        // Two arcs for three equal ones: the middle one can join either neighbour.
        double middleS = 1 / (2 * Math.PI * 10);
        Truth even = new Truth(
                1, 0, List.of(new Arc(1, middleS / 300, 1), new Arc(1, middleS, 1), new Arc(1, middleS * 300, 1)));
        Spectrum spectrum = SimulatedSpectra.withNoise(even, sweepHz(1e6, 1e-4, 101), 0, 1);
        FitResult fit = fit(spectrum, vb().arcs(2).noise(Noise.CONSTANT).priors(Map.of("L", Prior.fixed(0))));

        assertThat(fit.diagnostics().warnings()).anyMatch(warning -> warning.contains("second, different solution"));
        assertThat(fit.parameters().get("R1").determined()).isFalse();
        assertThat(fit.parameters().get("R1").q025()).isLessThan(1.2);
        assertThat(fit.parameters().get("R1").q975()).isGreaterThan(1.8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"resistor", "wrong sign", "negative", "scatter", "zero and huge points"})
    void aSenselessSpectrumEndsWithAVerdict(String kind) {
        Random random = new Random(1);
        double[] real = CLEAN.zRealOhm().clone();
        double[] imag = CLEAN.zImagOhm().clone();
        switch (kind) {
            case "resistor" -> {
                Arrays.setAll(real, i -> 5 + 0.001 * random.nextGaussian());
                Arrays.setAll(imag, i -> 0.001 * random.nextGaussian());
            }
            case "wrong sign" -> imag = times(imag, -1);
            case "negative" -> real = times(real, -1);
            case "scatter" -> {
                Arrays.setAll(real, i -> random.nextGaussian());
                Arrays.setAll(imag, i -> random.nextGaussian());
            }
            default -> {
                real[0] = 0;
                imag[0] = 0;
                real[30] = 9.9e37;
            }
        }
        FitResult fit = fit(new Spectrum(CLEAN.frequencyHz(), real, imag), vb());

        assertThat(fit.parameters().values())
                .allSatisfy(summary -> assertThat(summary.median()).isFinite());
        assertThat(fit.diagnostics().reliable()).isEqualTo(kind.endsWith("points"));
    }

    @Test
    void aGoodFitHasNoWarning() {
        FitResult fit = fit(CLEAN, vb());

        assertThat(fit.diagnostics().warnings()).isEmpty();
        assertThat(fit.parameters().values()).allMatch(ParameterSummary::determined);
    }

    @Test
    void tooShortARunIsNotReliable() {
        Diagnostics mcmc = fit(
                        CLEAN, vb().method(FitMethod.MCMC).arcs(3).chains(2).draws(50))
                .diagnostics();
        FitResult meanField =
                fit(CLEAN, vb().method(FitMethod.VB_MEAN_FIELD).arcs(3).steps(null, 120));

        assertThat(mcmc.reliable()).isFalse();
        assertThat(mcmc.warnings().get(0)).contains("at least 4 chains");
        assertThat(meanField.details().optimisation().step()).endsWith(120);
        assertThat(meanField.diagnostics().warnings().get(0)).contains("step limit");
    }

    @ParameterizedTest
    @EnumSource
    void reportsProgressAndCanBeCancelled(FitMethod method) {
        FitRequest request = vb().method(method).arcs(3).build();
        List<Progress> reports = new ArrayList<>();
        Fitter.fit(CLEAN, request, reports::add);

        assertThat(reports.stream().map(Progress::fraction).toList())
                .isSorted()
                .allMatch(share -> share >= 0 && share <= 1);
        assertThat(reports)
                .anyMatch(report -> method == FitMethod.MCMC ? report.draws() != null : report.elbo() != null);
        assertThatThrownBy(() -> Fitter.fit(CLEAN, request, report -> {
                    if (report.fraction() > 0.3) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void curvesRebuildTheSpectrumFromStoredDraws() {
        Curves curves = Curves.of(fit(CLEAN, vb().arcs(3)));
        double[] nearlyDirect = {1e-9};

        assertThat(curves.total(0, CLEAN.frequencyHz()).zImagOhm()).containsExactly(CLEAN.zImagOhm(), within(6e-5));
        assertThat(curves.part(2, 0, nearlyDirect).zRealOhm()[0]).isCloseTo(4e-3, withinPercentage(3));
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    private static FitRequest.Builder vb() {
        return FitRequest.builder(FitMethod.VB);
    }

    private static FitResult fit(Spectrum spectrum, FitRequest.Builder request) {
        return Fitter.fit(spectrum, request.build(), Progress.Listener.NONE);
    }
}
