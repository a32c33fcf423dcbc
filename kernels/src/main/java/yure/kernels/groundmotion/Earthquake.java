package yure.kernels.groundmotion;

import java.util.List;
import java.util.stream.Stream;
import yure.kernels.BadInputException;
import yure.kernels.geometry.DeepPoint;
import yure.kernels.geometry.FaultDistance;
import yure.kernels.geometry.FaultPlane;
import yure.kernels.geometry.PointCloud;
import yure.kernels.geometry.SourceDistance;

/**
 * An earthquake's source.
 *
 * @param mw moment magnitude, not JMA's Mj
 * @param planes the fault, if it is given as planes
 * @param points the fault, if it is given as points on it. With neither, the earthquake is a point source.
 */
public record Earthquake(
        DeepPoint hypocentre, double mw, Tectonics tectonics, List<FaultPlane> planes, List<DeepPoint> points) {
    public Earthquake(DeepPoint hypocentre, double mw, Tectonics tectonics, List<FaultPlane> planes) {
        this(hypocentre, mw, tectonics, planes, List.of());
    }

    public Earthquake {
        if (!planes.isEmpty() && !points.isEmpty()) {
            throw new BadInputException("a fault is either planes or points, not both");
        }
        points = List.copyOf(points);
        BadInputException.requireWithin("mw", mw, 3, 9.6);
        planes = List.copyOf(planes);
    }

    public double depthKm() {
        return hypocentre.depthKm();
    }

    /** The hypocentre, and every corner or point of the fault. */
    public List<DeepPoint> extent() {
        return Stream.of(
                        Stream.of(hypocentre),
                        planes.stream().flatMap(plane -> plane.corners().stream()),
                        points.stream())
                .flatMap(part -> part)
                .toList();
    }

    public SourceDistance faultDistance() {
        return planes.isEmpty()
                ? new PointCloud(points.isEmpty() ? List.of(hypocentre) : points)
                : new FaultDistance(planes);
    }
}
