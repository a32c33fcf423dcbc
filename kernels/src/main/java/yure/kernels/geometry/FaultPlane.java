package yure.kernels.geometry;

import java.util.List;
import java.util.stream.Stream;
import yure.kernels.BadInputException;

/** One piece of a fault, by its corners in order round the edge. They need not be exactly coplanar. */
public record FaultPlane(DeepPoint topStart, DeepPoint topEnd, DeepPoint bottomEnd, DeepPoint bottomStart) {

    /** A rectangle whose top edge runs from a corner along the strike, and which dips to the right of it. */
    public static FaultPlane rectangle(
            DeepPoint topStart, double lengthKm, double widthKm, double strikeDeg, double dipDeg) {
        BadInputException.requireWithin("length (km)", lengthKm, 0.01, 1500);
        BadInputException.requireWithin("width (km)", widthKm, 0.01, 500);
        BadInputException.requireWithin("strike (degrees)", strikeDeg, -360, 360);
        BadInputException.requireWithin("dip (degrees)", dipDeg, 0, 180);
        double acrossKm = widthKm * Math.cos(Math.toRadians(dipDeg));
        double bottomKm = topStart.depthKm() + widthKm * Math.sin(Math.toRadians(dipDeg));
        Position start = topStart.position();
        // Every corner is laid off from the first, because the azimuth of a long edge turns along it.
        Position opposite =
                start.moved(strikeDeg + Math.toDegrees(Math.atan2(acrossKm, lengthKm)), Math.hypot(acrossKm, lengthKm));
        return new FaultPlane(
                topStart,
                new DeepPoint(start.moved(strikeDeg, lengthKm), topStart.depthKm()),
                new DeepPoint(opposite, bottomKm),
                new DeepPoint(start.moved(strikeDeg + 90, acrossKm), bottomKm));
    }

    public List<DeepPoint> corners() {
        return List.of(topStart, topEnd, bottomEnd, bottomStart);
    }

    /** The corners, and the first again. */
    public List<DeepPoint> ring() {
        return Stream.concat(corners().stream(), Stream.of(topStart)).toList();
    }
}
