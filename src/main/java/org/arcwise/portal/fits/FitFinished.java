package org.arcwise.portal.fits;

import org.arcwise.circuit.FitResult;
import org.arcwise.portal.jobs.JobStatus;
import org.jspecify.annotations.Nullable;

/**
 * Fired inside the transaction in which a fit ended, once the measurement's answer is up to date. The measurement is
 * locked meanwhile.
 *
 * @param result null unless the fit is done
 */
public record FitFinished(
        long stackId,
        long measurementId,
        long fitId,
        FitRole role,
        JobStatus status,
        @Nullable FitResult result) {}
