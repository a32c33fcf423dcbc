package yure.kernels.shakemap;

import java.util.stream.IntStream;
import yure.kernels.geometry.Position;
import yure.kernels.geometry.SourceDistance;
import yure.kernels.mesh.MeshBox;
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

        /** Copies this square's values, row by row, into those of the whole tile. */
        void copyIn(double[] own, double[] ofTile) {
            for (int down = 0; down < side; down++) {
                System.arraycopy(own, down * side, ofTile, offset(0, down), side);
            }
        }

        /** The other way. */
        void copyOut(double[] ofTile, double[] own) {
            for (int down = 0; down < side; down++) {
                System.arraycopy(ofTile, offset(0, down), own, down * side, side);
            }
        }
    }

    boolean isMapped(int offset) {
        return !Float.isNaN(mask[offset]);
    }

    /** Returns where each cell of a box is among its tile's values. The box must lie within one tile. */
    static int[] offsetsOf(MeshBox box) {
        int northWest = MeshTile.offset(box.west(), box.north() - 1);
        return IntStream.range(0, box.columns() * box.rows())
                .map(i -> northWest + i / box.columns() * MeshTile.SIZE + i % box.columns())
                .toArray();
    }

    /** Returns the shortest distance in km from each mapped cell's centre to the fault, and 0 for the other cells. */
    double[] distancesKm(SourceDistance fault) {
        double[] km = new double[MeshTile.CELLS];
        double perKm = 1 / Position.EARTH_RADIUS_KM;
        for (int i = 0; i < MeshTile.CELLS; i++) {
            if (isMapped(i)) {
                km[i] = fault.km(centres.x[i] * perKm, centres.y[i] * perKm, centres.z[i] * perKm);
            }
        }
        return km;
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

    /** Returns the distance in km from the middle of a square to its corners. */
    double radiusKm(Square square) {
        double cellDiagonalKm = centres.distanceKm(0, centres, MeshTile.SIZE + 1);
        return cellDiagonalKm * square.side / 2;
    }
}
