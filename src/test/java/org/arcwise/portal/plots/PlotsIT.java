package org.arcwise.portal.plots;

import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import org.arcwise.testing.Api;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PlotsIT {
    private static final Truth TRUTH = new Truth(1, 1e-6, List.of(new Arc(2, 1e-3, 0.8), new Arc(3, 0.1, 0.9)));
    private static final Api API = Api.shared();
    private static long measurementId;

    @BeforeAll
    static void uploadASpectrum() {
        var spectrum = SimulatedSpectra.withNoise(TRUTH, SimulatedSpectra.sweepHz(1e5, 0.01, 71), 0.002, 1);
        measurementId = API.upload(API.createStack(Map.of("name", "Plots")), spectrum, Map.of("fit", false))
                .id();
    }

    @Test
    void theChartsOfAFitFollowItsRequest() {
        String fit = fitted(Map.of(
                "method",
                "vb",
                "arcs",
                2,
                "seed",
                1,
                "maxFrequencyHz",
                1.1e4,
                "excludedPoints",
                List.of(70),
                "priors",
                Map.of(
                        "L",
                        Map.of("distribution", "fixed", "value", 1e-6),
                        "Rs",
                        Map.of("distribution", "lognormal", "mean", 1, "sd", 0.5))));
        JsonPath curves = API.read(fit + "/curves");
        assertFollowsTheTruth(curves);
        assertEquals(1e4, curves.getDouble("curve.frequencyHz[-1]"), 1);
        assertEquals(60, curves.getList("residuals.frequencyHz").size());
        assertFalse(API.read(fit + "/details").getList("points.index").contains(70));
        assertEquals(3, API.read(fit + "/parts").getDouble("[1].offsetOhm"), 0.05);
        JsonPath densities = API.read(fit + "/densities");
        assertFalse(densities.getList("name").contains("L"));
        // The lognormal of mean 1 and sd 0.5 peaks at 1.056.
        assertEquals(1.056, densities.getDouble("find { it.name == 'Rs' }.prior.density.max()"), 0.01);
        JsonPath sample = API.read(fit + "/sample");
        assertEquals(densities.getList("name"), sample.getList("names"));
        assertTrue(sample.getList("correlation.flatten()", Double.class).stream()
                .allMatch(value -> Math.abs(value) < 1 + 1e-9));
    }

    @Test
    void aTypedCircuitIsDrawnBlockByBlock() {
        String fit = fitted(Map.of("method", "vb", "circuit", "L0-R0-p(R1,CPE1)-Zarc2", "seed", 1));
        assertFollowsTheTruth(API.read(fit + "/curves"));
        JsonPath parts = API.read(fit + "/parts");
        assertEquals(2, parts.getList("name").size());
        assertEquals(1, parts.getDouble("[0].offsetOhm"), 0.05);
        assertTrue(API.read(fit + "/densities").getList("name").contains("CPE1_1"));
    }

    @Test
    void aFitThatDoesNotExistHasNoCharts() {
        API.get("/api/fits/987654321/curves").statusCode(404).body("detail", containsString("987654321"));
    }

    private static String fitted(Map<String, ?> request) {
        long id = API.requestFit(measurementId, request);
        assertEquals("done", API.awaitFit(id).getString("status"));
        return "/api/fits/" + id;
    }

    private static void assertFollowsTheTruth(JsonPath curves) {
        List<Double> frequencyHz = curves.getList("curve.frequencyHz", Double.class);
        List<Double> real = curves.getList("curve.realOhm.median", Double.class);
        List<Double> imag = curves.getList("curve.imagOhm.median", Double.class);
        for (int i = 0; i < frequencyHz.size(); i++) {
            Complex z = TRUTH.impedance(frequencyHz.get(i));
            assertEquals(0, z.subtract(new Complex(real.get(i), imag.get(i))).norm() / z.norm(), 0.005);
        }
    }
}
