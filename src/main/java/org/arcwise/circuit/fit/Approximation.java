package org.arcwise.circuit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.inference.ElboStep;
import org.arcwise.inference.Ellipsoid;
import org.arcwise.inference.FullRankVb;
import org.arcwise.inference.ImportanceSample;
import org.arcwise.inference.ImportanceWeights;

/**
 * The variational posterior of a problem: an importance-corrected Gaussian about each mode that holds mass. Where two
 * reach the same ground, each answers for a share of it, so that the pooled weights count nothing twice.
 */
final class Approximation {
    private static final int MAX_COMPONENTS = 3;
    /** A mode within this many sd of a heavier one, in every value, is part of it. */
    private static final double COVERED_SD = 2;

    private static final double NEGLIGIBLE_LOG_SHARE = Math.log(0.01);
    private static final double RIVAL_SD = 4;
    private static final double RIVAL_SHARE = 0.1;

    private static final int FINAL_CHAINS = 24;
    private static final int FINAL_TRANSITIONS = 70;

    record Component(Mode mode, List<ElboStep> course, ImportanceSample sample) {
        /** The log density, in the circuit's values, of the Gaussian with this component's moments and mass. */
        double logReach(State state) {
            double[] position = mode.posterior().position(state);
            Ellipsoid shape = sample.shape();
            double squares =
                    Arrays.stream(shape.whiten(position)).map(z -> z * z).sum();
            // Tails as heavy as a Student-t's, since a Gaussian's would hand far draws to whichever shape is widest.
            return sample.logEvidence()
                    - shape.logVolume()
                    - mode.posterior().logJacobian(position)
                    - (10 + position.length) * Math.log(1 + squares / 10) / 2;
        }
    }

    private final Problem problem;
    private final List<Component> components;
    /** Where each component's draws begin among the pooled weights. */
    private final int[] offset;

    private final ImportanceWeights pooled;

    private Approximation(Problem problem, List<Component> components) {
        this.problem = problem;
        this.components = components;
        offset = new int[components.size() + 1];
        for (int c = 0; c < components.size(); c++) {
            offset[c + 1] = offset[c] + components.get(c).sample.positions().length;
        }
        pooled = components.size() == 1 ? components.get(0).sample.weights() : pool();
    }

    /** With pilot samples only: enough to compare circuits and to start MCMC. */
    static Approximation sketch(Problem problem, List<Mode> modes, Reporter reporter) {
        List<Component> found = new ArrayList<>();
        for (Mode mode : modes) {
            if (found.size() < MAX_COMPONENTS
                    && found.stream()
                            .allMatch(other -> other.mode.separation(other.sample.shape(), mode) > COVERED_SD)) {
                List<ElboStep> course = FullRankVb.fit(
                        mode.posterior(), mode.laplace().shape(), problem.random(), step -> reporter.elbo(step.elbo()));
                ImportanceSample pilot = ImportanceSample.pilot(
                        mode.posterior(), course.get(course.size() - 1).shape(), problem.random());
                found.add(new Component(mode, course, pilot));
            }
        }
        double least = found.stream()
                        .mapToDouble(part -> part.sample.logEvidence())
                        .max()
                        .orElseThrow()
                + NEGLIGIBLE_LOG_SHARE;
        found.removeIf(part -> part.sample.logEvidence() < least);
        return new Approximation(problem, found);
    }

    /**
     * Samples again, with more effort each time and wherever the weights are most uneven, until they are good.
     *
     * @param gradients the most that all rounds may cost, those already made included
     */
    Approximation refined(long gradients, Reporter reporter) {
        Approximation current = this;
        while (!current.isGood()) {
            int worst = current.largest(2);
            Component part = current.components.get(worst);
            if (current.cost() + part.sample.nextCost() > gradients) {
                break;
            }
            List<Component> next = new ArrayList<>(current.components);
            ImportanceSample sample =
                    part.sample.next(part.mode.posterior(), part.mode.hints(), problem.random(), reporter::tick);
            next.set(worst, new Component(part.mode, part.course, sample));
            current = new Approximation(problem, next);
        }
        return current;
    }

