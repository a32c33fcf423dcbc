package yure.kernels.impact;

import java.util.Optional;
import yure.kernels.Internal;

/**
 * A municipality before any earthquake.
 *
 * @param residents empty if it has no imported boundary, and so is known only by its centre
 */
@Internal
public record Town(Area area, Optional<Settlement.Residents> residents) {}
