package org.arcwise.analysis.drt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.analysis.drt.Drt.DrtPeak;
import org.arcwise.analysis.drt.Hills.Hill;
import org.arcwise.analysis.drt.PeakShapes.Family;
import org.arcwise.analysis.drt.PeakShapes.Fit;
import org.arcwise.analysis.drt.PeakShapes.Shape;
import org.arcwise.analysis.points.Sweep;

/** The processes behind a distribution's hills: one shape for each, and a second where a hill has a shoulder. */
final class DrtPeaks {
    private static final double MIN_SHARE = 0.01;
    private static final double RIPPLE_SHARE = 0.08;
    /** A few shapes have far less freedom than the whole curve, so they may fit this much worse. */
    private static final double CHI_SQUARE_FACTOR = 1.3;

    private static final double CHI_SQUARE_MARGIN = 32;
    private static final double MAX_REFINEMENT = 1.6;
    private static final int MAX_SHAPES = 8;
    private static final int MAX_SHOULDERS = 2;
    /** In χ², for three more unknowns; chance gives that about once in a thousand. */
    private static final double SHOULDER_GAIN = 16;
    /** In χ²: by this much one description of a lopsided peak must beat the other. A Gerischer element is one process. */
    private static final double CLEAR_GAIN = 4;

    private static final double MIN_SHOULDER_SHARE = 0.03;
    /** A flatter shape is a background under the whole curve. */
    private static final double MIN_SHOULDER_EXPONENT = 0.5;

    private static final double MIN_SEPARATION = 2;

    /** @param byShape whether the peaks were separated by their shapes, not cut at the valleys */
    record Found(List<DrtPeak> peaks, boolean byShape) {}

    private final Sweep sweep;
    private final PeakShapes shapes;
    private final double maxChiSquare;
    private final double totalOhm;
    private final List<Hill> hills;

    /** @param chiSquare of the free distribution, which the shapes must come near */
    DrtPeaks(Sweep sweep, List<Hill> all, PeakShapes shapes, double chiSquare) {
        this.sweep = sweep;
        this.shapes = shapes;
        maxChiSquare = CHI_SQUARE_FACTOR * chiSquare + CHI_SQUARE_MARGIN;
        totalOhm = all.stream().mapToDouble(hill -> hill.area().ohm()).sum();
        hills = larger(all, MIN_SHARE);
    }

    Found find() {
        // A faint ripple or a rise beyond the sweep may have no shape of its own, and spoil the fit of the rest.
        Optional<List<DrtPeak>> separated = Stream.of(
                        hills,
                        larger(hills, RIPPLE_SHARE),
                        hills.stream().filter(hill -> isMeasured(hill.area())).toList())
                .distinct()
                .filter(chosen -> !chosen.isEmpty() && chosen.size() <= MAX_SHAPES)
                .flatMap(chosen -> separate(chosen).stream())
                .findFirst();
        List<DrtPeak> peaks = separated.orElseGet(() -> hills.stream()
                .map(Hill::area)
                .filter(this::isMeasured)
                .map(area -> peak(area, false))
                .toList());
        return new Found(peaks, separated.isPresent());
    }

    private List<Hill> larger(List<Hill> among, double share) {
        return among.stream()
                .filter(hill -> hill.area().ohm() > share * totalOhm)
                .toList();
    }

    private Optional<List<DrtPeak>> separate(List<Hill> chosen) {
        Optional<Fit> fit = shapes.fit(chosen.stream().map(Hill::area).toList(), Family.SYMMETRIC);
        Optional<Fit> best = Optional.empty();
        for (int shoulders = 0; fit.isPresent(); shoulders++) {
            if (fit.get().chiSquare() < maxChiSquare && describes(fit.get(), chosen)) {
                best = fit;
            }
            fit = shoulders < MAX_SHOULDERS ? withShoulder(fit.get()) : Optional.empty();
        }
        return best.map(found -> peaks(allowingForSkew(found), chosen));
    }

