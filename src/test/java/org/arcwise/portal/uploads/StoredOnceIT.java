package org.arcwise.portal.uploads;

import static org.arcwise.portal.uploads.UploadCalls.csv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.*;

import io.restassured.response.ValidatableResponse;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.junit.jupiter.api.Test;

/** No spectrum is stored twice or in two spellings of a channel, and nothing that was sent is dropped unsaid. */
class StoredOnceIT {
    private static final String HEADER = "freq/Hz,Re(Z)/Ohm,Im(Z)/Ohm\n";

    private final Api api = Api.shared();
    private final UploadCalls stack = UploadCalls.newStack(api);

    @Test
    void aFileThatGrowsAddsOnlyWhatIsNew() {
        String half = HEADER + sweep(1) + sweep(2).lines().limit(3).collect(Collectors.joining("\n", "", "\n"));
        List<Long> ids = stack.store(Map.of("run.csv", half), Map.of());
        stack.upload(Map.of("run.csv", HEADER + sweep(1) + sweep(2) + sweep(3)), Map.of())
                .body("measurements.duplicate", contains(true, true, false), "measurements.points", contains(5, 5, 5));
        api.delete("/api/measurements/" + ids.get(0)).statusCode(204);
        stack.upload(Map.of("run.csv", HEADER + sweep(1) + sweep(2) + sweep(3) + sweep(4)), Map.of())
                .body(
                        "measurements.duplicate",
                        contains(true, true, false),
                        "warnings",
                        contains(containsString("in the bin")));
        api.get(stack.path("measurements")).body("total", is(3));
    }

    @Test
    void equalValuesAreOneSpectrumOnlyAtTheSameTime() {
        String dated = "Date: 2025-03-01 10:00\n" + HEADER + sweep(1);
        stack.store(Map.of("a.csv", dated), Map.of());
        stack.upload(Map.of("b.txt", dated.replace(',', '\t'), "c.csv", dated.replace("10:00", "11:00")), Map.of())
                .body("measurements.duplicate", contains(true, false));
    }

    @Test
    void aTableAloneFillsInAndReportsAConflict() {
        stack.store(Map.of("a.csv", csv("a"), "b.csv", csv("b")), Map.of("currentA", 5));
        ValidatableResponse answer = stack.upload(
                        Map.of(
                                "index.csv",
                                "file,cell,hours,current_A,operator\na.csv,1,10,5,x\nb.csv,2,20,7,y\nc.csv,3,30,5,z\n"),
                        Map.of())
                .statusCode(201)
                .body(
                        "warnings",
                        contains(
                                containsString("operator"),
                                stringContainsInOrder("b.csv", "5, not 7"),
                                containsString("line 4 (c.csv)")));
        assertThat(stack.values(answer, "channel operatingHours currentA")).isEqualTo("cell 1 10 5|cell 2 20 5");
    }

    @Test
    void fieldsAreReadLikeCellsAndUnknownOnesAreNamed() {
        ValidatableResponse answer = stack.upload(
                        Map.of("run_T750.csv", csv("a")),
                        Map.of(
                                "operatingHours",
                                "10 d",
                                "currentA",
                                "1,500 mA",
                                "measuredAt",
                                "15.3.2025 10:00",
                                "temprature",
                                700,
                                "namePattern",
                                "_T{temperature}"))
                .statusCode(201)
                .body("warnings", contains(containsString("not used: temprature"), containsString("read as 1500")));
        assertThat(stack.values(answer, "operatingHours currentA measuredAt temperatureC"))
                .isEqualTo("240 1.5 2025-03-15T10:00 750");
    }

    @Test
    void rowsFindTheirCellsInWhateverOrder() {
        String cells =
                "cell," + HEADER + sweep(1).replaceAll("(?m)^(?=.)", "1,") + sweep(2).replaceAll("(?m)^(?=.)", "2,");
        ValidatableResponse answer = stack.upload(
                Map.of("a.csv", cells, "index.csv", "file,channel,temperature\na.csv,Cell 2,720\na.csv,CELL1,710\n"),
                Map.of());
        assertThat(stack.values(answer, "zRealOhm[0] temperatureC")).isEqualTo("1 710|2 720");
        assertThat(stack.values(stack.upload(Map.of("a.csv", cells), Map.of("channel", "rig B")), "channel"))
                .isEqualTo("rig B cell 1|rig B cell 2");
    }

    @Test
    void channelsHaveOneSpellingAndCanBeRenamedAndMerged() {
        for (String channel : List.of("Cell 1", "cell1", "CELL_01", "1", "cell 2", "Stack")) {
            stack.store(Map.of("a.csv", csv("a")), Map.of("channel", channel));
        }
        stack.store(Map.of("b.csv", csv("b")), Map.of("channel", "cell 2"));
        api.get(stack.path("channels"))
                .body("name", contains("Cell 1", "cell 2", "stack"), "measurements", contains(1, 2, 1));
        api.post(stack.path("channels/rename"), Map.of("from", "cell 1", "to", "Top"))
                .statusCode(200);
        api.post(stack.path("channels/rename"), Map.of("from", "cell 2", "to", "top"))
                .body("name", is("Top"), "moved", is(1), "binned", is(1));
        stack.upload(Map.of("c.csv", csv("c")), Map.of("channel", "Cell 1"))
                .body("measurements.channel", contains("Top"));
        api.post(stack.path("channels/rename"), Map.of("from", "cell 9", "to", "Top"))
                .statusCode(422);
    }

    @Test
    void swappedLeadsCanBeKeptAsWritten() {
        long id = stack.store(Map.of("a.csv", HEADER + "1000,-1,0.1\n100,-1.4,0.5\n10,-2,0.2\n"), Map.of())
                .get(0);
        assertThat(stack.<List<Double>>field(id, "zImagOhm")).containsExactly(-0.1, -0.5, -0.2);
        api.put("/api/measurements/" + id + "/reading", Map.of("options", Map.of("swapLeads", false)))
                .statusCode(200);
        api.get("/api/measurements/" + id).body("zRealOhm[0]", is(-1.0), "zImagOhm[0]", is(0.1));
    }

    @Test
    void theStatedLimitsAreInForce() throws Exception {
        String part = "--x\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n1\r\n";
        HttpRequest request = HttpRequest.newBuilder(URI.create(api.portal().url() + stack.path("measurements")))
                .header("Authorization", "Bearer " + Portal.ADMIN_TOKEN)
                .header("Content-Type", "multipart/form-data; boundary=x")
                .POST(HttpRequest.BodyPublishers.ofString(part.repeat(5_001) + "--x--\r\n"))
                .build();
        assertThat(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("413", "5,000 files");
        stack.upload(Map.of("index.csv", "file,hours\n" + "a.csv,1\n".repeat(270_000)), Map.of())
                .statusCode(422)
                .body("detail", containsString("limit of 2 MB"));
    }

    private static String sweep(int ohms) {
        return "10000,R,-0.01\n1000,R.1,-0.1\n100,R.4,-0.3\n10,R.8,-0.2\n1,R.9,-0.02\n"
                .replace("R", Integer.toString(ohms));
    }
}
