package yure.kernels.source;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** The distribution of intervals between earthquakes in the long-term evaluations: the inverse Gaussian. */
record BrownianPassageTime(double meanYears, double aperiodicity) {
    private static final int STEPS = 400;
    private static final double NEGLIGIBLE = 1e-7;

    /**
     * The log of the chance that an interval is longer than t: 1 - F, with F = Phi(u1) + exp(2 / alpha^2) Phi(-u2).
     *
     * <p>Written that way the second term overflows, and far past the mean the two cancel. But u2^2 - u1^2 is 4 /
     * alpha^2, so both terms share the factor exp(-u1^2 / 2), and what is left of each is Mills' ratio.
     */
    double logSurvival(double years) {
        if (years <= 0) {
            return 0;
        }
        double root = sqrt(years / meanYears);
        double u1 = (root - 1 / root) / aperiodicity;
        double u2 = (root + 1 / root) / aperiodicity;
        double logDensity = -u1 * u1 / 2 - Math.log(2 * Math.PI) / 2;
        return u1 < 0
                ? Math.log1p(-Math.exp(logDensity) * (mills(-u1) + mills(u2)))
                : logDensity + Math.log(mills(u1) - mills(u2));
    }

    /** The normal tail beyond u over the normal density at u, for u of 0 or more. */
    private static double mills(double u) {
        if (u < 4) {
            return Erf.erfc(u / sqrt(2)) * sqrt(Math.PI / 2) * Math.exp(u * u / 2);
        }
        double fraction = u;
        for (int k = 60; k >= 1; k--) {
            fraction = u + k / fraction;
        }
        return 1 / fraction;
    }

    /** The chances of at least 1, 2, ... events in a period, given a quiet time before it. */
    double[] atLeast(double elapsedYears, double years) {
        double quiet = logSurvival(elapsedYears);
        DoubleUnaryOperator firstBy = time -> -Math.expm1(logSurvival(elapsedYears + time) - quiet);
        List<Double> chances = new ArrayList<>(List.of(firstBy.applyAsDouble(years)));
        double[] first = new double[0];
        for (int more = 1; ; more++) {
            // The sum of n intervals has the same distribution, with n times the mean.
            BrownianPassageTime rest = new BrownianPassageTime(more * meanYears, aperiodicity / sqrt(more));
            if (-Math.expm1(rest.logSurvival(years)) < NEGLIGIBLE) {
                return chances.stream().mapToDouble(Double::doubleValue).toArray();
            }
            if (more == 1) {
                first = IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(i -> firstBy.applyAsDouble(years * i / STEPS))
                        .toArray();
            }
            double chance = 0;
            for (int i = 0; i < STEPS; i++) {
                chance -= (first[i + 1] - first[i]) * Math.expm1(rest.logSurvival(years * (1 - (i + 0.5) / STEPS)));
            }
            chances.add(chance);
        }
    }
}
