package org.arcwise.circuit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.Noise;
import org.arcwise.circuit.Prior;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Gradients;
import org.arcwise.testing.SimulatedSpectra;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PosteriorTest {
    private static final double[] STACK = {2e-3, 50e-9, 1e-3, 3e-4, 0.8, 1e-3, 1e-2, 0.85, 4e-3, 0.15, 0.98};
    private static final Map<String, Prior> PRIORS =
            Map.of("Q1", Prior.lognormal(0, 2), "alpha2", Prior.beta(5, 1.5), "Q3", Prior.fixed(39));

    @ParameterizedTest
    @CsvSource({"AUTO,false", "AUTO,true", "CONSTANT,false", "PROPORTIONAL,false", "PROPORTIONAL,true"})
    void gradientsMatchDifferencesOnBothKernels(Noise noise, boolean statedErrors) {
        for (Kernel kernel : new Kernel[] {Kernel.scalar(), Kernel.fastest()}) {
            Task task = task(noise, statedErrors, kernel);
            for (Problem problem : new Problem[] {task.problem(3), task.meanFieldProblem(3)}) {
                Mode mode = ModeSearch.find(problem, () -> {}).get(0);
                double[] whitened = new Random(1)
                        .doubles(mode.posterior().dimension(), -1, 1)
                        .toArray();
                Gradients.assertMatchesDifferences(mode.laplace().shape().whitened(mode.posterior()), whitened);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theVectorKernelAgreesWithItsScalarTwin(Noise noise) {
        assumeTrue(Kernel.VECTORISED, "this JVM has no Vector API");
        Problem scalarProblem = task(noise, true, Kernel.scalar()).problem(3);
        Problem vectorProblem = task(noise, true, Kernel.fastest()).problem(3);
        Posterior scalar = new Posterior(scalarProblem, Coordinates.logarithmic(scalarProblem));
        Posterior vector = new Posterior(vectorProblem, Coordinates.logarithmic(vectorProblem));
        double[] centre = ModeSearch.bestLogarithmic(scalarProblem, () -> {})
                .laplace()
                .shape()
                .centre();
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
            Problem problem = Task.of(spectrum, FitRequest.builder(FitMethod.VB).build(), kernel)
                    .problem(3);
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
        double[] extreme = {1, 0, 2, 1e-320, 1, 4, 1e-150, 0.5, 8, 1e308, 1};
        for (Kernel kernel : new Kernel[] {Kernel.scalar(), Kernel.fastest()}) {
            FitRequest request = FitRequest.builder(FitMethod.VB).build();
            double[][] predicted = Task.of(SimulatedSpectra.field(SimulatedSpectra.STACK, 1), request, kernel)
                    .problem(3)
                    .predict(extreme);

            assertThat(Arrays.stream(predicted[0])).allMatch(ohm -> Math.abs(ohm - 7) < 1e-12);
            assertThat(Arrays.stream(predicted[1])).allMatch(ohm -> Math.abs(ohm) < 1e-12);
        }
    }

    @Test
    void arcsThatHaveSwappedPlacesAreTheSamePosterior() {
        FitRequest request = FitRequest.builder(FitMethod.VB)
                .priors(Map.of("R3", Prior.lognormal(-5, 0.5)))
                .build();
        Problem problem = Task.of(SimulatedSpectra.field(SimulatedSpectra.STACK, 1), request, Kernel.scalar())
                .problem(3);
        Posterior posterior = new Posterior(problem, Coordinates.logarithmic(problem));
        double[] noise = new double[problem.noise().dimension()];
        double[] swapped = {2e-3, 50e-9, 4e-3, 0.15, 0.98, 1e-3, 3e-4, 0.8, 1e-3, 1e-2, 0.85};
        double[] position = posterior.position(new State(swapped, noise));

        assertThat(posterior.value(position))
                .isCloseTo(posterior.value(posterior.position(new State(STACK, noise))), within(1e-9));
        assertThat(posterior.state(position).values()).containsExactly(STACK, within(1e-12));
        Gradients.assertMatchesDifferences(posterior, position);
    }

    private static Task task(Noise noise, boolean statedErrors, Kernel kernel) {
        Spectrum field = SimulatedSpectra.field(SimulatedSpectra.STACK, 4);
        double[] sdOhm =
                statedErrors ? new Random(1).doubles(field.size(), 0, 5e-6).toArray() : null;
        FitRequest request = FitRequest.builder(FitMethod.VB_MEAN_FIELD)
                .arcs(3)
                .noise(noise)
                .priors(PRIORS)
                .build();
        return Task.of(new Spectrum(field.frequencyHz(), field.zRealOhm(), field.zImagOhm(), sdOhm), request, kernel);
    }
}
