package yure.kernels.impact;

import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;

/**
 * A port in MLIT's list.
 *
 * @param code MLIT's, or ""
 * @param rank such as 重要港湾, or ""
 */
@Internal
public record Harbour(String code, String name, String rank, Position position) {
    public Harbour {
        if (name.isBlank()) {
            throw new BadInputException("the port has no name");
        }
    }
}
