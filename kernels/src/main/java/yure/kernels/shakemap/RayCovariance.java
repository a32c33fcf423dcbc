package yure.kernels.shakemap;

import static java.lang.Math.sqrt;

import java.util.List;
import yure.kernels.geometry.DeepPoint;
import yure.kernels.geometry.Position;

/**
 * The covariance of intensity between two places h km apart, in one earthquake, as JMA's records to 2010 give it:
 *
 * <pre>nugget δ + local exp(-h / 1.4) + regional exp(-h / regionalKm) + ray exp(-ρ)</pre>
 *
 * <p>δ is 1 for one and the same instrument. Places on one ray from the source are alike: ρ² = (|u - u'| / 0.78)² +
 * (ln(R / R') / 1.18)², where R is the distance from the hypocentre and u the direction.
 */
final class RayCovariance implements Covariance {
    /** The covariance of the ground model's residuals, which hold the lasting effects of each site. */
    static final Parts OF_NEW_PLACES = new Parts(0.068, 0.032, 0.05, 20, 0.15);

    /** The covariance of what is left once the station terms are taken out. */
    static final Parts OF_KNOWN_STATIONS = new Parts(0.033, 0, 0.034, 25, 0.108);

    static final double LOCAL_KM = 1.4;

    /** A source is not a point, so no place is nearer to it than about this. */
    static final double NEAREST_KM = 10;

    /** Beyond this distance the local part is under 1e-9. */
    private static final double LOCAL_REACH_KM = 20 * LOCAL_KM;

    private static final double ANGLE = 0.78;
    private static final double LOG_DISTANCE = 1.18;

    /** Variances, in intensity squared. */
    record Parts(double nugget, double local, double regional, double regionalKm, double ray) {
        double total() {
            return nugget + local + regional + ray;
        }
    }

    final Parts parts;
    private final Points source = new Points(1);

    RayCovariance(Parts parts, DeepPoint hypocentre) {
        this.parts = parts;
        Points above = Points.of(List.of(hypocentre.position()));
        double sunk = 1 - hypocentre.depthKm() / Position.EARTH_RADIUS_KM;
        source.x[0] = above.x[0] * sunk;
        source.y[0] = above.y[0] * sunk;
        source.z[0] = above.z[0] * sunk;
    }

    @Override
    public double rangeKm() {
        return parts.regionalKm;
    }

    /** The rays fan out quickly over the hypocentre. */
    @Override
    public boolean isSmoothWithin(Points middle, double radiusKm) {
        return radiusKm < Math.hypot(middle.distanceKm(0, source, 0), NEAREST_KM) / 2;
    }

    @Override
    public Rows at(Points places, int size) {
        Points directions = new Points(size);
        double[] logs = new double[size];
        for (int i = 0; i < size; i++) {
            logs[i] = ray(places, i, directions, i);
        }
        Points direction = new Points(1);
        double[] part = new double[size];
        double[] km = new double[size];
        places.distancesKm(places, 0, km, size);
        double extentKm = Loops.largest(km);
        double total = parts.total();
        return (sites, site, out, count) -> {
            double log = ray(sites, site, direction, 0);
            directions.squaredDistances(direction, 0, out, count);
            Loops.hypotenuse(out, logs, log, count);
            Loops.decay(out, 1, count);
            Loops.scale(out, parts.ray / total, count);
            places.distancesKm(sites, site, km, count);
            if (parts.local > 0 && count > 0 && km[0] - extentKm < LOCAL_REACH_KM) {
                System.arraycopy(km, 0, part, 0, count);
                Loops.decay(part, LOCAL_KM, count);
                Loops.add(out, parts.local / total, part, count);
            }
            Loops.decay(km, parts.regionalKm, count);
            Loops.add(out, parts.regional / total, km, count);
        };
    }

    /** The whole matrix, in intensity squared, with the prior of a drift whose terms have a sigma of 1. */
    double[][] withDrift(Points points, List<double[]> bases) {
        int n = points.size();
        Rows rows = at(points, n);
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            rows.fill(points, i, matrix[i], i);
            matrix[i][i] = 1;
            for (int k = 0; k <= i; k++) {
                matrix[i][k] =
                        parts.total() * matrix[i][k] + Loops.dot(bases.get(i), bases.get(k), bases.get(i).length);
                matrix[k][i] = matrix[i][k];
            }
        }
        return matrix;
    }

    /** Sets u / 0.78 and returns ln R / 1.18. */
    private double ray(Points places, int i, Points directions, int to) {
        double dx = places.x[i] - source.x[0];
        double dy = places.y[i] - source.y[0];
        double dz = places.z[i] - source.z[0];
        double km = sqrt(dx * dx + dy * dy + dz * dz + NEAREST_KM * NEAREST_KM);
        directions.x[to] = dx / km / ANGLE;
        directions.y[to] = dy / km / ANGLE;
        directions.z[to] = dz / km / ANGLE;
        return Math.log(km) / LOG_DISTANCE;
    }
}
