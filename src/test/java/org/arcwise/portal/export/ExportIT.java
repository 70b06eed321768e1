package org.arcwise.portal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.SimulatedSpectra;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ExportIT {
    private static final Api API = Api.shared();
    private static final Spectrum SPECTRUM =
            SimulatedSpectra.withNoise(SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, 51), 0.002, 1);
    private static long stack;
    private static Api.Uploaded uploaded;

    @BeforeAll
    static void fitOneSpectrum() {
        stack = API.createStack(Map.of("name", "a \"Ω\"\r\nstack", "arcs", 3));
        uploaded = API.upload(stack, SPECTRUM, Map.of("channel", "=1+1", "operatingHours", 12));
        API.awaitFitsOf(uploaded.id());
    }

    private static List<NamedCsvRecord> csv(String path) {
        return CsvReader.builder()
                .detectBomHeader(true)
                .ofNamedCsvRecord(API.get(path).statusCode(200).extract().asInputStream())
                .stream()
                .toList();
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }

    @Test
    void theExportAndTheListHaveTheResistancesOfTheCurve() {
        String measurement = "/api/measurements/" + uploaded.id();
        var curve = API.read(measurement + "/curve");
        List<NamedCsvRecord> rows = csv(measurement + "/export");

        assertThat(rows)
                .hasSize(6)
                .allSatisfy(row -> assertThat(number(row, "q975"))
                        .isEqualTo(curve.getDouble("resistances.'" + row.getField("resistance") + "'.q975")));
        assertThat(API.read("/api/stacks/" + stack + "/measurements?sort=rlf").getMap("items[0].curve.resistances"))
                .isEqualTo(curve.getMap("resistances"));
        assertThat(csv(measurement + "/export?table=curve")).hasSameSizeAs(curve.getList("frequencyHz"));
        assertThat(csv(measurement + "/export?table=points")).hasSize(SPECTRUM.size());
        API.get(measurement + "/export?format=xlsx").statusCode(200);
    }

    @Test
    void parametersAndDrawsAreThoseOfTheFit() {
        String fit = "/api/fits/" + uploaded.fitId();
        double rp = API.read(fit).getDouble("parameters.Rp.median");

        assertThat(csv(fit + "/export"))
                .filteredOn(row -> row.getField("parameter").equals("Rp"))
                .extracting(row -> number(row, "median"))
                .containsExactly(rp);
        double[] draws = csv(fit + "/export?table=draws").stream()
                .mapToDouble(row -> number(row, "Rp"))
                .toArray();
        assertThat(Interval.of(draws).median()).isCloseTo(rp, withinPercentage(0.05));
    }

    @Test
    void bandsFollowTheTrueCurve() {
        assertThat(csv("/api/fits/" + uploaded.fitId() + "/export?table=bands"))
                .hasSizeGreaterThan(50)
                .allSatisfy(row -> {
                    double truth = SimulatedSpectra.STACK
                            .impedance(number(row, "frequency_hz"))
                            .getReal();
                    assertThat(truth).isBetween(number(row, "new_z_real_ohm_q025"), number(row, "new_z_real_ohm_q975"));
                });
    }

    @Test
    void theHistoryKeepsAChannelNameFromBecomingAFormula() {
        String path = "/api/stacks/" + stack + "/export";

        assertThat(csv(path))
                .extracting(
                        row -> row.getField("channel"),
                        row -> number(row, "operating_hours"),
                        row -> row.getField("indicator"))
                .contains(tuple("'=1+1", 12.0, "Rtotal"));
        assertThat(API.get(path).extract().header("Content-Disposition"))
                .contains("%CE%A9")
                .doesNotContain("\n");
    }

    @Test
    void aWorkbookHasEveryTable() throws IOException {
        try (var workbook = new ReadableWorkbook(API.get("/api/fits/" + uploaded.fitId() + "/export?format=xlsx")
                .extract()
                .asInputStream())) {
            assertThat(workbook.getSheets().map(Sheet::getName))
                    .containsExactly("Parameters", "Bands", "Draws", "Spectrum", "Provenance");
            assertThat(workbook.findSheet("Draws").orElseThrow().read()).hasSize(1001);
        }
    }
}
