package org.arcwise.circuit.search;

import java.util.List;
import org.arcwise.circuit.posterior.Posterior;
import org.arcwise.circuit.posterior.State;
import org.arcwise.inference.Laplace;

/**
 * A posterior, in coordinates that suit its best mode, with the distinct modes that matter.
 *
 * @param all the heaviest first
 */
public record Modes(Posterior posterior, List<Laplace> all) {
    public State best() {
        return posterior.state(all.get(0).shape().centre());
    }
}
