package yure.kernels.impact;

import java.util.OptionalInt;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;

/**
 * How hard one port, or one district of a port, shook.
 *
 * @param district its number, if it is one
 * @param portClass such as 地方港湾, or ""
 * @param bedrockPgaGal the PGA, taken down to engineering bedrock
 * @param level1PgaGal on the same bedrock, or NaN if it has none
 */
@Internal
public record PortShaking(
        int rank,
        OptionalInt district,
        String name,
        String englishName,
        String portClass,
        Position position,
        double intensity,
        double pgvCmps,
        double pgaGal,
        double bedrockPgaGal,
        double level1PgaGal) {
    public double ratio() {
        return bedrockPgaGal / level1PgaGal;
    }
}
