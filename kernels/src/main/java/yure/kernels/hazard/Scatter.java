package yure.kernels.hazard;

import static java.lang.Math.sqrt;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import yure.kernels.BadInputException;
import yure.kernels.groundmotion.GroundMotionModel;

/** How records scatter about the median: normal in log, perhaps cut off, and renormalised. */
public final class Scatter {
    private static final int STEPS_PER_SIGMA = 512;

    /** Beyond this the normal tail is below 1e-15. */
    public static final double UNCUT = 8;

    private static final double[] TAIL = IntStream.rangeClosed(0, (int) (2 * UNCUT * STEPS_PER_SIGMA) + 1)
            .mapToDouble(i -> tail((double) i / STEPS_PER_SIGMA - UNCUT))
            .toArray();

    /** A place in that table may be a whole number of such parts of a step. */
    private static final int FRACTION_BITS = 40;

    private static final long ONE = 1L << FRACTION_BITS;

    /** The table's change over one such part. */
    private static final double[] FALL = IntStream.range(0, TAIL.length - 1)
            .mapToDouble(i -> (TAIL[i + 1] - TAIL[i]) / ONE)
            .toArray();

    private final double below;
    private final double above;
    private final double fixedSigma;
    private final double cutTail;
    private final double scale;

    /**
     * The scatter is cut off at so many sigmas below and above the median.
     *
     * @param sigma in log10, to use instead of the model's; it may be 0
     */
    public Scatter(double below, double above, OptionalDouble sigma) {
        this.below = BadInputException.requireWithin("truncation", below, 0.5, UNCUT);
        this.above = BadInputException.requireWithin("truncation", above, 0.5, UNCUT);
        sigma.ifPresent(value -> BadInputException.requireWithin("sigma", value, 0, 1));
        fixedSigma = sigma.orElse(Double.NaN);
        cutTail = tail(above);
        scale = 1 / (tail(-below) - cutTail);
    }

    private static double tail(double z) {
        return Erf.erfc(z / sqrt(2)) / 2;
    }

    /** False if exceedance is nearly a step, which a table by distance would blur. */
    boolean isSmooth() {
        return !(fixedSigma < 0.1);
    }

    private double perSigma(GroundMotionModel.Motion motion) {
        return 1 / Math.max(1e-300, Double.isNaN(fixedSigma) ? motion.sigma() : fixedSigma);
    }

    private double exceeding(double z) {
        if (z <= -below || z >= above) {
            return z < 0 ? 1 : 0;
        }
        double at = (z + UNCUT) * STEPS_PER_SIGMA;
        int i = (int) at;
        return (TAIL[i] + (at - i) * (TAIL[i + 1] - TAIL[i]) - cutTail) * scale;
    }

    /** The chance that the motion, raised by the shift, exceeds the level. */
    double exceeding(GroundMotionModel.Motion motion, double shift, double level) {
        return exceeding((level - shift - motion.level()) * perSigma(motion));
    }

    /** Adds weight times that chance, for each of some rising levels. */
    void addExceeding(GroundMotionModel.Motion motion, double shift, double weight, double[] levels, double[] sums) {
        double perSigma = perSigma(motion);
        double median = motion.level() + shift;
        int i = 0;
        // Most levels of a near earthquake are sure to be exceeded.
        for (double sure = median - below / perSigma; i < levels.length && levels[i] < sure; i++) {
            sums[i] += weight;
        }
        // With no scatter there is nothing between sure and impossible.
        if (perSigma > 1e9) {
            return;
        }
        // The same as exceeding(z), with what does not depend on the level taken out of the loop.
        double perLevel = perSigma * STEPS_PER_SIGMA;
        double atZero = UNCUT * STEPS_PER_SIGMA - median * perLevel;
        double end = (above + UNCUT) * STEPS_PER_SIGMA;
        double factor = weight * scale;
        for (; i < levels.length; i++) {
            double at = atZero + levels[i] * perLevel;
            if (at >= end) {
                return;
            }
            int step = (int) at;
            sums[i] += factor * (TAIL[step] + (at - step) * (TAIL[step + 1] - TAIL[step]) - cutTail);
        }
    }

    /** The same, and quicker if the levels are evenly spaced: the place in the table then moves by adding integers. */
    void addExceeding(GroundMotionModel.Motion motion, double shift, double weight, Levels levels, double[] sums) {
        double perSigma = perSigma(motion);
        if (!(levels.step > 0) || perSigma > 1e3) {
            addExceeding(motion, shift, weight, levels.values, sums);
            return;
        }
        double sigmasPerLevel = levels.step * perSigma;
        double lowestZ = (levels.values[0] - motion.level() - shift) * perSigma;
        int sure = levelsBelow((-below - lowestZ) / sigmasPerLevel, levels);
        int possible = levelsBelow((above - lowestZ) / sigmasPerLevel, levels);
        for (int i = 0; i < sure; i++) {
            sums[i] += weight;
        }
        long at = (long) (Math.max(0, lowestZ + sure * sigmasPerLevel + UNCUT) * STEPS_PER_SIGMA * ONE);
        long stride = (long) (sigmasPerLevel * STEPS_PER_SIGMA * ONE);
        double factor = weight * scale;
        for (int i = sure; i < possible; i++, at += stride) {
            int step = (int) (at >> FRACTION_BITS);
            sums[i] += factor * (TAIL[step] - cutTail + (at & (ONE - 1)) * FALL[step]);
        }
    }

    private static int levelsBelow(double place, Levels levels) {
        return Math.max(0, Math.min(levels.count(), (int) Math.ceil(place)));
    }
}
