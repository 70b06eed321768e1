package org.arcwise.circuit.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.arcwise.testing.SimulatedSpectra;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BlockResponseTest {
    private static final double[] WIDE_HZ = SimulatedSpectra.sweepHz(1e9, 1e-7, 65);

    static Stream<String> circuits() {
        return Stream.of(
                        Arrays.stream(Element.values()).map(element -> element.symbol() + "1"),
                        Arrays.stream(Preset.values()).map(Preset::notation),
                        Stream.of("La0-p(R1-p(Wo1,C1-G1,p(Zarc1,W1)),CPE1,L1-Ws1)"))
                .flatMap(notations -> notations);
    }

    @ParameterizedTest
    @MethodSource("circuits")
    void matchesTheFormula(String notation) {
        Block circuit = CircuitParser.parse(notation);
        double[] values = values(circuit);

        Phasors z = BlockResponse.of(circuit, Axis.ofFrequencies(WIDE_HZ)).evaluate(values);

        for (int i = 0; i < WIDE_HZ.length; i++) {
            Complex expected = ReferenceCircuit.impedance(circuit, values, WIDE_HZ[i]);
            assertThat(expected.subtract(new Complex(z.real[i], z.imag[i])).norm())
                    .isLessThan(1e-10 * expected.norm());
        }
    }

    @ParameterizedTest
    @MethodSource("circuits")
    void hasTheGradientOfFiniteDifferences(String notation) {
        Block circuit = CircuitParser.parse(notation);
        double[] values = values(circuit);
        for (double hertz : WIDE_HZ) {
            double[] gradient = gradient(circuit, values, hertz);
            double modulus = ReferenceCircuit.impedance(circuit, values, hertz).norm();
            for (int k = 0; k < values.length; k++) {
                double byLog =
                        (target(circuit, values, k, 1e-5, hertz) - target(circuit, values, k, -1e-5, hertz)) / 2e-5;
                assertThat(gradient[k] * values[k])
                        .as("parameter %d at %g Hz", k, hertz)
                        .isCloseTo(byLog, within(1e-6 * modulus));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("circuits")
    void staysFiniteAtExtremeFrequencies(String notation) {
        Block circuit = CircuitParser.parse(notation);
        for (double hertz : new double[] {1e-200, 1e-30, 1e30, 1e200}) {
            Phasors z = BlockResponse.of(circuit, Axis.ofFrequencies(new double[] {hertz}))
                    .evaluate(values(circuit));

            assertThat(z.real[0] + z.imag[0]).isFinite();
            assertThat(Arrays.stream(gradient(circuit, values(circuit), hertz))).allMatch(Double::isFinite);
        }
    }

    /** Unlike each other, and all fit to be exponents. */
    private static double[] values(Block circuit) {
        double[] values = new double[circuit.allParameterNames().size()];
        Arrays.setAll(values, k -> 0.3 + 0.65 * (k * 0.618 % 1));
        return values;
    }

    private static double[] gradient(Block circuit, double[] values, double hertz) {
        var response = BlockResponse.of(circuit, Axis.ofFrequencies(new double[] {hertz}));
        double[] gradient = new double[values.length];
        response.predict(values, new double[1], new double[1]);
        response.pullBack(values, new double[] {0.6}, new double[] {-0.8}, gradient);
        return gradient;
    }

    private static double target(Block circuit, double[] values, int moved, double logStep, double hertz) {
        double[] shifted = values.clone();
        shifted[moved] *= Math.exp(logStep);
        Complex z = ReferenceCircuit.impedance(circuit, shifted, hertz);
        return 0.6 * z.getReal() - 0.8 * z.getImaginary();
    }
}
