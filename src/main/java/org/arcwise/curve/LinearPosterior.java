package org.arcwise.curve;

import static org.arcwise.curve.Cholesky.addScaled;
import static org.arcwise.curve.Cholesky.dot;

import java.util.Optional;

/**
 * The coefficients given the hyperparameters, which is Gaussian, with the marginal likelihood and its exact gradient. By
 * Fisher's identity that gradient is the posterior mean of the gradient of the joint density.
 */
final class LinearPosterior {
    private final Design design;
    private final NoiseChain noise;
    private final double[] hyper;
    private final int[] kept;
    private final double[] level;
    /** The correlation of each kept point with the kept point before it. */
    private final double[] link;

    private final Cholesky precision;
    private final double[] mean;
    /** In units of the level, for every row of the design. */
    private final double[] residual;

    private LinearPosterior(
            Design design,
            NoiseChain noise,
            double[] hyper,
            int[] kept,
            double[] level,
            double[] link,
            Cholesky precision,
            double[] mean) {
        this.design = design;
        this.noise = noise;
        this.hyper = hyper;
        this.kept = kept;
        this.level = level;
        this.link = link;
        this.precision = precision;
        this.mean = mean;
        residual = new double[design.values().length];
        for (int row = 0; row < residual.length; row++) {
            residual[row] = (design.values()[row] - dot(design.rows()[row], mean, mean.length)) / level[row / 2];
        }
    }

    /** @param kept the points that are not wild, rising */
    static Optional<LinearPosterior> of(Design design, NoiseChain noise, double[] hyper, int[] kept) {
        double[] level = noise.levels(hyper);
        double[] link = new double[kept.length];
        double correlation = NoiseChain.correlation(hyper);
        int size = design.basis().size();
        double[][] precision = priorPrecision(design, hyper);
        double[] projection = new double[size];
        double[][] white = new double[2][size];
        for (int j = 0; j < kept.length; j++) {
            int point = kept[j];
            int before = kept[Math.max(0, j - 1)];
            link[j] = j == 0 ? 0 : point - before == 1 ? correlation : Math.pow(correlation, point - before);
            double innovation = 1 / Math.sqrt(1 - link[j] * link[j]);
            double own = innovation / level[point];
            double inherited = innovation * link[j] / level[before];
            for (int part = 0; part < 2; part++) {
                double[] row = design.rows()[2 * point + part];
                double[] earlier = design.rows()[2 * before + part];
                double[] target = white[part];
                for (int k = 0; k < size; k++) {
                    target[k] = own * row[k] - inherited * earlier[k];
                }
                double value = own * design.values()[2 * point + part] - inherited * design.values()[2 * before + part];
                addScaled(projection, value, target, size);
            }
            addOuters(precision, white[0], white[1]);
        }
        return Cholesky.of(precision)
                .map(factor ->
                        new LinearPosterior(design, noise, hyper, kept, level, link, factor, factor.solve(projection)));
    }

    /** Most of a curve's time is spent here, and two rows at once halve the stores. */
    private static void addOuters(double[][] triangle, double[] first, double[] second) {
        for (int i = 0; i < triangle.length; i++) {
            double[] row = triangle[i];
            double a = first[i];
            double b = second[i];
            for (int k = 0; k < row.length; k++) {
                row[k] += a * first[k] + b * second[k];
            }
        }
    }

    private static double[][] priorPrecision(Design design, double[] hyper) {
        int relaxations = design.basis().relaxations();
        double[][] precision = Cholesky.triangle(relaxations + Basis.SERIES_TERMS);
        double link = design.correlation();
        double weight = Math.exp(-2 * hyper[NoiseChain.AMPLITUDE]) / (1 - link * link);
        for (int k = 0; k < precision.length; k++) {
            precision[k][k] = k >= relaxations ? 1 : weight * (k == 0 || k == relaxations - 1 ? 1 : 1 + link * link);
            if (k > 0 && k < relaxations) {
                precision[k][k - 1] = -weight * link;
            }
        }
        precision[precision.length - 1][precision.length - 1] = Math.exp(-2 * hyper[NoiseChain.CAPACITANCE]);
        return precision;
    }

    double[] hyper() {
        return hyper;
    }

    double[] mean() {
        return mean;
    }

    /** The mean, had the rows of the design had these values. */
    double[] meanGiven(double[] values) {
        double[] weights = new double[values.length];
        for (int j = 0; j < kept.length; j++) {
            int point = kept[j];
            int before = kept[Math.max(0, j - 1)];
            double inherited = link[j] / level[before];
            for (int part = 0; part < 2; part++) {
                double innovation = (values[2 * point + part] / level[point] - inherited * values[2 * before + part])
                        / (1 - link[j] * link[j]);
                weights[2 * point + part] += innovation / level[point];
                weights[2 * before + part] -= innovation * inherited;
            }
        }
        double[] projection = new double[mean.length];
        for (int row = 0; row < weights.length; row++) {
            addScaled(projection, weights[row], design.rows()[row], projection.length);
        }
        return precision.solve(projection);
    }

    double[] levels() {
        return level;
    }

    /** The covariance of the coefficients is the sum of the outer products of these. */
    double[][] spread() {
        return precision.inverse();
    }

