package org.arcwise.portal.export;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.circuit.Diagnostics;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.FitDetails;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.circuit.view.FitCurves;
import org.arcwise.circuit.view.ImpedanceBands;
import org.arcwise.portal.fits.FitView;
import org.arcwise.portal.fits.Fits.Posterior;
import org.arcwise.portal.http.ApiNames;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** The tables of one fit. */
final class FitTables {
    public enum FitTable {
        PARAMETERS,
        BANDS,
        DRAWS,
        SPECTRUM,
        PROVENANCE
    }

    private FitTables() {}

    static DataTable of(FitTable table, Posterior posterior, String measurementName) {
        return switch (table) {
            case PARAMETERS -> parameters(posterior.result());
            case BANDS -> bands(FitCurves.of(posterior.spectrum(), posterior.result()));
            case DRAWS -> draws(posterior.result().draws());
            case SPECTRUM ->
                spectrum(posterior.spectrum(), posterior.result().details().points());
            case PROVENANCE -> provenance(posterior.fit(), posterior.result().diagnostics(), measurementName);
        };
    }

    // The verdict stands in every row, so that no number is copied away from it.
    private static DataTable parameters(FitResult fit) {
        return new DataTable(
                "Parameters",
                List.of(
                        "parameter",
                        "unit",
                        "median",
                        "q025",
                        "q975",
                        "mean",
                        "sd",
                        "determined",
                        "fixed",
                        "fit_reliable"),
                () -> fit.parameters().entrySet().stream().map(entry -> {
                    ParameterSummary p = entry.getValue();
                    return DataTable.row(
                            entry.getKey(),
                            p.unit(),
                            p.median(),
                            p.q025(),
                            p.q975(),
                            p.mean(),
                            p.sd(),
                            p.determined(),
                            p.fixed(),
                            fit.diagnostics().reliable());
                }));
    }

    private static DataTable bands(FitCurves curves) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("frequency_hz", curves.curve().frequencyHz());
        addBands(columns, "", curves.curve());
        addBands(columns, "new_", curves.newMeasurement());
        return DataTable.ofColumns("Bands", columns);
    }

    private static void addBands(Map<String, double[]> columns, String prefix, ImpedanceBands bands) {
        for (var quantity : List.of(
                Map.entry("z_real_ohm", bands.realOhm()),
                Map.entry("z_imag_ohm", bands.imagOhm()),
                Map.entry("modulus_ohm", bands.modulusOhm()),
                Map.entry("phase_deg", bands.phaseDeg()))) {
            columns.put(
                    prefix + quantity.getKey() + "_median", quantity.getValue().median());
            columns.put(
                    prefix + quantity.getKey() + "_q025", quantity.getValue().q025());
            columns.put(
                    prefix + quantity.getKey() + "_q975", quantity.getValue().q975());
        }
    }

    private static DataTable draws(Draws draws) {
        List<String> header = Stream.concat(Stream.of("chain", "draw"), draws.columns().keySet().stream())
                .toList();
        int perChain = draws.size() / draws.chains();
        return new DataTable(
                "Draws",
                header,
                () -> IntStream.range(0, draws.size()).mapToObj(draw -> {
                    List<@Nullable Object> row = DataTable.row(draw / perChain + 1, draw % perChain + 1);
                    // Stored as floats, so more digits would be noise.
                    draws.columns()
                            .values()
                            .forEach(column -> row.add(Double.valueOf(Float.toString((float) column[draw]))));
                    return row;
                }));
    }

    private static DataTable spectrum(Spectrum spectrum, FitDetails.FittedPoints points) {
        Set<Integer> fitted = Arrays.stream(points.index()).boxed().collect(Collectors.toSet());
        Set<Integer> discounted = Arrays.stream(points.discounted()).boxed().collect(Collectors.toSet());
        return new DataTable(
                "Spectrum",
                List.of("frequency_hz", "z_real_ohm", "z_imag_ohm", "fitted", "discounted"),
                () -> IntStream.range(0, spectrum.size())
                        .mapToObj(i -> DataTable.row(
                                spectrum.frequencyHz()[i],
                                spectrum.zRealOhm()[i],
                                spectrum.zImagOhm()[i],
                                fitted.contains(i),
                                discounted.contains(i))));
    }

    private static DataTable provenance(FitView fit, Diagnostics diagnostics, String measurementName) {
        return new DataTable(
                "Provenance",
                List.of("item", "value"),
                () -> Stream.concat(
                        Stream.of(
                                DataTable.row("measurement", measurementName),
                                DataTable.row("measurement_id", fit.measurementId()),
                                DataTable.row("fit_id", fit.id()),
                                DataTable.row("method", ApiNames.of(fit.method())),
                                DataTable.row("arcs", fit.arcs()),
                                DataTable.row("circuit", fit.circuit()),
                                DataTable.row("seed", String.valueOf(fit.seed())),
                                DataTable.row("arcwise_version", fit.productVersion()),
                                DataTable.row("finished_at_utc", fit.finishedAt()),
                                DataTable.row("reliable", diagnostics.reliable()),
                                DataTable.row("misfit_percent", diagnostics.misfitPercent())),
                        diagnostics.warnings().stream().map(warning -> DataTable.row("warning", warning))));
    }
}
