package yure.kernels.shakemap;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import yure.kernels.geometry.Position;

/**
 * Step 6: the residuals of one measure, kriged.
 *
 * <p>With R the sites' correlations, r their residuals and c(x) their correlations with a place, simple kriging gives
 * the mean c' R^-1 r and the variance s^2 (1 - c' R^-1 c). A drift F b with a normal prior on b is estimated by
 * generalised least squares and removed first, and its uncertainty is added to the variance.
 */
final class Kriging {
    final Network network;
    final Drift drift;

    /** s^2, nugget included. */
    final double variance;

    private final double[] residuals;
    private final double[] coefficients;
    private final double[][] coefficientCovariance;

    /** R^-1 (r - F b), then R^-1 times each column of F. */
    private final List<double[]> weights = new ArrayList<>();

    /** What is known of the residual at one place. */
    record Estimate(double mean, double sigma) {}

    Kriging(Network network, double[] residuals, double variance, Drift drift, double[] distancesKm) {
        this.network = network;
        this.residuals = residuals;
        this.variance = variance;
        this.drift = drift;
        int n = residuals.length;
        int terms = drift.terms();
        double[][] columns = drift.columns(distancesKm);
        double[][] solved = Stream.of(columns).map(network.matrix::solve).toArray(double[][]::new);
        double[][] precision = new double[terms][terms];
        double[] evidence = new double[terms];
        for (int a = 0; a < terms; a++) {
            for (int b = 0; b < terms; b++) {
                precision[a][b] = Loops.dot(solved[a], columns[b], n) / variance;
            }
            precision[a][a] += 1 / (drift.priorSigma() * drift.priorSigma());
            evidence[a] = Loops.dot(solved[a], residuals, n) / variance;
        }
        coefficientCovariance = terms == 0
                ? precision
                : MatrixUtils.inverse(MatrixUtils.createRealMatrix(precision)).getData();
        coefficients = new double[terms];
        double[] local = network.matrix.solve(residuals);
        for (int a = 0; a < terms; a++) {
            coefficients[a] = Loops.dot(coefficientCovariance[a], evidence, terms);
            Loops.add(local, -coefficients[a], solved[a], n);
        }
        weights.add(local);
        weights.addAll(List.of(solved));
    }

    /** The bias (0) or the far slope (1), or zero if there is no drift. */
    double coefficient(int term) {
        return term < coefficients.length ? coefficients[term] : 0;
    }

    /** The sets of weights whose sums with c(x) {@link #mean} and {@link #sigma} need. */
    List<double[]> weights() {
        return weights;
    }

    /** The mean at a place, where {@code sums[set][place]} is that set of weights times c(x). */
    double mean(double[][] sums, int place, double distanceKm) {
        double mean = sums[0][place];
        for (int term = 0; term < coefficients.length; term++) {
            mean += coefficients[term] * drift.basis(term, distanceKm);
        }
        return mean;
    }

    /** The sigma at a place, where {@code explained} is c' R^-1 c. */
    double sigma(double[][] sums, int place, double distanceKm, double explained) {
        double total = variance * Math.max(0, 1 - explained);
        for (int a = 0; a < coefficients.length; a++) {
            double unseen = drift.basis(a, distanceKm) - sums[1 + a][place];
            for (int b = 0; b < coefficients.length; b++) {
                total += unseen * coefficientCovariance[a][b] * (drift.basis(b, distanceKm) - sums[1 + b][place]);
            }
        }
        return sqrt(total);
    }

    /** The exact estimate at one place, from every site. */
    Estimate at(Position position, double distanceKm) {
        double[] correlations = network.correlationsWith(Points.of(List.of(position)), 0);
        double[][] sums = weights.stream()
                .map(set -> new double[] {Loops.dot(set, correlations, set.length)})
                .toArray(double[][]::new);
        double[] white = network.matrix.whiten(correlations);
        return new Estimate(
                mean(sums, 0, distanceKm), sigma(sums, 0, distanceKm, Loops.dot(white, white, white.length)));
    }

    /**
     * The estimate at a site from all the others, with the drift estimated anew: Dubrule (1983), "Cross validation of
     * kriging in a unique neighborhood".
     */
    Estimate leavingOut(int site) {
        double precision = network.inverseDiagonal[site];
        for (int a = 0; a < coefficients.length; a++) {
            for (int b = 0; b < coefficients.length; b++) {
                precision -=
                        weights.get(1 + a)[site] * coefficientCovariance[a][b] * weights.get(1 + b)[site] / variance;
            }
        }
        return new Estimate(residuals[site] - weights.get(0)[site] / precision, sqrt(variance / precision));
    }
}
