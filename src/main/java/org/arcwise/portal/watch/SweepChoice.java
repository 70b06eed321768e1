package org.arcwise.portal.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.ObjectUtils;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.spectrum.Spectrum;

/**
 * Which sweeps of a watched file to store now. An instrument pauses between points, so a file at rest can still end in
 * half a sweep. That shows as a sweep whose frequencies are the first of those of the sweep before it.
 *
 * @param heldFor for how much longer the file must rest before all is taken; zero if nothing is held back
 */
record SweepChoice(List<Sweep> keep, Duration heldFor) {
    private static final double SAME_FREQUENCY = 0.02;

    /** An instrument takes a few periods for a point. */
    private static final int PERIODS = 10;

    private static final int QUIET_TIMES = 3;
    private static final Duration LONGEST_HOLD = Duration.ofHours(1);

    /**
     * @param taken fingerprints of the sweeps that the file has given already; these stay out, also if they were deleted
     * @param usualHz the frequencies of the stack's latest spectrum
     * @param endIsOpen the file is still growing, or its last line is unfinished
     * @param still for how long the file has not changed
     */
    static SweepChoice of(
            List<Sweep> sweeps,
            Set<String> taken,
            double[] usualHz,
            boolean endIsOpen,
            Duration still,
            Duration quiet) {
        var byChannel = new HashMap<String, List<Sweep>>();
        for (Sweep sweep : sweeps) {
            byChannel
                    .computeIfAbsent(String.valueOf(sweep.conditions().channel()), channel -> new ArrayList<>())
                    .add(sweep);
        }
        Set<Sweep> held = Collections.newSetFromMap(new IdentityHashMap<>());
        Duration heldFor = Duration.ZERO;
        for (List<Sweep> series : byChannel.values()) {
            Sweep last = series.get(series.size() - 1);
            double[] before =
                    series.size() > 1 ? series.get(series.size() - 2).spectrum().frequencyHz() : usualHz;
            Duration left = restNeeded(last.spectrum().frequencyHz(), before, endIsOpen, quiet)
                    .minus(still);
            if (left.compareTo(Duration.ZERO) > 0 && !taken.contains(fingerprint(last))) {
                held.add(last);
                heldFor = ObjectUtils.max(heldFor, left);
            }
        }
        return new SweepChoice(
                sweeps.stream()
                        .filter(sweep -> !held.contains(sweep) && !taken.contains(fingerprint(sweep)))
                        .toList(),
                heldFor);
    }

    static String fingerprint(Sweep sweep) {
        Spectrum spectrum = sweep.spectrum();
        var values = ByteBuffer.allocate(3 * Double.BYTES * spectrum.size());
        values.asDoubleBuffer()
                .put(spectrum.frequencyHz())
                .put(spectrum.zRealOhm())
                .put(spectrum.zImagOhm());
        MessageDigest digest = DigestUtils.getSha256Digest();
        digest.update((sweep.conditions().channel() + " " + sweep.elapsedS()).getBytes(UTF_8));
        return HexFormat.of().formatHex(digest.digest(values.array()), 0, 8);
    }

    private static Duration restNeeded(double[] frequencyHz, double[] beforeHz, boolean endIsOpen, Duration quiet) {
        boolean stopsShort = frequencyHz.length < beforeHz.length
                && IntStream.range(0, frequencyHz.length)
                        .allMatch(i -> Math.abs(frequencyHz[i] / beforeHz[i] - 1) < SAME_FREQUENCY);
        if (!stopsShort) {
            return quiet.multipliedBy(endIsOpen ? QUIET_TIMES : 0);
        }
        // The instrument may write only when it has several points.
        double lowestHz = Arrays.stream(beforeHz).min().orElseThrow();
        return quiet.multipliedBy(QUIET_TIMES)
                .plusSeconds((long) Math.min(LONGEST_HOLD.toSeconds(), PERIODS / lowestHz));
    }
}
