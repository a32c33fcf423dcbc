package yure.kernels.groundmotion;

import static java.lang.Math.sqrt;

import yure.kernels.geometry.PointCloud;
import yure.kernels.geometry.Position;
import yure.kernels.geometry.SourceDistance;
import yure.kernels.geometry.SurfaceLine;

/** A site, with its distances to the trench and the volcanic fronts worked out when first needed. For one thread. */
public final class Locality {
    /** The lines of the national hazard maps. Each has the ocean on its right. */
    private static final SurfaceLine TRENCH = new SurfaceLine(
            143.5, 24.0, 143.0, 29.0, 141.9, 33.8, 142.4, 35.8, 143.25, 36.55, 143.8, 37.7, 144.2, 39.2, 144.3, 40.1,
            144.65, 41.0, 146.8, 42.0, 153.0, 45.5);

    private static final SurfaceLine SOUTH_WEST_FRONT = new SurfaceLine(
            122.0, 24.5, 124.0, 24.5, 128.3, 27.9, 129.7, 29.5, 130.8, 31.5, 131.6, 33.4, 132.0, 34.9, 133.7, 35.3,
            134.9, 35.3, 136.9, 36.2);
    private static final SurfaceLine NORTH_EAST_FRONT = new SurfaceLine(
            141.6, 24.0, 140.2, 31.0, 139.7, 34.1, 138.7, 36.1, 140.1, 37.2, 141.0, 39.3, 141.2, 42.6, 145.0, 43.6,
            146.9, 44.3, 150.0, 45.9);

    private final Position position;
    private final double x;
    private final double y;
    private final double z;
    private double trenchKm = Double.NaN;
    private double southWestFrontKm = Double.NaN;
    private double northEastFrontKm = Double.NaN;

    public Locality(Position position) {
        this.position = position;
        double cosLat = Math.cos(Math.toRadians(position.latDeg()));
        x = cosLat * Math.cos(Math.toRadians(position.lonDeg()));
        y = cosLat * Math.sin(Math.toRadians(position.lonDeg()));
        z = Math.sin(Math.toRadians(position.latDeg()));
    }

    public Position position() {
        return position;
    }

    public double kmTo(SourceDistance source) {
        return source.km(x, y, z);
    }

    /** Along the surface. */
    public double kmTo(Locality other) {
        double chord = (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y) + (z - other.z) * (z - other.z);
        return sqrt(PointCloud.squaredArc(chord * Position.EARTH_RADIUS_KM * Position.EARTH_RADIUS_KM));
    }

    double trenchKm() {
        if (Double.isNaN(trenchKm)) {
            trenchKm = Math.abs(TRENCH.signedKm(position));
        }
        return trenchKm;
    }

    /** Positive on the trench side. */
    double southWestFrontKm() {
        if (Double.isNaN(southWestFrontKm)) {
            southWestFrontKm = SOUTH_WEST_FRONT.signedKm(position);
        }
        return southWestFrontKm;
    }

    /** Positive on the trench side. */
    double northEastFrontKm() {
        if (Double.isNaN(northEastFrontKm)) {
            northEastFrontKm = NORTH_EAST_FRONT.signedKm(position);
        }
        return northEastFrontKm;
    }
}
