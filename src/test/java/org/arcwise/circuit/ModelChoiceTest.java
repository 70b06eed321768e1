package org.arcwise.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.circuit.judgement.Warning;
import org.arcwise.circuit.model.Extra;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.notation.Preset;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedCell;
import org.arcwise.testing.SimulatedSpectra;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

/** What Arcwise picks with nothing asked, on cells that are not sums of arcs. */
class ModelChoiceTest {
    private static final SimulatedCell PEM = SimulatedCell.of(SimulatedCell.Kind.PEM_WITH_LOOP, 1);
    private static final Spectrum WITH_LOOP = PEM.measure(SimulatedCell.LAB_NOISE, 1);

    @Test
    void addsALoopAndTheCheckFitsTheVeryModel() {
        FitResult chosen = fit(WITH_LOOP, vb());
        FitResult check = fit(WITH_LOOP, FitRequest.builder(FitMethod.MCMC).model(chosen.model()));

        assertThat(chosen.extras()).containsExactly(Extra.LOOP);
        assertThat(chosen.diagnostics().reliable()).isTrue();
        assertThat(check.model()).isEqualTo(chosen.model());
        assertThat(check.parameters().get("Rtotal").median())
                .isCloseTo(PEM.impedance(1e-9).getReal(), withinPercentage(3));
        double arcsOhm = IntStream.rangeClosed(1, chosen.arcs())
                .mapToDouble(arc -> chosen.draws().column("R" + arc)[0])
                .sum();
        assertThat(chosen.draws().column("Rp")[0])
                .isCloseTo(arcsOhm - chosen.draws().column("Rloop")[0], withinPercentage(1e-9));
        assertThat(fit(WITH_LOOP, vb().arcs(chosen.arcs()).extend(true)).parameters())
                .isEqualTo(chosen.parameters());
    }

    @Test
    void namedArcsAreThePapersModelAndSayWhatTheyMiss() {
        FitResult named = fit(WITH_LOOP, vb().arcs(3));

        assertThat(named.model()).isEqualTo(new Model.Arcs(3));
        assertThat(named.diagnostics().reasons())
                .extracting(Warning::code)
                .containsAnyOf(Warning.FitWarningCode.MISFIT, Warning.FitWarningCode.END_GIVEN_UP);
        assertThat(named.parameters().get("Rtotal").determined()).isFalse();
    }

    @Test
    void addsLeadsWithLosses() {
        Spectrum spectrum = SimulatedCell.of(SimulatedCell.Kind.POROUS_ANODE, 1).measure(SimulatedCell.LAB_NOISE, 1);

        FitResult fit = fit(spectrum, vb());

        assertThat(fit.extras()).containsExactly(Extra.LEADS);
        assertThat(fit.parameters().get("Rleads").median()).isBetween(0.025, 0.06);
    }

    @Test
    void addsATailAndLeavesTheTotalsOpen() {
        Spectrum spectrum = SimulatedSpectra.measure(
                hertz -> SimulatedSpectra.STACK
                        .impedance(hertz)
                        .add(new Complex(1, -1).multiply(2e-3 / Math.sqrt(2 * Math.PI * hertz))),
                SimulatedSpectra.sweepHz(1e4, 1e-3, 71),
                SimulatedCell.LAB_NOISE,
                1);

        FitResult fit = fit(spectrum, vb());

        assertThat(fit.model()).isEqualTo(new Model.Arcs(3, List.of(Extra.TAIL)));
        assertThat(fit.parameters().get("W").median()).isCloseTo(2e-3, withinPercentage(2));
        assertThat(fit.parameters().get("Rtotal").determined()).isFalse();
        assertThat(fit.diagnostics().reasons())
                .extracting(Warning::code)
                .containsOnlyOnce(Warning.FitWarningCode.NOT_DETERMINED);
        assertThat(Curves.of(fit).parts()).containsExactly("Arc 1", "Arc 2", "Arc 3", "Tail");
    }

    @Test
    void theSameCircuitIsTheSameFitHoweverItIsAskedFor() {
        Spectrum spectrum =
                SimulatedSpectra.withNoise(SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, 51), 0.002, 1);

        Draws named = fit(spectrum, vb().arcs(3)).draws();
        Draws typed =
                fit(spectrum, vb().circuit("L0-R0-p(CPE1,R1)-Zarc2-p(R3,CPE3)")).draws();

        assertThat(typed.column("Zarc2_0")).isEqualTo(named.column("R2"));
        assertThat(typed.column("CPE3_0")).isEqualTo(named.column("Q3"));
    }

    @Test
    void aComparisonPutsTheTrueCircuitFirst() {
        Spectrum spectrum = PresetCase.random(Preset.POROUS_ANODE, 0).spectrum();

        var compared = CircuitComparison.of(
                        spectrum, vb().build(), List.of(new Model.Typed("R0 - p(R1,C1)"), new Model.Arcs(1)))
                .circuits();

        assertThat(compared.get(0).title()).isEqualTo(Preset.POROUS_ANODE.title());
        assertThat(compared)
                .filteredOn(CircuitComparison.ComparedCircuit::chosen)
                .hasSize(1);
        assertThat(compared)
                .filteredOn(circuit -> circuit.title().equals("1 arc"))
                .hasSize(1);
        assertThat(compared)
                .filteredOn(circuit -> circuit.notation().equals("R0-p(R1,C1)"))
                .singleElement()
                .matches(circuit -> !circuit.describesData());
    }

    private static FitRequest.Builder vb() {
        return FitRequest.builder(FitMethod.VB);
    }

    private static FitResult fit(Spectrum spectrum, FitRequest.Builder request) {
        return Fitter.fit(spectrum, request.build(), Progress.Listener.NONE);
    }
}
