package org.arcwise.portal.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FitsIT {
    private static final Spectrum SPECTRUM =
            SimulatedSpectra.withNoise(SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, 51), 0.002, 1);
    private static final Spectrum DENSE =
            SimulatedSpectra.withNoise(SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, 2000), 0.002, 1);
    private static final Map<String, Object> LONG_FIT = Map.of("method", "mcmc", "draws", 10_000);

    private final Api api = Api.shared();
    private final long stack = api.createStack(Map.of("name", "fits", "arcs", 3));

    private long stored(Spectrum spectrum) {
        return api.upload(stack, spectrum, Map.of("fit", false)).id();
    }

    @Test
    void anUploadGetsVbAndThenItsCheckBecomesTheAnswer() {
        var uploaded = api.upload(stack, SPECTRUM, Map.of());

        JsonPath fits = api.awaitFitsOf(uploaded.id());
        assertThat(fits.getList("method")).containsExactly("vb", "mcmc");
        assertThat(fits.getList("answer")).containsExactly(false, true);
        assertThat(fits.getLong("[0].id")).isEqualTo(uploaded.fitId());
        assertThat(fits.getList("diagnostics.reliable")).containsOnly(true);
        assertThat(fits.getList("productVersion")).doesNotContainNull();
        assertThat(fits.getDouble("[1].parameters.Rp.median"))
                .isCloseTo(SimulatedSpectra.STACK.rpOhm(), withinPercentage(1));
        api.get("/api/stacks/" + stack + "/measurements").body("items[0].fit.method", equalTo("mcmc"));
    }

    @Test
    void aStoredRequestRepeatsItsResult() {
        long measurement = stored(SPECTRUM);
        JsonPath first = api.awaitFit(api.requestFit(measurement, Map.of("method", "vb", "noise", "proportional")));
        JsonPath again = api.awaitFit(api.requestFit(measurement, first.getMap("request")));

        assertThat(first.getInt("arcs")).isEqualTo(3);
        assertThat(again.getMap("parameters")).containsKey("sigma").isEqualTo(first.getMap("parameters"));
    }

    @Test
    void streamsProgressAndTellsALateSubscriberTheEnd() throws Exception {
        String events = "/api/fits/" + api.requestFit(stored(SPECTRUM), Map.of("method", "mcmc")) + "/events";

        for (int subscriber = 0; subscriber < 2; subscriber++) {
            List<Api.Sent> sent = api.events(events).toList();
            assertThat(sent.stream().map(Api.Sent::name).collect(Collectors.joining(" ")))
                    .matches("(progress )+done");
            assertThat(sent.get(sent.size() - 1).data().getMap("parameters")).containsKey("Rtotal");
        }
    }

    @Test
    void aRunningFitCanBeCancelledAndRetried() throws Exception {
        long id = api.requestFit(stored(DENSE), LONG_FIT);
        String fit = "/api/fits/" + id;
        try (var everything = api.events("/api/events")) {
            assertThat(everything.anyMatch(event -> event.name().equals("progress")
                            && event.data().getLong("fitId") == id
                            && event.data().get("progress.draws") != null))
                    .isTrue();
        }

        api.post(fit + "/retry").statusCode(409);
        api.post(fit + "/cancel").statusCode(200).body("status", equalTo("cancelled"));
        assertThat(api.events(fit + "/events").map(Api.Sent::name)).endsWith("cancelled");
        api.post(fit + "/retry").statusCode(202);
        api.awaitJson(fit, state -> state.getString("status").equals("running"));
        api.post(fit + "/cancel").statusCode(200);
    }

    @Test
    void aFailedFitSaysWhy() throws Exception {
        long narrow = api.createStack(Map.of("name", "narrow", "arcs", 3, "minFrequencyHz", 9_000));
        long id = api.upload(narrow, SPECTRUM, Map.of()).fitId();

        assertThat(api.events("/api/fits/" + id + "/events").map(Api.Sent::name))
                .endsWith("failed");
        api.get("/api/fits/" + id).body("error", containsString("point"));
        api.post("/api/fits/" + id + "/retry").statusCode(202);
        assertThat(api.awaitFit(id).getString("status")).isEqualTo("failed");
    }

    @Test
    void anotherModelOnTheStackRefitsItsMeasurements() {
        long measurement = api.upload(stack, SPECTRUM, Map.of()).id();

        api.put("/api/stacks/" + stack, Map.of("name", "fits", "arcs", 2, "version", 0))
                .statusCode(200);

        JsonPath fits = api.awaitJson(
                "/api/measurements/" + measurement + "/fits",
                all -> all.getList("findAll { it.answer }.arcs").equals(List.of(2)));
        assertThat(fits.getList("findAll { !it.superseded }.method")).containsExactly("vb", "mcmc");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                                                | method is required
            {"method": "guess"}                                               | one of vb, vb-mean-field, mcmc
            {"method": "vb", "maxFrequency": 100}                             | maxFrequencyHz
            {"method": "vb", "arcs": 99}                                      | arcs
            {"method": "mcmc", "draws": 1000000000}                           | draws
            {"method": "mcmc", "chains": 1000}                                | chains
            {"method": "vb", "priors": {"R9": {"distribution": "fixed", "value": 1}}} | R9
            {"method": "vb", "priors": {"Rs": {"value": 1}}}                  | priors.Rs.distribution is required
            """)
    void refusesABadRequestAtOnce(String body, String detail) {
        long measurement = stored(SPECTRUM);

        api.post("/api/measurements/" + measurement + "/fits", body)
                .statusCode(422)
                .body("detail", containsString(detail));
        assertThat(api.read("/api/measurements/" + measurement + "/fits").getList(""))
                .isEmpty();
    }
}
