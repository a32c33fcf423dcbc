package yure.kernels.shakemap;

/** Sites and their factorised correlations. Measures with the same sites and correlation share one, and all its work. */
final class Network {
    final Points sites;
    final Correlation correlation;

    /** The variance of each site's own error, if it is less exact than a record, as a share of a record's variance. */
    final double[] noise;

    final Cholesky matrix;
    final double[] inverseDiagonal;

    Network(Points sites, Correlation correlation) {
        this(sites, correlation, new double[sites.size()]);
    }

    Network(Points sites, Correlation correlation, double[] noise) {
        this.noise = noise;
        this.sites = sites;
        this.correlation = correlation;
        matrix = correlation.factorise(sites, noise);
        inverseDiagonal = matrix.inverseDiagonal();
    }

    /** The correlation of each site with a new instrument at one point. */
    double[] correlationsWith(Points points, int i) {
        double[] correlations = new double[sites.size()];
        sites.distancesKm(points, i, correlations, correlations.length);
        correlation.apply(correlations, correlations.length);
        return correlations;
    }
}
