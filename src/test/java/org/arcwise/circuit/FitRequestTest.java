package org.arcwise.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arcwise.circuit.Prior.Distribution;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FitRequestTest {
    private static final Spectrum SPECTRUM = SimulatedSpectra.field(SimulatedSpectra.STACK, 1);

    @Test
    void meanAndSdGiveThePapersPriors() {
        Prior lognormal = Prior.byMoments(Distribution.LOGNORMAL, 2.5, 1).resolved("Rs");
        Prior beta = Prior.byMoments(Distribution.BETA, 0.8, 0.1).resolved("alpha1");

        assertThat(lognormal.mu()).isCloseTo(0.84, within(0.005));
        assertThat(lognormal.sigma()).isCloseTo(0.39, within(0.005));
        assertThat(beta.alpha()).isCloseTo(12, within(1e-9));
        assertThat(beta.beta()).isCloseTo(3, within(1e-9));
    }

    static Stream<Arguments> senseless() {
        return Stream.of(
                arguments(mcmc().arcs(7), "arcs must be from 1 to 6"),
                arguments(mcmc().arcs(2).circuit("R0"), "not both"),
                arguments(mcmc().circuit("R0").extend(true), "as it stands"),
                arguments(with("Rloop", Prior.fixed(1)), "takes priors for"),
                arguments(mcmc().draws(Integer.MAX_VALUE), "draws must be"),
                arguments(mcmc().chains(16).draws(50_000), "over all chains"),
                arguments(mcmc().steps(100, 10), "minSteps"),
                arguments(mcmc().learningRate(Double.NaN), "learningRate"),
                arguments(mcmc().frequencyRangeHz(100.0, 1.0), "below maxFrequencyHz"),
                arguments(with("R9", Prior.fixed(1)), "R9"),
                arguments(with("R3", Prior.fixed(1)).arcs(2), "takes priors for"),
                arguments(with("sigma", Prior.fixed(1)), "constant or proportional"),
                arguments(with("alpha1", Prior.lognormal(0, 1)), "must be beta"),
                arguments(with("Q1", Prior.beta(2, 2)), "must be lognormal"),
                arguments(with("alpha1", Prior.fixed(1.2)), "at most at 1"),
                arguments(with("R1", Prior.fixed(0)), "one arc fewer"),
                arguments(with("tau1", Prior.fixed(0)), "positive"),
                arguments(with("Rs", Prior.lognormal(0, -1)), "sigma"),
                arguments(with("alpha1", Prior.byMoments(Distribution.BETA, 0.9, 0.5)), "an sd below"),
                arguments(mcmc().priors(Map.of("Q1", Prior.fixed(1), "tau1", Prior.fixed(1))), "Keep one"),
                arguments(mcmc().priors(Map.of("tau1", Prior.fixed(1), "tau2", Prior.fixed(0.1))), "rising"));
    }

    @ParameterizedTest
    @MethodSource
    void senseless(FitRequest.Builder request, String message) {
        assertThatThrownBy(() -> Fitter.validate(request.build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    static Stream<Arguments> unsuitedToTheSpectrum() {
        return Stream.of(
                arguments(mcmc().frequencyRangeHz(2e4, null), "different frequencies"),
                arguments(mcmc().arcs(6).frequencyRangeHz(2e3, null), "needs at least 12 points"),
                arguments(mcmc().excludedPoints(List.of(51)), "numbered 0 to 50"));
    }

    @ParameterizedTest
    @MethodSource
    void unsuitedToTheSpectrum(FitRequest.Builder request, String message) {
        Fitter.validate(request.build());

        assertThatThrownBy(() -> Fitter.validate(SPECTRUM, request.build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private static FitRequest.Builder with(String name, Prior prior) {
        return mcmc().priors(Map.of(name, prior));
    }

    private static FitRequest.Builder mcmc() {
        return FitRequest.builder(FitMethod.MCMC);
    }
}
