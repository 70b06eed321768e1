package org.arcwise.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.FieldData;
import org.arcwise.testing.FieldSeries;
import org.arcwise.testing.Portal;
import org.arcwise.testing.Shared;
import org.arcwise.testing.SimulatedSpectra;

/** From sending a file to holding the band of its curve, and that of its VB fit: right after a start, and on a running portal. */
public final class UploadToBandBench {
    private static final int LATER_UPLOADS = 10;
    private static final int MAX_POINTS = 80;

    private record Seconds(double toCurve, double toFit) {}

    private UploadToBandBench() {}

    public static void main(String[] args) {
        List<byte[]> files = IntStream.rangeClosed(0, LATER_UPLOADS)
                .mapToObj(seed -> Api.csv(SimulatedSpectra.withNoise(
                        SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e5, 0.02, 80), 0.003, seed)))
                .toList();
        Targets targets = new Targets();
        try (Portal portal = Portal.start(Map.of())) {
            Seconds first = secondsToBands(portal, files.get(0), true);
            System.out.printf("First upload after a start, to the curve: %.2f s%n", first.toCurve);
            targets.atMost("First upload after a start, to the VB fit", first.toFit, 3, "s");
            List<Seconds> later = new ArrayList<>();
            for (byte[] file : files.subList(1, files.size())) {
                later.add(secondsToBands(portal, file, true));
            }
            report(targets, "Simulated, to the curve", later, Seconds::toCurve, 0.5);
            report(targets, "Simulated, to the VB fit", later, Seconds::toFit, 1);
            if (Shared.isPresent()) {
                measured(portal, targets);
            }
        }
        targets.exit();
    }

    /** Every measured spectrum of up to 80 points. Only the solid-oxide ones are fitted too: the rest are a thousand. */
    private static void measured(Portal portal, Targets targets) {
        List<Seconds> all = new ArrayList<>();
        for (var named : new TreeMap<>(FieldData.solidOxide()).entrySet()) {
            if (named.getValue().size() <= MAX_POINTS) {
                Seconds seconds = secondsToBands(portal, Api.csv(named.getValue()), true);
                targets.atMost(named.getKey() + ", to the VB fit", seconds.toFit, 1, "s");
                all.add(seconds);
            }
        }
        List<Spectrum> others = new ArrayList<>(FieldData.batteries().values());
        FieldSeries.FOLDERS.forEach(folder -> FieldSeries.read(folder).forEach(entry -> others.add(entry.spectrum())));
        for (Spectrum spectrum : others) {
            if (spectrum.size() <= MAX_POINTS) {
                all.add(secondsToBands(portal, Api.csv(spectrum), false));
            }
        }
        report(targets, "Measured, to the curve", all, Seconds::toCurve, 0.5);
    }

    private static void report(
            Targets targets, String name, List<Seconds> uploads, ToDoubleFunction<Seconds> part, double limit) {
        double[] sorted = uploads.stream().mapToDouble(part).sorted().toArray();
        System.out.printf("%s, median: %.3f s%n", name, Interval.quantile(sorted, 0.5));
        targets.atMost(name + ", slowest of " + sorted.length, sorted[sorted.length - 1], limit, "s");
    }

    /** Each file goes to a new stack, so that its number of arcs has to be chosen. Without a fit, the time to it is NaN. */
    private static Seconds secondsToBands(Portal portal, byte[] file, boolean fitted) {
        var client = new LightClient(portal);
        long stack = client.createStack("Simulated");
        long start = System.nanoTime();
        JsonNode stored = client.upload(stack, "simulated.csv", file, Map.of("fit", fitted));
        String measurement = "/api/measurements/" + stored.get("id");
        client.get(measurement + "/curve");
        double toCurve = (System.nanoTime() - start) / 1e9;
        if (!fitted) {
            return new Seconds(toCurve, Double.NaN);
        }
        String fit = "/api/fits/" + stored.get("fitId");
        client.get(fit + "/events");
        client.get(fit + "/curves");
        double seconds = (System.nanoTime() - start) / 1e9;
        for (JsonNode each : client.read(measurement + "/fits")) {
            client.get("/api/fits/" + each.get("id") + "/events");
        }
        return new Seconds(toCurve, seconds);
    }
}
