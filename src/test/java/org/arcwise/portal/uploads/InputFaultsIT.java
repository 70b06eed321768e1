package org.arcwise.portal.uploads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.*;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arcwise.testing.Api;
import org.arcwise.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inputs that release 0.1.0 got wrong, each sent as a user would. */
class InputFaultsIT {
    private final Api api = Api.shared();
    private final UploadCalls stack = UploadCalls.newStack(api);

    @Test
    void everySpectrumFileGivesItsExpectedValues() throws IOException {
        for (JsonNode entry : new ObjectMapper().readTree(bytes("spectra/expected.json"))) {
            String file = entry.get("file").asText();
            ValidatableResponse answer =
                    UploadCalls.newStack(api).upload(Map.of(file, bytes("spectra/" + file)), Map.of());
            if (entry.has("refuse")) {
                answer.statusCode(422);
                continue;
            }
            List<Long> ids = answer.statusCode(201).extract().jsonPath().getList("measurements.id", Long.class);
            assertThat(ids).as(file).hasSize(entry.get("spectra").size());
            for (int i = 0; i < ids.size(); i++) {
                JsonNode expected = entry.get("spectra").get(i);
                JsonNode stored =
                        api.get("/api/measurements/" + ids.get(i)).extract().as(JsonNode.class);
                int last = expected.get("points").asInt() - 1;
                assertThat(stored.get("frequencyHz").size()).as(file).isEqualTo(last + 1);
                for (String part : List.of("frequencyHz", "zRealOhm", "zImagOhm")) {
                    Map.of(0, "highest", last, "lowest")
                            .forEach((point, end) -> assertThat(stored.get(part)
                                                    .get(point)
                                                    .asDouble()
                                            / expected.get(end).get(part).asDouble())
                                    .as(file + " " + part)
                                    .isCloseTo(1, within(1e-5)));
                }
            }
        }
    }

    /** Each sweep's values of the fields, with a bar between sweeps. A table goes as the index of a1.csv and a2.csv. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            spectra/biologic-stack-mode.mpt; channel voltageV; stack 1.4|cell 1 0.71|cell 2 0.69;
            spectra/biologic-stack-mode-cells-first.mpt; channel; stack|cell 1|cell 2;
            spectra/biologic-stack-mode.mpr; channel voltageV; stack 1.4|cell 1 0.71|cell 2 0.69;
            spectra/biologic-three-electrode.mpt; channel; stack|ce|we-ce;
            spectra/biologic-ewe174.mpr; voltageV; 0.72;
            spectra/cells-one-frequency.csv; channel; cell 1|cell 2;
            spectra/plain-leads-swapped.csv; channel; stack; leads are swapped
            spectra/zahner-leads-swapped.txt; channel; stack; leads are swapped
            spectra/frequency-reversed.csv; channel; stack; frequency in column
            conditions/two-cells.csv; channel; cell 1|cell 2;
            conditions/channel-hours.csv; channel operatingHours temperatureC currentA; Cell A 100 750 32|Cell B 200 700 10;
            conditions/temperature.csv; channel temperatureC; Cell A 750|Cell B 700;
            conditions/hours-comma.csv; operatingHours; 950|1250; read as 1250
            conditions/hours-point.csv; operatingHours temperatureC; 950 750.5|1250 750.5; read as 1250
            conditions/hours-mixed.csv; operatingHours; 1250.5|2100;
            conditions/milliamps.csv; currentA; 1.5|0.5; read as 1500
            conditions/units.csv; operatingHours currentA; 10 32|20 32;
            conditions/cell-units.csv; channel currentA; cell 1 32|cell 2 32;
            conditions/degrees.csv; temperatureC; 750|750;
            conditions/days.csv; operatingHours; 240|480;
            conditions/serial-dates-in-table.csv; measuredAt; 2025-03-04T00:00|2025-04-05T00:00; b1.csv
            conditions/index.xlsx; channel operatingHours; cell 1 1250|cell 2 2100;
            conditions/unmatched-row.csv; operatingHours; 1|null; line 3 (a_2.csv)
            conditions/unmatched-row.csv; operatingHours; 1|null; a2.csv: index.csv has no row
            conditions/average-row.csv; frequencyHz.size(); 12; Line 14
            conditions/month-first.csv; measuredAt; 2025-03-04T10:00|2025-03-04T10:30|2025-03-15T11:00;
            conditions/serial-dates-in-spectrum.csv; measuredAt; 2025-03-04T10:00|2025-03-04T10:30|2025-03-15T11:00;
            conditions/dotted-date.mpt; measuredAt; 2025-03-02T09:30;
            conditions/cp437.zip; name operatingHours; Zelle_750°C.csv 100|Prüfung_ä.csv 200;
            conditions/iso.xlsx; measuredAt; 2025-01-05T13:30;
            """)
    void givesItsChannelsAndConditions(String file, String fields, String expected, String said) throws IOException {
        byte[] content = bytes(file);
        boolean table =
                file.endsWith("index.xlsx") || new String(content, StandardCharsets.ISO_8859_1).startsWith("file");
        ValidatableResponse answer = stack.upload(table ? withSpectra(content) : Map.of("data", content), Map.of())
                .statusCode(201);
        assertThat(stack.values(answer, fields)).isEqualTo(expected);
        List<String> warnings = new ArrayList<>(answer.extract().jsonPath().getList("warnings"));
        warnings.addAll(answer.extract().jsonPath().getList("measurements.warnings.flatten()"));
        if (said == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).anyMatch(warning -> warning.contains(said));
        }
    }

    @ParameterizedTest
    @CsvSource({"frequency-is-row-number.csv, counts the rows", "frequency-lost-exponent.csv, exponents"})
    void aDamagedFrequencyColumnIsNamed(String file, String cause) throws IOException {
        stack.upload(Map.of(file, bytes("spectra/" + file)), Map.of())
                .statusCode(422)
                .body("detail", stringContainsInOrder("f/Hz", cause));
    }

    @Test
    void aZipOfRecordsGivesEach() throws IOException {
        stack.upload(Map.of("three.zip", bytes("spectra/three-records.zip")), Map.of())
                .statusCode(201)
                .body("records", hasSize(3), "measurements", hasSize(3));
    }

    @Test
    void theDateOrderOverridesADottedDate() throws IOException {
        ValidatableResponse answer = stack.upload(
                Map.of("a.mpt", bytes("conditions/dotted-date.mpt")),
                Map.of("reading", "{\"dateOrder\": \"day-first\"}"));
        assertThat(stack.values(answer, "measuredAt")).isEqualTo("2025-02-03T09:30");
    }

    @ParameterizedTest
    @CsvSource({"corrected.csv, stack 10 32|stack 20 32", "cell-corrected.csv, cell 1 null 32|cell 2 null 32"})
    void aTableSentLaterFillsInWhatIsEmpty(String table, String expected) throws IOException {
        stack.store(Map.of("a1.csv", bytes("conditions/a1.csv"), "a2.csv", bytes("conditions/a2.csv")), Map.of());
        assertThat(stack.values(
                        stack.upload(withSpectra(bytes("conditions/" + table)), Map.of()),
                        "channel operatingHours currentA"))
                .isEqualTo(expected);
        api.get(stack.path("measurements")).body("total", is(2));
    }

    private static Map<String, byte[]> withSpectra(byte[] index) throws IOException {
        return Map.of("a1.csv", bytes("conditions/a1.csv"), "a2.csv", bytes("conditions/a2.csv"), "index.csv", index);
    }

    private static byte[] bytes(String file) throws IOException {
        return Files.readAllBytes(Shared.path("input-faults/" + file));
    }
}
