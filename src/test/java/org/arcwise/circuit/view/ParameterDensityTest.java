package org.arcwise.circuit.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.arcwise.circuit.FitResult;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;
import org.hipparchus.distribution.continuous.LogNormalDistribution;
import org.junit.jupiter.api.Test;

class ParameterDensityTest {
    private static final Spectrum SPECTRUM =
            SimulatedSpectra.withNoise(KnownPosterior.TRUTH, SimulatedSpectra.sweepHz(1e4, 0.1, 20), 0, 1);
    private static final FitResult FIT = KnownPosterior.of(SPECTRUM, SPECTRUM.risingOrder(), 0.01);

    @Test
    void aParameterThatSpansDecadesGetsItsTrueDensity() {
        LogNormalDistribution exact = new LogNormalDistribution(-9, 2);
        DensityCurve curve = DensityCurve.ofPositive(quantiles(exact::inverseCumulativeProbability));
        for (int i = 0; i < curve.value().length; i++) {
            double x = curve.value()[i];
            assertEquals(x * exact.density(x), x * curve.density()[i], 0.006);
        }
        assertEquals(1, area(curve), 0.01);
    }

    @Test
    void aResistanceThatMayBeZeroIsFlatDownToZero() {
        DensityCurve curve = DensityCurve.ofPositive(quantiles(p -> 2 * p));
        assertEquals(0, curve.value()[0]);
        assertEquals(0.5, curve.density()[0], 0.01);
    }

    @Test
    void anExponentThatPilesUpAtOneKeepsItsMassBelowOne() {
        // Beta(20, 1), whose density is 20 at the bound.
        DensityCurve curve = DensityCurve.smoothed(quantiles(p -> Math.pow(p, 1.0 / 20)), 0, 1);
        int last = curve.value().length - 1;
        assertEquals(1, curve.value()[last], 1e-12);
        assertEquals(20, curve.density()[last], 2.5);
        assertEquals(1, area(curve), 0.01);
    }

    @Test
    void thePriorIsDrawnOverItsBulkAndUnderThePosterior() {
        List<ParameterDensity> densities = ParameterDensity.of(FIT);
        assertEquals(
                List.of("Rs", "R2"),
                densities.stream().map(ParameterDensity::name).toList());
        DensityCurve prior = densities.get(0).prior();
        assertEquals(1, area(prior), 0.01);
        int atOne = IntStream.range(0, prior.value().length)
                .filter(i -> prior.value()[i] >= 1)
                .findFirst()
                .orElseThrow();
        assertEquals(1 / (2 * Math.sqrt(2 * Math.PI)), prior.density()[atOne], 1e-3);
        assertNull(densities.get(1).prior());
    }

    @Test
    void theSampleLeavesOutFixedParametersAndKeepsTheChains() {
        PosteriorSample sample = PosteriorSample.of(FIT);
        assertEquals(List.of("Rs", "R2"), sample.names());
        assertEquals(-1, sample.correlation()[0][1], 1e-9);
        double[] thinned = sample.draws().get("Rs");
        assertTrue(thinned.length < FIT.draws().size());
        assertEquals(FIT.draws().column("Rs")[1000], thinned[thinned.length / sample.chains()]);
    }

    private static double[] quantiles(DoubleUnaryOperator inverse) {
        return IntStream.range(0, 4000)
                .mapToDouble(i -> (i + 0.5) / 4000)
                .map(inverse)
                .toArray();
    }

    private static double area(DensityCurve curve) {
        return IntStream.range(1, curve.value().length)
                .mapToDouble(i ->
                        (curve.value()[i] - curve.value()[i - 1]) * (curve.density()[i] + curve.density()[i - 1]) / 2)
                .sum();
    }
}
