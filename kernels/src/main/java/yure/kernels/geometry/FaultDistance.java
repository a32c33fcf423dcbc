package yure.kernels.geometry;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The shortest distance from a site to a fault of one or more planes, within a few thousand km of it.
 *
 * <p>Horizontal distance is measured along the surface (an azimuthal equidistant projection about the fault) and depth
 * at right angles to it, so a long plane keeps its stated depth instead of cutting a chord through the Earth.
 */
public final class FaultDistance implements SourceDistance {
    private final Vector3D up;
    private final Vector3D east;
    private final Vector3D north;
    private final List<Triangle> triangles = new ArrayList<>();

    public FaultDistance(List<FaultPlane> planes) {
        List<Position> corners = planes.stream()
                .flatMap(plane -> plane.corners().stream())
                .map(DeepPoint::position)
                .toList();
        Position centre = new Position(
                corners.stream().collect(Collectors.averagingDouble(Position::lonDeg)),
                corners.stream().collect(Collectors.averagingDouble(Position::latDeg)));
        up = centre.direction();
        east = centre.east();
        north = centre.north();
        for (FaultPlane plane : planes) {
            List<Vector3D> c = plane.corners().stream().map(this::project).toList();
            triangles.add(new Triangle(c.get(0), c.get(1), c.get(2)));
            triangles.add(new Triangle(c.get(0), c.get(2), c.get(3)));
        }
    }

    @Override
    public double km(double x, double y, double z) {
        double scale = kmPerSine(dot(up, x, y, z));
        double eastKm = scale * dot(east, x, y, z);
        double northKm = scale * dot(north, x, y, z);
        double nearest = Double.POSITIVE_INFINITY;
        for (Triangle triangle : triangles) {
            nearest = Math.min(nearest, triangle.squaredDistance(eastKm, northKm));
        }
        return sqrt(nearest);
    }

    private Vector3D project(DeepPoint point) {
        Vector3D direction = point.position().direction();
        double scale = kmPerSine(direction.dotProduct(up));
        return new Vector3D(scale * direction.dotProduct(east), scale * direction.dotProduct(north), point.depthKm());
    }

    /** R theta / sin(theta) as a series in 1 - cos(theta): within 1e-6 to 3,000 km, and far quicker than acos. */
    private static double kmPerSine(double cosine) {
        double u = 1 - cosine;
        return Position.EARTH_RADIUS_KM * (1 + u * (1.0 / 3 + u * (2.0 / 15 + u * (2.0 / 35 + u * 8.0 / 315))));
    }

    private static double dot(Vector3D axis, double x, double y, double z) {
        return axis.getX() * x + axis.getY() * y + axis.getZ() * z;
    }
}
