package yure.kernels.geometry;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The distance to the nearest of some points in the Earth, found in a tree of nested boxes. */
public final class PointCloud implements SourceDistance {
    private static final int LEAF_POINTS = 12;

    /** Each is x, y and z of the place above it on the surface, then depth, in km. */
    private final double[][] points;

    private final Box root;

    public PointCloud(List<DeepPoint> cloud) {
        points = cloud.stream()
                .map(point -> {
                    Vector3D above = point.position().direction().scalarMultiply(Position.EARTH_RADIUS_KM);
                    return new double[] {above.getX(), above.getY(), above.getZ(), point.depthKm()};
                })
                .toArray(double[][]::new);
        root = new Box(0, points.length);
    }

    @Override
    public double km(double x, double y, double z) {
        double r = Position.EARTH_RADIUS_KM;
        return sqrt(root.nearest(new double[] {r * x, r * y, r * z, 0}, Double.POSITIVE_INFINITY));
    }

    /** The square of the arc over a chord, from the chord's square: within 1e-6 to 3,000 km. */
    public static double squaredArc(double squaredChordKm) {
        double u = squaredChordKm / (Position.EARTH_RADIUS_KM * Position.EARTH_RADIUS_KM);
        return squaredChordKm * (1 + u * (1.0 / 12 + u * (1.0 / 90 + u / 560)));
    }

    private final class Box {
        private final int from;
        private final int to;
        private final double[] low = new double[4];
        private final double[] high = new double[4];
        private final List<Box> halves;

        Box(int from, int to) {
            this.from = from;
            this.to = to;
            int widest = 0;
            for (int axis = 0; axis < 4; axis++) {
                low[axis] = Double.POSITIVE_INFINITY;
                high[axis] = Double.NEGATIVE_INFINITY;
                for (int i = from; i < to; i++) {
                    low[axis] = Math.min(low[axis], points[i][axis]);
                    high[axis] = Math.max(high[axis], points[i][axis]);
                }
                widest = high[axis] - low[axis] > high[widest] - low[widest] ? axis : widest;
            }
            int split = widest;
            Arrays.sort(points, from, to, Comparator.comparingDouble(point -> point[split]));
            halves = to - from <= LEAF_POINTS
                    ? List.of()
                    : List.of(new Box(from, (from + to) / 2), new Box((from + to) / 2, to));
        }

        /** The least squared distance, if it is below the best so far. */
        double nearest(double[] site, double bestSoFar) {
            double best = bestSoFar;
            if (halves.isEmpty()) {
                for (int i = from; i < to; i++) {
                    best = Math.min(best, squaredKm(site, points[i], points[i]));
                }
                return best;
            }
            Box a = halves.get(0);
            Box b = halves.get(1);
            double toA = squaredKm(site, a.low, a.high);
            double toB = squaredKm(site, b.low, b.high);
            best = Math.min(toA, toB) < best ? (toA <= toB ? a : b).nearest(site, best) : best;
            return Math.max(toA, toB) < best ? (toA <= toB ? b : a).nearest(site, best) : best;
        }
    }

    private static double squaredKm(double[] site, double[] low, double[] high) {
        double chord = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = site[axis] < low[axis]
                    ? low[axis] - site[axis]
                    : site[axis] > high[axis] ? site[axis] - high[axis] : 0;
            chord += gap * gap;
        }
        return squaredArc(chord) + low[3] * low[3];
    }
}
