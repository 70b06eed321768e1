package org.arcwise.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import org.arcwise.spectrum.Progress;
import org.arcwise.testing.ReferenceCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our posteriors beside Stan's, given only the request. */
class ReferencePosteriorTest {
    static final List<String> CASES = ReferenceCase.NAMES;

    @ParameterizedTest
    @FieldSource("CASES")
    void mcmcMatchesStan(String name) {
        ReferenceCase reference = ReferenceCase.load(name);
        FitResult fit = fit(reference, FitMethod.MCMC);

        assertThat(fit.diagnostics().reliable()).isTrue();
        assertThat(fit.draws().size()).isEqualTo(16_000);
        assertMatches(reference, fit, reference.stan().keySet());
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void vbMatchesStan(String name) {
        ReferenceCase reference = ReferenceCase.load(name);
        FitResult fit = fit(reference, FitMethod.VB);

        assertThat(fit.diagnostics().reliable()).isTrue();
        assertThat(fit.diagnostics().paretoK()).isLessThan(0.7);
        assertMatches(reference, fit, reference.stan().keySet());
    }

    @ParameterizedTest
    @EnumSource(names = {"VB", "MCMC"})
    void arcsThatNearlyCoincideMatchOrAreFlagged(FitMethod method) {
        ReferenceCase reference = ReferenceCase.load("sofc-button");
        FitResult fit = fit(reference, method);

        assertMatches(
                reference, fit, fit.diagnostics().reliable() ? reference.stan().keySet() : List.of("Rs", "Rp"));
    }

    /** Plain importance sampling passes Pareto's test on about one seed in eight here, with Rs half as wide as it is. */
    @Test
    void vbReachesTheThinRidgeOfCoincidingArcsWhateverTheSeed() {
        ReferenceCase reference = ReferenceCase.load("sofc-button");
        for (long seed = 1; seed <= 20; seed++) {
            FitRequest request = reference.request().toBuilder()
                    .method(FitMethod.VB)
                    .seed(seed)
                    .build();
            FitResult fit = Fitter.fit(reference.spectrum(), request, Progress.Listener.NONE);

            assertThat(reference.widthRatio(fit, "Rs")).as("seed %d", seed).isBetween(0.8, 1.25);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void mcmcConvergesWhereArcsNearlyCoincide(long seed) {
        ReferenceCase reference = ReferenceCase.load("sofc-button");

        FitResult fit = Fitter.fit(
                reference.spectrum(),
                reference.request().toBuilder()
                        .method(FitMethod.MCMC)
                        .seed(seed)
                        .build(),
                Progress.Listener.NONE);

        assertThat(fit.diagnostics().converged()).isTrue();
        assertThat(fit.draws().size()).isEqualTo(4000);
    }

    @Test
    void meanFieldFindsTheCentreAndSaysThatItIsTooNarrow() {
        ReferenceCase reference = ReferenceCase.load("three-arcs");
        FitResult fit = fit(reference, FitMethod.VB_MEAN_FIELD);

        assertThat(reference.stan().keySet())
                .allSatisfy(name -> assertThat(reference.shiftSd(fit, name)).isLessThan(0.7));
        assertThat(reference.widthRatio(fit, "R2")).isBetween(0.05, 0.5);
        assertThat(fit.diagnostics().reliable()).isFalse();
        assertThat(fit.diagnostics().warnings()).anyMatch(warning -> warning.contains("too narrow"));
    }

    private static FitResult fit(ReferenceCase reference, FitMethod method) {
        FitRequest request =
                reference.request().toBuilder().method(method).draws(4000).build();
        return Fitter.fit(reference.spectrum(), request, Progress.Listener.NONE);
    }

    private static void assertMatches(ReferenceCase reference, FitResult fit, Collection<String> names) {
        boolean mcmc = fit.diagnostics().maxRHat() != null;
        for (String name : names) {
            assertThat(reference.shiftSd(fit, name)).as("shift of %s", name).isLessThan(mcmc ? 0.15 : 0.25);
            if (!name.equals("L")) {
                assertThat(reference.widthRatio(fit, name))
                        .as("width of %s", name)
                        .isBetween(mcmc ? 0.9 : 0.8, mcmc ? 1.1 : 1.25);
            }
        }
    }
}
