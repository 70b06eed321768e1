package org.arcwise.portal.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.SimulatedCell;
import org.junit.jupiter.api.Test;

class CurvesIT {
    private static final SimulatedCell CELL = SimulatedCell.of(SimulatedCell.Kind.PEM_WITH_LOOP, 1);

    private final Api api = Api.shared();

    private JsonPath curve(long id) {
        return api.read("/api/measurements/" + id + "/curve");
    }

    @Test
    void aMeasurementWithoutAFitHasACurveThatFollowsItsPointsAndItsStacksRange() {
        long stack = api.createStack(Map.of("name", "Curve"));
        Spectrum spectrum = CELL.measure(SimulatedCell.LAB_NOISE, 1);
        spectrum.zRealOhm()[30] *= 1.2;
        long id = api.upload(stack, spectrum, Map.of("fit", false)).id();

        JsonPath curve = curve(id);
        assertThat(curve.getBoolean("usable")).isTrue();
        assertThat(curve.getMap("resistances").keySet())
                .containsExactly("Rhf", "Rpol", "Rlf", "band:low", "band:middle", "band:high");
        assertThat(curve.getDouble("resistances.Rlf.median"))
                .isCloseTo(CELL.impedance(0.1).getReal(), withinPercentage(0.4));
        assertThat(curve.getDouble("resistances.Rhf.median"))
                .isCloseTo(
                        CELL.impedance(curve.getDouble("resistances.Rhf.atHz")).getReal(), withinPercentage(0.4));
        assertThat(curve.getList("points.wild")).containsExactly(30);
        assertThat(curve.getDouble("cpuSeconds"))
                .isPositive()
                .isEqualTo(curve(id).getDouble("cpuSeconds"));

        api.put(
                        "/api/stacks/" + stack,
                        Map.of("name", "Curve", "minFrequencyHz", 0.9, "maxFrequencyHz", 1100, "version", 0))
                .statusCode(200);
        assertThat(curve(id).getDouble("resistances.Rlf.atHz")).isCloseTo(1, withinPercentage(1));
        assertThat(curve(id).getDouble("resistances.'band:high'.fromHz")).isCloseTo(1000, withinPercentage(1));
        assertThat(curve(id).getList("points.wild")).containsExactly(30);

        api.put("/api/measurements/" + id + "/excluded-points", Map.of("version", 0, "points", List.of(30)))
                .statusCode(200);
        assertThat(curve(id).getList("points.wild")).isEmpty();
    }

    @Test
    void tooFewPointsAreStoredAndGetTheReason() {
        long stack = api.createStack(Map.of("name", "Few points"));
        Spectrum few = CELL.measure(SimulatedCell.LAB_NOISE, 1).select(new int[] {0, 10, 20, 30, 40, 50});
        JsonPath curve = curve(api.upload(stack, few, Map.of("fit", false)).id());

        assertThat(curve.getBoolean("usable")).isFalse();
        assertThat(curve.getString("warnings[0]")).contains("too few points");
        assertThat(curve.getMap("resistances")).isEmpty();
    }
}
