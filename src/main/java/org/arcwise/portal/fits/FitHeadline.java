package org.arcwise.portal.fits;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.circuit.model.Extra;
import org.arcwise.portal.jobs.JobStatus;
import org.jspecify.annotations.Nullable;

/**
 * A measurement's answer in brief, or the state of its automatic fit while it has none.
 *
 * @param checking the MCMC check has not ended yet
 */
public record FitHeadline(
        long id,
        JobStatus status,
        FitMethod method,
        boolean checking,
        @Nullable Integer arcs,
        List<Extra> extras,
        @Nullable Boolean reliable,
        @Nullable ParameterSummary rs,
        @Nullable ParameterSummary rp,
        @Nullable ParameterSummary rtotal) {

    /** From a measurement's current automatic fits, oldest first. */
    static FitHeadline of(List<Fit> current) {
        Fit fit = current.stream()
                .filter(candidate -> candidate.answer)
                .findFirst()
                .orElse(current.get(0));
        boolean checking = current.stream().anyMatch(check -> check.role == FitRole.CHECK && !check.status.ended());
        Map<String, ParameterSummary> parameters = Objects.requireNonNullElse(fit.parameters(), Map.of());
        return new FitHeadline(
                fit.id,
                fit.status,
                fit.request().method(),
                checking,
                fit.arcs,
                fit.extras(),
                fit.reliable,
                parameters.get("Rs"),
                parameters.get("Rp"),
                parameters.get("Rtotal"));
    }
}
