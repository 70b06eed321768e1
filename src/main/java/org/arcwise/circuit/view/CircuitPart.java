package org.arcwise.circuit.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.arcwise.circuit.Curves;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.FitResult;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;

/**
 * One arc, or one block of any circuit, alone.
 *
 * @param offsetOhm where it starts on the real axis: after the series resistance and the parts before it
 * @param bands its own impedance, without the offset
 */
public record CircuitPart(String name, double offsetOhm, ImpedanceBands bands) {
    private static final int DRAWS = 400;

    /** An arc is followed this far beyond the measured frequencies, so that it is seen to close. */
    private static final double REACH = 1e3;

    /** A part that grows by more than this on the way is a tail, which never closes. */
    private static final double TAIL_GROWTH = 3;

    public static List<CircuitPart> of(Spectrum measured, FitResult fit) {
        Spectrum fitted = measured.select(fit.details().points().index());
        Draws draws = fit.draws().thinned(DRAWS);
        Curves curves = Curves.of(fit.model(), draws);
        int count = draws.size();
        double offsetOhm = median(count, draw -> seriesResistanceOhm(curves, draw, fitted.maxFrequencyHz()));
        List<CircuitPart> parts = new ArrayList<>();
        for (String name : curves.parts()) {
            int part = parts.size();
            double[] gridHz = FrequencyGrid.between(
                    farthestHz(curves, part, count, fitted.minFrequencyHz(), 1 / REACH),
                    farthestHz(curves, part, count, fitted.maxFrequencyHz(), REACH));
            ImpedanceBands bands = ImpedanceBands.of(count, draw -> curves.part(part, draw, gridHz));
            parts.add(new CircuitPart(name, offsetOhm, bands));
            offsetOhm += bands.realOhm().median()[0];
        }
        return parts;
    }

    private static double seriesResistanceOhm(Curves curves, int draw, double frequencyHz) {
        double[] at = {frequencyHz};
        return curves.total(draw, at).zRealOhm()[0]
                - IntStream.range(0, curves.parts().size())
                        .mapToDouble(part -> curves.part(part, draw, at).zRealOhm()[0])
                        .sum();
    }

    private static double farthestHz(Curves curves, int part, int draws, double edgeHz, double factor) {
        double[] at = {edgeHz, edgeHz * factor};
        double growth = median(draws, draw -> {
            Spectrum ends = curves.part(part, draw, at);
            return ends.modulusOhm(1) / ends.modulusOhm(0);
        });
        return growth > TAIL_GROWTH ? edgeHz : edgeHz * factor;
    }

    private static double median(int draws, IntToDoubleFunction ofDraw) {
        return Interval.of(IntStream.range(0, draws).mapToDouble(ofDraw).toArray())
                .median();
    }
}
