package org.arcwise.portal.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.arcwise.testing.Api;
import org.arcwise.testing.SimulatedRecordFile;
import org.arcwise.testing.SimulatedSpectra;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchiveIT {
    private static final Api API = Api.shared();
    private static final byte[] SPECTRUM = Api.csv(SimulatedSpectra.field(SimulatedSpectra.STACK, 8_200_001));

    private static final byte[] RECORD = SimulatedRecordFile.csv(20_000);

    private static long stack;
    private static byte[] archive;
    private static Map<String, byte[]> entries;

    @BeforeAll
    static void export() throws IOException {
        stack = API.createStack(Map.of("name", "=Leaving", "arcs", 3, "maxSilenceHours", 99));
        API.upload(stack, "monday/a.csv", SPECTRUM, Map.of("operatingHours", 1, "fit", false));
        byte[] namesake = Api.csv(SimulatedSpectra.field(SimulatedSpectra.STACK, 8_200_002));
        API.awaitFit(API.upload(stack, "tuesday/A.csv", namesake, Map.of("operatingHours", 2))
                .fitId());
        API.upload(stack, "record.csv", RECORD, Map.of("fit", false, "operatingHours", 3));
        API.post(
                        "/api/stacks/" + stack + "/history/events",
                        Map.of(
                                "kind",
                                "thermal-cycle",
                                "note",
                                "cold\tand\nwet",
                                "operatingHours",
                                2,
                                "renewsBaseline",
                                false))
                .statusCode(201);
        archive = API.get("/api/stacks/" + stack + "/archive")
                .statusCode(200)
                .extract()
                .asByteArray();
        entries = new LinkedHashMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
    }

    @Test
    void itCanBeReadWithoutArcwise() {
        List<NamedCsvRecord> measurements = rows("measurements.csv");

        assertThat(measurements)
                .extracting(row -> row.getField("operating_hours"))
                .containsExactly("1.0", "2.0", "3.0");
        assertThat(entries.get(measurements.get(0).getField("file"))).isEqualTo(SPECTRUM);
        assertThat(measurements)
                .extracting(row -> row.getField("file").toLowerCase(Locale.ROOT))
                .doesNotHaveDuplicates();
        NamedCsvRecord point = rows("spectra.csv").get(0);
        assertThat(new String(SPECTRUM, UTF_8))
                .contains(point.getField("frequency_hz") + "," + point.getField("z_real_ohm") + ","
                        + point.getField("z_imag_ohm"));
        assertThat(rows("stack.csv").get(0).getField("name")).isEqualTo("'=Leaving");
        assertThat(rows("events.csv").get(0).getField("note")).isEqualTo("cold\tand\nwet");
        assertThat(rows("results/fits.csv"))
                .anySatisfy(row -> assertThat(row.getFields()).contains("vb", "Rs", "Ω"));
    }

    @Test
    void everyColumnOfItsCsvFilesIsDescribed() {
        List<String> described = rows("columns.csv").stream()
                .map(row -> row.getField("file") + " " + row.getField("column"))
                .toList();
        var softly = new SoftAssertions();
        for (String file : entries.keySet()) {
            if (file.matches("(results/)?\\w+\\.csv") && !file.equals("columns.csv")) {
                for (String column :
                        text(file).lines().findFirst().orElseThrow().split(",")) {
                    softly.assertThat(described.contains(file + " " + column)
                                    || described.contains(file.replaceFirst("/\\w+", "/*") + " " + column))
                            .as("%s of %s is described in archive/columns.csv", column, file)
                            .isTrue();
                }
            }
        }
        softly.assertAll();
    }

    /** A new table travels by itself. This asks whoever adds one to say that it should. */
    @Test
    void everyTableOfAStackIsDeclaredAsArchivedDerivedOrLocal() {
        List<String> described =
                rows("columns.csv").stream().map(row -> row.getField("file")).toList();
        assertThat(entries.keySet().stream().filter(file -> file.startsWith("tables/")))
                .as("describe a new table in archive/columns.csv, or list it in ArchivedTable")
                .containsExactlyInAnyOrderElementsOf(described.stream()
                        .filter(file -> file.startsWith("tables/"))
                        .toList());

        List<String> withoutKey = API.portal().sql("""
                select attrelid::regclass || '.' || attname from pg_attribute a join pg_class t on t.oid = attrelid
                where relkind = 'r' and relnamespace = 'public'::regnamespace and attname ~ '(stack|measurement|fit|record|file)_ids?$'
                  and not exists (select from pg_constraint where contype = 'f' and conrelid = attrelid and conkey = array[attnum])""");
        assertThat(withoutKey)
                .as("an import can follow and renumber only ids that have a foreign key of their own")
                .allMatch(column -> ArchivedTable.DERIVED.contains(column.substring(0, column.indexOf('.'))));
    }

    @Test
    void anImportHasItsOwnRecordsAndFilesAndFinishesItsFits() {
        JsonPath copy = importing(archive, "Arrived").statusCode(201).extract().jsonPath();
        String path = "/api/stacks/" + copy.getLong("id");

        assertThat(copy.getMap(""))
                .containsEntry("name", "Arrived")
                .containsEntry("arcs", 3)
                .containsEntry("maxSilenceHours", null);
        List<Long> ids = API.read(path + "/measurements").getList("items.id", Long.class);
        assertThat(ids)
                .hasSize(3)
                .doesNotContainAnyElementsOf(
                        API.read("/api/stacks/" + stack + "/measurements").getList("items.id", Long.class));
        assertThat(ids.stream().flatMap(id -> API.awaitFitsOf(id).<String>getList("status").stream()))
                .contains("done")
                .doesNotContain("failed");
        long record = API.read(path + "/records").getLong("items[0].id");
        assertThat(API.get("/api/records/" + record + "/files/0")
                        .statusCode(200)
                        .extract()
                        .asByteArray())
                .isEqualTo(RECORD);
    }

    @Test
    void aBadArchiveIsRefusedByNameAndLeavesNothing() throws IOException {
        String table = ArchiveManifest.pathOf("stack_event");
        String toAnotherStack = text(table)
                .replaceFirst("\t" + stack + "\t", "\t" + API.createStack(Map.of("name", "bystander")) + "\t");
        String manifest = text(ArchiveManifest.ENTRY);
        String resigned =
                manifest.replace(DigestUtils.sha256Hex(entries.get(table)), DigestUtils.sha256Hex(toAnotherStack));

        assertRefused(SPECTRUM, "not the archive of a stack");
        assertRefused(Arrays.copyOf(archive, archive.length / 2), "cut short");
        assertRefused(edited(Map.of(ArchiveManifest.ENTRY, "{}")), "not the archive of a stack");
        assertRefused(edited(Map.of("files/a.csv", "other bytes")), "files/a.csv fails its checksum");
        assertRefused(
                edited(Map.of(
                        ArchiveManifest.ENTRY, manifest.replace("\"schemaVersion\":\"", "\"schemaVersion\":\"9"))),
                "later release");
        assertRefused(
                edited(Map.of(ArchiveManifest.ENTRY, manifest.replace("\"notes\"", "\"watch_folder\""))),
                "no place for");
        assertRefused(edited(Map.of(table, toAnotherStack, ArchiveManifest.ENTRY, resigned)), "do not fit together");
        assertThat(API.portal().sql("select id from stack where name = '=Leaving'"))
                .hasSize(1);
    }

    private static void assertRefused(byte[] zip, String words) {
        importing(zip, "").statusCode(422).body("detail", containsString(words));
    }

    private static ValidatableResponse importing(byte[] zip, String name) {
        return API.portal()
                .request()
                .multiPart("file", "stack.zip", zip)
                .multiPart("name", name)
                .post("/api/stacks/import")
                .then();
    }

    private static byte[] edited(Map<String, String> replacements) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (String name : entries.keySet()) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(
                        replacements.containsKey(name) ? replacements.get(name).getBytes(UTF_8) : entries.get(name));
            }
        }
        return bytes.toByteArray();
    }

    private static String text(String entry) {
        return new String(entries.get(entry), UTF_8).replace("\uFEFF", "");
    }

    private static List<NamedCsvRecord> rows(String entry) {
        return CsvReader.builder().ofNamedCsvRecord(text(entry)).stream().toList();
    }
}
