package org.arcwise.portal.history;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.restassured.path.json.JsonPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.SimulatedCell;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;
import org.junit.jupiter.api.Test;

class HistoryIT {
    private static final Arc FAST = new Arc(1e-3, 1e-3, 0.85);
    private static final Arc SLOW = new Arc(3e-3, 0.15, 0.9);

    private final Api api = Api.shared();

    private static Spectrum spectrum(double rsFactor, long seed, Arc... arcs) {
        return SimulatedSpectra.withNoise(
                new Truth(2e-3 * rsFactor, 2e-8, List.of(arcs)), SimulatedSpectra.sweepHz(1e4, 0.1, 26), 0.002, seed);
    }

    private static String history(long stack) {
        return "/api/stacks/" + stack + "/history";
    }

    private long upload(long stack, double rsFactor, int hours) {
        return api.upload(stack, spectrum(rsFactor, hours, SLOW), Map.of("operatingHours", hours, "currentA", 30))
                .id();
    }

    private JsonPath settled(long stack) {
        return api.awaitJson(
                history(stack),
                json -> !json.getList("series.points.status.flatten()").contains("pending"));
    }

    @Test
    void aChangeBecomesAFindingThatCanBeAcknowledgedAndRenewedAway() {
        long stack = api.createStack(Map.of("name", "History walk", "arcs", 1, "cells", 2, "activeAreaCm2", 100));
        for (int hours = 0; hours < 600; hours += 100) {
            upload(stack, 1, hours);
        }
        long onset = upload(stack, 1.3, 600);
        api.upload(stack, spectrum(2, 7, SLOW), Map.of("operatingHours", 700, "currentA", 60));

        assertEquals("changed", api.read(history(stack)).getString("series[0].points[6].assessment"));
        JsonPath history = settled(stack);
        assertEquals(
                "[[baseline, baseline, baseline, baseline, baseline, normal, changed], [baseline]]",
                history.getString("series.points.status"));
        assertEquals(2.6e-3, history.getDouble("series[0].points[6].indicators.Rs.median"), 3e-5);
        assertTrue(history.getDouble("series[0].points[6].indicators.Rs.changeProbability") > 0.99);
        assertTrue(history.getDouble("series[0].trends.Rs.percentPerKh.q025")
                < history.getDouble("series[0].trends.Rs.percentPerKh.q975"));
        assertEquals(50, history.getDouble("series[0].areaPerCellCm2"));
        assertEquals("valid", history.getString("series[0].points[0].validity"));
        assertEquals(3, api.read(history(stack) + "?fromHours=100&toHours=300").getInt("series[0].trends.Rs.points"));
        awaitHealth(stack, "changed", 1);

        api.post(history(stack) + "/findings/" + onset + "/acknowledgement", Map.of("comment", "Clamp <b>loose</b>"))
                .statusCode(204);
        assertEquals(
                "Clamp <b>loose</b>",
                api.read(history(stack)).getString("series[0].findings[0].acknowledgement.comment"));
        awaitHealth(stack, "changed", 0);

        Map<String, Object> repair =
                Map.of("kind", "repair", "operatingHours", 550, "renewsBaseline", true, "version", 0);
        String event = history(stack) + "/events/"
                + api.post(history(stack) + "/events", repair)
                        .statusCode(201)
                        .extract()
                        .path("id");
        assertEquals("baseline", api.read(history(stack)).getString("series[0].points[6].status"));
        api.put(event, repair).statusCode(200);
        api.put(event, repair).statusCode(409);
        api.delete(event).statusCode(204);
        assertEquals("changed", api.read(history(stack)).getString("series[0].points[6].status"));
        api.put(event, repair).statusCode(404);
        api.get("/api/bin?search=History walk")
                .body("items.kind", equalTo(List.of("event")), "items[0].name", equalTo("Repair"));
        api.post(event + "/restore").statusCode(200);
        assertEquals("baseline", api.read(history(stack)).getString("series[0].points[6].status"));
        api.delete(event).statusCode(204);

        api.put(history(stack) + "/baseline", Map.of("measurementIds", List.of(onset)))
                .statusCode(204);
        assertEquals("changed", api.read(history(stack)).getString("series[0].points[0].status"));
        api.delete(history(stack) + "/baseline/" + onset).statusCode(204);
        assertEquals("baseline", api.read(history(stack)).getString("series[0].points[0].status"));

        api.delete("/api/measurements/" + onset).statusCode(204);
        awaitHealth(stack, "normal", 0);
    }

