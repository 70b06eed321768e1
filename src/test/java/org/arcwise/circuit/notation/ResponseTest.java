package org.arcwise.circuit.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.testing.SimulatedSpectra;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ResponseTest {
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

        for (Kernel kernel : List.of(Kernel.scalar(), Kernel.fastest())) {
            double[][] z = impedance(circuit, values, kernel, WIDE_HZ);
            for (int i = 0; i < WIDE_HZ.length; i++) {
                Complex expected = ReferenceCircuit.impedance(circuit, values, WIDE_HZ[i]);
                assertThat(expected.subtract(new Complex(z[0][i], z[1][i])).norm())
                        .isLessThan(1e-10 * expected.norm());
            }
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
            double[][] z = impedance(circuit, values(circuit), Kernel.fastest(), hertz);
            assertThat(z[0][0] + z[1][0]).isFinite();
            assertThat(Arrays.stream(gradient(circuit, values(circuit), hertz))).allMatch(Double::isFinite);
        }
    }

    @ParameterizedTest
    @EnumSource
    void knowsItsLimitAndItsSize(Element element) {
        Block alone = CircuitParser.parse(element.symbol() + "1");
        double[] values = values(alone);
        double directOhm = ReferenceCircuit.impedance(alone, values, 1e-25).norm();
        Complex tripled = ReferenceCircuit.impedance(alone, values, 1).multiply(3);

        assertThat(element.blocksDirectCurrent()).isEqualTo(directOhm > 1e6);
        assertThat(Math.min(1e6, Math.abs(element.directOhm(values, 0))))
                .isCloseTo(Math.min(1e6, directOhm), within(1e-9));
        element.scale(values, 0, 3);
        assertThat(ReferenceCircuit.impedance(alone, values, 1)
                        .subtract(tripled)
                        .norm())
                .isLessThan(1e-12 * tripled.norm());
    }

    private static double[][] impedance(Block circuit, double[] values, Kernel kernel, double... hertz) {
        Axis axis = Axis.ofFrequencies(hertz, kernel);
        double[][] z = {axis.newArray(), axis.newArray()};
        Response.of(circuit, axis).predict(values, z[0], z[1]);
        return z;
    }

    /** Unlike each other, and all fit to be exponents. */
    private static double[] values(Block circuit) {
        double[] values = new double[circuit.allParameterNames().size()];
        Arrays.setAll(values, k -> 0.3 + 0.65 * (k * 0.618 % 1));
        return values;
    }

    private static double[] gradient(Block circuit, double[] values, double hertz) {
        var response = Response.of(circuit, Axis.ofFrequencies(new double[] {hertz}, Kernel.scalar()));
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
