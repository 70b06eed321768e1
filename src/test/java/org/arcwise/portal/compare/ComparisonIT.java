package org.arcwise.portal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;

import io.restassured.path.json.JsonPath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.testing.Api;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Truth;
import org.junit.jupiter.api.Test;

class ComparisonIT {
    private static final Truth HEALTHY = SimulatedSpectra.STACK;
    private static final Truth AGED = new Truth(1.1 * HEALTHY.rsOhm(), HEALTHY.inductanceH(), HEALTHY.arcs());

    private final Api api = Api.shared();

    private long fitted(long stack, Truth truth, int points, int seed, int arcs, Map<String, ?> conditions) {
        Map<String, Object> fields = new HashMap<>(conditions);
        fields.put("fit", false);
        long id = api.upload(
                        stack,
                        SimulatedSpectra.withNoise(truth, SimulatedSpectra.sweepHz(1e4, 0.1, points), 0.003, seed),
                        fields)
                .id();
        api.awaitFit(api.requestFit(id, Map.of("method", "vb", "arcs", arcs, "noise", "proportional", "seed", 1)));
        return id;
    }

    @Test
    void findsWhatMovedAndWhatDidNotAcrossStacks() {
        long before = fitted(
                api.createStack(Map.of("name", "small", "cells", 2, "activeAreaCm2", 100)),
                HEALTHY,
                51,
                1,
                3,
                Map.of());
        long after = fitted(
                api.createStack(Map.of("name", "large", "cells", 1, "activeAreaCm2", 100)), AGED, 51, 2, 3, Map.of());
        String path = "/api/comparison?measurements=" + before + "," + after;
        String rs = "measurements[1].differences.find { it.name == 'Rs' }";

        JsonPath plain = api.read(path);
        assertThat(plain.getDouble(rs + ".percent.median")).isCloseTo(10, within(1.0));
        assertThat(plain.getDouble(rs + ".probabilityHigher")).isEqualTo(1);
        assertThat(plain.getDouble("measurements[1].differences.find { it.name == 'Rp' }.percent.median"))
                .isCloseTo(0, within(0.5));
        assertThat(plain.getList("cautions")).isEmpty();
        assertThat(api.read(path + "&perArea=true").getDouble(rs + ".percent.median"))
                .isCloseTo(120, within(2.0));
    }

    @Test
    void spectraWithoutFitsAreReadWhereBothWereMeasured() {
        long stack = api.createStack(Map.of("name", "unfitted"));
        String ids = Stream.of(
                        SimulatedSpectra.withNoise(HEALTHY, SimulatedSpectra.sweepHz(1e4, 0.1, 51), 0.001, 1),
                        SimulatedSpectra.withNoise(AGED, SimulatedSpectra.sweepHz(1e3, 1, 31), 0.001, 2),
                        SimulatedSpectra.withNoise(HEALTHY, SimulatedSpectra.sweepHz(1e6, 2e4, 21), 0.001, 3),
                        SimulatedSpectra.withNoise(HEALTHY, SimulatedSpectra.sweepHz(1e3, 1, 5), 0.001, 4))
                .map(spectrum -> String.valueOf(
                        api.upload(stack, spectrum, Map.of("fit", false)).id()))
                .collect(Collectors.joining(","));

        JsonPath comparison = api.read("/api/comparison?measurements=" + ids);

        assertThat(String.join(" ", comparison.getList("cautions"))).contains("shares no range", "too few points");
        comparison.setRootPath("measurements[1].curveDifference");
        assertThat(comparison.getList("resistances.name")).startsWith("Rhf", "Rpol", "Rlf", "band:low");
        assertThat(comparison.getDouble("resistances[0].atHz")).isCloseTo(1e3, within(1e-3));
        assertThat(comparison.getDouble("resistances[2].atHz")).isCloseTo(1, within(1e-6));
        double addedOhm = AGED.rsOhm() - HEALTHY.rsOhm();
        assertThat(comparison.getDouble("resistances[2].difference.median"))
                .isCloseTo(addedOhm, within(0.1 * addedOhm));
        assertThat(comparison.getDouble("resistances[1].percent.median")).isCloseTo(0, within(0.5));
        assertThat(comparison.getList("real.median", Double.class))
                .isNotEmpty()
                .allSatisfy(ohm -> assertThat(ohm).isCloseTo(addedOhm, within(0.1 * addedOhm)));
    }

    @Test
    void warnsWhereUnlikeIsCompared() {
        long stack = api.createStack(Map.of("name", "unlike"));
        String ids = fitted(stack, HEALTHY, 51, 1, 3, Map.of("currentA", 10)) + ","
                + fitted(stack, HEALTHY, 51, 2, 2, Map.of("currentA", 30));

        JsonPath comparison = api.read("/api/comparison?measurements=" + ids);
        assertThat(comparison.getList("measurements[1].differences.name")).containsExactly("Rs", "Rp", "Rtotal");
        assertThat(String.join(" ", comparison.getList("cautions"))).contains("number of arcs", "operating points");
        api.get("/api/comparison/average?measurements=" + ids)
                .statusCode(422)
                .body("detail", containsString("one operating point"));
        api.get("/api/comparison?perArea=true&measurements=" + ids)
                .statusCode(422)
                .body("detail", containsString("active area"));
        api.get("/api/comparison?measurements=1,x").statusCode(422);
    }

    @Test
    void oneFitLiesCloserToTheAverageThanItsOwnPointsDo() {
        long stack = api.createStack(Map.of("name", "repeats"));
        List<Long> ids = IntStream.range(0, 6)
                .mapToObj(i -> fitted(stack, HEALTHY, i == 3 ? 71 : 51, i, 3, Map.of("operatingHours", 10 - i)))
                .toList();

        JsonPath result = api.read("/api/comparison/average?measurements="
                + ids.stream().map(String::valueOf).collect(Collectors.joining(",")));
        assertThat(result.getLong("lastMeasurementId")).isEqualTo(ids.get(0));
        assertThat(result.getList("average.frequencyHz")).hasSize(51);
        // Noise of 0.3 % on each part, of which a sixth is shared with the mean.
        assertThat(result.getDouble("average.lastDistancePercent"))
                .isCloseTo(0.3 * Math.sqrt(2 * 5 / 6.0), within(0.07));
        assertThat(result.getDouble("average.fitDistancePercent"))
                .isLessThan(0.7 * result.getDouble("average.lastDistancePercent"));
    }
}
