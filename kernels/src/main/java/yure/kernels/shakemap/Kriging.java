package yure.kernels.shakemap;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import yure.kernels.geometry.Position;

/**
 * Step 6: the residuals of one measure, kriged.
 *
 * <p>With R the sites' correlations, r their residuals and c(x) their correlations with a place, simple kriging gives
 * the mean c' R^-1 r and the variance s^2 (1 - c' R^-1 c). A drift F b with a normal prior on b is estimated by
 * generalised least squares and removed first, and its uncertainty is added to the variance. A place's <em>basis</em> is
 * its row of F.
 */
final class Kriging {
    /** Enough sites to screen off the rest. */
    private static final int NEIGHBOURS = 48;

    final Network network;

    /** s^2, nugget included. */
    final double variance;

    /** R^-1 times each column of F. */
    final List<double[]> driftWeights;

    /** R^-1 (r - F b). */
    final double[] localWeights;

    private final double[] residuals;
    private final double[] coefficients;
    private final double[][] coefficientCovariance;

    /** What is known of the residual at one place. */
    record Estimate(double mean, double sigma) {}

    /** Before any station is seen, each coefficient of the drift is expected to be 0, give or take {@code priorSigma}. */
    static Kriging of(Network network, double[] residuals, double variance, double[][] columns, double priorSigma) {
        int terms = columns.length;
        List<double[]> solved = Stream.of(columns).map(network.matrix::solve).toList();
        double[][] precision = new double[terms][terms];
        for (int a = 0; a < terms; a++) {
            for (int b = 0; b < terms; b++) {
                precision[a][b] = Loops.dot(solved.get(a), columns[b], residuals.length) / variance;
            }
            precision[a][a] += 1 / (priorSigma * priorSigma);
        }
        double[][] covariance = terms == 0
                ? precision
                : MatrixUtils.inverse(MatrixUtils.createRealMatrix(precision)).getData();
        return new Kriging(network, variance, solved, covariance, residuals);
    }

    private Kriging(
            Network network,
            double variance,
            List<double[]> driftWeights,
            double[][] coefficientCovariance,
            double[] residuals) {
        this.network = network;
        this.variance = variance;
        this.driftWeights = driftWeights;
        this.coefficientCovariance = coefficientCovariance;
        this.residuals = residuals;
        double[] evidence = driftWeights.stream()
                .mapToDouble(weights -> Loops.dot(weights, residuals, residuals.length) / variance)
                .toArray();
        coefficients = new double[evidence.length];
        localWeights = network.matrix.solve(residuals);
        for (int a = 0; a < evidence.length; a++) {
            coefficients[a] = Loops.dot(coefficientCovariance[a], evidence, evidence.length);
            Loops.add(localWeights, -coefficients[a], driftWeights.get(a), residuals.length);
        }
    }

    /** Other residuals at the same sites. They have the same sigmas everywhere. */
    Kriging with(double[] others) {
        return new Kriging(network, variance, driftWeights, coefficientCovariance, others);
    }

    double residual(int site) {
        return residuals[site];
    }

    /** One term's coefficient, or zero if the drift has no such term. */
    double coefficient(int term) {
        return term < coefficients.length ? coefficients[term] : 0;
    }

    /** The mean at a place, where {@code localSum} is the local weights times c(x). */
    double mean(double localSum, double[] basis) {
        double mean = localSum;
        for (int term = 0; term < coefficients.length; term++) {
            mean += coefficients[term] * basis[term];
        }
        return mean;
    }

    /** The sigma at a place, where {@code driftSums[term][place]} is that term's weights times c(x), and {@code explained} is c' R^-1 c. */
    double sigma(double[][] driftSums, int place, double[] basis, double explained) {
        double total = variance * Math.max(0, 1 - explained);
        for (int a = 0; a < coefficients.length; a++) {
            double unseen = basis[a] - driftSums[a][place];
            for (int b = 0; b < coefficients.length; b++) {
                total += unseen * coefficientCovariance[a][b] * (basis[b] - driftSums[b][place]);
            }
        }
        return sqrt(total);
    }

