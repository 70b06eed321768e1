package org.arcwise.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Noise;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.circuit.Prior;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;

/** A spectrum and a request, with the posterior that Stan gave for them. */
public record ReferenceCase(Path file, Spectrum spectrum, FitRequest request, Map<String, Interval> stan) {
    /** The cases that every method must match in full. */
    public static final List<String> NAMES =
            List.of("three-arcs", "three-arcs-noisy", "stack-overlapping-arcs", "sofc-4x4");

    public static ReferenceCase load(String name) {
        Path file = Shared.path("reference-posteriors/" + name + ".json");
        try {
            JsonNode root = new ObjectMapper().readTree(file.toFile());
            List<String[]> rows = Files.readAllLines(
                            file.resolveSibling(root.get("spectrum").asText()))
                    .stream()
                    .skip(1)
                    .map(line -> line.split(","))
                    .toList();
            JsonNode asked = root.get("request");
            Map<String, Prior> priors = new LinkedHashMap<>();
            asked.get("priors").properties().forEach(entry -> priors.put(entry.getKey(), prior(entry.getValue())));
            FitRequest request = FitRequest.builder(FitMethod.VB)
                    .arcs(asked.get("arcs").asInt())
                    .noise(Noise.valueOf(asked.get("noise").asText().toUpperCase(Locale.ROOT)))
                    .priors(priors)
                    .build();
            Map<String, Interval> stan = new LinkedHashMap<>();
            root.get("posterior").properties().forEach(entry -> stan.put(entry.getKey(), interval(entry.getValue())));
            return new ReferenceCase(
                    file, new Spectrum(column(rows, 0), column(rows, 1), column(rows, 2)), request, stan);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The width of the fit's 95 % interval as a share of Stan's. */
    public double widthRatio(FitResult fit, String name) {
        ParameterSummary ours = fit.parameters().get(name);
        return (ours.q975() - ours.q025()) / stan.get(name).width();
    }

    /** The distance between the medians, in Stan's sd. */
    public double shiftSd(FitResult fit, String name) {
        return Math.abs(fit.parameters().get(name).median() - stan.get(name).median())
                / (stan.get(name).width() / 3.92);
    }

    private static double[] column(List<String[]> rows, int column) {
        return rows.stream().mapToDouble(row -> Double.parseDouble(row[column])).toArray();
    }

    private static Prior prior(JsonNode node) {
        return node.has("mu")
                ? Prior.lognormal(node.get("mu").asDouble(), node.get("sigma").asDouble())
                : Prior.beta(node.get("alpha").asDouble(), node.get("beta").asDouble());
    }

    private static Interval interval(JsonNode node) {
        return new Interval(
                node.get("median").asDouble(),
                node.get("q025").asDouble(),
                node.get("q975").asDouble());
    }
}
