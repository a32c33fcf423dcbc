package yure.kernels.shakemap;

/**
 * How alike the residuals of two instruments h km apart are: (1 - nuggetShare) exp(-h / rangeKm).
 *
 * @param nuggetShare the part of the variance that each instrument has to itself
 */
record Correlation(double rangeKm, double nuggetShare) {
    /** Step 6 of the NILIM procedure. */
    static final Correlation PUBLISHED = new Correlation(20, 0);

    double sharedPart() {
        return 1 - nuggetShare;
    }

    /** Replaces distances by correlations. */
    void apply(double[] km, int count) {
        Loops.decay(km, rangeKm, count);
        Loops.scale(km, sharedPart(), count);
    }

    /** The factorised correlation matrix of the points, no two of which may coincide. Noise adds to the diagonal. */
    Cholesky factorise(Points points, double[] noise) {
        double[][] lower = new double[points.size()][];
        for (int i = 0; i < lower.length; i++) {
            lower[i] = new double[i + 1];
            points.distancesKm(points, i, lower[i], i);
            apply(lower[i], i);
            lower[i][i] = 1 + noise[i];
        }
        return new Cholesky(lower);
    }
}
