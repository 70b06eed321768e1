package org.arcwise.circuit;

import java.util.List;
import java.util.Map;
import org.arcwise.circuit.model.Extra;
import org.arcwise.circuit.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A posterior, with the verdict on it.
 *
 * @param parameters in the order in which they are shown
 */
public record FitResult(
        Model model,
        Map<String, ParameterSummary> parameters,
        Diagnostics diagnostics,
        FitDetails details,
        Draws draws) {
    /** As the API names the model: null for a typed circuit. */
    public @Nullable Integer arcs() {
        return model instanceof Model.Arcs arcs ? arcs.count() : null;
    }

    public List<Extra> extras() {
        return model instanceof Model.Arcs arcs ? arcs.extras() : List.of();
    }

    /** Null for a series of arcs. */
    public @Nullable String circuit() {
        return model instanceof Model.Typed typed ? typed.notation() : null;
    }
}
