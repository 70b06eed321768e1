package org.arcwise.portal.export;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.analysis.validity.Validity;
import org.arcwise.portal.analysis.CurveView;
import org.arcwise.portal.http.ApiNames;
import org.arcwise.portal.listing.MeasurementView;
import org.arcwise.spectrum.Band;
import org.jspecify.annotations.Nullable;

/** The tables of one measurement that need no circuit. */
record CurveTables(MeasurementView measurement, CurveView curve, Validity validity) {
    public enum CurveTable {
        RESISTANCES,
        CURVE,
        POINTS,
        NOTES
    }

    DataTable of(CurveTable table) {
        return switch (table) {
            case RESISTANCES -> resistances();
            case CURVE -> band();
            case POINTS -> points();
            case NOTES -> notes();
        };
    }

    // The verdict stands in every row, so that no number is copied away from it.
    private DataTable resistances() {
        Double areaCm2 = measurement.areaPerCellCm2();
        return new DataTable(
                "Resistances",
                List.of("resistance", "unit", "median", "q025", "q975", "at_hz", "from_hz", "kramers_kronig"),
                () -> Stream.concat(
                        resistances("Ω", 1), areaCm2 == null ? Stream.empty() : resistances("Ω·cm²", areaCm2)));
    }

    private Stream<List<@Nullable Object>> resistances(String unit, double factor) {
        return curve.resistances().entrySet().stream().map(entry -> {
            CurveView.ReadResistance ohm = entry.getValue();
            return DataTable.row(
                    entry.getKey(),
                    unit,
                    factor * ohm.median(),
                    factor * ohm.q025(),
                    factor * ohm.q975(),
                    ohm.atHz(),
                    ohm.fromHz(),
                    ApiNames.of(validity.verdict()));
        });
    }

    private DataTable band() {
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("frequency_hz", curve.frequencyHz());
        put(columns, "z_real", curve.zRealOhm());
        put(columns, "z_imag", curve.zImagOhm());
        return DataTable.ofColumns("Curve", columns);
    }

    private static void put(Map<String, double[]> columns, String part, Band band) {
        columns.put(part + "_median_ohm", band.median());
        columns.put(part + "_q025_ohm", band.q025());
        columns.put(part + "_q975_ohm", band.q975());
    }

    private DataTable points() {
        CurveView.CurvePoints seen = curve.points();
        Map<Integer, Double> noisePercent = new HashMap<>();
        IntStream.range(0, seen.index().length).forEach(i -> noisePercent.put(seen.index()[i], seen.noisePercent()[i]));
        Set<Integer> wild = Arrays.stream(seen.wild()).boxed().collect(Collectors.toSet());
        return new DataTable(
                "Points",
                List.of("frequency_hz", "z_real_ohm", "z_imag_ohm", "noise_percent", "left_out", "wild"),
                () -> IntStream.range(0, measurement.points())
                        .mapToObj(point -> DataTable.row(
                                measurement.frequencyHz()[point],
                                measurement.zRealOhm()[point],
                                measurement.zImagOhm()[point],
                                noisePercent.get(point),
                                !noisePercent.containsKey(point),
                                wild.contains(point))));
    }

    private DataTable notes() {
        return new DataTable(
                "Notes",
                List.of("item", "value"),
                () -> Stream.concat(
                        Stream.of(
                                DataTable.row("measurement", measurement.name()),
                                DataTable.row("stack", measurement.stackName()),
                                DataTable.row("usable", curve.usable()),
                                DataTable.row("method_version", curve.methodVersion()),
                                DataTable.row("kramers_kronig", validity.summary())),
                        curve.warnings().stream().map(warning -> DataTable.row("warning", warning))));
    }
}
