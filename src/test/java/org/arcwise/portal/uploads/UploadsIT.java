package org.arcwise.portal.uploads;

import static org.arcwise.portal.uploads.UploadCalls.CSV;
import static org.arcwise.portal.uploads.UploadCalls.csv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.*;

import io.restassured.path.json.JsonPath;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.formats.SimulatedFiles;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadsIT {
    private final Api api = Api.shared();
    private final UploadCalls stack = UploadCalls.newStack(api);

    @Test
    void storesTheValuesTheConditionsAndTheBytes() {
        long id = stack.store(
                        Map.of("a.csv", CSV),
                        Map.of(
                                "measuredAt",
                                "2025-03-01T10:00:00+02:00",
                                "operatingHours",
                                12.5,
                                "channel",
                                "cell 2",
                                "currentA",
                                30))
                .get(0);

        JsonPath stored = api.read("/api/measurements/" + id);
        assertThat(stored.getDouble("zImagOhm[20]"))
                .isEqualTo(UploadCalls.SPECTRUM.zImagOhm()[20]);
        assertThat(stored.getMap(""))
                .containsAllEntriesOf(Map.of(
                        "measuredAt",
                        "2025-03-01T08:00:00Z",
                        "operatingHours",
                        12.5,
                        "channel",
                        "cell 2",
                        "currentA",
                        30.0));
        assertThat(api.get("/api/measurements/" + id + "/file").extract().asString())
                .isEqualTo(CSV);
    }

    @Test
    void anUnreadableFileIsRefusedByLineAndNothingIsStored() {
        stack.upload(Map.of("bad.csv", "f,Zre,Zim\n100,1,-1\n10,oops,-2\n1,3,-1\n"), Map.of())
                .statusCode(422)
                .contentType("application/problem+json")
                .body(
                        "detail",
                        stringContainsInOrder("bad.csv", "line 3", "oops"),
                        "rejected.file",
                        contains("bad.csv"));
        api.get(stack.path("measurements")).body("total", is(0));
    }

    @Test
    void aLenientRequestGetsTheRefusalAsAnOrdinaryAnswer() {
        api.portal()
                .request()
                .header("Prefer", "handling=lenient")
                .multiPart(
                        "file",
                        "notes.txt",
                        "Sweeps of 3 and 4 March\nSee the log book\n".getBytes(StandardCharsets.UTF_8))
                .post(stack.path("measurements"))
                .then()
                .statusCode(200)
                .body(
                        "measurements.size()",
                        is(0),
                        "rejected[0].mappable",
                        is(false),
                        "rejected[0].reason",
                        containsString("without a table of numbers"));
    }

    @Test
    void oneBadFileDoesNotStopTheRest() {
        stack.upload(Map.of("1.csv", csv("1"), "2.png", "GIF89a", "3.csv", csv("3")), Map.of())
                .statusCode(201)
                .body(
                        "measurements.name",
                        contains("1.csv", "3.csv"),
                        "rejected.file",
                        contains("2.png"),
                        "rejected[0].reason",
                        containsString("picture"));
    }

    @Test
    void aWrongFieldIsRefusedByName() {
        Map.of(
                        "measuredAt",
                        "yesterday",
                        "currentA",
                        "NaN",
                        "fuelUtilisationPercent",
                        "140",
                        "reading",
                        "{\"sign\": \"up\"}",
                        "join",
                        "maybe")
                .forEach((field, value) -> stack.upload(Map.of("a.csv", CSV), Map.of(field, value))
                        .statusCode(422)
                        .body("detail", containsString(field)));
    }

    @Test
    void theSameFileIsStoredOnceForEachChannel() {
        List<Long> ids = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> stack.store(Map.of("a.csv", CSV), Map.of()).get(0), task -> new Thread(task).start()))
                .limit(3)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertThat(ids).containsOnly(ids.get(0));
        stack.upload(Map.of("renamed.csv", CSV), Map.of()).body("measurements[0].duplicate", is(true));
        stack.upload(Map.of("a.csv", CSV), Map.of("channel", "cell 1")).body("measurements[0].duplicate", is(false));
    }

    @Test
    void aZippedFolderTakesItsConditionsFromItsIndex() {
        Map<String, String> folder = Map.of(
                "run/cycle120.csv",
                csv("120"),
                "run/cycle30.csv",
                csv("30"),
                "run/LICENSE.txt",
                "Free to use.",
                "run/index.csv",
                "file,hours_since_first,temperature_C\ncycle30.csv,0,700\ncycle120.csv,90,710\n");
        byte[] zip = SimulatedFiles.zip(folder.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, file -> file.getValue().getBytes(StandardCharsets.UTF_8))));

        JsonPath answer = stack.upload(Map.of("run.zip", zip), Map.of("temperatureC", 750))
                .statusCode(201)
                .extract()
                .jsonPath();

        List<Long> ids = answer.getList("measurements.id", Long.class);
        assertThat(answer.getList("rejected.kind")).containsExactly("documentation");
        assertThat(ids.stream().sorted().map(id -> stack.<Double>field(id, "operatingHours")))
                .containsExactly(0.0, 90.0);
        assertThat(stack.<Double>field(ids.get(0), "temperatureC")).isEqualTo(750);
        stack.send("upload-preview", Map.of("run.zip", zip), Map.of("member", "run.zip/run/cycle30.csv"))
                .statusCode(200)
                .body("rowCount", is(31));
    }

    @Test
    void aTimeForAFileIsSpreadOverItsSweeps() {
        String sweep = "T,1000,1.0,-0.1\nT,100,1.4,-0.5\nT,10,2.0,-0.2\n";
        String file = "time/s,freq/Hz,Re(Z)/Ohm,Im(Z)/Ohm\n" + sweep.replace("T", "60") + sweep.replace("T", "1860");
        List<Long> ids = stack.store(
                Map.of("two.csv", file), Map.of("measuredAt", "2025-03-01T10:00:00Z", "operatingHours", 100));
        assertThat(ids.stream().map(id -> stack.<String>field(id, "measuredAt")))
                .containsExactly("2025-03-01T10:00:00Z", "2025-03-01T10:30:00Z");
        assertThat(stack.<Double>field(ids.get(1), "operatingHours")).isEqualTo(100.5);
    }

    @Test
    void theStacksAreaConvertsOrIsAskedFor() {
        Map<String, String> file = Map.of("asr.csv", CSV.replace("_ohm", "_ohm_cm2"));
        stack.upload(file, Map.of())
                .statusCode(422)
                .body("detail", containsString("active area"), "rejected[0].mappable", is(true));
        UploadCalls withArea =
                new UploadCalls(api, api.createStack(Map.of("name", "With an area", "activeAreaCm2", 4)));
        assertThat(withArea.<Double>field(withArea.store(file, Map.of()).get(0), "zRealOhm[0]"))
                .isEqualTo(UploadCalls.SPECTRUM.zRealOhm()[0] / 4);
    }

    @ParameterizedTest
    @CsvSource({"1100, --x--, 201", "5100, --x--, 413", "1, cut short, 400"})
    void aRequestMayHaveThousandsOfPartsIfItEndsProperly(int parts, String end, int status) throws Exception {
        String part = "--x\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s\r\n";
        String body = part.formatted("\"file\"; filename=\"a.csv\"", CSV)
                + part.formatted("\"fit\"", "false").repeat(parts) + end + "\r\n";
        HttpRequest request = HttpRequest.newBuilder(URI.create(api.portal().url() + stack.path("measurements")))
                .header("Authorization", "Bearer " + Portal.ADMIN_TOKEN)
                .header("Content-Type", "multipart/form-data; boundary=x")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();

        var answer = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());

        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
    }

    @Test
    void aTableOfConditionsCanBeAppliedToALongSelection() {
        long id = stack.store(Map.of("a.csv", CSV), Map.of()).get(0);

        stack.send(
                        "conditions/from-table",
                        Map.of("index.csv", "file,hours\na.csv,5\n"),
                        Map.of("measurementIds", (id + ",").repeat(2_000) + id))
                .statusCode(200)
                .body("changes.size()", is(1));
    }
}
