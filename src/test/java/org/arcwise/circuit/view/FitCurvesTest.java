package org.arcwise.circuit.view;

import static org.arcwise.circuit.view.KnownPosterior.R2_SD_OHM;
import static org.arcwise.circuit.view.KnownPosterior.RS_SD_OHM;
import static org.arcwise.circuit.view.KnownPosterior.TRUTH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.circuit.Noise;
import org.arcwise.spectrum.Band;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class FitCurvesTest {
    private static final double NOISE = 0.01;
    private static final Spectrum SPECTRUM =
            SimulatedSpectra.withNoise(TRUTH, SimulatedSpectra.sweepHz(1e5, 0.01, 701), NOISE, 1);
    private static final FitResult FIT = KnownPosterior.of(SPECTRUM, SPECTRUM.risingOrder(), NOISE);
    private static final FitCurves CURVES = FitCurves.of(SPECTRUM, FIT);

    @Test
    void theMedianIsTheCircuitsImpedance() {
        ImpedanceBands curve = CURVES.curve();
        for (int i = 0; i < curve.frequencyHz().length; i++) {
            Complex z = TRUTH.impedance(curve.frequencyHz()[i]);
            assertEquals(z.getReal(), curve.realOhm().median()[i], 0.005);
            assertEquals(z.getImaginary(), curve.imagOhm().median()[i], 0.005);
            assertEquals(z.norm(), curve.modulusOhm().median()[i], 0.005);
            assertEquals(Math.toDegrees(z.getArgument()), curve.phaseDeg().median()[i], 0.05);
        }
    }

    @Test
    void theBandCarriesTheCorrelationOfTheParameters() {
        Band real = CURVES.curve().realOhm();
        int highest = real.median().length - 1;
        assertEquals(1, (real.q975()[highest] - real.q025()[highest]) / (2 * 1.96 * RS_SD_OHM), 0.08);
        assertEquals(1, (real.q975()[0] - real.q025()[0]) / (2 * 1.96 * (R2_SD_OHM - RS_SD_OHM)), 0.08);
        assertEquals(-1, CURVES.curve().correlation()[0], 1e-9);
    }

    @Test
    void theWiderBandHolds95PercentOfNewMeasurements() {
        ImpedanceBands bands = CURVES.newMeasurement();
        Random random = new Random(2);
        int repeats = 400;
        int[] inside = new int[4];
        for (int repeat = 0; repeat < repeats; repeat++) {
            double z = random.nextGaussian();
            Truth cell = new Truth(
                    1 - RS_SD_OHM * z, 1e-7, List.of(TRUTH.arcs().get(0), new Arc(3 + R2_SD_OHM * z, 0.1, 1)));
            Spectrum again = SimulatedSpectra.withNoise(cell, bands.frequencyHz(), NOISE, random.nextLong());
            for (int i = 0; i < again.size(); i++) {
                inside[0] += holds(bands.realOhm(), i, again.zRealOhm()[i]);
                inside[1] += holds(bands.imagOhm(), i, again.zImagOhm()[i]);
                inside[2] += holds(bands.modulusOhm(), i, again.modulusOhm(i));
                inside[3] += holds(
                        bands.phaseDeg(), i, Math.toDegrees(Math.atan2(again.zImagOhm()[i], again.zRealOhm()[i])));
            }
        }
        for (int count : inside) {
            assertEquals(0.95, (double) count / (repeats * bands.frequencyHz().length), 0.01);
        }
    }

    @Test
    void residualsAreMeasuredMinusFitted() {
        FitResiduals residuals = CURVES.residuals();
        int[] order = SPECTRUM.risingOrder();
        for (int i = 0; i < order.length; i++) {
            Complex z = TRUTH.impedance(SPECTRUM.frequencyHz()[order[i]]);
            assertEquals(
                    100 * (SPECTRUM.zRealOhm()[order[i]] - z.getReal()) / z.norm(),
                    residuals.realPercent()[i],
                    0.2);
            assertEquals(
                    100 * (SPECTRUM.zImagOhm()[order[i]] - z.getImaginary()) / z.norm(),
                    residuals.imagPercent()[i],
                    0.2);
            assertEquals(1.96, residuals.noisePercent()[i], 0.01);
        }
    }

    @Test
    void onlyTheFittedFrequenciesAreDrawnAndTheyMayRepeat() {
        Spectrum repeats =
                SimulatedSpectra.withNoise(TRUTH, new double[] {0.1, 1, 1, 10, 10, 100, 100, 1000}, NOISE, 1);
        FitCurves curves = FitCurves.of(
                repeats, KnownPosterior.of(repeats, IntStream.range(1, 7).toArray(), NOISE));
        double[] gridHz = curves.curve().frequencyHz();
        assertEquals(1, gridHz[0], 1e-9);
        assertEquals(100, gridHz[gridHz.length - 1], 1e-9);
        assertEquals(6, curves.residuals().frequencyHz().length);
        assertTrue(Arrays.stream(curves.newMeasurement().realOhm().q975()).allMatch(Double::isFinite));
    }

    @Test
    void arcsLieEndToEndAfterTheSeriesResistance() {
        List<CircuitPart> arcs = CircuitPart.of(SPECTRUM, FIT);
        assertEquals(2, arcs.size());
        assertEquals(1, arcs.get(0).offsetOhm(), 0.005);
        assertEquals(3, arcs.get(1).offsetOhm(), 0.005);
        assertEquals(
                -1.5,
                Arrays.stream(arcs.get(1).bands().imagOhm().median()).min().orElseThrow(),
                0.01);
    }

    @Test
    void aDiffusionTailIsDrawnOnlyAsFarAsItWasMeasured() {
        Truth arc = new Truth(1, 0, List.of(new Arc(2, 1e-3, 1)));
        Spectrum battery = SimulatedSpectra.withNoise(arc, SimulatedSpectra.sweepHz(1e4, 0.1, 51), 0.002, 1);
        for (int i = 0; i < battery.size(); i++) {
            double warburgOhm = 0.5 / Math.sqrt(2 * Math.PI * battery.frequencyHz()[i]);
            battery.zRealOhm()[i] += warburgOhm;
            battery.zImagOhm()[i] -= warburgOhm;
        }
        FitRequest request = FitRequest.builder(FitMethod.VB)
                .circuit("R0-p(R1,C1)-W1")
                .noise(Noise.PROPORTIONAL)
                .seed(1L)
                .build();
        List<CircuitPart> parts = CircuitPart.of(battery, Fitter.fit(battery, request, Progress.Listener.NONE));
        assertEquals(2, parts.size());
        assertEquals(1, parts.get(0).offsetOhm(), 0.01);
        assertTrue(parts.get(0).bands().frequencyHz()[0] < 0.1);
        assertEquals(3, parts.get(1).offsetOhm(), 0.02);
        assertEquals(0.1, parts.get(1).bands().frequencyHz()[0], 1e-9);
    }

    private static int holds(Band band, int i, double value) {
        return band.q025()[i] <= value && value <= band.q975()[i] ? 1 : 0;
    }
}
