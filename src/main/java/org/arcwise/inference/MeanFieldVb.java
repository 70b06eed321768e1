package org.arcwise.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * Mean-field variational Bayes as Žnidarič et al. use it: independent factors, one draw a step, ADAM, and a stop once
 * the ELBO changes by under 1 % over 1,000 steps. It departs from them in that the steps are scaled by each factor's
 * starting width, and the result is the mean of the last window's iterates.
 */
public final class MeanFieldVb {
    private static final int WINDOW = 1000;
    private static final int STEPS_PER_RECORD = 50;
    private static final double RELATIVE_CHANGE = 0.01;
    private static final double FIRST_MOMENT_DECAY = 0.9;
    private static final double SECOND_MOMENT_DECAY = 0.999;
    /** Keeps a factor computable when the learning rate is far too high. */
    private static final double MAX_STEERING = 12;

    public record Settings(double learningRate, int minSteps, int maxSteps) {}

    /** @param steering each factor's shift and log width, in turn */
    public record Family(List<Factor> factors, double[] steering) {
        public double[] draw(RandomGenerator random) {
            double[] slopes = new double[2];
            double[] draw = new double[factors.size()];
            Arrays.setAll(draw, k -> factors.get(k).draw(steering[2 * k], steering[2 * k + 1], random, slopes));
            return draw;
        }

        public double logDensity(double[] draw) {
            double sum = 0;
            for (int k = 0; k < draw.length; k++) {
                sum += factors.get(k).logDensity(steering[2 * k], steering[2 * k + 1], draw[k]);
            }
            return sum;
        }
    }

    /** @param elbo the mean over the steps since the last record */
    public record Step(int step, double elbo, Family family) {}

    /** @param settled the stopping rule was met before the step limit */
    public record Result(Family family, boolean settled, List<Step> course) {}

    private final LogDensity density;
    private final List<Factor> factors;
    private final RandomGenerator random;
    private final double[] steering;
    private final double[] gradient;
    private final double[] firstMoment;
    private final double[] secondMoment;
    private final double[][] drawSlopes;

    private MeanFieldVb(LogDensity density, List<Factor> factors, RandomGenerator random) {
        this.density = density;
        this.factors = factors;
        this.random = random;
        steering = new double[2 * factors.size()];
        gradient = new double[steering.length];
        firstMoment = new double[steering.length];
        secondMoment = new double[steering.length];
        drawSlopes = new double[factors.size()][2];
    }

    /** @param density takes a {@link Factor.Fraction}'s coordinate as the fraction itself */
    public static Result fit(
            LogDensity density,
            List<Factor> start,
            Settings settings,
            RandomGenerator random,
            Consumer<Step> observer) {
        return new MeanFieldVb(density, start, random).optimise(settings, observer);
    }

    private Result optimise(Settings settings, Consumer<Step> observer) {
        List<Step> course = new ArrayList<>();
        List<Double> elbos = new ArrayList<>();
        boolean settled = false;
        for (int step = 1; step <= settings.maxSteps && !settled; step++) {
            double elbo = estimateElbo();
            if (Double.isFinite(elbo)) {
                elbos.add(elbo);
                adam(settings.learningRate, step);
            }
            if (step % STEPS_PER_RECORD == 0 || step == settings.maxSteps) {
                double mean = elbos.stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElse(Double.NaN);
                elbos.clear();
                course.add(new Step(step, mean, new Family(factors, steering.clone())));
                observer.accept(course.get(course.size() - 1));
                settled = step >= settings.minSteps && hasSettled(course);
            }
        }
        List<Step> last =
                course.subList(Math.max(course.size() / 2, course.size() - WINDOW / STEPS_PER_RECORD), course.size());
        double[] average = new double[steering.length];
        last.forEach(step -> Vectors.addScaled(average, 1.0 / last.size(), step.family.steering));
        return new Result(new Family(factors, average), settled, course);
    }

    /** Compares the means of the last two windows. The ELBO's zero is arbitrary, so a value near it counts as 10. */
    private static boolean hasSettled(List<Step> course) {
        int records = WINDOW / STEPS_PER_RECORD;
        int end = course.size();
        if (end < 2 * records) {
            return false;
        }
        double before = meanElbo(course.subList(end - 2 * records, end - records));
        double now = meanElbo(course.subList(end - records, end));
        return Math.abs(now - before) < RELATIVE_CHANGE * Math.max(10, Math.abs(before));
    }

    private static double meanElbo(List<Step> steps) {
        return steps.stream().mapToDouble(Step::elbo).average().orElseThrow();
    }

    /** From one draw; leaves its gradient behind. */
    private double estimateElbo() {
        double[] draw = new double[factors.size()];
        double[] densityGradient = new double[draw.length];
        Arrays.setAll(draw, k -> factors.get(k).draw(steering[2 * k], steering[2 * k + 1], random, drawSlopes[k]));
        double elbo = density.evaluate(draw, densityGradient);
        double[] entropySlopes = new double[2];
        for (int k = 0; k < draw.length; k++) {
            elbo += factors.get(k).entropy(steering[2 * k], steering[2 * k + 1], entropySlopes);
            for (int j = 0; j < 2; j++) {
                gradient[2 * k + j] = densityGradient[k] * drawSlopes[k][j] + entropySlopes[j];
            }
        }
        return Double.isFinite(Vectors.dot(gradient, gradient)) ? elbo : Double.NaN;
    }

    private void adam(double learningRate, int step) {
        double firstCorrection = 1 - Math.pow(FIRST_MOMENT_DECAY, step);
        double secondCorrection = 1 - Math.pow(SECOND_MOMENT_DECAY, step);
        for (int j = 0; j < steering.length; j++) {
            firstMoment[j] += (1 - FIRST_MOMENT_DECAY) * (gradient[j] - firstMoment[j]);
            secondMoment[j] += (1 - SECOND_MOMENT_DECAY) * (gradient[j] * gradient[j] - secondMoment[j]);
            double moved = steering[j]
                    + learningRate
                            * firstMoment[j]
                            / firstCorrection
                            / (Math.sqrt(secondMoment[j] / secondCorrection) + 1e-8);
            double limit = j % 2 == 0 ? 10 * MAX_STEERING : MAX_STEERING;
            steering[j] = Math.max(-limit, Math.min(limit, moved));
        }
    }
}
