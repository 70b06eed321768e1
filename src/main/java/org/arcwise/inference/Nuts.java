package org.arcwise.inference;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * One chain of the multinomial No-U-Turn sampler (Hoffman and Gelman; Betancourt), with Stan's turning test: on summed
 * momenta, for the whole tree and twice across each join. The metric is the identity, so whiten the density first.
 *
 * <p>It departs from Stan in that a leapfrog step which meets a stiff place is cut into finer ones, as in WALNUTS (Bou-Rabee,
 * Carpenter, Kleppe and Liu), so one narrow tail does not force small steps on the whole run.
 */
final class Nuts {
    private static final double DIVERGENT_ENERGY_ERROR = 1000;

    /** A step that changes the energy by more is cut finer, up to so many times. */
    private static final double ROUGH_STEP = 2;

    private static final int MAX_HALVINGS = 6;

    record Transition(double acceptance, double energy, int gradients, boolean divergent) {}

    private enum Growth {
        OPEN,
        TURNED,
        DIVERGED
    }

    private static final class Point {
        final double[] position;
        final double[] momentum;
        final double[] gradient;
        double logDensity;

        Point(int size) {
            position = new double[size];
            momentum = new double[size];
            gradient = new double[size];
        }

        void set(Point other) {
            Vectors.copy(other.position, position);
            Vectors.copy(other.momentum, momentum);
            Vectors.copy(other.gradient, gradient);
            logDensity = other.logDensity;
        }

        double energy() {
            return Vectors.dot(momentum, momentum) / 2 - logDensity;
        }
    }

    /** A stretch of trajectory. It grows at its head; {@code tail} and {@code head} are the momenta at its ends. */
    private static final class Tree {
        double[] tail;
        double[] head;
        final double[] momentumSum;
        Point chosen;
        double logWeight;

        Tree(int size) {
            tail = new double[size];
            head = new double[size];
            momentumSum = new double[size];
            chosen = new Point(size);
        }

        void start(Point point, double pointLogWeight) {
            Vectors.copy(point.momentum, tail);
            Vectors.copy(point.momentum, head);
            Vectors.copy(point.momentum, momentumSum);
            chosen.set(point);
            logWeight = pointLogWeight;
        }

        void reverse() {
            double[] oldTail = tail;
            tail = head;
            head = oldTail;
        }
    }

    private final LogDensity density;
    private final RandomGenerator random;
    private final Tree trajectory;
    private final Tree extension;
    private final Tree[] secondHalves;
    private final Point earliest;
    private final Point latest;
    private final Point before;
    private final Point back;
    private double startEnergy;
    private double acceptanceSum;
    private int steps;
    private int gradients;

    Nuts(LogDensity density, double[] start, int maxDepth, RandomGenerator random) {
        this.density = density;
        this.random = random;
        int size = start.length;
        trajectory = new Tree(size);
        extension = new Tree(size);
        secondHalves = new Tree[maxDepth];
        Arrays.setAll(secondHalves, depth -> new Tree(size));
        earliest = new Point(size);
        latest = new Point(size);
        before = new Point(size);
        back = new Point(size);
        moveTo(start);
    }

    void moveTo(double[] start) {
        Vectors.copy(start, trajectory.chosen.position);
        trajectory.chosen.logDensity = density.evaluate(start, trajectory.chosen.gradient);
    }

    double[] position() {
        return trajectory.chosen.position.clone();
    }

    Transition advance(double stepSize) {
        latest.set(trajectory.chosen);
        Vectors.fillGaussian(latest.momentum, random);
        earliest.set(latest);
        trajectory.start(latest, 0);
        startEnergy = latest.energy();
        acceptanceSum = 0;
        steps = 0;
        gradients = 0;
        boolean headIsLatest = true;
        Growth growth = Growth.OPEN;
        for (int depth = 0; depth < secondHalves.length && growth == Growth.OPEN; depth++) {
            boolean forward = random.nextBoolean();
            if (forward != headIsLatest) {
                trajectory.reverse();
                headIsLatest = forward;
            }
            growth = grow(extension, depth, forward ? latest : earliest, forward ? stepSize : -stepSize);
            if (growth == Growth.OPEN) {
                growth = join(trajectory, extension, true);
            }
        }
        return new Transition(acceptanceSum / steps, trajectory.chosen.energy(), gradients, growth == Growth.DIVERGED);
    }

