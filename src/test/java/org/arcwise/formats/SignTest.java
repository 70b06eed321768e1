package org.arcwise.formats;

import static org.arcwise.formats.Tables.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.StoredSign;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;
import org.junit.jupiter.api.Test;

class SignTest {
    private static final List<String> HEADERS = List.of("", "f/Hz,Zre/Ohm,Zim/Ohm\n", "f/Hz,Zre/Ohm,-Zim/Ohm\n");

    /** Cells from nearly free of inductance to dominated by it, with up to 2 % noise. */
    @Property(tries = 300, seed = "31")
    void theTrueSignIsFoundWhateverTheHeaderClaims(@ForAll long seed) {
        Random random = new Random(new Random(seed).nextLong());
        List<Arc> arcs = IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(i -> new Arc(
                        1e-3 * Math.pow(10, random.nextDouble()),
                        Math.pow(10, -4 + 3.5 * random.nextDouble()),
                        0.6 + 0.4 * random.nextDouble()))
                .toList();
        Truth truth =
                new Truth(1e-3 * Math.pow(10, random.nextDouble()), Math.pow(10, -9 + 3.5 * random.nextDouble()), arcs);
        Spectrum spectrum = SimulatedSpectra.withNoise(
                truth, SimulatedSpectra.sweepHz(1e5, 0.1, 20 + random.nextInt(60)), 0.02 * random.nextDouble(), seed);
        boolean negated = random.nextBoolean();
        int header = random.nextInt(3);

        Sweep sweep = read(HEADERS.get(header) + written(spectrum, negated)).get(0);

        assertSame(sweep.spectrum(), spectrum);
        assertThat(warnings(sweep).contains("inferred")).isEqualTo(header == 0 || (header == 2) != negated);
    }

    @Test
    void aShuntIsRecognisedAsInductive() {
        Spectrum shunt = SimulatedSpectra.withNoise(new Truth(1e-3, 1e-7, List.of()), CLEAN.frequencyHz(), 0.001, 2);
        assertSame(read(written(shunt, false)).get(0).spectrum(), shunt);
        assertSame(read(written(shunt, true)).get(0).spectrum(), shunt);
    }

    @Test
    void theUsersChoiceWinsButIsQuestioned() {
        Sweep sweep = SpectrumFiles.read(
                        utf8(csv()), new ReadOptions(null, null, StoredSign.NEGATED, null, null, null, null))
                .get(0);
        assertThat(sweep.spectrum().zImagOhm()[30]).isEqualTo(-CLEAN.zImagOhm()[30]);
        assertThat(warnings(sweep)).contains("against the physics");
    }

    private static String written(Spectrum spectrum, boolean negated) {
        return rows(new Spectrum(
                spectrum.frequencyHz(),
                spectrum.zRealOhm(),
                Arrays.stream(spectrum.zImagOhm()).map(im -> negated ? -im : im).toArray()));
    }
}
