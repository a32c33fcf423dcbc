package yure.kernels.source;

import java.util.List;
import yure.kernels.BadInputException;
import yure.kernels.groundmotion.Regime;

/**
 * A fault, a plate boundary or a background zone. Each time it breaks, one of its alternatives happens.
 *
 * @param identified whether it is a particular earthquake that can be named in advance
 * @param alternatives their weights may add up to less than 1, if some of its earthquakes are another source's
 */
public record Source(
        String id,
        String name,
        SourceGroup group,
        boolean identified,
        Regime regime,
        Occurrence occurrence,
        List<Alternative> alternatives) {

    public Source {
        alternatives = List.copyOf(alternatives);
        BadInputException.requireWithin(
                "the sum of the weights",
                alternatives.stream().mapToDouble(Alternative::weight).sum(),
                0,
                1.001);
    }

    /** Each of its ruptures once, though it may be in several alternatives. */
    public List<Rupture> ruptures() {
        return alternatives.stream()
                .flatMap(alternative -> alternative.ruptures().stream())
                .distinct()
                .toList();
    }

    /** That it breaks at all in a period. */
    public double probability(Period period) {
        return occurrence
                .in(period)
                .probability(Math.min(
                        1,
                        alternatives.stream().mapToDouble(Alternative::weight).sum()));
    }

    /** One way of breaking: one earthquake, or several separate ones, as when Nankai follows Tonankai. */
    public record Alternative(double weight, List<Rupture> ruptures) {
        public Alternative {
            BadInputException.requireWithin("weight", weight, 0, 1);
            ruptures = List.copyOf(ruptures);
        }

        public Alternative(double weight, Rupture rupture) {
            this(weight, List.of(rupture));
        }
    }
}
