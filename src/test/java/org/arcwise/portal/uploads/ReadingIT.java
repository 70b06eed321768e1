package org.arcwise.portal.uploads;

import static org.arcwise.portal.uploads.UploadCalls.CSV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.*;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.restassured.path.json.JsonPath;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arcwise.formats.records.ArrayFilesTest;
import org.arcwise.testing.Api;
import org.junit.jupiter.api.Test;

class ReadingIT {
    private static final String MILLIOHM_COLUMNS = """
            {"frequencyColumn": 2, "frequencyUnit": "kilohertz", "firstColumn": 0, "firstUnit": "milliohm", "secondColumn": 1, "secondUnit": "milliohm"}""";

    private final Api api = Api.shared();
    private final UploadCalls stack = UploadCalls.newStack(api);

    @Test
    void signalsAreChosenInThePreviewAndRememberedForTheNextFile() {
        Map<String, byte[]> file = Map.of("a.mat", ArrayFilesTest.fixture("shunt-7.3"));
        stack.upload(file, Map.of())
                .statusCode(422)
                .body("rejected[0].mappable", is(true), "detail", containsString("ai0 (400 values)"));
        stack.send("upload-preview", file, Map.of())
                .statusCode(200)
                .body("record.arrays", contains("ai0", "ai1", "ai2"));
        String signals = "{\"signals\": {\"current\": \"ai0\", \"voltages\": [\"ai1\"], \"amperesPerUnit\": 100}}";
        stack.upload(file, Map.of("reading", signals, "remember", true))
                .statusCode(201)
                .body("records[0].spectra", is(1));
        stack.upload(Map.of("b.mat", ArrayFilesTest.fixture("shunt-7")), Map.of())
                .statusCode(201)
                .body("records[0].spectra", is(1));
    }

    @Test
    void aMappingIsPreviewedAndThenRememberedForItsLayoutOnly() {
        String odd = "P,Q,S\n5,-1,1\n6,-2,2\n5,-1,3\n6,-2,4\n";
        JsonPath unmapped = stack.send("upload-preview", Map.of("odd.csv", odd), Map.of())
                .statusCode(200)
                .extract()
                .jsonPath();
        assertThat(unmapped.getString("problem")).contains("choose the columns");
        assertThat(unmapped.getList("columnNames")).containsExactly("P", "Q", "S");
        String reading = "{\"sign\": \"true-sign\", \"layout\": \"" + unmapped.getString("layout") + "\", \"columns\": "
                + MILLIOHM_COLUMNS + "}";
        stack.send("upload-preview", Map.of("odd.csv", odd), Map.of("reading", reading))
                .body("sweep.frequencyHz[0]", is(1000.0));
        api.get(stack.path("measurements")).body("total", is(0));

        stack.store(Map.of("odd.csv", odd), Map.of("reading", reading, "remember", true));

        List<Long> later = stack.store(Map.of("next.csv", odd.replace('6', '7'), "plain.csv", CSV), Map.of());
        assertThat(stack.<Double>field(later.get(0), "zRealOhm[1]")).isEqualTo(0.007);
        assertThat(stack.<String>field(later.get(0), "warnings[0]")).contains("remembers");
        assertThat(stack.<List<String>>field(later.get(1), "warnings")).isEmpty();
        UploadCalls.newStack(api).upload(Map.of("odd.csv", odd), Map.of()).statusCode(422);
    }

    @Test
    void aStoredFileIsReadAgainWithAnotherSignInAllItsSweeps() {
        List<Long> ids = stack.store(Map.of("twice.csv", CSV + CSV.substring(CSV.indexOf('\n'))), Map.of());
        String route = "/api/measurements/" + ids.get(0) + "/reading";
        double before = UploadCalls.SPECTRUM.zImagOhm()[20];
        api.post(route + "/preview", Map.of("sign", "negated")).statusCode(200).body("sweep.zImagOhm[20]", is(-before));
        api.get(route).statusCode(200).body("sweep.zImagOhm[20]", is(before));

        api.put(route, Map.of("options", Map.of("sign", "negated")))
                .statusCode(200)
                .body("measurementIds", hasSize(2));

        assertThat(stack.<Double>field(ids.get(1), "zImagOhm[20]")).isEqualTo(-before);
        api.get(route).body("chosen.sign", is("negated"));
        api.put(route, "{\"options\": {\"columns\": " + MILLIOHM_COLUMNS.replace("2", "9") + "}}")
                .statusCode(422);
        assertThat(stack.<Double>field(ids.get(0), "zImagOhm[20]")).isEqualTo(-before);
    }

    @Test
    void instrumentTimesAreTheLabsAndAnAmbiguousDateCanBeTurnedRound() {
        ZoneId zone = ZoneId.of(api.read("/api/time-zone").getString("timeZone"));
        String gamry =
                "EXPLAIN\nDATE\tLABEL\t4/11/2025\nTIME\tLABEL\t9:05:00\nZCURVE\tTABLE\n\tFreq\tZreal\tZimag\n\tHz\tohm\tohm\n"
                        + CSV.lines()
                                .skip(1)
                                .map(line -> "\t" + line.replace(',', '\t') + "\n")
                                .collect(Collectors.joining());
        long id = stack.store(Map.of("a.dta", gamry), Map.of()).get(0);
        assertThat(stack.<String>field(id, "measuredAt"))
                .isEqualTo(LocalDateTime.parse("2025-04-11T09:05")
                        .atZone(zone)
                        .toInstant()
                        .toString());
        assertThat(stack.<String>field(id, "warnings[0]")).contains("ambiguous");

        api.put(
                        "/api/measurements/" + id + "/reading",
                        Map.of("options", Map.of("dateOrder", "day-first"), "remember", true))
                .statusCode(200);

        String november =
                LocalDateTime.parse("2025-11-04T09:05").atZone(zone).toInstant().toString();
        assertThat(stack.<String>field(id, "measuredAt")).isEqualTo(november);
        assertThat(stack.<List<String>>field(id, "warnings")).isEmpty();
        stack.upload(Map.of("b.dta", gamry + "\n"), Map.of()).body("measurements[0].measuredAt", is(november));
    }
}
