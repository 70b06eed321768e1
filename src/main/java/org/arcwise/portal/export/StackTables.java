package org.arcwise.portal.export;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.judgement.IndicatorValue;
import org.arcwise.health.series.OperatingPoint;
import org.arcwise.health.trends.Trend;
import org.arcwise.portal.history.History;
import org.arcwise.portal.history.series.HistorySeries;
import org.arcwise.portal.http.ApiNames;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/** The tables of a stack's history. They are long, a row for each indicator, so that series of different models fit in one. */
final class StackTables {
    public enum StackTable {
        HISTORY,
        TRENDS
    }

    private static final List<String> SERIES =
            List.of("channel", "current_a", "temperature_c", "fuel_utilisation_percent", "arcs", "area_per_cell_cm2");

    /** Between the Kramers-Kronig verdict and the cause. */
    private static final int INDICATOR_COLUMNS = 10;

    private StackTables() {}

    /** @param causes the labels, by measurement */
    static DataTable of(StackTable table, History history, Map<Long, String> causes) {
        return switch (table) {
            case HISTORY ->
                perSeries(
                        "History",
                        history,
                        series -> points(series, causes),
                        "measurement_id",
                        "name",
                        history.operatingTime() ? "operating_hours" : "hours_since_first",
                        "date_utc",
                        "status",
                        "kramers_kronig",
                        "indicator",
                        "unit",
                        "median",
                        "q025",
                        "q975",
                        "change_probability",
                        "determined",
                        "assessment",
                        "at_hz",
                        "from_hz",
                        "cause");
            case TRENDS ->
                perSeries(
                        "Trends",
                        history,
                        StackTables::trends,
                        "indicator",
                        "from_hours",
                        "to_hours",
                        "points",
                        "straight",
                        "percent_per_kh_median",
                        "percent_per_kh_q025",
                        "percent_per_kh_q975",
                        "milliohm_cm2_per_kh_median",
                        "milliohm_cm2_per_kh_q025",
                        "milliohm_cm2_per_kh_q975",
                        "current_percent_per_kh_median",
                        "current_percent_per_kh_q025",
                        "current_percent_per_kh_q975",
                        "last_change",
                        "last_change_hours");
        };
    }

    private static DataTable perSeries(
            String title,
            History history,
            Function<HistorySeries, Stream<List<@Nullable Object>>> rows,
            String... header) {
        List<String> own = history.series().stream()
                .map(series -> series.operatingPoint().own())
                .filter(Objects::nonNull)
                .flatMap(values -> values.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        return new DataTable(
                title,
                Stream.of(SERIES, own, List.of(header)).flatMap(List::stream).toList(),
                () -> history.series().stream().flatMap(series -> {
                    OperatingPoint at = series.operatingPoint();
                    List<@Nullable Object> lead = DataTable.row(
                            series.channel(),
                            at.currentA(),
                            at.temperatureC(),
                            at.fuelUtilisationPercent(),
                            series.arcs(),
                            series.areaPerCellCm2());
                    List<@Nullable Object> ownValues =
                            own.stream().<@Nullable Object>map(at::ownValue).toList();
                    return rows.apply(series).map(row -> joined(joined(lead, ownValues), row));
                }));
    }

    // An unusable measurement still gets a row.
    private static Stream<List<@Nullable Object>> points(HistorySeries series, Map<Long, String> causes) {
        return series.points().stream().flatMap(point -> {
            List<@Nullable Object> lead = DataTable.row(
                    point.measurementId(),
                    point.name(),
                    point.hours(),
                    point.date(),
                    ApiNames.of(point.status()),
                    point.validity());
            String cause = causes.get(point.measurementId());
            if (point.indicators().isEmpty()) {
                return Stream.of(
                        cause == null
                                ? lead
                                : joined(
                                        joined(lead, Collections.nCopies(INDICATOR_COLUMNS, null)),
                                        Collections.singletonList(cause)));
            }
            return point.indicators().entrySet().stream().map(entry -> {
                Indicator indicator = Objects.requireNonNull(series.indicators().get(entry.getKey()));
                IndicatorValue value = entry.getValue();
                return joined(
                        lead,
                        DataTable.row(
                                entry.getKey(),
                                indicator.unit(),
                                value.median(),
                                value.q025(),
                                value.q975(),
                                value.changeProbability(),
                                value.determined(),
                                ApiNames.of(point.assessment()),
                                indicator.atHz(),
                                indicator.fromHz(),
                                cause));
            });
        });
    }

    private static Stream<List<@Nullable Object>> trends(HistorySeries series) {
        return series.trends().entrySet().stream().map(entry -> {
            Trend trend = entry.getValue();
            List<@Nullable Object> lead = DataTable.row(
                    entry.getKey(), trend.startHours(), trend.endHours(), trend.points(), trend.straight());
            List<@Nullable Object> overall = joined(cells(trend.percentPerKh()), cells(trend.milliohmCm2PerKh()));
            List<@Nullable Object> lastChange = trend.changes().stream()
                    .reduce((earlier, later) -> later)
                    .map(change -> DataTable.row(
                            ApiNames.of(change.kind()), change.hours().median()))
                    .orElse(DataTable.row());
            return joined(joined(lead, overall), joined(cells(trend.currentPercentPerKh()), lastChange));
        });
    }

    private static List<@Nullable Object> cells(@Nullable Interval interval) {
        return interval == null
                ? DataTable.row(null, null, null)
                : DataTable.row(interval.median(), interval.q025(), interval.q975());
    }

    private static List<@Nullable Object> joined(List<@Nullable Object> left, List<@Nullable Object> right) {
        return Stream.concat(left.stream(), right.stream()).toList();
    }
}
