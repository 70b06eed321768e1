package org.arcwise.portal.causes;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import java.util.Map;
import org.arcwise.testing.Api;
import org.arcwise.testing.SimulatedCell;
import org.junit.jupiter.api.Test;

class CausesIT {
    private final Api api = Api.shared();

    /** The baseline and the change. */
    private record Pair(long stack, long before, long after) {}

    private Pair stackWithOhmicStep(String kind, int seed) {
        long stack = api.createStack(Map.of("name", "Causes " + seed, "kind", kind));
        SimulatedCell cell = SimulatedCell.of(SimulatedCell.Kind.GERISCHER, seed);
        return new Pair(stack, upload(stack, cell, 0), upload(stack, cell.times(1.3, 1, 1, 1), 100));
    }

    private long upload(long stack, SimulatedCell cell, int hours) {
        return api.upload(
                        stack,
                        cell.measure(SimulatedCell.LAB_NOISE, hours),
                        Map.of("fit", false, "operatingHours", hours))
                .id();
    }

    private JsonPath diagnosis(long id) {
        return api.read("/api/measurements/" + id + "/diagnosis");
    }

    @Test
    void aLabelNamesChangesOnStacksOfItsKindWhileItStands() {
        Pair known = stackWithOhmicStep("electrolyser", 1);
        Pair asked = stackWithOhmicStep("electrolyser", 2);
        Pair foreign = stackWithOhmicStep("other", 3);
        String label = "/api/measurements/" + known.after + "/cause";
        api.put(label, Map.of("cause", " ")).statusCode(422);
        api.put(label, Map.of("cause", "loose bolt")).statusCode(200);

        JsonPath named = diagnosis(asked.after);
        assertThat(named.getString("causes[0].cause")).isEqualTo("loose bolt");
        assertThat(named.getDouble("causes[0].probability")).isBetween(0.6, 0.9);
        assertThat(named.getLong("causes[0].nearest.measurementId")).isEqualTo(known.after);
        assertThat(diagnosis(known.after).getString("label")).isEqualTo("loose bolt");
        for (long id : new long[] {known.after, foreign.after, asked.before}) {
            assertThat(diagnosis(id).getDouble("unknownProbability")).isEqualTo(1);
        }
        assertThat(api.get("/api/stacks/" + known.stack + "/export").extract().asString())
                .contains(",cause", ",loose bolt");

        api.delete("/api/stacks/" + known.stack).statusCode(204);
        assertThat(diagnosis(asked.after).getList("causes")).isEmpty();
        api.post("/api/stacks/" + known.stack + "/restore").statusCode(200);
        assertThat(diagnosis(asked.after).getList("causes")).hasSize(1);
        api.delete(label).statusCode(204);
        assertThat(diagnosis(asked.after).getList("causes")).isEmpty();
    }

    @Test
    void theKindSetsTheWordingAndTheBandsThatNobodyEdited() {
        String stack = "/api/stacks/" + stackWithOhmicStep("pem-fuel-cell", 4).stack;
        api.put(stack, Map.of("name", "Renamed by an old script", "version", 0)).statusCode(200);
        JsonPath history = api.read(stack + "/history");
        assertThat(history.getString("findings[0].finding.consistentWith")).contains("membrane");
        assertThat(history.getString("rules.bands[0].consistentWith")).contains("flooding");

        Map<String, Object> rules = history.getMap("rules");
        api.put(stack + "/history/settings", Map.of("rules", rules, "version", 0))
                .statusCode(200);
        api.put(stack, Map.of("name", "A battery", "kind", "battery", "version", 1))
                .statusCode(200);
        assertThat(api.read(stack + "/history").getString("rules.bands[0].consistentWith"))
                .contains("diffusion");

        rules.put("bands", history.getList("rules.bands").subList(0, 1));
        api.put(stack + "/history/settings", Map.of("rules", rules, "version", 1))
                .statusCode(200);
        api.put(stack, Map.of("name", "Something else", "kind", "other", "version", 2))
                .statusCode(200);
        assertThat(api.read(stack + "/history").getList("rules.bands.name")).containsExactly("low");
    }
}
