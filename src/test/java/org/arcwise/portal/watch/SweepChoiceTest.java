package org.arcwise.portal.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.testing.Api;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.api.Test;

class SweepChoiceTest {
    private static final Duration QUIET = Duration.ofSeconds(10);
    private static final double[] SWEEP_HZ = SimulatedSpectra.sweepHz(1e4, 0.1, 26);
    private static final double[] NONE = {};

    @Test
    void aSweepThatStopsShortWaitsForAsLongAsItsSlowestPointCouldTake() {
        List<Sweep> sweeps = file(26, 26, 15);

        SweepChoice soon = SweepChoice.of(sweeps, Set.of(), NONE, false, QUIET, QUIET);
        assertThat(soon.keep()).isEqualTo(sweeps.subList(0, 2));
        assertThat(soon.heldFor().toSeconds()).isBetween(119L, 120L);
        assertThat(SweepChoice.of(sweeps, Set.of(), NONE, false, QUIET.plus(soon.heldFor()), QUIET)
                        .keep())
                .isEqualTo(sweeps);
    }

    @Test
    void aLoneSweepIsComparedWithTheStacksLatest() {
        assertThat(SweepChoice.of(file(15), Set.of(), SWEEP_HZ, false, QUIET, QUIET)
                        .keep())
                .isEmpty();
        assertThat(SweepChoice.of(file(26), Set.of(), SWEEP_HZ, false, QUIET, QUIET)
                        .keep())
                .hasSize(1);
        double[] otherProgramme = SimulatedSpectra.sweepHz(1e5, 0.1, 31);
        assertThat(SweepChoice.of(file(15), Set.of(), otherProgramme, false, QUIET, QUIET)
                        .keep())
                .hasSize(1);
    }

    @Test
    void aGrowingFileGivesNeitherWhatWasTakenNorItsLastSweep() {
        Set<String> taken = Set.of(SweepChoice.fingerprint(file(26).get(0)));
        List<Sweep> grown = file(26, 26, 26);

        assertThat(SweepChoice.of(grown, taken, NONE, true, Duration.ZERO, QUIET)
                        .keep())
                .containsExactly(grown.get(1));
    }

    private static List<Sweep> file(int... points) {
        var text = new StringBuilder("frequency_hz,z_real_ohm,z_imag_ohm\n");
        for (int sweep = 0; sweep < points.length; sweep++) {
            new String(Api.csv(SimulatedSpectra.withNoise(SimulatedSpectra.STACK, SWEEP_HZ, 0.002, sweep)), UTF_8)
                    .lines()
                    .skip(1)
                    .limit(points[sweep])
                    .forEach(line -> text.append(line).append('\n'));
        }
        return SpectrumFiles.open(text.toString().getBytes(UTF_8)).read(ReadOptions.NONE);
    }
}
