package yure.kernels.geometry;

import yure.kernels.BadInputException;

/** A point in the Earth. Depth is positive downwards. */
public record DeepPoint(Position position, double depthKm) {
    public DeepPoint {
        BadInputException.requireWithin("depth (km, positive downwards)", depthKm, 0, 700);
        // Distances to a fault are accurate only within a few thousand km of it.
        BadInputException.requireWithin("the longitude of an earthquake near Japan", position.lonDeg(), 115, 160);
        BadInputException.requireWithin("the latitude of an earthquake near Japan", position.latDeg(), 15, 52);
    }

    public DeepPoint(double lonDeg, double latDeg, double depthKm) {
        this(new Position(lonDeg, latDeg), depthKm);
    }
}
