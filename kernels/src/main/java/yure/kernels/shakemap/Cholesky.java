package yure.kernels.shakemap;

import static java.lang.Math.sqrt;

/**
 * A symmetric positive definite matrix as R = L' L, with L lower triangular.
 *
 * <p>This is the mirror image of the usual order. In it every inner loop runs over the start of a row and vectorises,
 * which Commons Math's do not.
 */
final class Cholesky {
    /** A large matrix is not in the cache, so a strip of rows is used on a whole block of others while it is. Both are multiples of four. */
    private static final int BLOCK = 32;

    private static final int STRIP = 16;

    private final double[][] rows;

    /** Factorises in place. Row i holds columns 0 to i of R. */
    Cholesky(double[][] lower) {
        rows = lower;
        double[] column = new double[rows.length];
        for (int top = rows.length; top > 0; top -= BLOCK) {
            int low = Math.max(0, top - BLOCK);
            if (top < rows.length) {
                subtractFinishedRows(low, top);
            }
            for (int i = top - 1; i >= low; i--) {
                for (int k = i + 1; k < top; k++) {
                    column[k] = rows[k][i];
                }
                Loops.subtractRows(rows[i], column, rows, i + 1, top, i + 1);
                if (!(rows[i][i] > 0)) {
                    throw new IllegalStateException("The correlation matrix is not positive definite at site " + i);
                }
                Loops.scale(rows[i], 1 / sqrt(rows[i][i]), i + 1);
            }
        }
    }

    /** Subtracts from each row of a block what the rows below it explain. */
    private void subtractFinishedRows(int low, int top) {
        double[] column = new double[rows.length];
        for (int from = top; from < rows.length; from += STRIP) {
            int to = Math.min(rows.length, from + STRIP);
            for (int i = low; i < top; i++) {
                for (int k = from; k < to; k++) {
                    column[k] = rows[k][i];
                }
                Loops.subtractRows(rows[i], column, rows, from, to, i + 1);
            }
        }
    }

    /** The standard deviation of the first variable, given all the others. */
    double firstConditionalSigma() {
        return rows[0][0];
    }

    /** The y of L' y = b. Its squared length is b' R^-1 b. */
    double[] whiten(double[] b) {
        double[] y = b.clone();
        for (int i = rows.length - 1; i >= 0; i--) {
            y[i] /= rows[i][i];
            Loops.add(y, -y[i], rows[i], i);
        }
        return y;
    }

    /** {@link #whiten} in place for {@code count} right-hand sides at once; b[i] holds element i of each. */
    void whitenAll(double[][] b, int count) {
        whitenFirst(rows.length, b, count);
    }

    /** The same where all but the first {@code size} elements of each are 0, and so stay 0. */
    void whitenFirst(int size, double[][] b, int count) {
        double[] column = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            for (int k = i + 1; k < size; k++) {
                column[k] = rows[k][i];
            }
            Loops.subtractRows(b[i], column, b, i + 1, size, count);
            Loops.scale(b[i], 1 / rows[i][i], count);
        }
    }

    /** The x of R x = b. */
    double[] solve(double[] b) {
        double[] x = whiten(b);
        for (int i = 0; i < rows.length; i++) {
            x[i] = (x[i] - Loops.dot(rows[i], x, i)) / rows[i][i];
        }
        return x;
    }

    /** The rows of L^-1. The product of two is an entry of R^-1. */
    double[][] inverseRows() {
        int n = rows.length;
        double[][] inverse = new double[n][];
        for (int low = 0; low < n; low += BLOCK) {
            int top = Math.min(n, low + BLOCK);
            for (int i = low; i < top; i++) {
                // Rows of L^-1 are padded to a multiple of four, so that each group of four has one length.
                inverse[i] = new double[i / 4 * 4 + 4];
                inverse[i][i] = 1;
            }
            for (int from = 0; from < low; from += STRIP) {
                for (int i = low; i < top; i++) {
                    subtractInverseRows(inverse, i, from, from + STRIP);
                }
            }
            for (int i = low; i < top; i++) {
                subtractInverseRows(inverse, i, low, i);
                Loops.scale(inverse[i], 1 / rows[i][i], i + 1);
            }
        }
        return inverse;
    }

    private void subtractInverseRows(double[][] inverse, int i, int from, int to) {
        for (int k = from; k < to; k += 4) {
            Loops.subtractRows(inverse[i], rows[i], inverse, k, Math.min(k + 4, to), k + 4);
        }
    }
}
