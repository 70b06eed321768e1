package org.arcwise.portal.uploads;

import static org.arcwise.portal.uploads.UploadCalls.csv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.*;

import java.util.List;
import java.util.Map;
import org.arcwise.testing.Api;
import org.junit.jupiter.api.Test;

class ConditionsIT {
    private final Api api = Api.shared();
    private final UploadCalls stack = UploadCalls.newStack(api);
    private final List<Long> ids = stack.store(
            Map.of("a_T700_10h.csv", csv("a"), "b_T750_20h.csv", csv("b"), "c.csv", csv("c")),
            Map.of("currentA", 5, "measuredAt", "2025-03-01T10:00:00Z"));

    @Test
    void typedValuesChangeOnlyTheSelectionAndOnlyThoseFields() {
        api.post(
                        stack.path("conditions"),
                        Map.of(
                                "measurementIds",
                                ids.subList(0, 2),
                                "channel",
                                "cell 4",
                                "shiftHours",
                                -1,
                                "clear",
                                List.of("current")))
                .statusCode(200)
                .body("changes", hasSize(2));
        assertThat(all("channel")).containsExactly("cell 4", "cell 4", "stack");
        assertThat(all("currentA")).containsExactly(null, null, 5.0);
        assertThat(stack.<String>field(ids.get(0), "measuredAt")).isEqualTo("2025-03-01T09:00:00Z");
    }

    @Test
    void aPatternIsPreviewedAndThenApplied() {
        String route = stack.path("conditions/from-names");
        api.post(route, Map.of("pattern", "_T{temperature}_{hours}h", "preview", true))
                .statusCode(200)
                .body("changes.after.temperatureC", contains(700.0, 750.0), "unmatched", contains("c.csv"));
        assertThat(all("operatingHours")).containsOnlyNulls();
        api.post(route, Map.of("pattern", "_T{temperature}_{hours}h")).statusCode(200);
        assertThat(all("operatingHours")).containsExactly(10.0, 20.0, null);
    }

    @Test
    void aTableIsAppliedWholeOrNotAtAll() {
        String table = "file;fuel utilisation (%)\na_T700_10h.csv;60\nc.csv;LAST\n";
        stack.send("conditions/from-table", Map.of("index.csv", table.replace("LAST", "160")), Map.of())
                .statusCode(422)
                .body("detail", containsString("c.csv"));
        assertThat(all("fuelUtilisationPercent")).containsOnlyNulls();
        stack.send("conditions/from-table", Map.of("index.csv", table.replace("LAST", "72,5")), Map.of())
                .statusCode(200);
        assertThat(all("fuelUtilisationPercent")).containsExactly(60.0, null, 72.5);
    }

    @Test
    void aStaleEditAndAnotherStacksMeasurementAreRefused() {
        Map<String, Object> edit =
                Map.of("measurementIds", ids.subList(0, 1), "versions", Map.of(ids.get(0), 0), "currentA", 6);
        api.post(stack.path("conditions"), edit).statusCode(200);
        api.post(stack.path("conditions"), edit).statusCode(409);
        api.post(UploadCalls.newStack(api).path("conditions"), edit).statusCode(422);
    }

    private List<Object> all(String field) {
        return ids.stream().map(id -> stack.<Object>field(id, field)).toList();
    }
}