    @Test
    void uploadsInAnyOrderEndInOneHistoryWithOneNumberOfArcs() {
        // The last alone would choose one arc, and is the first to arrive in the second stack.
        List<Spectrum> spectra = List.of(spectrum(1, 1, FAST, SLOW), spectrum(1, 2, FAST, SLOW), spectrum(1, 3, SLOW));
        List<JsonPath> histories = new ArrayList<>();
        for (List<Integer> order : List.of(List.of(0, 1, 2), List.of(2, 1, 0))) {
            long stack = api.createStack(Map.of("name", "Order " + order));
            List<Long> ids = new ArrayList<>();
            for (int i : order) {
                ids.add(api.upload(stack, spectra.get(i), Map.of("operatingHours", 100 * i))
                        .id());
                settled(stack);
            }
            ids.forEach(api::awaitFitsOf);
            histories.add(settled(stack));
        }
        assertEquals(2, histories.get(1).getInt("series[0].arcs"));
        assertNotNull(histories.get(1).get("series[0].points[2].indicators.R2"));
        for (String part : List.of("points.indicators", "points.status", "trends", "verdict")) {
            assertEquals(
                    (Object) histories.get(0).get("series[0]." + part),
                    histories.get(1).get("series[0]." + part),
                    part);
        }
    }

    @Test
    void theAssessmentWaitsForNoFitAndCellsThatMoveTogetherAreOneFinding() {
        long stack = api.createStack(Map.of("name", "Cells without fits"));
        SimulatedCell cell = SimulatedCell.of(SimulatedCell.Kind.PEM_WITH_LOOP, 1);
        for (int channel = 1; channel <= 3; channel++) {
            for (int day = 0; day < 5; day++) {
                Spectrum spectrum =
                        cell.times(day < 3 ? 1 : 1.3, 1, 1, 1).measure(SimulatedCell.LAB_NOISE, 10 * channel + day);
                api.upload(
                        stack,
                        spectrum,
                        Map.of("fit", false, "channel", "cell " + channel, "operatingHours", 24 * day));
            }
        }
        JsonPath history = api.read(history(stack));
        assertEquals(
                "[baseline, baseline, baseline, changed, changed]", history.getString("series[2].points.assessment"));
        assertEquals(history.getString("series.points.assessment"), history.getString("series.points.status"));
        assertEquals(List.of("step"), history.getList("series[0].trends.Rhf.changes.kind"));
        assertEquals(60, history.getDouble("series[0].trends.Rhf.changes[0].hours.median"));

        JsonPath summary = api.read(history(stack) + "/summary");
        assertEquals(List.of("All 3 cells"), summary.getList("findings.who"));
        assertEquals(history.getList("findings"), summary.getList("findings"));
        assertEquals("together", summary.getString("cells[0].pattern"));
        long onset = summary.getLong("findings[0].finding.measurementId");
        assertEquals(
                5,
                api.read(history(stack) + "/series/" + onset).getList("points").size());
        assertTrue(api.read(history(stack) + "/series/" + onset + "/change-map").getDouble("spectra[4].realPercent[-1]")
                > 5);
        assertTrue(api.read(history(stack) + "/strips").getDouble("[1].percent.Rhf[4]") > 15);

        String rewritten = "select xmin from series_health where stack_id = " + stack + " order by position";
        List<String> before = api.portal().sql(rewritten);
        api.upload(
                stack,
                cell.times(1.3, 1, 1, 1).measure(SimulatedCell.LAB_NOISE, 1),
                Map.of("fit", false, "channel", "cell 3", "operatingHours", 120));
        assertEquals(List.of(5, 5, 6), api.read(history(stack) + "/summary").getList("series.measurements"));
        assertEquals(before.subList(0, 2), api.portal().sql(rewritten).subList(0, 2));

        api.post(history(stack) + "/findings/" + onset + "/acknowledgement", Map.of("comment", ""))
                .statusCode(204);
        awaitHealth(stack, "changed", 0);
    }

