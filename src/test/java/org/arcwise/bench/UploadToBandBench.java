package org.arcwise.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.FieldData;
import org.arcwise.testing.Portal;
import org.arcwise.testing.Shared;
import org.arcwise.testing.SimulatedSpectra;

/** From sending an 80-point file to holding its band, with every default: right after a start, and on a running portal. */
public final class UploadToBandBench {
    private static final int LATER_UPLOADS = 10;
    private static final String BOUNDARY = "arcwise-bench";
    // The JDK's client, because the tests' own takes seconds to load and would be timed too.
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    private UploadToBandBench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<byte[]> files = IntStream.rangeClosed(0, LATER_UPLOADS)
                .mapToObj(seed -> Api.csv(SimulatedSpectra.withNoise(
                        SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e5, 0.02, 80), 0.003, seed)))
                .toList();
        JSON.readTree("{}");
        Targets targets = new Targets();
        try (Portal portal = Portal.start(Map.of())) {
            targets.atMost("First upload after a start", secondsToBand(portal, files.get(0)), 3, "s");
            double[] later = new double[LATER_UPLOADS];
            for (int i = 0; i < LATER_UPLOADS; i++) {
                later[i] = secondsToBand(portal, files.get(i + 1));
            }
            Arrays.sort(later);
            System.out.printf("Later uploads, median: %.2f s%n", Interval.quantile(later, 0.5));
            targets.atMost("Later uploads, slowest of " + LATER_UPLOADS, later[LATER_UPLOADS - 1], 1, "s");
            for (Map.Entry<String, Spectrum> measured : measuredSpectra().entrySet()) {
                targets.atMost(measured.getKey(), secondsToBand(portal, Api.csv(measured.getValue())), 1, "s");
            }
        }
        targets.exit();
    }

    /** The solid-oxide spectra of up to 80 points, where the shared data are at hand. */
    private static Map<String, Spectrum> measuredSpectra() {
        Map<String, Spectrum> spectra = new TreeMap<>(Shared.isPresent() ? FieldData.solidOxide() : Map.of());
        spectra.values().removeIf(spectrum -> spectrum.size() > 80);
        return spectra;
    }

    /** Each file goes to a new stack, so that its number of arcs has to be chosen. */
    private static double secondsToBand(Portal portal, byte[] file) throws IOException, InterruptedException {
        long stack = JSON.readTree(send(portal, "/api/stacks", "application/json", "{\"name\": \"Simulated\"}"))
                .get("id")
                .asLong();
        String form = "--" + BOUNDARY
                + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"simulated.csv\"\r\n\r\n"
                + new String(file, StandardCharsets.UTF_8) + "\r\n--" + BOUNDARY + "--\r\n";
        long start = System.nanoTime();
        JsonNode stored = JSON.readTree(send(
                        portal,
                        "/api/stacks/" + stack + "/measurements",
                        "multipart/form-data; boundary=" + BOUNDARY,
                        form))
                .get("measurements")
                .get(0);
        String fit = "/api/fits/" + stored.get("fitId");
        send(portal, fit + "/events", null, null);
        send(portal, fit + "/curves", null, null);
        double seconds = (System.nanoTime() - start) / 1e9;
        for (JsonNode each :
                JSON.readTree(send(portal, "/api/measurements/" + stored.get("id") + "/fits", null, null))) {
            send(portal, "/api/fits/" + each.get("id") + "/events", null, null);
        }
        return seconds;
    }

    private static String send(Portal portal, String path, String type, String body)
            throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(URI.create(portal.url() + path))
                .header("Authorization", "Bearer " + Portal.ADMIN_TOKEN);
        if (body != null) {
            request.header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body));
        }
        var response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IllegalStateException(path + " answered " + response.body());
        }
        return response.body();
    }
}
