package org.arcwise.health.stack;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.arcwise.curve.Resistance;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.judgement.IndicatorMove;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.health.series.OperatingPoint;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a stack at one operating point, by how far one indicator has moved from each cell's own baseline.
 *
 * @param cells furthest first
 */
public record CellRanking(
        OperatingPoint operatingPoint,
        Indicator indicator,
        CellPattern pattern,
        String headline,
        List<RankedCell> cells) {

    public enum CellPattern {
        NONE_MOVED,
        TOGETHER,
        /** Some have left the others. */
        APART,
        /** Some have changed and some have not, with no gap between them. */
        UNEVEN
    }

    /**
     * @param apart it has left the others
     * @param apartIn what its figures are of, where it left them in something else than the ranking's indicator
     */
    public record RankedCell(
            long seriesId,
            String channel,
            HealthStatus status,
            Interval percent,
            @Nullable Interval currentPercentPerKh,
            boolean apart,
            @Nullable Indicator apartIn) {
        private double size() {
            return Math.abs(percent.median());
        }
    }

    /** In robust standard deviations of the cells. */
    private static final double APART_FROM = 4;

    private static final double SD_PER_MEDIAN_DEVIATION = 1.4826;

    private static final Comparator<RankedCell> BY_SIZE = Comparator.comparingDouble(RankedCell::size);

    /** For each operating point with two cells or more. */
    public static List<CellRanking> among(List<SeriesSummary> series, HealthRules rules) {
        return Peers.among(series, rules.tolerances()).stream()
                .filter(peers -> peers.cells().size() > 1)
                .map(peers -> worst(peers.cells(), rules.thresholdPercent()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** A cell that leaves the others matters most, whichever resistance it leaves them in. */
    private static Optional<CellRanking> worst(List<SeriesSummary> cells, double thresholdPercent) {
        SeriesSummary worst = cells.stream().max(SeriesSummary.SEVERITY).orElseThrow();
        String lead = isMoved(worst.verdict().status())
                ? worst.verdict().moves().get(0).indicator()
                : Resistance.TOTAL;
        List<CellRanking> rankings = worst.indicators().values().stream()
                .filter(indicator -> indicator.role().ofCurve())
                .flatMap(indicator -> by(indicator, cells, thresholdPercent).stream())
                .toList();
        return rankings.stream()
                .max(Comparator.comparing((CellRanking ranking) -> ranking.pattern == CellPattern.APART)
                        .thenComparing(ranking -> ranking.indicator.name().equals(lead)))
                .map(first -> first.pattern == CellPattern.APART ? first.withAllApart(rankings, cells) : first);
    }

    /** A cell that left in another resistance, and moved further there, is ranked by that one. */
    private CellRanking withAllApart(List<CellRanking> rankings, List<SeriesSummary> series) {
        Map<Long, RankedCell> rows = new LinkedHashMap<>();
        rankings.forEach(other -> other.cells.stream()
                .filter(RankedCell::apart)
                .map(cell -> new RankedCell(
                        cell.seriesId,
                        cell.channel,
                        cell.status,
                        cell.percent,
                        cell.currentPercentPerKh,
                        true,
                        other.indicator))
                .forEach(cell -> rows.merge(cell.seriesId, cell, BinaryOperator.maxBy(BY_SIZE))));
        cells.forEach(cell -> rows.merge(
                cell.seriesId,
                cell,
                (elsewhere, here) -> here.apart || here.size() > elsewhere.size() ? here : elsewhere));
        List<SeriesSummary> apart = series.stream()
                .filter(one -> Optional.ofNullable(rows.get(one.id()))
                        .filter(RankedCell::apart)
                        .isPresent())
                .toList();
        return new CellRanking(
                operatingPoint,
                indicator,
                pattern,
                leftTheOthers(apart, rows.size()),
                rows.values().stream().sorted(BY_SIZE.reversed()).toList());
    }

    private static String leftTheOthers(List<SeriesSummary> apart, int ofCells) {
        return Channels.inWords(apart, ofCells)
                + (apart.size() == ofCells
                        ? " moved, each in its own way"
                        : ofCells - apart.size() > 1 ? " left the others" : " left the other");
    }

    private static Optional<CellRanking> by(Indicator indicator, List<SeriesSummary> all, double thresholdPercent) {
        List<SeriesSummary> cells = all.stream()
                .filter(cell -> move(cell, indicator).isPresent())
                .sorted(Comparator.comparingDouble(
                        cell -> -Math.abs(percent(cell, indicator).median())))
                .toList();
        if (cells.size() < 2) {
            return Optional.empty();
        }
        // Of two middle cells, the one that moved less stands for the others.
        Interval usual = percent(cells.get(cells.size() / 2), indicator);
        double[] deviations = cells.stream()
                .mapToDouble(cell -> Math.abs(percent(cell, indicator).median() - usual.median()))
                .sorted()
                .toArray();
        double gap = Math.max(
                thresholdPercent, APART_FROM * SD_PER_MEDIAN_DEVIATION * deviations[(deviations.length - 1) / 2]);
        List<SeriesSummary> apart = cells.stream()
                .filter(cell -> isMoved(cell.verdict().status()))
                .filter(cell -> Math.abs(percent(cell, indicator).median() - usual.median())
                        > Math.max(gap, Math.hypot(percent(cell, indicator).width(), usual.width()) * 0.75))
                .toList();
        List<SeriesSummary> moved =
                cells.stream().filter(cell -> isMoved(cell.verdict().status())).toList();
        CellPattern pattern = !apart.isEmpty()
                ? CellPattern.APART
                : moved.isEmpty()
                        ? CellPattern.NONE_MOVED
                        : moved.size() == cells.size() || deviations[deviations.length - 1] < thresholdPercent
                                ? CellPattern.TOGETHER
                                : CellPattern.UNEVEN;
        String headline = switch (pattern) {
            case NONE_MOVED ->
                cells.size() == 2 ? "Neither cell has changed" : "None of the " + cells.size() + " cells has changed";
            case TOGETHER -> Channels.inWords(cells, cells.size()) + " moved together";
            case APART -> leftTheOthers(apart, cells.size());
            case UNEVEN -> Channels.inWords(moved, cells.size()) + " moved furthest, with no gap to the others";
        };
        return Optional.of(new CellRanking(
                cells.get(0).operatingPoint(),
                indicator,
                pattern,
                headline,
                cells.stream()
                        .map(cell -> new RankedCell(
                                cell.id(),
                                cell.channel(),
                                cell.verdict().status(),
                                percent(cell, indicator),
                                cell.currentPercentPerKh().get(indicator.name()),
                                apart.contains(cell),
                                null))
                        .toList()));
    }

    private static boolean isMoved(HealthStatus status) {
        return status == HealthStatus.CHANGED || status == HealthStatus.WATCH;
    }

    private static Interval percent(SeriesSummary cell, Indicator indicator) {
        return move(cell, indicator).orElseThrow().percent();
    }

    private static Optional<IndicatorMove> move(SeriesSummary cell, Indicator indicator) {
        return cell.verdict().moves().stream()
                .filter(move -> move.indicator().equals(indicator.name()))
                .findAny();
    }
}
