package org.arcwise.portal.analysis;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.analysis.drt.CircuitDrt;
import org.arcwise.analysis.drt.Drt;
import org.arcwise.analysis.drt.DrtEstimator;
import org.arcwise.analysis.drt.DrtMap;
import org.arcwise.circuit.FitResult;
import org.arcwise.curve.Curve;
import org.arcwise.portal.curves.MeasuredCurve;
import org.arcwise.portal.curves.StoredCurves;
import org.arcwise.portal.fits.Fits;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;

/** Distributions of relaxation times, computed on demand and outside any transaction. */
@ApplicationScoped
public class Distributions {
    private static final int MAX_MAPPED = 120;
    private static final int REMEMBERED_CURVES = 2_000;
    private static final long SEED = 1;

    /** Of a fitted circuit's distribution, beyond the time constants that were measured. */
    private static final double OVERHANG = 10;

    /** Any change to the points that an analysis sees raises one of the versions. */
    private record Source(long measurementId, int version, int stackVersion) {}

    private record Input(long stackId, Source source, Spectrum spectrum, Curve curve) {
        DrtEstimator estimator() {
            return new DrtEstimator(spectrum, curve);
        }
    }

    private final Stacks stacks;
    private final Measurements measurements;
    private final Fits fits;
    private final StoredCurves stored;

    /** A growing history asks for nearly the same curves again and again. */
    private final Cache<Source, DrtEstimator.MostProbable> curves =
            Caffeine.newBuilder().maximumSize(REMEMBERED_CURVES).build();

    Distributions(Stacks stacks, Measurements measurements, Fits fits, StoredCurves stored) {
        this.stacks = stacks;
        this.measurements = measurements;
        this.fits = fits;
        this.stored = stored;
    }

    Drt ofMeasurement(long id) {
        return input(id).estimator().posterior(SEED);
    }

    CircuitDrt ofFit(long id) {
        Fits.Posterior posterior = fits.posterior(id);
        FitResult fit = posterior.result();
        Spectrum fitted = posterior.spectrum().select(fit.details().points().index());
        return CircuitDrt.of(
                fit.model(),
                fit.draws(),
                1 / (2 * Math.PI * fitted.maxFrequencyHz() * OVERHANG),
                OVERHANG / (2 * Math.PI * fitted.minFrequencyHz()));
    }

    DrtMap ofStack(long stackId, List<Long> measurementIds) {
        if (measurementIds.isEmpty() || measurementIds.size() > MAX_MAPPED) {
            throw new InvalidInputException(
                    "Name 1 to " + MAX_MAPPED + " measurements, as measurement=1&measurement=2.");
        }
        Map<Long, DrtEstimator.MostProbable> found = new LinkedHashMap<>();
        for (long id : measurementIds) {
            Input input = input(id);
            if (input.stackId() != stackId) {
                throw ProblemException.notFound("measurement of this stack numbered", id);
            }
            if (DrtEstimator.accepts(input.spectrum(), input.curve())) {
                found.put(
                        id,
                        curves.get(input.source(), source -> input.estimator().mostProbable()));
            }
        }
        return DrtMap.of(found);
    }

    private Input input(long id) {
        return QuarkusTransaction.requiringNew().call(() -> {
            Measurement measurement = measurements.get(id);
            var stack = stacks.get(measurement.stackId);
            var source = new Source(id, measurement.version, stack.version);
            MeasuredCurve measured = stored.of(id);
            return new Input(stack.id, source, measured.points().spectrum(), measured.curve());
        });
    }
}
