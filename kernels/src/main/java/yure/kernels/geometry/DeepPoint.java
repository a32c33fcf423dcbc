package yure.kernels.geometry;

import yure.kernels.BadInputException;

/** A point in the Earth. Depth is positive downwards. */
public record DeepPoint(Position position, double depthKm) {
    public DeepPoint {
        BadInputException.requireWithin("depth (km, positive downwards)", depthKm, 0, 700);
    }

    public DeepPoint(double lonDeg, double latDeg, double depthKm) {
        this(new Position(lonDeg, latDeg), depthKm);
    }
}
