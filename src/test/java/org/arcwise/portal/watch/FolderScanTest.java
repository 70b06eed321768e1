package org.arcwise.portal.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.portal.watch.FolderScan.Found;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The clock is the test's own, so nothing waits. */
class FolderScanTest {
    private static final Duration QUIET = Duration.ofSeconds(10);

    @TempDir
    Path folder;

    private Instant now = Instant.EPOCH;

    @Test
    void aFileIsOfferedWhenItHasRestedAndThenNoMore() throws IOException {
        FolderScan scan = scan(Map.of());
        append("day 1/a.csv");
        append("a.csv.tmp");
        append(".hidden/b.csv");
        assertThat(poll(scan, 0)).isEmpty();
        append("day 1/a.csv");
        assertThat(poll(scan, 9)).isEmpty();
        assertThat(poll(scan, 9)).isEmpty();

        assertThat(poll(scan, 1)).containsExactly("day 1/a.csv");
        assertThat(poll(scan, 60)).isEmpty();

        append("day 1/a.csv");
        assertThat(poll(scan, 1)).isEmpty();
        assertThat(poll(scan, 10)).containsExactly("day 1/a.csv");
    }

    @Test
    void aFileThatNeverRestsDelaysItsNeighboursAndIsThenReadAsGrowing() throws IOException {
        FolderScan scan = scan(Map.of());
        append("whole.csv");
        var offeredAt = new HashMap<String, Long>();
        for (int polls = 0; polls <= 60; polls++) {
            append("restless.csv");
            poll(scan, polls == 0 ? 0 : 5).forEach(name -> offeredAt.put(name, now.getEpochSecond()));
        }

        assertThat(offeredAt).isEqualTo(Map.of("whole.csv", 40L, "restless.csv", 300L));
    }

    @Test
    void tenThousandOldFilesCostFewLooksAndAnyOfThemMayStillChange() throws IOException {
        var read = new HashMap<String, FileVersion>();
        for (int number = 0; number < 10_000; number++) {
            Path file = Files.setLastModifiedTime(append(number + ".csv"), FileTime.fromMillis(number * 1000L));
            read.put(number + ".csv", new FileVersion(Files.size(file), number * 1000L));
        }
        FolderScan scan = scan(read);
        assertThat(poll(scan, 0)).isEmpty();
        append("17.csv");
        append("new.csv");

        var offered = new ArrayList<String>();
        for (int polls = 0; polls < 60; polls++) {
            offered.addAll(poll(scan, 3));
            assertThat(scan.looks()).isLessThan(400);
        }
        assertThat(offered).containsExactlyInAnyOrder("new.csv", "17.csv");
    }

    private FolderScan scan(Map<String, FileVersion> read) {
        return new FolderScan(folder, new WatchRoots(List.of(folder)), QUIET, read);
    }

    private List<String> poll(FolderScan scan, int secondsLater) throws IOException {
        now = now.plusSeconds(secondsLater);
        List<Found> ready = scan.poll(now);
        ready.forEach(found -> scan.done(found, now));
        return ready.stream().map(Found::name).toList();
    }

    private Path append(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), "1,2,3\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