    /** How two peaks share the resistance between them depends on their shapes, so allow for any sign of skew. */
    private List<Shape> allowingForSkew(Fit fit) {
        List<Shape> skewed = shapes.fit(fit.shapes(), Family.SKEWED)
                .filter(other -> other.chiSquare() < fit.chiSquare() - CLEAR_GAIN)
                .orElse(fit)
                .shapes();
        return IntStream.range(0, skewed.size())
                .mapToObj(k -> fit.shapes().get(k).allowingFor(skewed.get(k), totalOhm))
                .toList();
    }

    /** The best fit with one of the shapes split in two, if the data call for it. */
    private Optional<Fit> withShoulder(Fit fit) {
        return IntStream.range(0, fit.shapes().size())
                .filter(k -> isMeasured(fit.shapes().get(k)))
                .boxed()
                .flatMap(k -> shapes.fit(split(fit.shapes(), k), Family.SYMMETRIC).stream())
                .filter(finer -> finer.chiSquare() < fit.chiSquare() - SHOULDER_GAIN && areDistinct(finer.shapes()))
                .min(Comparator.comparingDouble(Fit::chiSquare))
                .filter(finer -> shapes.fit(fit.shapes(), Family.SKEWED).stream()
                        .allMatch(skewed -> finer.chiSquare() < skewed.chiSquare() - CLEAR_GAIN));
    }

    private static List<Shape> split(List<Shape> shapes, int k) {
        List<Shape> guesses = new ArrayList<>(shapes);
        Shape whole = guesses.remove(k);
        guesses.add(Shape.at(whole.ohm() / 2, whole.seconds() / MIN_SEPARATION));
        guesses.add(Shape.at(whole.ohm() / 2, whole.seconds() * MIN_SEPARATION));
        return guesses;
    }

    private boolean areDistinct(List<Shape> found) {
        List<Shape> listed = listed(found);
        return listed.stream()
                        .allMatch(shape ->
                                shape.ohm() > MIN_SHOULDER_SHARE * totalOhm && shape.exponent() > MIN_SHOULDER_EXPONENT)
                && IntStream.range(1, listed.size())
                        .allMatch(k -> listed.get(k).seconds()
                                > MIN_SEPARATION * listed.get(k - 1).seconds());
    }

    /** The table must describe the curve that is drawn, so shapes that wandered off their hills are of no use. */
    private boolean describes(Fit fit, List<Hill> chosen) {
        List<Shape> listed = listed(fit.shapes());
        return listed.stream()
                        .allMatch(
                                shape -> shape.isDetermined() && chosen.stream().anyMatch(hill -> hill.holds(shape)))
                && chosen.stream()
                        .filter(hill ->
                                isMeasured(hill.area()) || listed.stream().anyMatch(hill::holds))
                        .allMatch(hill ->
                                makeUp(fit.shapes().stream().filter(hill::holds).toList(), hill.area()));
    }

    private static boolean makeUp(List<Shape> parts, Shape area) {
        double ohm = parts.stream().mapToDouble(Shape::ohm).sum();
        return ohm < MAX_REFINEMENT * area.ohm()
                && area.ohm() < MAX_REFINEMENT * ohm
                && parts.stream().anyMatch(part -> part.seconds() < MAX_REFINEMENT * area.seconds())
                && parts.stream().anyMatch(part -> area.seconds() < MAX_REFINEMENT * part.seconds());
    }

    private List<DrtPeak> peaks(List<Shape> found, List<Hill> chosen) {
        return listed(found).stream()
                .map(shape -> peak(shape, chosen.stream().noneMatch(hill -> isSummit(shape, hill, found))))
                .toList();
    }

    private static boolean isSummit(Shape shape, Hill hill, List<Shape> found) {
        return found.stream()
                .filter(hill::holds)
                .min(Comparator.comparingDouble(
                        other -> Math.abs(Math.log(other.seconds() / hill.area().seconds()))))
                .filter(shape::equals)
                .isPresent();
    }

    private List<Shape> listed(List<Shape> found) {
        return found.stream()
                .filter(this::isMeasured)
                .sorted(Comparator.comparingDouble(Shape::seconds))
                .toList();
    }

    private boolean isMeasured(Shape shape) {
        return sweep.covers(shape.seconds());
    }

    private static DrtPeak peak(Shape shape, boolean shoulder) {
        return new DrtPeak(shape.seconds(), shape.ohm(), shape.tauS(), shape.resistanceOhm(), shoulder);
    }
}
