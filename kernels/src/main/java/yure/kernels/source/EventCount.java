package yure.kernels.source;

import yure.kernels.Internal;

/** The distribution of the number of times a source breaks in a period: Poisson, a list of chances, or a mix of both. */
public final class EventCount {
    private final double poissonShare;
    private final double poissonMean;

    /** The chances of at least one event, at least two, and so on. */
    private final double[] atLeast;

    EventCount(double poissonShare, double poissonMean, double[] atLeast) {
        this.poissonShare = poissonShare;
        this.poissonMean = poissonMean;
        this.atLeast = atLeast;
    }

    /**
     * The chance that some event exceeds a level, if each does with chance q. With one event at most it is P q, and for
     * Poisson 1 - exp(-nu T q).
     */
    public double probability(double q) {
        double sum = 0;
        for (int i = atLeast.length - 1; i >= 0; i--) {
            sum = atLeast[i] + (1 - q) * sum;
        }
        return poissonShare == 0
                ? q * sum
                : (1 - poissonShare) * q * sum + poissonShare * probabilityOf(poissonMean * q);
    }

    /** Returns 1 - exp(-hazard), within 1e-12 of itself. Java 17's {@code expm1} is a native call, and many times slower. */
    @Internal
    public static double probabilityOf(double hazard) {
        return hazard < 1e-3
                ? hazard * (1 - hazard * (1.0 / 2 - hazard * (1.0 / 6 - hazard / 24)))
                : 1 - Math.exp(-hazard);
    }

    /** -ln(1 - probability). Independent sources' hazards add. */
    public double hazard(double q) {
        if (poissonShare == 1) {
            return poissonMean * q;
        }
        double p = Math.min(probability(q), 1 - 1e-15);
        // The series is exact to 1e-9 here, and several times quicker.
        return p < 0.01 ? p * (1 + p * (1.0 / 2 + p * (1.0 / 3 + p / 4))) : -Math.log(1 - p);
    }
}
