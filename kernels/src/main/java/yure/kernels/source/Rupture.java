package yure.kernels.source;

import yure.kernels.BadInputException;
import yure.kernels.groundmotion.Locality;

/**
 * One earthquake's place and possible sizes.
 *
 * @param name "" unless it has one of its own
 * @param depthKm the source depth D of the attenuation equations
 */
public record Rupture(String name, Surface surface, Magnitudes magnitudes, double depthKm) {
    public Rupture {
        BadInputException.requireWithin("depth (km)", depthKm, 0, 700);
    }

    /** None of its earthquakes is nearer the site. */
    public double nearestKm(Locality site) {
        return surface.nearestKm(site, magnitudes.largestMw());
    }
}
