package yure.kernels.shakemap;

import java.util.stream.IntStream;
import yure.kernels.mesh.MeshTile;

/** The cells of one tile: where their centres are, and which of them are mapped. */
final class TileCells {
    final MeshTile tile;
    final Points centres = new Points(MeshTile.CELLS);
    private final float[] mask;

    /** A cell is mapped where the mask is not NaN. */
    TileCells(MeshTile tile, float[] mask) {
        this.tile = tile;
        this.mask = mask;
        centres.setGrid(
                tile,
                0,
                0,
                IntStream.range(0, MeshTile.SIZE).mapToDouble(i -> i + 0.5).toArray());
    }

    /** A square part of the tile, in cells from its north-west corner. */
    record Square(int left, int top, int side) {
        static final Square WHOLE = new Square(0, 0, MeshTile.SIZE);

        Square quarter(int eastHalf, int southHalf) {
            return new Square(left + eastHalf * side / 2, top + southHalf * side / 2, side / 2);
        }

        int offset(int across, int down) {
            return (top + down) * MeshTile.SIZE + left + across;
        }
    }

    boolean isMapped(int offset) {
        return !Float.isNaN(mask[offset]);
    }

    boolean anyMapped(Square square) {
        for (int down = 0; down < square.side; down++) {
            for (int across = 0; across < square.side; across++) {
                if (isMapped(square.offset(across, down))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The middle of a square, as a single point. */
    Points middle(Square square) {
        Points middle = new Points(1);
        middle.setGrid(tile, square.left, square.top, new double[] {square.side / 2.0});
        return middle;
    }

    /** From the middle of a square to its corners. */
    double radiusKm(Square square) {
        double cellDiagonalKm = centres.distanceKm(0, centres, MeshTile.SIZE + 1);
        return cellDiagonalKm * square.side / 2;
    }
}
