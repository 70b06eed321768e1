package org.arcwise.circuit.method;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.arcwise.circuit.judgement.Determinacy;
import org.arcwise.circuit.posterior.Posterior;
import org.arcwise.circuit.posterior.State;
import org.arcwise.circuit.posterior.Tuning;
import org.arcwise.inference.ElboStep;
import org.arcwise.inference.Ellipsoid;
import org.arcwise.inference.ImportanceSample;
import org.arcwise.inference.Sampler;

/**
 * The variational Gaussians about a posterior's modes, weighed against it by a first small sample. Every method starts here.
 *
 * @param course of the optimisation about the best mode
 */
public record Approximation(Posterior posterior, List<ElboStep> course, ImportanceSample sample) {
    /** @param courses one for each mode, the best first */
    public static Approximation of(Posterior posterior, List<List<ElboStep>> courses, RandomGenerator random) {
        List<ImportanceSample.Component> proposal = courses.stream()
                .map(course -> new ImportanceSample.Component(
                        course.get(course.size() - 1).shape(), 1.0 / courses.size()))
                .toList();
        return new Approximation(
                posterior, courses.get(0), ImportanceSample.draw(posterior, proposal, Tuning.Vb.PILOT_DRAWS, random));
    }

    Approximation redrawn(RandomGenerator random) {
        return new Approximation(
                posterior, course, ImportanceSample.draw(posterior, sample.components(), Tuning.Vb.DRAWS, random));
    }

    /** Whether the weights leave at least this share of the draws effective. */
    boolean keeps(double share) {
        return sample.weights().effectiveSize() > share * sample.positions().length;
    }

    /** Chains that have scouted the posterior first, unless the weights show it to be as good as Gaussian. */
    Sampler sampler(
            List<ImportanceSample.Component> modes,
            int chains,
            boolean scouting,
            RandomGenerator random,
            Reporter reporter) {
        Sampler sampler = new Sampler(posterior, modes, chains, random);
        if (scouting) {
            sampler.scout(Tuning.Vb.SCOUTING, reporter::tick);
        }
        return sampler;
    }

    /** The main mode and those that run into it, and if so wished its rivals. */
    List<ImportanceSample.Component> modes(boolean withRivals) {
        return sample.components().stream()
                .filter(part -> !isFar(part) || (withRivals && isRival(part)))
                .toList();
    }

    private boolean isFar(ImportanceSample.Component part) {
        return posterior.separation(sample.components().get(0).shape(), part.shape()) > Tuning.Determined.FAR_SD;
    }

    private boolean isRival(ImportanceSample.Component part) {
        return isFar(part) && part.share() > Tuning.Determined.RIVAL_SHARE;
    }

    List<Determinacy.Rival> rivals() {
        Ellipsoid main = sample.components().get(0).shape();
        return sample.components().stream()
                .filter(this::isRival)
                .map(part -> new Determinacy.Rival(
                        posterior.state(main.centre()),
                        posterior.state(part.shape().centre()),
                        part.share()))
                .toList();
    }

    List<State> states(double[][] positions) {
        return Arrays.stream(positions).map(posterior::state).toList();
    }
}
