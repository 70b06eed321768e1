package org.arcwise.circuit;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A posterior, with the verdict on it. Either {@code arcs} or {@code circuit} names the model.
 *
 * @param parameters in the order in which they are shown
 */
public record FitResult(
        @Nullable Integer arcs,
        @Nullable String circuit,
        Map<String, ParameterSummary> parameters,
        Diagnostics diagnostics,
        FitDetails details,
        Draws draws) {}
