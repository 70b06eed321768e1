package org.arcwise.circuit.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.arcwise.inference.ElboStep;
import org.arcwise.inference.FullRankVb;
import org.arcwise.inference.ImportanceSample;

/**
 * The variational posterior of a problem: an importance-corrected Gaussian about each mode that holds mass.
 *
 * @param components the heaviest first
 */
record Approximation(Problem problem, List<Component> components) {
    private static final int MAX_COMPONENTS = 3;
    /** A mode within this many sd of a heavier one, in every value, is part of it. */
    private static final double COVERED_SD = 3;

    private static final double NEGLIGIBLE_SHARE = 0.02;

    record Component(Mode mode, List<ElboStep> course, ImportanceSample sample) {}

    /** With pilot samples only: enough to compare circuits and to start MCMC. */
    static Approximation sketch(Problem problem, List<Mode> modes, Reporter reporter) {
        List<Component> found = new ArrayList<>();
        for (Mode mode : modes) {
            if (found.size() < MAX_COMPONENTS && isApart(mode, found)) {
                List<ElboStep> course = FullRankVb.fit(
                        mode.posterior(), mode.laplace().shape(), problem.random(), step -> reporter.elbo(step.elbo()));
                ImportanceSample pilot = ImportanceSample.pilot(
                        mode.posterior(), course.get(course.size() - 1).shape(), problem.random());
                found.add(new Component(mode, course, pilot));
            }
        }
        return pruned(problem, found);
    }

    /** @param effort as for {@link ImportanceSample#refined} */
    Approximation refined(int effort, Reporter reporter) {
        List<Component> refined = new ArrayList<>();
        for (Component part : components) {
            if (isApart(part.mode, refined)) {
                ImportanceSample sample =
                        part.sample.refined(part.mode.posterior(), effort, problem.random(), reporter::tick);
                refined.add(new Component(part.mode, part.course, sample));
            }
        }
        return pruned(problem, refined);
    }

    double logEvidence() {
        double best = main().sample.logEvidence();
        return Double.isFinite(best)
                ? best
                        + Math.log(components.stream()
                                .mapToDouble(part -> Math.exp(part.sample.logEvidence() - best))
                                .sum())
                : best;
    }

    Component main() {
        return components.get(0);
    }

    double share(Component component) {
        return components.size() == 1 ? 1 : Math.exp(component.sample.logEvidence() - logEvidence());
    }

    double paretoK() {
        return components.stream()
                .mapToDouble(part -> part.sample.weights().paretoK())
                .max()
                .orElseThrow();
    }

    boolean isTrustworthy() {
        return components.stream().allMatch(part -> part.sample.isTrustworthy());
    }

    /** Equally weighted draws in random order, from each mode in proportion to its mass. */
    List<State> draw(int count) {
        List<State> states = new ArrayList<>(count);
        for (int c = components.size() - 1; c >= 0; c--) {
            Component part = components.get(c);
            int wanted = c == 0 ? count - states.size() : (int) (count * share(part));
            for (double[] position : part.sample.resample(wanted, problem.random())) {
                states.add(part.mode.posterior().state(position));
            }
        }
        for (int i = count - 1; i > 0; i--) {
            states.set(i, states.set(problem.random().nextInt(i + 1), states.get(i)));
        }
        return states;
    }

    private static boolean isApart(Mode mode, List<Component> others) {
        return others.stream().allMatch(other -> other.mode.separation(other.sample.matchedShape(), mode) > COVERED_SD);
    }

    private static Approximation pruned(Problem problem, List<Component> found) {
        List<Component> sorted = found.stream()
                .sorted(Comparator.comparingDouble(part -> -part.sample.logEvidence()))
                .toList();
        List<Component> kept = new ArrayList<>(sorted.subList(0, 1));
        double least = sorted.get(0).sample.logEvidence() + Math.log(NEGLIGIBLE_SHARE);
        for (Component part : sorted.subList(1, sorted.size())) {
            if (part.sample.logEvidence() > least && isApart(part.mode, kept)) {
                kept.add(part);
            }
        }
        return new Approximation(problem, kept);
    }
}
