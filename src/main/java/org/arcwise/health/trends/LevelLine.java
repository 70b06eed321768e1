package org.arcwise.health.trends;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcwise.health.indicators.Course;
import org.arcwise.health.level.LevelModel;
import org.arcwise.spectrum.Band;
import org.arcwise.spectrum.Figures;

/** The level of an indicator with its 95 % band, at enough of the measurements to draw it. */
public record LevelLine(long[] measurementIds, Band band) {
    private static final int EVEN_VERTICES = 30;

    public static LevelLine of(Course course) {
        LevelModel model = course.model();
        int last = course.members().size() - 1;
        int[] samples = IntStream.concat(
                        IntStream.rangeClosed(0, EVEN_VERTICES).map(k -> k * last / EVEN_VERTICES), model.corners())
                .distinct()
                .sorted()
                .toArray();
        Rates rates = new Rates(model);
        return new LevelLine(
                Arrays.stream(samples)
                        .mapToLong(sample -> course.members().get(sample).id())
                        .toArray(),
                Band.of(Arrays.stream(samples)
                        .mapToObj(sample -> rates.at(sample).map(value -> Figures.rounded(value, 6)))
                        .toList()));
    }
}
