package org.arcwise.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.LongStream;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.FieldData;
import org.arcwise.testing.Shared;
import org.junit.jupiter.api.Test;

/** Measured spectra, with every default. The whole collection is in {@code bin/bench field-data}. */
class FieldDataTest {
    @Test
    void wildPointsAboveTenKilohertzChangeNothing() {
        Spectrum planar = FieldData.named("eis_planar_sofc1.csv");
        FitResult whole = fit(planar, request());
        FitResult cut = fit(planar, request().frequencyRangeHz(null, 1e4));

        assertThat(whole.diagnostics().reliable()).isTrue();
        assertThat(whole.parameters().get("Rp").median())
                .isCloseTo(cut.parameters().get("Rp").median(), withinPercentage(2));
        assertThat(whole.details().points().discounted()).contains(0, 1, 2);
        assertThat(whole.diagnostics().warnings()).anyMatch(warning -> warning.contains("wiring"));
    }

    @Test
    void tenSeedsAgreeWithinTheirIntervals() {
        Spectrum planar = FieldData.named("eis_planar_sofc1.csv");
        List<FitResult> fits = LongStream.range(0, 10)
                .mapToObj(seed -> fit(planar, request().seed(seed)))
                .toList();

        for (FitResult one : fits) {
            for (FitResult other : fits) {
                assertThat(other.arcs()).isEqualTo(one.arcs());
                one.parameters()
                        .forEach((name, summary) -> assertThat(
                                        other.parameters().get(name).median())
                                .as(name)
                                .isBetween(summary.q025(), summary.q975()));
            }
        }
    }

    /** Two, three and four arcs are all defensible here. */
    @Test
    void theSeedDoesNotChooseTheNumberOfArcs() {
        Spectrum skewed = FieldData.named("21%_T600.csv");

        assertThat(LongStream.of(1, 2, 3)
                        .mapToObj(seed -> fit(skewed, request().seed(seed)).arcs())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aFailedMeasurementIsUnreliable() {
        Diagnostics diagnostics =
                fit(FieldData.named("eis_planar_mess.ism"), request()).diagnostics();

        assertThat(diagnostics.reliable()).isFalse();
        assertThat(diagnostics.warnings().get(0)).contains("No arc stands clear", "measure again");
    }

    @Test
    void anArcOpenAtTheTopLeavesRsUndeterminedButNotRtotal() {
        FitResult fit = fit(FieldData.named("eis03.txt"), request().arcs(3).frequencyRangeHz(null, 50e3));

        assertThat(fit.parameters().get("Rs").determined()).isFalse();
        assertThat(fit.diagnostics().warnings()).anyMatch(warning -> warning.matches("Rs.* not determined.*"));
        assertThat(fit.parameters().get("Rtotal").determined()).isTrue();
        assertThat(fit.parameters().get("Rtotal").median()).isCloseTo(28.73e-3, withinPercentage(1));
    }

    /** Least squares alone would spend an arc on the loop above 100 kHz. */
    @Test
    void aLoopFromTheWiringDoesNotTakeAnArc() {
        FitResult fit = fit(FieldData.named("eis04.txt"), request().arcs(4));

        assertThat(fit.parameters().get("Rs").median()).isBetween(6.5e-3, 8.15e-3);
    }

    @Test
    void threeArcsMissABatterysTailAndSayWhere() {
        Diagnostics diagnostics = fit(
                        FieldData.batteries().get("Sample2_PEIS_AtRest.csv"),
                        request().arcs(3))
                .diagnostics();

        assertThat(diagnostics.describesData()).isFalse();
        assertThat(diagnostics.warnings().get(0)).matches(".*does not describe.* around \\d+ mHz.*");
    }

    @Test
    void aBatterysTailLeavesTheTotalsOpenButNotRs() {
        FitResult fit = fit(FieldData.batteries().get("LFP_cycle120.csv"), request());

        assertThat(fit.diagnostics().reliable()).isTrue();
        assertThat(fit.parameters().get("Rs").determined()).isTrue();
        assertThat(fit.parameters().get("Rp").determined()).isFalse();
        assertThat(fit.parameters().get("Rtotal").determined()).isFalse();
    }

    @Test
    void aDriftingEndIsNamedAndLeavesRtotalUnvouchedFor() {
        FitResult fit = fit(read("input-faults/spectra/drift-at-the-end.csv"), request());

        assertThat(fit.diagnostics().warnings()).anyMatch(warning -> warning.contains("drift"));
        assertThat(fit.parameters().get("Rtotal").determined()).isFalse();
    }

    @Test
    void nobodyIsSentToHigherFrequenciesOnceTheAxisIsCrossed() {
        FitResult fit = fit(read("input-faults/spectra/inductive-at-the-top.csv"), request());

        assertThat(fit.diagnostics().describesData()).isTrue();
        assertThat(fit.diagnostics().warnings()).noneMatch(warning -> warning.contains("higher frequencies"));
    }

    @Test
    void aPemStackGetsOneReliableSolution() {
        Diagnostics diagnostics = fit(read("field-series/pem-stack-ageing/FC1_EIS20A_postpola_T185.xlsx"), request())
                .diagnostics();

        assertThat(diagnostics.reliable()).isTrue();
        assertThat(diagnostics.warnings()).noneMatch(warning -> warning.contains("second, different solution"));
        assertThat(diagnostics.paretoK() == null).isEqualTo(diagnostics.divergences() != null);
    }

    private static Spectrum read(String file) {
        return SpectrumFiles.read(Shared.path(file)).get(0).spectrum();
    }

    private static FitRequest.Builder request() {
        return FitRequest.builder(FitMethod.VB);
    }

    private static FitResult fit(Spectrum spectrum, FitRequest.Builder request) {
        return Fitter.fit(spectrum, request.build(), Progress.Listener.NONE);
    }
}
