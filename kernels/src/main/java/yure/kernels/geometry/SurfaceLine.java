package yure.kernels.geometry;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A line of great-circle arcs, such as a trench or a volcanic front. */
public final class SurfaceLine {
    private final List<Arc> arcs = new ArrayList<>();

    /** A place is beside the arc if it is ahead of the start and behind the end. */
    private record Arc(Vector3D start, Vector3D end, Vector3D right, Vector3D ahead, Vector3D behind) {}

    /** Longitude, latitude, longitude, latitude and so on. */
    public SurfaceLine(double... degrees) {
        for (int i = 2; i < degrees.length; i += 2) {
            Vector3D start = new Position(degrees[i - 2], degrees[i - 1]).direction();
            Vector3D end = new Position(degrees[i], degrees[i + 1]).direction();
            Vector3D right = end.crossProduct(start).normalize();
            arcs.add(new Arc(start, end, right, start.crossProduct(right), right.crossProduct(end)));
        }
    }

    /** The distance to the line: positive on its right, going from the first point to the last. */
    public double signedKm(Position site) {
        Vector3D at = site.direction();
        double nearest = Double.POSITIVE_INFINITY;
        for (Arc arc : arcs) {
            double side = dot(at, arc.right);
            double chord = dot(at, arc.ahead) >= 0 && dot(at, arc.behind) >= 0
                    ? sqrt(2 - 2 * sqrt(1 - side * side))
                    : Math.min(at.distance(arc.start), at.distance(arc.end));
            nearest = chord < Math.abs(nearest) ? Math.copySign(chord, side) : nearest;
        }
        return Math.copySign(sqrt(PointCloud.squaredArc(pow(nearest * Position.EARTH_RADIUS_KM, 2))), nearest);
    }

    private static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }
}
