package yure.kernels.groundmotion;

/** The median level of one measure in one earthquake, against the shortest distance to the fault. */
@FunctionalInterface
public interface Attenuation {
    double level(double distanceKm);
}
