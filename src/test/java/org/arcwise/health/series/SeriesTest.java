package org.arcwise.health.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.arcwise.health.rules.Tolerances;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static Placement at(long id, String channel, Double currentA, Double temperatureC) {
        return new Placement(
                id, channel, new OperatingPoint(currentA, temperatureC, null), (double) id, null, "", "", 0, "");
    }

    private static Placement timed(long id, Double operatingHours, Integer stampHours, String file) {
        return new Placement(
                id,
                "",
                new OperatingPoint(null, null, null),
                operatingHours,
                stampHours == null ? null : stamp(stampHours),
                file,
                file,
                0,
                "");
    }

    private static Instant stamp(int hours) {
        return Instant.EPOCH.plus(Duration.ofHours(hours));
    }

    private static Timeline timeline(List<Placement> measurements, Instant startedAt) {
        return new Timeline(measurements.stream().map(Placement::moment).toList(), startedAt);
    }

    private static List<List<Long>> ids(List<Placement> measurements) {
        return Series.group(measurements, timeline(measurements, null), Tolerances.DEFAULTS, List.of()).stream()
                .map(series ->
                        series.members().stream().map(Placement::measurementId).toList())
                .toList();
    }

    @Test
    void groupsLikeWithLikeInAnyOrderOfUpload() {
        List<Placement> measurements = new ArrayList<>(List.of(
                at(0, "", 30.0, 750.0),
                at(1, "", 30.5, 755.0),
                at(2, "", 30.0, 759.0),
                at(3, "", -30.0, 750.0),
                at(4, "", null, 750.0),
                at(5, "cell 10", 1e-7, null),
                at(6, "cell 10", -2e-7, null),
                at(7, "cell 2", 30.0, 750.0)));
        for (int seed = 0; seed < 20; seed++) {
            Collections.shuffle(measurements, new Random(seed));
            assertEquals(
                    "[[0, 1], [2], [3], [4], [7], [5, 6]]", ids(measurements).toString());
        }
    }

    @Test
    void untimedSpectraFollowTheNumbersInTheirNames() {
        assertEquals(
                "[[3, 1, 2, 0]]",
                ids(List.of(
                                timed(0, null, null, "LFP_cycle120.csv"),
                                timed(1, null, null, "LFP_cycle30.csv"),
                                timed(2, null, null, "lfp_cycle60.csv"),
                                timed(3, 5.0, null, "z.csv")))
                        .toString());
    }

    @Test
    void aStampIsPlacedAmongOperatingHoursAcrossAPause() {
        List<Placement> measurements =
                List.of(timed(0, 100.0, 0, "a"), timed(1, 200.0, 1000, "a"), timed(2, null, 500, "a"));
        assertEquals("[[0, 2, 1]]", ids(measurements).toString());
        Timeline timeline = timeline(measurements, null);
        assertEquals(150, timeline.hours(null, stamp(500)), 1e-9);
        assertEquals(210, timeline.hours(null, stamp(1010)), 1e-9);
        assertEquals(stamp(1050), timeline.date(250.0, null));
    }

    @Test
    void stampsCountFromTheStartOfOperationElseFromTheFirst() {
        List<Placement> stamped = List.of(timed(0, null, 30, "a"), timed(1, null, 50, "a"));
        assertEquals(40, timeline(stamped, stamp(10)).hours(null, stamp(50)));
        assertEquals(20, timeline(stamped, null).hours(null, stamp(50)));
        assertNull(timeline(List.of(timed(0, 7.0, null, "a"), timed(1, null, 50, "a")), null)
                .hours(null, stamp(50)));
    }

    @Test
    void compensationIsSuggestedForAConditionThatWandersAndNotForSetPoints() {
        List<Placement> measurements = IntStream.range(0, 60)
                .mapToObj(i -> at(i, "", 20.0 + 25 * (i % 3), 735.0 + 3 * (7 * i % 11)))
                .toList();

        assertEquals(
                List.of(Condition.TEMPERATURE),
                ConditionSpread.among(
                                measurements,
                                timeline(measurements, null),
                                Tolerances.DEFAULTS,
                                Condition.BUILT_IN,
                                List.of())
                        .stream()
                        .filter(ConditionSpread::suggested)
                        .map(ConditionSpread::condition)
                        .toList());
    }
}
