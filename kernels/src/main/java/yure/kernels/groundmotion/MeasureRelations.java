package yure.kernels.groundmotion;

import static java.lang.Math.log10;
import static java.lang.Math.sqrt;

/** Relations between the levels of different measures at one place. */
public final class MeasureRelations {
    /** Intensity per decade of PGA times PGV. Deduced from the NILIM equations, like the 1.30 and 1.13 below. */
    public static final double INTENSITY_PER_DECADE = 0.978;

    private static final double INTENSITY_AT_UNIT_PRODUCT = 1.30;
    private static final double LOG_SI_OVER_PGV = log10(1.13);

    private MeasureRelations() {}

    public static double logSi(double logPgv) {
        return logPgv + LOG_SI_OVER_PGV;
    }

    public static double logPgvFromSi(double logSi) {
        return logSi - LOG_SI_OVER_PGV;
    }

    public static double intensity(double logPga, double logPgv) {
        return INTENSITY_AT_UNIT_PRODUCT + INTENSITY_PER_DECADE * (logPga + logPgv);
    }

    /** The log of PGA times PGV. */
    public static double logProduct(double intensity) {
        return (intensity - INTENSITY_AT_UNIT_PRODUCT) / INTENSITY_PER_DECADE;
    }

    /** Fujimoto and Midorikawa (2005). */
    public static double intensityFromPgv(double logPgv) {
        // The parabola turns over at 6.1, far beyond any real motion; a wild reading must not fold back.
        double v = Math.min(logPgv, 6);
        double strong = 2.002 + 2.603 * v - 0.213 * v * v;
        return strong >= 4 ? strong : 2.165 + 2.262 * v;
    }

    /** The inverse of {@link #intensityFromPgv}. */
    public static double logPgvFromIntensity(double intensity) {
        if (intensity < 4) {
            return (intensity - 2.165) / 2.262;
        }
        return (2.603 - sqrt(2.603 * 2.603 - 4 * 0.213 * (intensity - 2.002))) / (2 * 0.213);
    }
}
