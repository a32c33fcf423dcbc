package yure.kernels.source;

import yure.kernels.geometry.Position;

/**
 * A past earthquake.
 *
 * @param magnitude on JMA's scale, or estimated from damage
 */
public record Epicentre(int year, String place, Position position, double magnitude) {}
