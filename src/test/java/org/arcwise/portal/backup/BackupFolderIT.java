package org.arcwise.portal.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.arcwise.portal.database.Credentials;
import org.arcwise.portal.database.DataDirectory;
import org.arcwise.testing.Portal;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupFolderIT {
    @Test
    void theLatestOfEachKindAreKeptAndOtherFilesAreLeftAlone(@TempDir Path folder) throws Exception {
        var backups = new BackupFolder(new DataDirectory(folder.resolve("data")), folder, 2);
        List<String> earlier = List.of(
                "arcwise-20250101T000000000Z-before-upgrade.zip",
                "arcwise-20250102T000000000Z.zip",
                "arcwise-20250103T000000000Z.zip",
                "arcwise-20250104T000000000Z.zip123.partial",
                "arcwise-by-hand.zip");
        for (int day = 0; day < earlier.size(); day++) {
            Files.setLastModifiedTime(
                    Files.createFile(folder.resolve(earlier.get(day))), FileTime.from(day, TimeUnit.DAYS));
        }
        Portal server = Portal.shared();
        server.sql("create database rotated");
        Credentials own = server.credentials();
        var database = new Credentials(own.url().replaceFirst("\\w+$", "rotated"), own.user(), own.password());
        Flyway.configure().dataSource(database.dataSource()).target("1").load().migrate();

        backups.add(database, false);

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        earlier.get(0),
                        earlier.get(2),
                        earlier.get(4),
                        backups.list().get(0).name());
        BackupFile.open(folder.resolve(backups.list().get(0).name())).close();
    }
}
