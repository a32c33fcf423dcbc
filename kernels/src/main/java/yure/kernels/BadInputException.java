package yure.kernels;

import java.util.function.Supplier;

/** Input that cannot be used. The message is for the user: it names the place and the cause, and holds no secret. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    /** Returns the value if it lies in the closed range, which NaN never does. */
    public static double requireWithin(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new BadInputException(
                    what + " must be " + plain(least) + " to " + plain(most) + ", but is " + plain(value));
        }
        return value;
    }

    /** Runs a step and puts the place (a file, a line, an input) in front of any refusal. */
    public static <T> T at(String place, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw new BadInputException(place + ": " + e.getMessage());
        }
    }

    private static String plain(double value) {
        return Double.toString(value).replaceFirst("\\.0$", "");
    }
}
