package org.arcwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.formats.table.sweeps.NoSpectrumException;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Shared;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files of every format against the values that an independent reading gave. */
class InstrumentFilesTest {
    private static final String THREE_ELECTRODES = "biologic-mpr/peis.mpr";

    @Test
    void theElectrodesOfAThreeElectrodeRunAddUp() {
        List<Sweep> sweeps = SpectrumFiles.read(Shared.path("instrument-files/" + THREE_ELECTRODES));
        assertThat(sweeps).extracting(sweep -> sweep.conditions().channel()).containsExactly(null, "ce", "we-ce");
        Spectrum cell = sweeps.get(2).spectrum();
        for (int i = 0; i < cell.size(); i++) {
            assertThat(sweeps.get(0).spectrum().zImagOhm()[i]
                            + sweeps.get(1).spectrum().zImagOhm()[i])
                    .isCloseTo(cell.zImagOhm()[i], within(1e-4 * cell.modulusOhm(i)));
        }
    }

    @TestFactory
    Stream<DynamicTest> everyExampleGivesItsExpectedValues() throws IOException {
        List<JsonNode> entries = new ArrayList<>();
        new ObjectMapper()
                .readTree(Shared.path("instrument-files/expected.json").toFile())
                .forEach(entries::add);
        assertThat(entries).hasSizeGreaterThanOrEqualTo(50);
        return entries.stream()
                .map(entry -> DynamicTest.dynamicTest(entry.get("file").asText(), () -> check(entry)));
    }

    @ParameterizedTest
    @CsvSource({
        "gamry-dta/550C.0.5V.DTA, -0.33, 0.56, 0.03",
        "zahner-ism/eis_ism_format.ism, 5.0088, -0.9984, 0.01",
        "biologic-mpr/geis.issue_149.mpr, 0, 3.42, 0.01",
        "biologic-mpt/geis.issue_149.mpt, 0, 3.42, 0.01",
        "scribner-fcd/measurement_data.txt, 0.09, 0.9, 0.1",
        "parstat-txt/exampleDataParstat.txt, 0.025, 3.5, 0.01"
    })
    void takesTheDcPoint(String file, double currentA, double voltageV, double tolerance) {
        Sweep sweep =
                SpectrumFiles.read(Shared.path("instrument-files/" + file)).get(0);
        assertThat(sweep.conditions().currentA()).isCloseTo(currentA, within(tolerance));
        assertThat(sweep.conditions().voltageV()).isCloseTo(voltageV, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({
        "gamry-dta/ocp_data.dta, open-circuit",
        "biologic-mpt/Pt_poly_cv_CUT.mpt, Cyclic Voltammetry",
        "generic-text/pem_activation_cycling_1.csv, no frequency column",
        "generic-text/EIS_results_CL_Case_IV_H2_N2.txt, active area"
    })
    void aRefusalSaysWhatTheFileIs(String file, String words) {
        Path path = Shared.path("instrument-files/" + file);
        assertThatThrownBy(() -> SpectrumFiles.read(path)).hasMessageContaining(words);
    }

    @Test
    void laterSweepsAreDatedByTheirOwnFirstPoint() {
        List<Sweep> sweeps = SpectrumFiles.read(Shared.path("instrument-files/scribner-fcd/measurement_data.txt"));
        assertThat(sweeps.get(1).startedAt().local())
                .isEqualTo(LocalDateTime.parse("2022-08-04T09:50:44").plusSeconds(445));
    }

    private static void check(JsonNode entry) {
        Path path = Shared.path("instrument-files/" + entry.get("file").asText());
        if (entry.has("refuse")) {
            assertThatThrownBy(() -> SpectrumFiles.read(path)).isInstanceOf(NoSpectrumException.class);
            return;
        }
        List<Sweep> sweeps =
                SpectrumFiles.open(path).read(ReadOptions.NONE.withAreaCm2(entry.has("areaNormalised") ? 1.0 : null));
        if (entry.get("file").asText().equals(THREE_ELECTRODES)) {
            // The independent reading took the working electrode alone.
            sweeps = sweeps.subList(0, 1);
        }
        assertThat(sweeps).hasSize(entry.get("spectra").size());
        for (int i = 0; i < sweeps.size(); i++) {
            JsonNode expected = entry.get("spectra").get(i);
            Spectrum spectrum = sweeps.get(i).spectrum();
            int[] rising = spectrum.risingOrder();
            assertThat(spectrum.size()).isEqualTo(expected.get("points").asInt());
            checkPoint(spectrum, rising[0], expected.get("lowest"));
            checkPoint(spectrum, rising[rising.length - 1], expected.get("highest"));
        }
        Sweep first = sweeps.get(0);
        assertThat(first.startedAt() == null ? null : first.startedAt().local())
                .isEqualTo(
                        entry.get("measuredAt").isNull()
                                ? null
                                : LocalDateTime.parse(entry.get("measuredAt").asText()));
        String warnings = String.join(" ", first.warnings());
        assertThat(warnings.contains("date is ambiguous")).isEqualTo(entry.has("measuredAtAmbiguous"));
        assertThat(warnings.contains("sign")).isEqualTo(entry.has("signInferred") || warnings.contains("no header"));
    }

    private static void checkPoint(Spectrum spectrum, int point, JsonNode expected) {
        double frequencyHz = expected.get("frequencyHz").asDouble();
        double tolerance = 1e-6 * spectrum.modulusOhm(point);
        assertThat(spectrum.frequencyHz()[point]).isCloseTo(frequencyHz, within(1e-6 * frequencyHz));
        assertThat(spectrum.zRealOhm()[point])
                .isCloseTo(expected.get("zRealOhm").asDouble(), within(tolerance));
        assertThat(spectrum.zImagOhm()[point])
                .isCloseTo(expected.get("zImagOhm").asDouble(), within(tolerance));
    }
}
