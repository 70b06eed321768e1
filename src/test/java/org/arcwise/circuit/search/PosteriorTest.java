package org.arcwise.circuit.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.arcwise.circuit.Noise;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.model.Extra;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.model.PriorDensity;
import org.arcwise.circuit.model.Priors;
import org.arcwise.circuit.posterior.Coordinates;
import org.arcwise.circuit.posterior.Posterior;
import org.arcwise.circuit.posterior.Problem;
import org.arcwise.circuit.posterior.State;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Gradients;
import org.arcwise.testing.Problems;
import org.arcwise.testing.SimulatedSpectra;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PosteriorTest {
    private static final double[] STACK = {50e-9, 2e-3, 1e-3, 3e-4, 0.8, 1e-3, 1e-2, 0.85, 4e-3, 0.15, 0.98};
    private static final Model THREE_ARCS = new Model.Arcs(3);
    private static final Priors PRIORS = new Priors(
            Map.of("Q1", PriorDensity.lognormal(0, 2), "alpha2", PriorDensity.beta(5, 1.5)), Map.of("Q3", 39.0));

    @ParameterizedTest
    @CsvSource({"AUTO,false", "AUTO,true", "CONSTANT,false", "PROPORTIONAL,false", "PROPORTIONAL,true"})
    void gradientsMatchDifferencesOnBothKernels(Noise noise, boolean statedErrors) {
        for (Kernel kernel : new Kernel[] {Kernel.scalar(), Kernel.fastest()}) {
            for (Problem problem : List.of(
                    problem(THREE_ARCS, PRIORS, noise, statedErrors, kernel),
                    problem(new Model.Arcs(5, List.of(Extra.values())), Priors.NONE, noise, statedErrors, kernel))) {
                Modes modes = Problems.modes(problem);
                double[] whitened = new Random(1)
                        .doubles(modes.posterior().dimension(), -1, 1)
                        .toArray();
                Gradients.assertMatchesDifferences(modes.all().get(0).shape().whitened(modes.posterior()), whitened);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theVectorKernelAgreesWithItsScalarTwin(Noise noise) {
        assumeTrue(Kernel.VECTORISED, "this JVM has no Vector API");
        Problem scalarProblem = problem(THREE_ARCS, PRIORS, noise, true, Kernel.scalar());
        Problem vectorProblem = problem(THREE_ARCS, PRIORS, noise, true, Kernel.fastest());
        Posterior scalar = new Posterior(scalarProblem, Coordinates.logarithmic(scalarProblem));
        Posterior vector = new Posterior(vectorProblem, Coordinates.logarithmic(vectorProblem));
        double[] centre = scalar.position(Problems.modes(scalarProblem).best());
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            double[] position = Arrays.stream(centre)
                    .map(x -> x + 0.05 * random.nextGaussian())
                    .toArray();
            double[] expected = new double[centre.length];
            double[] actual = new double[centre.length];
            double value = scalar.evaluate(position, expected);

            assertThat(vector.evaluate(position, actual)).isFinite().isCloseTo(value, within(1e-9 * Math.abs(value)));
            assertThat(actual)
                    .containsExactly(
                            expected,
                            within(1e-9 * Arrays.stream(expected).map(Math::abs).sum()));
        }
    }

    @Test
    void theKernelsGiveTheTextbookImpedance() {
        Spectrum spectrum =
                SimulatedSpectra.withNoise(SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e9, 1e-9, 37), 0, 1);
        for (Kernel kernel : new Kernel[] {Kernel.scalar(), Kernel.fastest()}) {
            Problem problem = Problems.of(spectrum, THREE_ARCS, Noise.AUTO, Priors.NONE, kernel);
            double[][] predicted = problem.predict(STACK);
            for (int i = 0; i < spectrum.size(); i++) {
                Complex expected =
                        SimulatedSpectra.STACK.impedance(problem.spectrum().frequencyHz()[i]);
                assertThat(new Complex(predicted[0][i], predicted[1][i])
                                .subtract(expected)
                                .norm())
                        .isLessThan(1e-12 * expected.norm());
            }
        }
    }

    @Test
    void timeConstantsFarBeyondTheSweepGiveAResistorOrNothing() {
        double[] extreme = {0, 1, 2, 1e-320, 1, 4, 1e-150, 0.5, 8, 1e308, 1};
        for (Kernel kernel : new Kernel[] {Kernel.scalar(), Kernel.fastest()}) {
            double[][] predicted =
                    problem(THREE_ARCS, Priors.NONE, Noise.AUTO, false, kernel).predict(extreme);

            assertThat(Arrays.stream(predicted[0])).allMatch(ohm -> Math.abs(ohm - 7) < 1e-12);
            assertThat(Arrays.stream(predicted[1])).allMatch(ohm -> Math.abs(ohm) < 1e-12);
        }
    }

    @Test
    void arcsThatHaveSwappedPlacesAreTheSamePosterior() {
        Priors onTheThird = new Priors(Map.of("R3", PriorDensity.lognormal(-5, 0.5)), Map.of());
        Problem problem = problem(THREE_ARCS, onTheThird, Noise.AUTO, false, Kernel.scalar());
        Posterior posterior = new Posterior(problem, Coordinates.logarithmic(problem));
        double[] noise = new double[problem.noise().dimension()];
        double[] swapped = {50e-9, 2e-3, 4e-3, 0.15, 0.98, 1e-3, 3e-4, 0.8, 1e-3, 1e-2, 0.85};
        double[] position = posterior.position(new State(swapped, noise));

        assertThat(posterior.value(position))
                .isCloseTo(posterior.value(posterior.position(new State(STACK, noise))), within(1e-9));
        assertThat(posterior.state(position).values()).containsExactly(STACK, within(1e-12));
        Gradients.assertMatchesDifferences(posterior, position);
    }

    private static Problem problem(Model model, Priors stated, Noise noise, boolean statedErrors, Kernel kernel) {
        Spectrum field = SimulatedSpectra.field(SimulatedSpectra.STACK, 4);
        double[] sdOhm =
                statedErrors ? new Random(1).doubles(field.size(), 0, 5e-6).toArray() : null;

        return Problems.of(
                new Spectrum(field.frequencyHz(), field.zRealOhm(), field.zImagOhm(), sdOhm),
                model,
                noise,
                stated,
                kernel);
    }
}
