package org.arcwise.portal.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcwise.signal.StackRig;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.Person;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;

/** Uses every feature that stores something, through the API and on simulated data, as little as will do. */
record SimulatedLab(Api api) {
    static final String MEMBER = "member";

    /** What an export format is most likely to get wrong. */
    private static final String AWKWARD_TEXT = "Ω µ 電池 \"quoted\" back\\slash \\N\ttab\nsecond line\n\\.\n";

    /** Returns an API token of {@link #MEMBER}. */
    String fill() throws IOException {
        history();
        requestedFits();
        timeRecord();
        api.delete("/api/stacks/" + api.createStack(Map.of("name", "In the bin")))
                .statusCode(204);
        api.post("/api/admin/accounts", Map.of("username", "invited", "role", "viewer"))
                .statusCode(201);
        Person.signIn(api.portal().anonymous(), "nobody", "a wrong guess").statusCode(401);
        return Person.invite(api.portal(), "member", MEMBER).newToken();
    }

    private void history() {
        long stack = api.createStack(
                Map.of("name", "Simulated step in Rs", "notes", AWKWARD_TEXT, "cells", 6, "activeAreaCm2", 100));
        List<Long> measurements = IntStream.range(0, 8)
                .mapToObj(day -> api.upload(
                                stack,
                                spectrum(day < 5 ? 2e-3 : 2.6e-3, day),
                                Map.of(
                                        "operatingHours",
                                        24 * day,
                                        "measuredAt",
                                        "2026-01-1" + day + "T08:00:00Z",
                                        "currentA",
                                        20,
                                        "temperatureC",
                                        750,
                                        "fuelUtilisationPercent",
                                        60))
                        .id())
                .toList();
        ReleaseFixture.awaitIdle(api.portal());
        String history = "/api/stacks/" + stack + "/history";
        api.put(history + "/baseline", Map.of("measurementIds", measurements.subList(0, 5)))
                .statusCode(204);
        api.put(history + "/settings", api.read(history + "/settings").getMap(""))
                .statusCode(200);
        api.post(history + "/events", Map.of("kind", "thermal-cycle", "operatingHours", 110, "note", AWKWARD_TEXT))
                .statusCode(201);
        api.post(history + "/findings/" + measurements.get(5) + "/acknowledgement", Map.of("comment", "Seen"))
                .statusCode(204);
    }

    private void requestedFits() {
        long stack = api.createStack(Map.of(
                "name",
                "Simulated fits",
                "arcs",
                1,
                "minFrequencyHz",
                0.2,
                "priors",
                Map.of("Rs", Map.of("distribution", "lognormal", "mu", -6.2, "sigma", 1))));
        var reading = Map.of("fit", false, "remember", true, "reading", "{\"sign\": \"true-sign\"}");
        long id = api.upload(stack, "größe Ω.csv", Api.csv(spectrum(2e-3, 10)), reading)
                .id();
        api.put("/api/measurements/" + id + "/excluded-points", Map.of("version", 0, "points", List.of(3)))
                .statusCode(200);
        for (Map<String, ?> choice : List.<Map<String, ?>>of(
                Map.of(
                        "method",
                        "vb-mean-field",
                        "noise",
                        "constant",
                        "priors",
                        Map.of("L", Map.of("distribution", "fixed", "value", 5e-8))),
                Map.of(
                        "method",
                        "mcmc",
                        "noise",
                        "proportional",
                        "priors",
                        Map.of("alpha1", Map.of("distribution", "beta", "alpha", 8, "beta", 2))),
                Map.of("method", "vb", "circuit", "L0-R0-p(R1,CPE1)"))) {
            var request = new HashMap<String, Object>(choice);
            request.put("draws", 200);
            api.awaitFit(api.requestFit(id, request));
        }
        api.post("/api/fits/" + api.requestFit(id, Map.of("method", "mcmc", "draws", 10_000)) + "/cancel")
                .statusCode(200);
        api.delete("/api/measurements/"
                        + api.upload(stack, spectrum(2e-3, 11), Map.of("fit", false))
                                .id())
                .statusCode(204);
    }

    private void timeRecord() throws IOException {
        var rig = new StackRig();
        rig.durationS = 2;
        var csv = new StringWriter();
        rig.writeCsv(csv);
        long stack = api.createStack(Map.of("name", "Simulated time record"));
        api.portal()
                .request()
                .multiPart("file", "record.csv", csv.toString().getBytes(UTF_8))
                .multiPart("fit", "false")
                .post("/api/stacks/" + stack + "/measurements")
                .then()
                .statusCode(201);
    }

    private static Spectrum spectrum(double rsOhm, long seed) {
        var truth = new Truth(rsOhm, 50e-9, List.of(new Arc(4e-3, 0.01, 0.85)));
        return SimulatedSpectra.withNoise(truth, SimulatedSpectra.sweepHz(1e4, 0.1, 31), 0.002, seed);
    }
}
