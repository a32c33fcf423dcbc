package yure.kernels.geometry;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A triangle in space, which may have collapsed to a line or a point. */
final class Triangle {
    private static final double NO_AREA_KM2 = 1e-9;

    private final Edge[] edges;
    private final Vector3D normal;
    private final boolean hasArea;

    /** An edge, with the direction that leads from it into the triangle. */
    private record Edge(Vector3D start, Vector3D along, Vector3D inward) {
        Edge(Vector3D start, Vector3D end, Vector3D normal, boolean hasArea) {
            this(start, end.subtract(start), hasArea ? normal.crossProduct(end.subtract(start)) : Vector3D.ZERO);
        }

        double project(double x, double y, Vector3D on) {
            return (x - start.getX()) * on.getX() + (y - start.getY()) * on.getY() - start.getZ() * on.getZ();
        }

        double squaredDistance(double x, double y) {
            double length2 = along.getNormSq();
            double t = length2 == 0 ? 0 : Math.max(0, Math.min(1, project(x, y, along) / length2));
            double dx = start.getX() + t * along.getX() - x;
            double dy = start.getY() + t * along.getY() - y;
            double dz = start.getZ() + t * along.getZ();
            return dx * dx + dy * dy + dz * dz;
        }
    }

    Triangle(Vector3D a, Vector3D b, Vector3D c) {
        Vector3D area = b.subtract(a).crossProduct(c.subtract(a));
        hasArea = area.getNorm() > NO_AREA_KM2;
        normal = hasArea ? area.normalize() : Vector3D.ZERO;
        edges = new Edge[] {
            new Edge(a, b, normal, hasArea), new Edge(b, c, normal, hasArea), new Edge(c, a, normal, hasArea)
        };
    }

    /** The squared distance from the point (x, y, 0). */
    double squaredDistance(double x, double y) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Edge edge : edges) {
            if (!hasArea || edge.project(x, y, edge.inward) < 0) {
                nearest = Math.min(nearest, edge.squaredDistance(x, y));
            }
        }
        if (nearest < Double.POSITIVE_INFINITY) {
            return nearest;
        }
        double height = edges[0].project(x, y, normal);
        return height * height;
    }
}
