package org.arcwise.portal.measurements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;
import org.junit.jupiter.api.Test;

class MeasurementsIT {
    private static final Map<String, Object> NO_FIT = Map.of("fit", false);

    private final Api api = Api.shared();
    private final long stack = api.createStack(Map.of("name", "measurements", "arcs", 3));

    private static Spectrum spectrum(long seed) {
        return SimulatedSpectra.withNoise(SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, 41), 0.002, seed);
    }

    @Test
    void givesBackTheValuesAndTheBytes() {
        Spectrum spectrum = spectrum(1);
        long id = api.upload(
                        stack,
                        "a; 50% b.csv",
                        Api.csv(spectrum),
                        Map.of("fit", false, "channel", "cell 2", "currentA", 30))
                .id();

        JsonPath stored = api.read("/api/measurements/" + id);
        assertThat(stored.getList("zImagOhm", Double.class).stream()
                        .mapToDouble(z -> z)
                        .toArray())
                .isEqualTo(spectrum.zImagOhm());
        assertThat(stored.getString("channel")).isEqualTo("cell 2");
        assertThat(stored.getDouble("currentA")).isEqualTo(30);
        var file = api.get("/api/measurements/" + id + "/file")
                .header("Content-Disposition", containsString("\"a_ 50_ b.csv\""));
        assertThat(file.extract().asByteArray()).isEqualTo(Api.csv(spectrum));
        assertThat(api.read("/api/measurements/" + id + "/fits").getList("")).isEmpty();
    }

    @Test
    void storesOneCopyOfAFileSentManyTimesAtOnce() {
        var ids = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> api.upload(stack, spectrum(2), NO_FIT).id(), task -> new Thread(task).start()))
                .limit(6)
                .toList();

        assertThat(ids.stream().map(CompletableFuture::join).distinct()).hasSize(1);
    }

    @Test
    void listsInTimeOrderAPageAtATime() {
        for (int hours : new int[] {300, 100, 200}) {
            api.upload(stack, spectrum(hours), Map.of("fit", false, "operatingHours", hours));
        }
        String path = "/api/stacks/" + stack + "/measurements";

        api.get(path + "?size=2").body("total", equalTo(3), "items.operatingHours", contains(100.0, 200.0));
        api.get(path + "?size=2&page=1&sort=operating-hours&descending=true")
                .body("items.operatingHours", contains(100.0));
        api.get(path + "?sort=colour").statusCode(422).body("detail", containsString("operating-hours"));
    }

    @Test
    void editsDoNotOverwriteEachOther() {
        String path =
                "/api/measurements/" + api.upload(stack, spectrum(3), NO_FIT).id();

        api.put(path, Map.of("version", 0, "name", "first", "temperatureC", 750))
                .statusCode(200);
        api.put(path, Map.of("version", 0, "name", "second")).statusCode(409);
        api.put(path, Map.of("version", 1, "name", "third", "fuelUtilisationPercent", 140))
                .statusCode(422);
        api.get(path).body("name", equalTo("first"), "temperatureC", equalTo(750.0));
    }

    @Test
    void excludedPointsLeaveTheFitButNotTheData() {
        long id = api.upload(stack, spectrum(4), NO_FIT).id();
        String path = "/api/measurements/" + id;

        api.put(path + "/excluded-points", Map.of("version", 0, "points", List.of(41)))
                .statusCode(422);
        api.put(path + "/excluded-points", Map.of("version", 0, "points", List.of(7, 3)))
                .statusCode(200)
                .body("points", equalTo(41));
        assertThat(api.awaitFitsOf(id).getList("request.excludedPoints")).containsExactly(List.of(3, 7), List.of(3, 7));
    }

    @Test
    void comesBackFromTheBin() {
        String path =
                "/api/measurements/" + api.upload(stack, spectrum(5), NO_FIT).id();

        api.delete(path).statusCode(204);
        api.get(path + "/file").statusCode(404);
        api.get("/api/stacks/" + stack + "/measurements").body("total", equalTo(0));
        api.post(path + "/restore").statusCode(200).body("points", equalTo(41));
    }

    @Test
    void staysInTheBinWhileACopyHasItsPlace() {
        String path =
                "/api/measurements/" + api.upload(stack, spectrum(6), NO_FIT).id();
        api.delete(path).statusCode(204);
        long copy = api.upload(stack, spectrum(6), NO_FIT).id();

        api.post(path + "/restore").statusCode(409).body("detail", containsString("measurement " + copy));
        api.delete("/api/measurements/" + copy).statusCode(204);
        api.post(path + "/restore").statusCode(200);
    }

    @Test
    void aListSortsByTheFittedResistanceWithTheUnfittedLast() {
        long stack = api.createStack(Map.of("name", "By resistance", "arcs", 1, "cells", 4, "activeAreaCm2", 100));
        List<Long> ids = Stream.of(5e-3, 2e-3, 1e-2)
                .map(rsOhm -> new Truth(rsOhm, 2e-8, List.of(new Arc(3e-3, 0.01, 0.9))))
                .map(truth -> SimulatedSpectra.withNoise(truth, SimulatedSpectra.sweepHz(1e4, 0.1, 21), 0.002, 1))
                .map(spectrum -> api.upload(stack, spectrum, Map.of("fit", spectrum.zRealOhm()[0] > 3e-3))
                        .id())
                .toList();
        ids.forEach(api::awaitFitsOf);

        JsonPath list = api.read("/api/stacks/" + stack + "/measurements?sort=rs&descending=true");

        assertThat(list.getList("items.id", Long.class)).containsExactly(ids.get(2), ids.get(0), ids.get(1));
        assertThat(api.read("/api/measurements/" + ids.get(0)).getDouble("areaPerCellCm2"))
                .isEqualTo(25);
    }
}