    /** Fills the tree with the 2^depth points beyond the edge. Unless it stays open, none of them may be chosen. */
    private Growth grow(Tree tree, int depth, Point edge, double step) {
        if (depth == 0) {
            steps++;
            before.set(edge);
            int halvings = 0;
            while (!isSmooth(edge, step, halvings) && halvings < MAX_HALVINGS) {
                edge.set(before);
                halvings++;
            }
            double logWeight = startEnergy - edge.energy();
            if (!(logWeight > -DIVERGENT_ENERGY_ERROR)) {
                return Growth.DIVERGED;
            }
            // The way back must be cut just as finely, or the step is not reversible and ends the trajectory.
            for (int coarser = halvings - 1; coarser >= 0; coarser--) {
                back.set(edge);
                if (isSmooth(back, -step, coarser)) {
                    return Growth.TURNED;
                }
            }
            acceptanceSum += halvings > 0 ? 0 : Math.exp(Math.min(0, logWeight));
            tree.start(edge, logWeight);
            return Growth.OPEN;
        }
        Growth growth = grow(tree, depth - 1, edge, step);
        if (growth == Growth.OPEN) {
            growth = grow(secondHalves[depth], depth - 1, edge, step);
        }
        return growth == Growth.OPEN ? join(tree, secondHalves[depth], false) : growth;
    }

    /** Appends {@code next} to the tree's head, and leaves {@code next} as scratch. */
    private Growth join(Tree tree, Tree next, boolean favourNext) {
        double odds = Math.exp(next.logWeight - tree.logWeight);
        if (random.nextDouble() < (favourNext ? odds : 1 - 1 / (1 + odds))) {
            Point previous = tree.chosen;
            tree.chosen = next.chosen;
            next.chosen = previous;
        }
        tree.logWeight = odds > 1e15 ? next.logWeight : tree.logWeight + Math.log(1 + odds);
        boolean turned = turns(tree.momentumSum, next.momentumSum, tree.tail, next.head)
                || turns(tree.momentumSum, next.tail, tree.tail, next.tail)
                || turns(next.momentumSum, tree.head, tree.head, next.head);
        Vectors.addScaled(tree.momentumSum, 1, next.momentumSum);
        Vectors.copy(next.head, tree.head);
        return turned ? Growth.TURNED : Growth.OPEN;
    }

    private static boolean turns(double[] sum, double[] addend, double[] oneEnd, double[] otherEnd) {
        double one = 0;
        double other = 0;
        for (int i = 0; i < sum.length; i++) {
            double total = sum[i] + addend[i];
            one += total * oneEnd[i];
            other += total * otherEnd[i];
        }
        return one <= 0 || other <= 0;
    }

    /** Moves the point by one step in 2^halvings pieces, and tells whether its energy held. */
    private boolean isSmooth(Point point, double step, int halvings) {
        double energy = point.energy();
        int pieces = 1 << halvings;
        for (int piece = 0; piece < pieces && point.logDensity > Double.NEGATIVE_INFINITY; piece++) {
            leapfrog(point, step / pieces);
        }
        return Math.abs(point.energy() - energy) < ROUGH_STEP;
    }

    private void leapfrog(Point point, double step) {
        for (int i = 0; i < point.position.length; i++) {
            point.momentum[i] += step / 2 * point.gradient[i];
            point.position[i] += step * point.momentum[i];
        }
        point.logDensity = density.evaluate(point.position, point.gradient);
        Vectors.addScaled(point.momentum, step / 2, point.gradient);
        gradients++;
    }
}
