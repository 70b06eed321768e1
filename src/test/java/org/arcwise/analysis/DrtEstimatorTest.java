package org.arcwise.analysis;

import static org.arcwise.testing.SimulatedSpectra.STACK;
import static org.arcwise.testing.SimulatedSpectra.sweepHz;
import static org.arcwise.testing.SimulatedSpectra.withNoise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.arcwise.analysis.drt.CircuitDrt;
import org.arcwise.analysis.drt.Drt;
import org.arcwise.analysis.drt.Drt.DrtPeak;
import org.arcwise.analysis.drt.DrtEstimator;
import org.arcwise.analysis.points.Sweep;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.model.Model;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.FieldData;
import org.arcwise.testing.Shared;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class DrtEstimatorTest {
    private static final double[] SWEEP_HZ = sweepHz(1e4, 0.1, 51);

    @Test
    void findsThreeArcsADecadeOrMoreApartAndItsIntervalsHoldThem() {
        var tally = new DrtTally();
        for (int seed = 0; seed < 10; seed++) {
            Random random = SimulatedSweeps.random(seed);
            Truth truth = seed == 0 ? STACK : SimulatedSweeps.separatedArcs(random);
            Drt drt = drt(withNoise(truth, SimulatedSweeps.frequenciesHz(random), 0.001, seed));
            assertThat(DrtTally.hasPeaksOf(truth, drt))
                    .as("%s in %s", truth, drt.peaks())
                    .isTrue();
            tally.add(truth, drt);
        }
        assertThat(tally.bandPercent()).isGreaterThan(92);
        assertThat(tally.resistancePercent()).isGreaterThan(92);
    }

    @Test
    void listsAShoulderAndSaysThatItIsOne() {
        var truth = new Truth(1, 0, List.of(new Arc(1, 2e-3, 0.8), new Arc(3, 1e-2, 0.8)));
        Drt drt = drt(withNoise(truth, SWEEP_HZ, 0.0005, 1));

        assertThat(DrtTally.hasPeaksOf(truth, drt)).as("%s", drt.peaks()).isTrue();
        assertThat(drt.peaks()).extracting(DrtPeak::shoulder).containsExactly(true, false);
    }

    @Test
    void aLopsidedPeakIsOneProcessWhoseIntervalHoldsItsResistance() {
        Spectrum spectrum = withNoise(new Truth(1, 0, List.of(new Arc(2, 3e-4, 0.85))), SWEEP_HZ, 0.005, 1);
        for (int i = 0; i < spectrum.size(); i++) {
            Complex gerischer =
                    new Complex(1, 2 * Math.PI * SWEEP_HZ[i] * 0.05).sqrt().reciprocal();
            spectrum.zRealOhm()[i] += gerischer.getReal();
            spectrum.zImagOhm()[i] += gerischer.getImaginary();
        }
        List<DrtPeak> peaks = drt(spectrum).peaks();

        assertThat(peaks).hasSize(2);
        assertThat(peaks.get(1).resistanceIntervalOhm().contains(1))
                .as("%s", peaks)
                .isTrue();
    }

    @Test
    void aTailIsNoPartOfTheArcBeforeIt() {
        Drt drt = drt(FieldData.batteries().get("LFP_cycle60.csv"));

        // The spectrum runs from 3.2 ohm to the foot of its tail at about 27.
        assertThat(drt.peaks().get(0).resistanceOhm()).isBetween(20.0, 28.0);
    }

    @Test
    void theCurveIsNonNegativeAndHoldsThePolarisationResistance() {
        Drt drt = drt(withNoise(STACK, SWEEP_HZ, 0.001, 1));

        for (int k = 0; k < drt.tauS().length; k++) {
            assertThat(drt.q025()[k]).isBetween(0.0, drt.median()[k]);
            assertThat(drt.q975()[k]).isGreaterThan(drt.median()[k]);
        }
        assertThat(area(drt.tauS(), drt.median())).isCloseTo(STACK.rpOhm(), withinPercentage(8));
        assertThat(drt.rsOhm().median()).isCloseTo(STACK.rsOhm(), withinPercentage(3));
        assertThat(drt.inductanceH().median()).isCloseTo(STACK.inductanceH(), withinPercentage(3));
        assertThat(drt.warnings()).isEmpty();
    }

    @Test
    void oneBroadArcMakesOnePeak() {
        var truth = new Truth(1, 0, List.of(new Arc(3, 5e-3, 0.6)));

        assertThat(drt(withNoise(truth, SWEEP_HZ, 0.003, 4)).peaks()).hasSize(1);
    }

    @Test
    void everyListedPeakOfAMeasuredSpectrumStandsOnTheCurve() {
        Path file = Shared.path("field-data/solid-oxide-single-spectra/eisart/eis_4x4_sofc_tab_sep_with_title.txt");

        Drt drt = drt(SpectrumFiles.read(file).get(0).spectrum());

        double[] summitsS = IntStream.range(1, drt.tauS().length - 1)
                .filter(k -> drt.median()[k] > Math.max(drt.median()[k - 1], drt.median()[k + 1]))
                .mapToDouble(k -> drt.tauS()[k])
                .toArray();
        assertThat(drt.peaks())
                .hasSizeGreaterThan(1)
                .allMatch(peak -> Arrays.stream(summitsS)
                        .anyMatch(tauS -> Math.abs(Math.log(tauS / peak.tauS())) < Math.log(1.5)));
    }

    @Test
    void warnsOfALoopThatItCannotFollow() {
        var loop = new Truth(2e-3, 0, List.of(new Arc(5e-3, 1e-3, 0.9), new Arc(-2e-3, 0.3, 1)));

        assertThat(drt(withNoise(loop, SWEEP_HZ, 0.001, 1)).warnings())
                .anyMatch(text -> text.contains("inductive loop"));
    }

    @Test
    void refusesTooFewFrequencies() {
        assertThatThrownBy(() -> drt(withNoise(STACK, sweepHz(1e4, 0.1, 6), 0.001, 1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("at least 10 frequencies");
    }

    @Test
    void answersOrRefusesForAnyNumbersAtAll() {
        for (int seed = 0; seed < 25; seed++) {
            Spectrum spectrum = SimulatedSweeps.nonsense(SimulatedSweeps.random(seed));
            if (Sweep.suffices(spectrum, CurveEstimator.estimate(spectrum))) {
                assertThat(Arrays.stream(drt(spectrum).q975()))
                        .as("seed %d", seed)
                        .allMatch(Double::isFinite);
            }
        }
    }

    @Test
    void aCircuitsDistributionHoldsItsResistance() {
        var draws = new Draws(
                1,
                Map.of(
                        "R1", new double[] {2},
                        "tau1", new double[] {1e-2},
                        "alpha1", new double[] {0.8},
                        "C1", new double[] {1e-3},
                        "G1_0", new double[] {3},
                        "G1_1", new double[] {0.1},
                        "Ws1_0", new double[] {4},
                        "Ws1_1", new double[] {1}));

        CircuitDrt arc = CircuitDrt.of(new Model.Arcs(1), draws, 1e-8, 1e4);
        CircuitDrt general = CircuitDrt.of(new Model.Typed("p(R1,C1)-G1-Ws1"), draws, 1e-8, 1e4);

        assertThat(area(arc.tauS(), arc.median())).isCloseTo(2, withinPercentage(0.1));
        assertThat(area(general.tauS(), general.median())).isCloseTo(9, withinPercentage(0.1));
    }

    private static Drt drt(Spectrum spectrum) {
        return new DrtEstimator(spectrum, CurveEstimator.estimate(spectrum)).posterior(1);
    }

    private static double area(double[] tauS, double[] gamma) {
        return Arrays.stream(gamma).sum() * Math.log(tauS[1] / tauS[0]);
    }
}
