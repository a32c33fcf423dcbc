package yure.kernels.geometry;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import yure.kernels.BadInputException;

/** A place on the surface, in JGD2011 degrees. */
public record Position(double lonDeg, double latDeg) {
    public static final double EARTH_RADIUS_KM = 6371;

    public Position {
        if (Math.abs(latDeg) > 90 && Math.abs(latDeg) <= 180 && Math.abs(lonDeg) <= 90) {
            throw new BadInputException(
                    "longitude " + lonDeg + " and latitude " + latDeg + " look swapped: longitude comes first");
        }
        BadInputException.requireWithin("longitude", lonDeg, -180, 180);
        BadInputException.requireWithin("latitude", latDeg, -90, 90);
    }

    /** The great-circle distance. */
    public double distanceKm(Position other) {
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, direction().distance(other.direction()) / 2));
    }

    /** The place reached along the great circle that leaves here at an azimuth, clockwise from north. */
    public Position moved(double azimuthDeg, double km) {
        double azimuth = Math.toRadians(azimuthDeg);
        double arc = km / EARTH_RADIUS_KM;
        Vector3D heading = new Vector3D(Math.sin(azimuth), east(), Math.cos(azimuth), north());
        Vector3D there = new Vector3D(Math.cos(arc), direction(), Math.sin(arc), heading);
        return new Position(Math.toDegrees(there.getAlpha()), Math.toDegrees(there.getDelta()));
    }

    /** The way to another place, clockwise from north. */
    public double azimuthDeg(Position other) {
        Vector3D there = other.direction();
        return Math.toDegrees(Math.atan2(there.dotProduct(east()), there.dotProduct(north())));
    }

    /** The unit vector from the centre of the Earth. */
    Vector3D direction() {
        return new Vector3D(Math.toRadians(lonDeg), Math.toRadians(latDeg));
    }

    Vector3D east() {
        return new Vector3D(Math.toRadians(lonDeg + 90), 0);
    }

    Vector3D north() {
        return direction().crossProduct(east());
    }
}
