package yure.kernels.groundmotion;

import java.util.List;
import yure.kernels.BadInputException;
import yure.kernels.geometry.DeepPoint;
import yure.kernels.geometry.FaultDistance;
import yure.kernels.geometry.FaultPlane;

/**
 * An earthquake's source.
 *
 * @param mw moment magnitude, not JMA's Mj
 * @param planes the fault, or none for a point source
 */
public record Earthquake(DeepPoint hypocentre, double mw, Tectonics tectonics, List<FaultPlane> planes) {
    public Earthquake {
        BadInputException.requireWithin("mw", mw, 3, 9.6);
        planes = List.copyOf(planes);
    }

    public double depthKm() {
        return hypocentre.depthKm();
    }

    public FaultDistance faultDistance() {
        return new FaultDistance(hypocentre, planes);
    }
}
