package org.arcwise.portal.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.signal.StackRig;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.Person;
import org.arcwise.testing.Receiver;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;

/** Uses every feature that stores something, through the API and on simulated data, as little as will do. */
record SimulatedLab(Api api, Path bench, Receiver receiver) {
    static final String MEMBER = "member";

    /** What an export format is most likely to get wrong. */
    private static final String AWKWARD_TEXT = "Ω µ 電池 \"quoted\" back\\slash \\N\ttab\nsecond line\n\\.\n";

    /** Returns an API token of {@link #MEMBER}. */
    String fill() throws IOException {
        history();
        requestedFits();
        timeRecord();
        Person member = Person.invite(api.portal(), "member", MEMBER);
        unattended(member);
        api.delete("/api/stacks/" + api.createStack(Map.of("name", "In the bin")))
                .statusCode(204);
        api.post("/api/admin/accounts", Map.of("username", "invited", "role", "viewer"))
                .statusCode(201);
        Person.signIn(api.portal().anonymous(), "nobody", "a wrong guess").statusCode(401);
        return member.newToken();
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

    private void unattended(Person follower) throws IOException {
        api.post("/api/admin/webhooks", Map.of("url", receiver.url("/lab"))).statusCode(201);
        long id = api.createStack(Map.of(
                "name",
                "Simulated bench",
                "kind",
                "pem-fuel-cell",
                "arcs",
                1,
                "watchFolder",
                bench.toString(),
                "namePattern",
                "{hours}h",
                "compensate",
                List.of("temperatureC")));
        String stack = "/api/stacks/" + id;
        follower.request().put("/api/account/following/" + id).then().statusCode(204);
        follower.request()
                .body(Map.of("email", "member@example.org"))
                .put("/api/account/email")
                .then()
                .statusCode(204);
        api.put(
                        stack + "/own-conditions",
                        Map.of("conditions", List.of(Map.of("name", "pressure", "unit", "bar", "tolerance", 0.1))))
                .statusCode(200);
        Files.writeString(
                bench.resolve("log.csv"),
                IntStream.range(10, 60)
                        .mapToObj(minute -> "2026-02-01 10:" + minute + ":00,70,1.5\n")
                        .collect(Collectors.joining("", "Time,T (°C),Pressure (bar)\n", "")));
        Files.writeString(bench.resolve("notes.txt"), "Started on Monday.\n");
        for (int day = 0; day < 3; day++) {
            Files.write(bench.resolve(24 * day + "h.csv"), Api.csv(spectrum(day < 2 ? 2e-3 : 2.6e-3, 20 + day)));
        }
        receiver.awaitCalls("/lab", "finding", 1);
        long logged = api.upload(
                        id, spectrum(2e-3, 23), Map.of("measuredAt", "2026-02-01T10:30:00Z", "channel", "cell 1"))
                .id();
        api.put("/api/measurements/" + logged + "/cause", Map.of("cause", "Ω \"drying\""));
        api.post(stack + "/channels/rename", Map.of("from", "cell 1", "to", "Top"))
                .statusCode(200);
    }

    private static Spectrum spectrum(double rsOhm, long seed) {
        var truth = new Truth(rsOhm, 50e-9, List.of(new Arc(4e-3, 0.01, 0.85)));
        return SimulatedSpectra.withNoise(truth, SimulatedSpectra.sweepHz(1e4, 0.1, 31), 0.002, seed);
    }
}
