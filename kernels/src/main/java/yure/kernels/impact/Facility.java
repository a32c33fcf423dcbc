package yure.kernels.impact;

import java.util.Map;
import java.util.OptionalDouble;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.CellSet;

/**
 * A site of the user's own.
 *
 * @param id the user's, or ""
 * @param category the user's word for its kind, or ""
 * @param position of a point, or the start of a line or an area
 * @param cells all that it touches
 * @param station the name of one that stands for it, or ""
 * @param thresholds the shaking from which it is to be inspected
 */
@Internal
public record Facility(
        String id,
        String name,
        String category,
        Position position,
        CellSet cells,
        OptionalDouble avs30Mps,
        String station,
        Map<Measure, Double> thresholds) {
    /** A pipeline of 1,000 km has about 5,000. */
    private static final int MOST_CELLS = 200_000;

    public Facility {
        if (id.isEmpty() && name.isEmpty()) {
            throw new BadInputException("it needs a name or an id");
        }
        if (cells.size() > MOST_CELLS) {
            throw new BadInputException("it spreads over more than " + MOST_CELLS + " cells");
        }
        avs30Mps.ifPresent(mps -> BadInputException.requireWithin("avs30 (m/s)", mps, 50, 3000));
        thresholds.forEach((measure, value) -> BadInputException.requireWithin(
                "threshold_" + measure.key(),
                value,
                measure == Measure.PGA ? 5 : 0.5,
                switch (measure) {
                    case INTENSITY -> 7;
                    case PGA -> 5000;
                    case PGV, SI -> 500;
                }));
        thresholds = Map.copyOf(thresholds);
    }
}
