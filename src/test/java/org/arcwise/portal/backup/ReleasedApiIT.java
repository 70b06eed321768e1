package org.arcwise.portal.backup;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedApiIT {
    /** Written when the portal is packaged. */
    static final Path CURRENT = Path.of("target/openapi/openapi.json");

    private static final ObjectMapper JSON = new ObjectMapper();

    @ParameterizedTest
    @MethodSource("org.arcwise.portal.backup.StoredDataIT#releases")
    void everyReleasedRouteFieldAndEnumValueIsStillThere(Path release) throws IOException {
        assertThat(ApiBreaks.between(document(release), JSON.readTree(CURRENT.toFile())))
                .isEmpty();
    }

    @Test
    void eachKindOfLossIsNoticed() throws IOException {
        JsonNode released = document(ReleaseFixture.RELEASES.resolve("0.1.0"));
        JsonNode damaged = released.deepCopy();
        ((ObjectNode) damaged.get("paths")).remove("/api/measurements/{id}/drt");
        ((ObjectNode) damaged.at("/components/schemas/Diagnostics/properties")).remove("paretoK");
        ((ArrayNode) damaged.at("/components/schemas/HealthStatus/enum")).remove(0);
        ((ArrayNode) damaged.at("/components/schemas/FitRequest/required")).add("seed");

        assertThat(String.join("\n", ApiBreaks.between(released, damaged)))
                .contains("/drt is gone", "paretoK is gone", "has lost baseline", "seed must now be sent");
    }

    private static JsonNode document(Path release) throws IOException {
        try (var in = new GZIPInputStream(Files.newInputStream(release.resolve(ReleaseFixture.OPENAPI)))) {
            return JSON.readTree(in);
        }
    }
}
