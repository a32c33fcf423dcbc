package yure.kernels.site;

import static java.lang.Math.log10;

import yure.kernels.groundmotion.Measure;
import yure.kernels.groundmotion.MeasureRelations;
import yure.kernels.groundmotion.Trend;

/**
 * What the ground of one site adds to the level on bedrock of 700 m/s.
 *
 * <p>These formulas stand in for table 2 of the NILIM procedure, which was not recovered. The PGV exponent is that of
 * Fujimoto and Midorikawa (2006). The PGA exponent and its dependence on strain are recalled from the same paper and
 * unconfirmed. The procedure also lowers PGV at high strain, by a law that is not known here, so PGV stays linear.
 */
public final class Amplification {
    /** The range of the formulas. Ground outside it is treated as being at the nearer end. */
    public static final double SOFTEST_MPS = 100;

    public static final double HARDEST_MPS = 1500;

    private static final double PGV_EXPONENT = -0.852;
    private static final double PGA_EXPONENT = -0.773;
    private static final double LOG_YIELD_STRAIN = log10(3e-4);

    /** Pseudo effective strain is 0.004 PGV / AVS30, with PGV in cm/s and AVS30 in m/s. */
    private static final double LOG_STRAIN_PER_PGV_ON_BEDROCK = log10(0.004 / Trend.BEDROCK_MPS);

    private final double logVelocityRatio;

    private Amplification(double logVelocityRatio) {
        this.logVelocityRatio = logVelocityRatio;
    }

    public static Amplification of(double avs30Mps) {
        return new Amplification(log10(Math.max(SOFTEST_MPS, Math.min(HARDEST_MPS, avs30Mps)) / Trend.BEDROCK_MPS));
    }

    /** The gain in weak shaking. */
    public double linear(Measure measure) {
        return gain(measure, Double.NEGATIVE_INFINITY);
    }

    /** The gain when the surface moves at the given PGV. Steps 3 and 7 both use it, down and up. */
    public double gain(Measure measure, double surfaceLogPgv) {
        return logVelocityRatio
                * switch (measure) {
                    case PGV, SI -> PGV_EXPONENT;
                    case PGA -> pgaExponent(surfaceLogPgv);
                    case INTENSITY ->
                        MeasureRelations.INTENSITY_PER_DECADE * (pgaExponent(surfaceLogPgv) + PGV_EXPONENT);
                };
    }

    private double pgaExponent(double surfaceLogPgv) {
        double logStrain = LOG_STRAIN_PER_PGV_ON_BEDROCK + surfaceLogPgv - logVelocityRatio;
        return logStrain < LOG_YIELD_STRAIN ? PGA_EXPONENT : Math.min(0, 2.042 + 0.799 * logStrain);
    }
}
