package org.arcwise.portal.stacks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.arcwise.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StacksIT {
    private final Api api = Api.shared();

    @Test
    void keepsUsersTextAsTextAndFindsItLiterally() {
        String name = "<b>50%_Ω</b>'); drop table stack; -- " + UUID.randomUUID();
        long id = api.createStack(Map.of("name", name, "cells", 6, "activeAreaCm2", 100));
        api.createStack(Map.of("name", "50 other Ω"));

        api.get("/api/stacks/" + id).body("name", equalTo(name), "cells", equalTo(6), "activeAreaCm2", equalTo(100.0));
        List<String> found = api.portal()
                .request()
                .queryParam("search", "50%_ω")
                .get("/api/stacks")
                .path("items.name");
        assertThat(found).containsExactly(name);
    }

    @Test
    void refusesAnEditMadeOnAnOlderState() {
        String path = "/api/stacks/" + api.createStack(Map.of("name", "first"));

        api.put(path, Map.of("name", "second", "version", 0)).statusCode(200).body("version", equalTo(1));
        api.put(path, Map.of("name", "third", "version", 0))
                .statusCode(409)
                .body("detail", containsString("Someone else"));
        api.put(path, Map.of("name", "third")).statusCode(422).body("detail", containsString("version"));
        api.get(path).body("name", equalTo("second"));
    }

    @Test
    void aDeletedStackWaitsInTheBin() {
        String name = "binned " + UUID.randomUUID();
        String path = "/api/stacks/" + api.createStack(Map.of("name", name));

        api.delete(path).statusCode(204);
        api.get(path).statusCode(404).contentType("application/problem+json");
        api.get("/api/bin").body("items.name", hasItem(name));
        api.post(path + "/restore").statusCode(200).body("name", equalTo(name));
        api.get("/api/bin").body("items.name", not(hasItem(name)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                        | 422 | name is required
            {"name": null}                            | 422 | name is required
            {"name": "  "}                            | 422 | name must not be empty
            {"name": "a\\u0000b"}                     | 422 | NUL
            {"name": "a", "cells": 0}                 | 422 | cells must be between 1
            {"name": "a", "cells": 2.5}               | 422 | cells must be a whole number
            {"name": "a", "cells": 99999999999}       | 422 | cells
            {"name": "a", "activeAreaCm2": "wide"}    | 422 | activeAreaCm2 must be a number
            {"name": "a", "startedAt": "yesterday"}   | 422 | startedAt must be a time
            {"name": "a", "arcs": 40}                 | 422 | arcs
            {"name": "a", "priors": {"Rs": null}}     | 422 | priors.Rs
            {"name": "a",                             | 400 | line 1
            [1]                                       | 400 | JSON
            null                                      | 400 | no body
            ''                                        | 400 | no body
            """)
    void namesWhatIsWrongWithARequest(String body, int status, String detail) {
        api.post("/api/stacks", body)
                .statusCode(status)
                .contentType("application/problem+json")
                .body("detail", containsString(detail));
    }

    @ParameterizedTest
    @CsvSource({
        "/api/stacks?size=100000, 422",
        "/api/stacks?page=-1, 422",
        "/api/stacks/abc, 404",
        "/api/nothing, 404",
        "/api/fits/0/events, 404"
    })
    void answersABadAddressWithAProblem(String path, int status) {
        api.get(path).statusCode(status).contentType("application/problem+json").body("status", equalTo(status));
    }
}
