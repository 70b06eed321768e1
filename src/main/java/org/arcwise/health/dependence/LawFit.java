package org.arcwise.health.dependence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.arcwise.health.conditions.Coordinate;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.health.level.Samples.Term;
import org.arcwise.spectrum.Band;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Interval;
import org.hipparchus.distribution.continuous.FDistribution;

/** The logarithm of one indicator, straight in every coordinate at once. The columns are a constant, the coordinates, and ageing. */
final class LawFit {
    /** In plausible sizes: wide enough to leave a slope to the data. */
    private static final double FREE = 30;

    private static final double BEND_SIGNIFICANCE = 0.01;
    private static final int GRID = 25;
    private static final int MOST_POINTS = 200;

    private final List<Coordinate> coordinates;
    private final double[] centre;
    private final List<Observation> members;
    private final List<Estimate> readings;
    private final List<Term> columns = new ArrayList<>();
    private final ScatteredFit straight;
    private final ScatteredFit bent;

    /** @param typical for each coordinate, the value that it is held at while another varies */
    LawFit(
            ObservedSeries channel,
            String indicator,
            List<Observation> among,
            List<Coordinate> coordinates,
            double[] typical) {
        this.coordinates = coordinates;
        centre = IntStream.range(0, typical.length)
                .mapToDouble(k -> coordinates.get(k).at(typical[k]))
                .toArray();
        Ageing ageing = Ageing.of(channel, indicator, among, coordinates);
        members = ageing.members();
        readings = members.stream()
                .map(member ->
                        Objects.requireNonNull(member.readings().get(indicator)).logarithm())
                .toList();
        List<Term> terms = Term.standard(members.stream()
                        .map(member -> Coordinate.terms(coordinates, offsets(member)))
                        .toList())
                .stream()
                .map(term -> new Term(term.value(), FREE))
                .toList();
        columns.add(new Term(members.stream().mapToDouble(member -> 1).toArray(), 1e3));
        columns.addAll(terms.subList(0, centre.length));
        columns.addAll(ageing.columns());
        List<Term> withBends = new ArrayList<>(columns);
        withBends.addAll(terms.subList(centre.length, terms.size()));
        double[] value = readings.stream().mapToDouble(Estimate::mean).toArray();
        double[] variance =
                readings.stream().mapToDouble(read -> read.sd() * read.sd()).toArray();
        straight = new ScatteredFit(columns, value, variance);
        bent = new ScatteredFit(withBends, value, variance);
    }

    int size() {
        return members.size();
    }

    double scatter() {
        return straight.scatter();
    }

    /** Whether a bend would have shown: that takes a third level, and points to spare. */
    boolean isTestable() {
        return bent.degrees() >= 1 && straight.degrees() > bent.degrees();
    }

    /** The most by which a law that may bend leaves the straight one; zero where chance explains that. */
    double bend() {
        if (!isTestable()) {
            return 0;
        }
        long more = straight.degrees() - bent.degrees();
        double ratio = (straight.chiSquare(bent) - bent.chiSquare(bent)) / more;
        return new FDistribution(more, bent.degrees()).cumulativeProbability(ratio) < 1 - BEND_SIGNIFICANCE
                ? 0
                : IntStream.range(0, size())
                        .mapToDouble(i -> Math.abs(straight.residual(i) - bent.residual(i)))
                        .max()
                        .orElseThrow();
    }

    Interval slope(int along) {
        double[] weights = new double[columns.size()];
        weights[1 + along] = coordinates.get(along).slopeSd();
        return straight.interval(weights);
    }

    Law law(int along, List<Law.LawSlice> slices) {
        Coordinate coordinate = coordinates.get(along);
        double[] grid = IntStream.rangeClosed(0, GRID)
                .mapToDouble(k -> coordinate.min() + (coordinate.max() - coordinate.min()) * k / GRID)
                .toArray();
        int shown = Math.min(MOST_POINTS, size());
        List<Law.LawPoint> points = IntStream.range(0, shown)
                .map(k -> k * size() / shown)
                .mapToObj(i -> {
                    Observation member = members.get(i);
                    double value = coordinate.valueAt(member.placement().conditions());
                    var brought = new Estimate(
                            lineAt(along, value).median() + straight.residual(i),
                            readings.get(i).sd());
                    return new Law.LawPoint(member.id(), member.placement().name(), value, plain(brought.interval()));
                })
                .toList();
        Interval slope = slope(along);
        return new Law(
                slope,
                slope.width() < Math.max(2 * coordinate.slopeSd(), Math.abs(slope.median())),
                grid,
                Band.of(Arrays.stream(grid)
                        .mapToObj(value -> plain(lineAt(along, value)))
                        .toList()),
                points,
                slices);
    }

    private Interval lineAt(int along, double value) {
        Coordinate coordinate = coordinates.get(along);
        double[] weights = new double[columns.size()];
        weights[0] = 1;
        weights[1 + along] = coordinate.slopeSd() * (coordinate.at(value) - centre[along]);
        return straight.interval(weights);
    }

    private double[] offsets(Observation member) {
        return IntStream.range(0, centre.length)
                .mapToDouble(k -> coordinates.get(k).at(member.placement().conditions()) - centre[k])
                .toArray();
    }

    /** A law that nothing determines must still be a number. */
    private static Interval plain(Interval logarithm) {
        return logarithm.map(value -> Figures.rounded(Math.exp(Math.max(-200, Math.min(200, value))), 6));
    }
}