    /** Up to a constant. */
    double logLikelihood() {
        int relaxations = design.basis().relaxations();
        double sum = -precision.logDeterminant() - relaxations * hyper[NoiseChain.AMPLITUDE] - roughness(mean) / 2;
        double capacitance = mean[mean.length - 1] * Math.exp(-hyper[NoiseChain.CAPACITANCE]);
        sum -= hyper[NoiseChain.CAPACITANCE] + capacitance * capacitance / 2;
        for (int k = relaxations; k < mean.length - 1; k++) {
            sum -= mean[k] * mean[k] / 2;
        }
        for (int j = 0; j < kept.length; j++) {
            double variance = 1 - link[j] * link[j];
            int row = 2 * kept[j];
            int before = 2 * kept[Math.max(0, j - 1)];
            double real = residual[row] - link[j] * residual[before];
            double imag = residual[row + 1] - link[j] * residual[before + 1];
            sum -= Math.log(level[kept[j]] * level[kept[j]] * variance) + (real * real + imag * imag) / (2 * variance);
        }
        return sum;
    }

    double[] gradient() {
        double[] gradient = new double[hyper.length];
        gradient[NoiseChain.AMPLITUDE] = roughness(mean) - design.basis().relaxations();
        for (double[] direction : spread()) {
            gradient[NoiseChain.AMPLITUDE] += roughness(direction);
        }
        int last = mean.length - 1;
        double expectedSquare = mean[last] * mean[last] + Math.pow(precision.lower()[last][last], -2);
        gradient[NoiseChain.CAPACITANCE] = expectedSquare * Math.exp(-2 * hyper[NoiseChain.CAPACITANCE]) - 1;
        double[][] uncertainty = uncertainty();
        double[] byLogLevel = new double[level.length];
        double squareBefore = 0;
        for (int j = 0; j < kept.length; j++) {
            int point = kept[j];
            int before = kept[Math.max(0, j - 1)];
            double square = expectedProduct(uncertainty, point, point);
            double product = expectedProduct(uncertainty, point, before);
            double rho = link[j];
            double variance = 1 - rho * rho;
            byLogLevel[point] += (square - rho * product) / variance - 2;
            byLogLevel[before] += rho * (rho * squareBefore - product) / variance;
            double misfit = (square - 2 * rho * product + rho * rho * squareBefore) / variance;
            double byLink = (2 * rho + product - rho * squareBefore - rho * misfit) / variance;
            gradient[NoiseChain.CORRELATION] += byLink * rho * (point - before) * NoiseChain.correlationSlope(hyper);
            squareBefore = square;
        }
        for (int point : kept) {
            addScaled(gradient, byLogLevel[point], noise.slopes(point, level[point]), gradient.length);
        }
        return gradient;
    }

    /**
     * For each point, how far it lies from what all the others predict, as χ² with two degrees of freedom. A kept point is
     * judged by its leave-one-out residual.
     */
    double[] surprise() {
        double[][] uncertainty = uncertainty();
        double[] surprise = new double[level.length];
        for (int row = 0; row < residual.length; row++) {
            double variance = 1;
            for (double[] direction : uncertainty) {
                variance += direction[row] * direction[row];
            }
            surprise[row / 2] += residual[row] * residual[row] / variance;
        }
        for (int j = 0; j < kept.length; j++) {
            int next = Math.min(j + 1, kept.length - 1);
            double after = next > j ? link[next] : 0;
            double toBefore = -link[j] / (1 - link[j] * link[j]);
            double toAfter = -after / (1 - after * after);
            double own = 1 / (1 - link[j] * link[j]) - after * toAfter;
            surprise[kept[j]] = 0;
            for (int part = 0; part < 2; part++) {
                int a = 2 * kept[Math.max(0, j - 1)] + part;
                int b = 2 * kept[j] + part;
                int c = 2 * kept[next] + part;
                double unexplained = own;
                for (double[] direction : uncertainty) {
                    double explained = toBefore * direction[a] + own * direction[b] + toAfter * direction[c];
                    unexplained -= explained * explained;
                }
                double pull = toBefore * residual[a] + own * residual[b] + toAfter * residual[c];
                surprise[kept[j]] += pull * pull / Math.max(unexplained, 1e-9);
            }
        }
        return surprise;
    }

    /** What each independent direction of the posterior does to each residual. */
    private double[][] uncertainty() {
        double[][] directions = new double[mean.length][residual.length];
        for (int row = 0; row < residual.length; row++) {
            double[] terms = design.rows()[row];
            double weight = 1 / level[row / 2];
            for (int k = 0; k < terms.length; k++) {
                directions[k][row] = weight * terms[k];
            }
        }
        precision.solveRows(directions);
        return directions;
    }

    private double expectedProduct(double[][] uncertainty, int first, int second) {
        int a = 2 * first;
        int b = 2 * second;
        double sum = residual[a] * residual[b] + residual[a + 1] * residual[b + 1];
        for (double[] direction : uncertainty) {
            sum += direction[a] * direction[b] + direction[a + 1] * direction[b + 1];
        }
        return sum;
    }

    /** The prior's quadratic form on the RC terms. Coefficients that the array lacks are zero. */
    private double roughness(double[] coefficients) {
        double link = design.correlation();
        double sum = coefficients[0] * coefficients[0] * (1 - link * link);
        for (int k = 1; k < Math.min(design.basis().relaxations(), coefficients.length + 1); k++) {
            double innovation = (k < coefficients.length ? coefficients[k] : 0) - link * coefficients[k - 1];
            sum += innovation * innovation;
        }
        return sum * Math.exp(-2 * hyper[NoiseChain.AMPLITUDE]) / (1 - link * link);
    }
}
