package yure.kernels.shakemap;

import static java.lang.Math.sqrt;

/**
 * A symmetric positive definite matrix as R = L' L, with L lower triangular.
 *
 * <p>This is the mirror image of the usual order. In it every inner loop runs over the start of a row and vectorises,
 * which Commons Math's do not.
 */
final class Cholesky {
    private final double[][] rows;

    /** Factorises in place. Row i holds columns 0 to i of R. */
    Cholesky(double[][] lower) {
        rows = lower;
        double[] column = new double[rows.length];
        for (int i = rows.length - 1; i >= 0; i--) {
            copyColumn(i, column);
            Loops.subtractRows(rows[i], column, rows, i + 1, rows.length, i + 1);
            if (!(rows[i][i] > 0)) {
                throw new IllegalStateException("The correlation matrix is not positive definite at site " + i);
            }
            Loops.scale(rows[i], 1 / sqrt(rows[i][i]), i + 1);
        }
    }

    private void copyColumn(int i, double[] column) {
        for (int k = i + 1; k < rows.length; k++) {
            column[k] = rows[k][i];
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
        double[] column = new double[rows.length];
        for (int i = rows.length - 1; i >= 0; i--) {
            copyColumn(i, column);
            Loops.subtractRows(b[i], column, b, i + 1, rows.length, count);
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

    /** The diagonal of R^-1, which is all that leave-one-out needs of the inverse. */
    double[] inverseDiagonal() {
        int n = rows.length;
        double[] diagonal = new double[n];
        double[][] inverse = new double[n][];
        for (int i = 0; i < n; i++) {
            // Rows of L^-1 are padded to a multiple of four, so that each group of four has one length.
            double[] row = new double[i / 4 * 4 + 4];
            row[i] = 1;
            for (int k = 0; k < i; k += 4) {
                Loops.subtractRows(row, rows[i], inverse, k, Math.min(k + 4, i), k + 4);
            }
            Loops.scale(row, 1 / rows[i][i], i + 1);
            diagonal[i] = Loops.dot(row, row, i + 1);
            inverse[i] = row;
        }
        return diagonal;
    }
}
