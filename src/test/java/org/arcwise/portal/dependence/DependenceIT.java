package org.arcwise.portal.dependence;

import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.health.HealthStudy;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.arcwise.testing.Shared;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class DependenceIT {
    private static final int SPECTRA = 14;

    private final Api api = Api.shared();

    @Test
    void compensatingJoinsTheSeriesWhateverTheOrderOfUpload() {
        var study = new HealthStudy(6);
        List<Spectrum> spectra = new ArrayList<>();
        for (int i = 0; i < SPECTRA; i++) {
            spectra.add(study.spectrum(20 * i, HealthStudy.arrhenius(celsius(i)) * (i < 11 ? 1 : 1.12), 1, false));
        }
        api.post("/api/stacks", Map.of("name", "Misspelt", "compensate", List.of("temperature")))
                .statusCode(422)
                .body(containsString("temperatureC"));
        long split = api.createStack(Map.of("name", "Split by temperature"));
        long joined = api.createStack(Map.of("name", "Compensated", "compensate", List.of("temperatureC")));
        for (int i = 0; i < SPECTRA; i++) {
            upload(split, spectra, i);
            upload(joined, spectra, SPECTRA - 1 - i);
        }
        String stack = "/api/stacks/" + split;
        assertTrue(api.read(stack + "/history").getList("series").size() >= 3);
        assertEquals(
                List.of("temperatureC"),
                api.read(stack + "/dependence/conditions").getList("findAll { it.suggested }.condition.name"));
        assertEquals(
                HealthStudy.ENERGY_EV,
                api.read(stack + "/dependence").getDouble("channels[0].indicators.Rhf.activationEnergyEv.median"),
                0.04);

        compensate(split, List.of("temperatureC"));
        JsonPath history = settled(split);
        JsonPath reversed = settled(joined);
        assertEquals(1, history.getList("series").size());
        assertEquals(3, history.getInt("series[0].points.count { it.assessment == 'changed' }"));
        for (String part : List.of("points.assessment", "points.indicators", "compensated")) {
            assertEquals(history.getString("series[0]." + part), reversed.getString("series[0]." + part));
        }
        assertEquals(1, api.read(stack + "/history/summary").getList("series").size());
    }

    @Test
    void theCathodeSetAgreesWithAPlainRegressionOnItsRawPoints() throws IOException {
        Path folder = Shared.path("field-data/sofc-cathode-temperature-oxygen");
        List<String[]> index = Files.readAllLines(folder.resolve("index.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        long stack = api.createStack(Map.of("name", "Cathode", "activeAreaCm2", 1));
        var upload = Portal.shared().request().multiPart("fit", "false");
        upload.multiPart("file", folder.resolve("index.csv").toFile());
        index.forEach(row -> upload.multiPart("file", folder.resolve(row[0]).toFile()));
        upload.post("/api/stacks/" + stack + "/measurements").then().statusCode(201);

        double[][] conditions = new double[index.size()][];
        double[][] logarithms = new double[3][index.size()];
        for (int i = 0; i < index.size(); i++) {
            String[] row = index.get(i);
            conditions[i] = new double[] {
                11_604.518 / (Double.parseDouble(row[2]) + 273.15), Math.log(Double.parseDouble(row[3]))
            };
            List<double[]> points = rawPoints(folder.resolve(row[0]));
            double high =
                    points.stream().filter(point -> point[2] >= 0).findFirst().orElseThrow()[1];
            double low = points.get(points.size() - 1)[1];
            logarithms[0][i] = Math.log(high);
            logarithms[1][i] = Math.log(low - high);
            logarithms[2][i] = Math.log(low);
        }
        JsonPath dependence = api.read("/api/stacks/" + stack + "/dependence");
        List<String> varied = dependence.getList("channels[0].conditions.coordinate.condition.name");
        assertEquals(2, varied.size());
        List<String> names = List.of("Rhf", "Rpol", "Rlf");
        for (int k = 0; k < names.size(); k++) {
            var plain = new OLSMultipleLinearRegression();
            plain.newSampleData(logarithms[k], conditions);
            double[] slopes = plain.estimateRegressionParameters();
            String indicator = "channels[0].indicators." + names.get(k);
            assertEquals(slopes[1], dependence.getDouble(indicator + ".activationEnergyEv.median"), 0.03 * slopes[1]);
            assertEquals(
                    slopes[2], dependence.getDouble(indicator + ".laws.'" + varied.get(1) + "'.slope.median"), 0.03);
        }
        for (List<String> compensated : List.of(List.<String>of(), varied.subList(1, 2), varied)) {
            compensate(stack, compensated);
            assertFalse(
                    settled(stack).getList("series.points.assessment.flatten()").contains("changed"));
        }
    }

    /** Frequency, Re Z and −Im Z, from the highest frequency down. */
    private static List<double[]> rawPoints(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .sorted(Comparator.comparingDouble(point -> -point[0]))
                .toList();
    }

    private static double celsius(int number) {
        return 735 + 3 * (7 * number % 11);
    }

    private void upload(long stack, List<Spectrum> spectra, int number) {
        api.upload(
                stack,
                spectra.get(number),
                Map.of("operatingHours", 20 * number, "temperatureC", celsius(number), "fit", false));
    }

    private void compensate(long stack, List<String> conditions) {
        Map<String, Object> settings =
                new HashMap<>(api.read("/api/stacks/" + stack).getMap(""));
        settings.keySet().removeAll(List.of("id", "createdAt"));
        settings.put("compensate", conditions);
        api.put("/api/stacks/" + stack, settings).statusCode(200);
    }

    private JsonPath settled(long stack) {
        return api.awaitJson(
                "/api/stacks/" + stack + "/history",
                json -> !json.getList("series.points.validity.flatten()").contains(null));
    }
}
