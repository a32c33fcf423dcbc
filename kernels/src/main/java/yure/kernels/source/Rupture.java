package yure.kernels.source;

import yure.kernels.BadInputException;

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
}
