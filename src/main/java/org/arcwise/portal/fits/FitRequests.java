package org.arcwise.portal.fits;

import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.stacks.Stack;
import org.jspecify.annotations.Nullable;

/** Fills what a request leaves out from the stack and the measurement. */
final class FitRequests {
    private FitRequests() {}

    static FitRequest complete(FitRequest request, Stack stack, Measurement measurement) {
        FitRequest.Builder complete = request.toBuilder();
        boolean statesModel = request.arcs() != null || request.circuit() != null;
        // A request that asks for extras asks for arcs, whatever circuit the stack has.
        boolean ofArcs = Boolean.TRUE.equals(request.extend()) || request.extras() != null;
        if (!statesModel) {
            complete.arcs(stack.arcs).circuit(ofArcs ? null : stack.circuit);
        }
        // Priors belong to the model that they were stated for.
        boolean stacksModel = (!statesModel && !(ofArcs && stack.circuit != null))
                || (Objects.equals(request.circuit(), stack.circuit)
                        && (stack.arcs == null || stack.arcs.equals(request.arcs())));
        if (request.priors() == null && stacksModel && !stack.priors().isEmpty()) {
            complete.priors(stack.priors());
        }
        complete.frequencyRangeHz(
                request.minFrequencyHz() == null ? stack.minFrequencyHz : request.minFrequencyHz(),
                request.maxFrequencyHz() == null ? stack.maxFrequencyHz : request.maxFrequencyHz());
        if (request.excludedPoints() == null && !measurement.excludedPoints().isEmpty()) {
            complete.excludedPoints(measurement.excludedPoints());
        }
        if (request.seed() == null) {
            complete.seed((long) ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE));
        }
        return complete.build();
    }

    /** Seeded without chance, so that the same files give the same history in whatever order they arrive. */
    static FitRequest automatic(FitMethod method, @Nullable Integer arcs) {
        return FitRequest.builder(method)
                .arcs(arcs)
                .extend(arcs == null ? null : true)
                .seed(FitRequest.DEFAULT_SEED)
                .build();
    }
}
