package org.arcwise.health;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.arcwise.circuit.FitDetails.ArcCandidate;
import org.arcwise.health.ArcElection.Vote;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    private static List<List<Long>> ids(List<Placement> measurements) {
        return Series.group(measurements, new Timeline(measurements, null), Tolerances.DEFAULTS).stream()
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
        Timeline timeline = new Timeline(measurements, null);
        assertEquals(150, timeline.hours(null, stamp(500)), 1e-9);
        assertEquals(210, timeline.hours(null, stamp(1010)), 1e-9);
        assertEquals(stamp(1050), timeline.date(250.0, null));
    }

    @Test
    void stampsCountFromTheStartOfOperationElseFromTheFirst() {
        List<Placement> stamped = List.of(timed(0, null, 30, "a"), timed(1, null, 50, "a"));
        assertEquals(40, new Timeline(stamped, stamp(10)).hours(null, stamp(50)));
        assertEquals(20, new Timeline(stamped, null).hours(null, stamp(50)));
        assertNull(
                new Timeline(List.of(timed(0, 7.0, null, "a"), timed(1, null, 50, "a")), null).hours(null, stamp(50)));
    }

    @ParameterizedTest
    @CsvSource({
        "3 4 4 4, 3 3 3 3, 3",
        "3 4 4 4, 3 4 4 4, 4",
        "4 4 4 4, 3 3 3 3, 4",
        "3 3 3 4, 3 3 3 4, 3",
        "3 5 5, 3 4 4, 4",
        "5 6 6, 4 4 4, 5"
    })
    void moreThanThreeArcsMustBeNeededOrChosenByAll(String chosen, String needed, int arcs) {
        Map<Long, Vote> votes = new TreeMap<>();
        String[] choices = chosen.split(" ", -1);
        String[] needs = needed.split(" ", -1);
        for (int i = 0; i < choices.length; i++) {
            int choice = Integer.parseInt(choices[i]);
            votes.put((long) i, new Vote(choice, true, Integer.parseInt(needs[i]), choice));
        }
        assertEquals(arcs, ArcElection.among(List.copyOf(votes.keySet()), votes).arcs());
    }

    @Test
    void aFourthArcThatWonNarrowlyIsKeptOnlyByALoneSpectrum() {
        List<ArcCandidate> counts = List.of(
                new ArcCandidate(2, 60, 0, 2, false),
                new ArcCandidate(3, 95, 0.1, 0.5, true),
                new ArcCandidate(4, 100, 0.9, 0.4, true));
        Vote narrow = new Vote(4, true, 3, Vote.clearArcs(4, counts));
        Map<Long, Vote> votes = Map.of(0L, narrow, 1L, new Vote(4, true, 3, 4));

        assertEquals(4, ArcElection.among(List.of(0L), votes).arcs());
        assertEquals(3, ArcElection.among(List.of(0L, 1L), votes).arcs());
    }

    @Test
    void theFirstFiveSpectraThatCanVoteChooseTheArcs() {
        List<Long> fitted = List.of(0L, 1L, 2L, 3L, 4L, 5L, 6L);
        assertEquals(
                new ArcElection(4, List.of(0L, 1L, 2L, 3L, 4L)),
                ArcElection.among(fitted, Map.of(6L, new Vote(4, true, 4, 4))));
        Map<Long, Vote> votes = Map.of(
                0L,
                new Vote(null, false, 0, 0),
                1L,
                new Vote(6, false, 0, 6),
                2L,
                new Vote(2, true, 2, 2),
                3L,
                new Vote(3, true, 3, 3),
                4L,
                new Vote(2, true, 2, 2),
                5L,
                new Vote(3, true, 3, 3),
                6L,
                new Vote(1, true, 1, 1));
        assertEquals(new ArcElection(3, List.of()), ArcElection.among(fitted, votes));
    }
}
