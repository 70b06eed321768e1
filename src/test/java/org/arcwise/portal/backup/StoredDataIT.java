package org.arcwise.portal.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.arcwise.testing.Api;
import org.arcwise.testing.Person;
import org.arcwise.testing.Portal;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoredDataIT {
    static List<Path> releases() throws IOException {
        try (var folders = Files.list(ReleaseFixture.RELEASES)) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theDataOfEveryReleaseOpensWholeAndCanBeAddedTo(Path release) throws IOException {
        try (Portal portal = Portal.prepare(Map.of("ARCWISE_WORKERS", "0"))) {
            Portal.Outcome restore = portal.command(
                    "restore", release.resolve(ReleaseFixture.BACKUP).toString());
            assertThat(restore.exitCode()).as(restore.output()).isZero();
            portal.restart();

            RecordedAnswers recorded = RecordedAnswers.read(release.resolve(ReleaseFixture.ANSWERS));
            assertThat(recorded.byPath().size()).isGreaterThan(100);
            assertThat(recorded.differencesFrom(portal)).isEmpty();

            Person.signIn(portal.anonymous(), SimulatedLab.MEMBER, Person.PASSWORD)
                    .statusCode(204);
            String token =
                    Files.readString(release.resolve(ReleaseFixture.TOKEN)).strip();
            portal.anonymous()
                    .header("Authorization", "Bearer " + token)
                    .get("/api/stacks")
                    .then()
                    .statusCode(200);
            var api = new Api(portal);
            assertThat(api.get("/api/stacks/1/history").extract().asString())
                    .as("the event and the acknowledgement")
                    .contains("thermal-cycle", "\"Seen\"");
            api.upload(
                    api.createStack(Map.of("name", "After the upgrade")),
                    SimulatedSpectra.field(SimulatedSpectra.STACK, 1),
                    Map.of());
        }
    }
}
