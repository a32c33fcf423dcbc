package yure.kernels.groundmotion;

import static java.lang.Math.log10;

import java.util.Locale;

/**
 * A measure of shaking. Equations, residuals and sigmas work on its <em>level</em>: log10 of an amplitude, or the
 * intensity itself.
 */
public enum Measure {
    PGA("Gal"),
    PGV("cm/s"),
    SI("cm/s"),
    INTENSITY("JMA instrumental intensity");

    private final String unit;

    Measure(String unit) {
        this.unit = unit;
    }

    /** The name in files, columns and layers. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String unit() {
        return unit;
    }

    public double level(double value) {
        return this == INTENSITY ? value : log10(value);
    }

    public double value(double level) {
        return this == INTENSITY ? level : Math.exp(level * 2.302585092994046);
    }

    /** How far the level rises when the motion grows tenfold. */
    public double levelsPerDecade() {
        return this == INTENSITY ? 2 : 1;
    }
}
