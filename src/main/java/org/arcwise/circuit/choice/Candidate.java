package org.arcwise.circuit.choice;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.arcwise.circuit.judgement.Adequacy;
import org.arcwise.circuit.judgement.Yardstick;
import org.arcwise.circuit.posterior.Posterior;
import org.arcwise.circuit.posterior.Problem;
import org.arcwise.circuit.posterior.Residuals;
import org.arcwise.circuit.posterior.State;
import org.arcwise.circuit.posterior.Tuning;
import org.arcwise.circuit.search.ModeSearch;
import org.arcwise.circuit.search.Modes;
import org.arcwise.inference.ElboStep;
import org.arcwise.inference.FullRankVb;
import org.jspecify.annotations.Nullable;

/** One model on one spectrum, with its modes. The variational fit, which is the dear part, is made when first asked for. */
public final class Candidate {
    private final Modes modes;

    private final Residuals residuals;
    private @Nullable List<List<ElboStep>> courses;
    private final Adequacy adequacy;

    private Candidate(Modes modes, Yardstick yardstick) {
        this.modes = modes;

        residuals = Residuals.of(problem(), List.of(modes.best()));
        adequacy = Adequacy.of(residuals, yardstick);
    }

    /** To be fitted. Empty if the fixed values leave no solution. */
    public static Optional<Candidate> of(Problem problem, Yardstick yardstick, Runnable heartbeat) {
        return ModeSearch.find(problem, own -> own, heartbeat).map(modes -> new Candidate(modes, yardstick));
    }

    /** To be compared with others, which takes one noise model for them all. */
    public static Optional<Candidate> onTrial(Problem problem, Yardstick yardstick, Runnable heartbeat) {
        return ModeSearch.find(problem, own -> Tuning.Choice.IDEALISATION, heartbeat)
                .map(modes -> new Candidate(modes, yardstick));
    }

    public Problem problem() {
        return posterior().problem();
    }

    public Posterior posterior() {
        return modes.posterior();
    }

    public State best() {
        return modes.best();
    }

    /** The variational optimisation about each mode, the best bound first. */
    public List<List<ElboStep>> courses() {
        if (courses == null) {
            courses = modes.all().stream()
                    .map(mode -> FullRankVb.fit(posterior(), mode.shape(), new SplittableRandom(1)))
                    .sorted(Comparator.comparingDouble(
                            course -> -course.get(course.size() - 1).elbo()))
                    .toList();
        }
        return courses;
    }

    boolean isWeighed() {
        return courses != null;
    }

    /**
     * Laplace's estimate, lowered to the variational bound once {@link #courses} has found that. The bound also charges for
     * a posterior whose parts cannot be told apart.
     */
    public double logEvidence() {
        double bound = courses == null
                ? Double.POSITIVE_INFINITY
                : courses.get(0).get(courses.get(0).size() - 1).elbo();
        return Math.min(modes.all().get(0).logEvidence(), bound)
                + problem().prior().logLabellings();
    }

    public boolean describesData() {
        return adequacy.describesData();
    }

    double missSeverity() {
        return adequacy.severity();
    }

    /** The typical residual, as a share of the modulus. */
    public double misfit() {
        return residuals.typical();
    }
}
