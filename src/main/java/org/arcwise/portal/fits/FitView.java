package org.arcwise.portal.fits;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.arcwise.circuit.Diagnostics;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.circuit.model.Extra;
import org.arcwise.portal.jobs.JobStatus;
import org.jspecify.annotations.Nullable;

/**
 * A fit; parameters and diagnostics are there once it is done, and the error once it has failed.
 *
 * @param extras what the arcs have beside them
 * @param request as it was run, with the stack's settings and the seed filled in
 */
public record FitView(
        long id,
        long measurementId,
        JobStatus status,
        FitMethod method,
        FitRole role,
        boolean answer,
        boolean superseded,
        @Nullable Integer arcs,
        List<Extra> extras,
        @Nullable String circuit,
        FitRequest request,
        @Nullable Long seed,
        @Nullable String productVersion,
        @Nullable Map<String, ParameterSummary> parameters,
        @Nullable Diagnostics diagnostics,
        @Nullable String error,
        String createdBy,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt) {

    static FitView of(Fit fit) {
        FitRequest request = fit.request();
        return new FitView(
                fit.id,
                fit.measurementId,
                fit.status,
                request.method(),
                fit.role,
                fit.answer,
                fit.superseded,
                fit.arcs,
                fit.extras(),
                request.circuit(),
                request,
                request.seed(),
                fit.productVersion,
                fit.parameters(),
                fit.diagnostics(),
                fit.error,
                fit.createdBy,
                fit.createdAt,
                fit.startedAt,
                fit.finishedAt);
    }
}
