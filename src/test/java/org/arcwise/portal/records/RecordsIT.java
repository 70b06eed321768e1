package org.arcwise.portal.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arcwise.signal.StackRig;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordsIT {
    private final Api api = Api.shared();
    private final Portal portal = api.portal();
    private final StackRig rig = new StackRig();
    private long stackId;

    @TempDir
    Path folder;

    @BeforeEach
    void createStack() {
        stackId = api.createStack(Map.of("name", "Records"));
        rig.durationS = 10;
        rig.oversampling = 8;
    }

    private Response post(String path, Object body) {
        return api.post(path, body).extract().response();
    }

    private Path save(String name) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
            rig.writeCsv(out);
        }
        return folder.resolve(name);
    }

    private Path saveSlow() throws IOException {
        rig.rateHz = 20;
        rig.clockHz = 5;
        rig.durationS = 600;
        return save("slow.csv");
    }

    private Response upload(Map<String, String> fields, Path... files) {
        RequestSpecification request = portal.request().multiPart("fit", fields.getOrDefault("fit", "false"));
        fields.entrySet().stream()
                .filter(field -> !field.getKey().equals("fit"))
                .forEach(field -> request.multiPart(field.getKey(), field.getValue()));
        Arrays.stream(files).forEach(file -> request.multiPart("file", file.toFile()));
        return request.post("/api/stacks/{id}/measurements", stackId);
    }

    private JsonPath accepted(Map<String, String> fields, Path... files) {
        Response response = upload(fields, files);
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(201);
        return response.jsonPath();
    }

    private JsonPath ended(String path) {
        return api.awaitJson(path, view -> !List.of("queued", "running").contains(view.getString("status")));
    }

    private Spectrum spectrum(int measurementId) {
        JsonPath view =
                portal.request().get("/api/measurements/{id}", measurementId).jsonPath();
        return new Spectrum(
                view.getObject("frequencyHz", double[].class),
                view.getObject("zRealOhm", double[].class),
                view.getObject("zImagOhm", double[].class),
                view.getObject("sdOhm", double[].class));
    }

    private List<Integer> listedRecords() {
        return portal.request().get("/api/stacks/{id}/records", stackId).path("items.id");
    }

    @Test
    void theOrdinaryUploadAnswersWithTheSpectrumAndKeepsTheRecord() throws IOException {
        rig.durationS = 120;
        rig.oversampling = 16;
        Path file = save("prbs.csv");
        JsonPath answer = accepted(Map.of("fit", "true", "operatingHours", "250"), file);
        int id = answer.getInt("measurements[0].id");

        double[] errors = StackRig.errors(spectrum(id), 0, 0.19, 201);
        assertThat(errors).hasSize(31);
        assertThat(errors[15]).isLessThan(0.005);
        assertThat(errors[30]).isLessThan(0.02);
        assertThat(spectrum(id).sdOhm()).hasSize(answer.getInt("measurements[0].points"));
        JsonPath measurement =
                portal.request().get("/api/measurements/{id}", id).jsonPath();
        assertThat(measurement.getDouble("operatingHours")).isEqualTo(250);
        assertThat(measurement.getDouble("currentA")).isCloseTo(32, within(0.05));
        assertThat(portal.request().get("/api/measurements/{id}/file", id).asByteArray())
                .isEqualTo(Files.readAllBytes(file));
        assertThat(ended("/api/fits/" + answer.getInt("measurements[0].fitId")).getDouble("parameters.Rtotal.median"))
                .isCloseTo(8.5e-3, within(5e-5));
    }

    @Test
    void eachVoltageIsAChannelAndTheSameFileIsNotStoredTwice() throws IOException {
        rig.cells = 3;
        Path file = save("cells.csv");
        JsonPath first = accepted(Map.of(), file);
        JsonPath second = accepted(Map.of(), file);

        assertThat(first.getList("measurements.channel")).containsExactly("Cell 1", "Cell 2", "Cell 3");
        assertThat(first.getList("measurements.duplicate")).containsOnly(false);
        assertThat(second.getList("measurements.duplicate")).containsOnly(true);
        assertThat(second.getList("measurements.id")).isEqualTo(first.getList("measurements.id"));
        assertThat(listedRecords()).hasSize(1);
        List<Integer> source = portal.request()
                .queryParam("measurementId", first.getInt("measurements[2].id"))
                .get("/api/stacks/{id}/records", stackId)
                .path("items.id");
        assertThat(source).isEqualTo(listedRecords());
    }

    @Test
    void aFaultyRecordIsRefusedWithItsCauseAndStoresNothing() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(save("whole.csv")));
        lines.subList(5000, 7000).clear();
        Response gap = upload(Map.of(), Files.write(folder.resolve("gap.csv"), lines));
        rig.amplitudeA = 0;
        Response idle = upload(Map.of(), save("idle.csv"));

        assertThat(List.of(gap.statusCode(), idle.statusCode())).containsOnly(422);
        assertThat(gap.jsonPath().getString("detail")).contains("gap of 1 s");
        assertThat(idle.jsonPath().getString("detail")).contains("no excitation");
        assertThat(listedRecords()).isEmpty();
    }

    @Test
    void anotherWaveletReplacesTheSpectrumAndAFailedTryLeavesIt() throws IOException {
        JsonPath answer = accepted(Map.of(), save("fast.csv"));
        int id = answer.getInt("measurements[0].id");
        String record = "/api/records/" + answer.getInt("records[0].id");

        Map<String, Number> settings = Map.of("omega0", 12, "minFrequencyHz", 10, "maxFrequencyHz", 100, "version", 0);
        assertThat(post(record + "/estimate", settings).statusCode()).isEqualTo(202);
        assertThat(ended(record).getString("status")).isEqualTo("done");
        assertThat(spectrum(id).size()).isEqualTo(21);
        assertThat(post(record + "/estimate", settings).statusCode()).isEqualTo(409);
        assertThat(post(record + "/estimate", Map.of("omega0", 1)).statusCode()).isEqualTo(422);

        post(record + "/estimate", Map.of("minFrequencyHz", 1e5));
        JsonPath failed = ended(record);
        assertThat(failed.getString("error")).contains("usable range");
        assertThat(failed.getDouble("settings.omega0")).isEqualTo(12);
        assertThat(spectrum(id).size()).isEqualTo(21);
        assertThat(portal.request().post(record + "/cancel").jsonPath().getString("status"))
                .isEqualTo("done");
    }

    @Test
    void joinedRecordsReplaceTheirOwnSpectra() throws IOException {
        Path fast = save("fast.csv");
        Path slow = saveSlow();
        JsonPath apart = accepted(Map.of("temperatureC", "750"), fast, slow);
        int joinedId = post(
                        "/api/stacks/" + stackId + "/records/join", Map.of("recordIds", apart.getList("records.id")))
                .path("id");
        int id = ended("/api/records/" + joinedId).getInt("measurementIds.'Cell 1'");

        assertThat(spectrum(id).minFrequencyHz()).isLessThan(0.05);
        assertThat(spectrum(id).maxFrequencyHz()).isGreaterThan(200);
        assertThat(portal.request().get("/api/measurements/{id}", id).jsonPath().getDouble("temperatureC"))
                .isEqualTo(750);
        assertThat(listedRecords()).containsExactly(joinedId);
        assertThat(portal.request()
                        .get("/api/measurements/{id}", apart.getInt("measurements[0].id"))
                        .statusCode())
                .isEqualTo(404);
        assertThat(portal.request().get("/api/records/{id}/files/1", joinedId).asByteArray())
                .isEqualTo(Files.readAllBytes(slow));
    }

    @Test
    void anUploadCanJoinItsRecordsAtOnce() throws IOException {
        JsonPath answer = accepted(Map.of("join", "true"), save("fast.csv"), saveSlow());

        assertThat(answer.getList("measurements")).hasSize(1);
        assertThat(answer.getList("records[0].files")).containsExactly("fast.csv", "slow.csv");
        assertThat(answer.getInt("measurements[0].points")).isGreaterThan(38);
    }

    @Test
    void aLongRecordBecomesAJobWithProgress() throws Exception {
        rig.durationS = 400;
        rig.oversampling = 4;
        rig.cells = 6;
        Path file = save("long.csv");
        JsonPath answer;
        try (Stream<Api.Sent> events = api.events("/api/events")) {
            answer = accepted(Map.of(), file);
            int id = answer.getInt("records[0].id");
            List<String> phases = events.filter(event ->
                            event.name().equals("record") && event.data().getInt("recordId") == id)
                    .map(Api.Sent::data)
                    .takeWhile(data -> List.of("queued", "running").contains(data.getString("status")))
                    .map(data -> data.getString("progress?.phase"))
                    .toList();
            assertThat(phases).contains("wavelet transform");
        }
        assertThat(answer.getList("measurements")).isEmpty();
        assertThat(answer.getString("records[0].status")).isEqualTo("queued");

        JsonPath record = ended("/api/records/" + answer.getInt("records[0].id"));
        assertThat(record.getInt("estimate.signals[0].samples")).isEqualTo(800_000);
        assertThat(Arrays.stream(StackRig.errors(spectrum(record.getInt("measurementIds.'Cell 6'")), 5, 0.1, 100)))
                .hasSize(31)
                .allMatch(error -> error < 0.02);
    }
}