    Problem problem() {
        return problem;
    }

    List<Component> components() {
        return components;
    }

    ImportanceWeights weights() {
        return pooled;
    }

    Component main() {
        return components.get(largest(1));
    }

    double share(Component component) {
        return sumOfPowers(components.indexOf(component), 1);
    }

    /** Other solutions, well apart from the main one, that hold a fair share of the mass. */
    List<Component> rivals() {
        Component main = main();
        return components.stream()
                .filter(part ->
                        share(part) > RIVAL_SHARE && main.mode.separation(main.sample.shape(), part.mode) > RIVAL_SD)
                .toList();
    }

    /** Equally weighted draws in random order. Where the posterior is far from Gaussian, they come from short chains. */
    List<State> draw(int count, Reporter reporter) {
        boolean moved = isAnnealed();
        int[] picked = pooled.resample(moved ? FINAL_CHAINS : count, problem.random());
        List<State> states = new ArrayList<>();
        for (int c = 0; c < components.size(); c++) {
            Component part = components.get(c);
            int first = offset[c];
            int[] own = Arrays.stream(picked)
                    .map(draw -> draw - first)
                    .filter(draw -> draw >= 0 && draw < part.sample.positions().length)
                    .toArray();
            Stream<double[]> positions = moved && own.length > 0
                    ? Arrays.stream(part.sample.excursions(
                            own,
                            FINAL_TRANSITIONS,
                            part.mode.posterior(),
                            part.mode.hints(),
                            problem.random(),
                            reporter::tick))
                    : Arrays.stream(own).mapToObj(draw -> part.sample.positions()[draw]);
            positions.map(part.mode.posterior()::state).forEach(states::add);
        }
        for (int i = states.size() - 1; i > 0; i--) {
            states.set(i, states.set(problem.random().nextInt(i + 1), states.get(i)));
        }
        return IntStream.range(0, count)
                .mapToObj(i -> states.get(i % states.size()))
                .toList();
    }

    /** A pilot alone has too few draws to stand as the result. Annealed draws need only start the final chains well. */
    private boolean isGood() {
        return isAnnealed()
                ? pooled.isTrustworthy()
                : pooled.isGood() && components.stream().anyMatch(part -> !part.sample.isPilot());
    }

    private boolean isAnnealed() {
        return components.stream().anyMatch(part -> part.sample.isAnnealed());
    }

    private long cost() {
        return components.stream().mapToLong(part -> part.sample.cost()).sum();
    }

    private int largest(int power) {
        return IntStream.range(0, components.size())
                .boxed()
                .max(Comparator.comparingDouble(c -> sumOfPowers(c, power)))
                .orElseThrow();
    }

    private double sumOfPowers(int component, int power) {
        return Arrays.stream(pooled.weights(), offset[component], offset[component + 1])
                .map(weight -> power == 1 ? weight : weight * weight)
                .sum();
    }

    private ImportanceWeights pool() {
        double[] logWeights = new double[offset[components.size()]];
        for (int c = 0; c < components.size(); c++) {
            Component part = components.get(c);
            double[][] positions = part.sample.positions();
            double logStratum = Math.log((double) logWeights.length / positions.length);
            for (int i = 0; i < positions.length; i++) {
                State state = part.mode.posterior().state(positions[i]);
                double own = part.logReach(state);
                double total = 1;
                for (Component other : components) {
                    total += other.equals(part) ? 0 : Math.exp(other.logReach(state) - own);
                }
                logWeights[offset[c] + i] = Double.isNaN(total)
                        ? Double.NEGATIVE_INFINITY
                        : part.sample.logWeights()[i] + logStratum - Math.log(total);
            }
        }
        return ImportanceWeights.smooth(logWeights);
    }
}
