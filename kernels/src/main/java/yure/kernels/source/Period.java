package yure.kernels.source;

import static java.lang.Math.pow;

import yure.kernels.BadInputException;

/**
 * The years over which a probability is taken.
 *
 * @param fromYear 2026 is the first of January 2026
 */
public record Period(double fromYear, double years) {
    public Period {
        BadInputException.requireWithin("from", fromYear, 1000, 3000);
        BadInputException.requireWithin("years", years, 0.01, 1000);
    }

    /** The probability in this period that goes with 10 % in 50 years: 6.1 % in 30, 2.1 % in 10. */
    public double tenPercentInFiftyYears() {
        return 1 - pow(0.9, years / 50);
    }
}