    /** As {@link #mean} for many places at once, whose bases are {@code bases[term][place]}. The sums become the means. */
    void addDrift(double[] localSums, double[][] bases) {
        for (int term = 0; term < coefficients.length; term++) {
            Loops.add(localSums, coefficients[term], bases[term], localSums.length);
        }
    }

    /** As {@link #sigma} for many places at once. The drift's sums are overwritten. */
    double[] sigmas(double[][] driftSums, double[][] bases, double[] explained) {
        int count = explained.length;
        double[] total = new double[count];
        for (int i = 0; i < count; i++) {
            total[i] = variance * Math.max(0, 1 - explained[i]);
        }
        for (int term = 0; term < coefficients.length; term++) {
            Loops.add(driftSums[term], -1, bases[term], count);
        }
        double[] mixed = new double[count];
        for (int term = 0; term < coefficients.length; term++) {
            // The covariance is symmetric, so each pair of terms is taken once and counted twice.
            double[] factors = coefficientCovariance[term].clone();
            Loops.scale(factors, 2, term);
            Arrays.fill(mixed, 0);
            Loops.subtractRows(mixed, factors, driftSums, 0, term + 1, count);
            Loops.subtractProducts(total, driftSums[term], mixed, count);
        }
        Loops.roots(total, count);
        return total;
    }

    /** The exact estimate at one place, from every site. */
    Estimate at(Position position, double[] basis) {
        double[] correlations = network.correlationsWith(Points.of(List.of(position)), 0);
        return estimate(correlations, basis, network.matrix.whiten(correlations));
    }

    /** As {@link #at}, but far quicker for a sigma a shade too large: it rests on the nearest sites alone. */
    Estimate near(Position position, double[] basis) {
        Points place = Points.of(List.of(position));
        double[] correlations = network.correlationsWith(place, 0);
        int[] nearest = network.sites.nearest(place, 0, NEIGHBOURS, correlations.length);
        double[] white = network.correlation
                .factorise(network.sites.select(nearest), select(network.noise, nearest))
                .whiten(select(correlations, nearest));
        return estimate(correlations, basis, white);
    }

    private static double[] select(double[] values, int[] indices) {
        return IntStream.of(indices).mapToDouble(i -> values[i]).toArray();
    }

    private Estimate estimate(double[] correlations, double[] basis, double[] white) {
        double[][] driftSums = driftWeights.stream()
                .map(set -> new double[] {Loops.dot(set, correlations, set.length)})
                .toArray(double[][]::new);
        return new Estimate(
                mean(Loops.dot(localWeights, correlations, correlations.length), basis),
                sigma(driftSums, 0, basis, Loops.dot(white, white, white.length)));
    }

    /**
     * The estimate at a site from all the others, with the drift estimated anew: Dubrule (1983), "Cross validation of
     * kriging in a unique neighborhood".
     */
    Estimate leavingOut(int site) {
        double precision = precision(site, site);
        return new Estimate(residuals[site] - localWeights[site] / precision, sqrt(variance / precision));
    }

    /** The same without a second site too, which the network knows to be close. */
    Estimate leavingOut(int site, int other) {
        double share = precision(site, other) / precision(other, other);
        double precision = precision(site, site) - share * precision(site, other);
        return new Estimate(
                residuals[site] - (localWeights[site] - share * localWeights[other]) / precision,
                sqrt(variance / precision));
    }

    /** An entry of the inverse of R with the drift's prior added, by Woodbury's identity. */
    private double precision(int i, int j) {
        double precision = network.inverse(i, j);
        for (int a = 0; a < coefficients.length; a++) {
            for (int b = 0; b < coefficients.length; b++) {
                precision -= driftWeights.get(a)[i]
                        * coefficientCovariance[a][b]
                        * driftWeights.get(b)[j]
                        / variance;
            }
        }
        return precision;
    }
}