    @Test
    void newArcsAndNewBandsReachEveryPoint() {
        long stack = api.createStack(Map.of("name", "Settings", "arcs", 1));
        api.awaitFitsOf(api.upload(stack, spectrum(1, 1, FAST, SLOW), Map.of()).id());
        api.put("/api/stacks/" + stack, Map.of("name", "Settings", "arcs", 2, "version", 0))
                .statusCode(200);
        assertEquals(3e-3, settled(stack).getDouble("series[0].points[0].indicators.R2.median"), 1e-4);

        Map<String, Object> settings = api.read(history(stack) + "/settings").getMap("");
        Map<String, Object> rules = api.read(history(stack) + "/settings").getMap("rules");
        settings.put("rules", rules);
        rules.put(
                "bands",
                List.of(Map.of("name", "all", "minFrequencyHz", 1e4, "maxFrequencyHz", 0.1, "consistentWith", "")));
        api.put(history(stack) + "/settings", settings)
                .statusCode(422)
                .body("detail", containsString("lower to a higher"));
        rules.put(
                "bands",
                List.of(Map.of("name", "all", "minFrequencyHz", 0.1, "maxFrequencyHz", 1e4, "consistentWith", "")));
        api.put(history(stack) + "/settings", settings).statusCode(200);
        api.put(history(stack) + "/settings", settings).statusCode(409);
        assertEquals(3.9e-3, settled(stack).getDouble("series[0].points[0].indicators.'band:all'.median"), 1e-4);
    }

    @Test
    void anUnusableSpectrumIsUnreliableAndCannotBeABaselineButOneWithoutAFitCan() {
        long stack = api.createStack(Map.of("name", "No fits", "arcs", 6));
        api.upload(stack, spectrum(1, 1, SLOW), Map.of("fit", false, "operatingHours", 0));
        long few = api.upload(
                        stack, spectrum(1, 2, SLOW).select(new int[] {0, 6, 12, 18, 24}), Map.of("operatingHours", 1))
                .id();
        assertEquals(List.of("baseline", "unreliable"), settled(stack).getList("series[0].points.status"));
        api.put(history(stack) + "/baseline", Map.of("measurementIds", List.of(few)))
                .statusCode(422)
                .body("detail", containsString("not usable"));
    }

    @Test
    void refusesWhatMakesNoSense() {
        long stack = api.createStack(Map.of("name", "Empty"));
        api.get(history(stack)).statusCode(200).body("series", equalTo(List.of()));
        api.get(history(stack) + "?fromHours=5&toHours=1").statusCode(422);
        api.get(history(0)).statusCode(404);
        api.post(history(stack) + "/events", Map.of("kind", "leak"))
                .statusCode(422)
                .body("detail", containsString("Say when"));
        api.put(history(stack) + "/baseline", Map.of("measurementIds", List.of(0)))
                .statusCode(422)
                .body("detail", containsString("not in this stack"));
        api.post(history(stack) + "/findings/0/acknowledgement", Map.of("comment", ""))
                .statusCode(404);
    }

    private void awaitHealth(long stack, String status, int openFindings) {
        String health = "find { it.id == " + stack + " }.health";
        api.awaitJson(
                "/api/overview",
                json -> status.equals(json.getString(health + "?.status"))
                        && json.getInt(health + ".openFindings") == openFindings);
    }
}
