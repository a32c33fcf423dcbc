package yure.kernels.impact;

import java.util.SortedMap;
import yure.kernels.Internal;

/**
 * The residents of one first mesh (about 80 km square), by squares of one size. A square that is not listed has none.
 *
 * @param firstMesh its code of four digits
 * @param side of a square in cells: 1, 2 or 4
 * @param edition the year, if it is known, and the table
 * @param people by the {@link CellSet#key} of each square's south-west cell
 */
@Internal
public record Census(int firstMesh, int side, String edition, SortedMap<Integer, Integer> people) {
    private static final int FIRST = 320;

    public Census {
        if (side != 1 && side != 2 && side != 4) {
            throw new IllegalArgumentException("A square is 1, 2 or 4 cells wide");
        }
    }

    public static int firstMeshOf(int column, int row) {
        return row / FIRST * 100 + column / FIRST - 100;
    }

    public long total() {
        return people.values().stream().mapToLong(Integer::longValue).sum();
    }
}
