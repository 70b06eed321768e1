package org.arcwise.bench;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.arcwise.formats.limits.Limits;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.arcwise.testing.SimulatedSpectra;

/** One simulated file of as many sweeps as a file may have, read, checked, stored and queued. Argument: points a sweep (51). */
public final class ManySweepsBench {
    /** The read timeout that docs/operations.md gives a proxy. */
    private static final int PROXY_TIMEOUT_S = 600;

    private ManySweepsBench() {}

    public static void main(String[] args) {
        byte[] file = file(args.length > 0 ? Integer.parseInt(args[0]) : 51);
        Targets targets = new Targets();
        try (Portal portal = Portal.start(Map.of("ARCWISE_WORKERS", "0"))) {
            Api api = new Api(portal);
            long stack = api.createStack(Map.of("name", "Simulated sweeps"));
            double cpuBefore = portal.cpuSeconds();
            long start = System.nanoTime();
            api.upload(stack, "simulated.csv", file, Map.of());
            targets.atMost("Upload to its answer", (System.nanoTime() - start) / 1e9, PROXY_TIMEOUT_S, "s");
            System.out.printf(
                    "%.1f MB took the portal %.0f CPU-seconds%n", file.length / 1e6, portal.cpuSeconds() - cpuBefore);
            targets.atLeast(
                    "Measurements stored",
                    portal.sql("select id from measurement").size(),
                    Limits.MAX_SWEEPS,
                    "");
        }
        targets.exit();
    }

    private static byte[] file(int points) {
        StringBuilder csv = new StringBuilder("freq/Hz,Re(Z)/mOhm,Im(Z)/mOhm\n");
        for (int sweep = 0; sweep < Limits.MAX_SWEEPS; sweep++) {
            Spectrum z = SimulatedSpectra.withNoise(
                    SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, points), 0.002, sweep);
            for (int i = 0; i < points; i++) {
                csv.append(String.format(
                        Locale.ROOT,
                        "%.5g,%.5g,%.5g\n",
                        z.frequencyHz()[i],
                        1e3 * z.zRealOhm()[i],
                        1e3 * z.zImagOhm()[i]));
            }
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }
}
