package yure.kernels.impact;

import java.util.BitSet;
import yure.kernels.mesh.CellSet;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;

/** Finds the municipality for land that the boundaries leave out, such as a coast, an islet or reclaimed ground. */
final class NearestOwner {
    /** Cells are searched in blocks of so many each way. */
    private static final int BLOCK = 16;

    /** A cell is about 1.2 times as wide as it is high. */
    private static final double WIDTH_SQUARED = 1.45;

    private final MeshRaster claimed;

    /** Has a value for each block with a claimed cell. */
    private final MeshRaster blocks;

    /** Some cell must be claimed. */
    NearestOwner(MeshRaster claimed) {
        this.claimed = claimed;
        blocks = claimed.overview(BLOCK);
    }

    /** Returns the code of the nearest claimed cell. */
    float to(MeshCell cell) {
        float code = claimed.get(cell.column(), cell.row());
        if (!Float.isNaN(code)) {
            return code;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int ring = 0; ring < 2 || Math.pow((ring - 1.0) * BLOCK, 2) < least; ring++) {
            for (int y = -ring; y <= ring; y++) {
                for (int x = -ring; x <= ring; x += Math.abs(y) == ring ? 1 : 2 * ring) {
                    int blockX = cell.column() / BLOCK + x;
                    int blockY = cell.row() / BLOCK + y;
                    for (int i = Float.isNaN(blocks.get(blockX, blockY)) ? BLOCK * BLOCK : 0; i < BLOCK * BLOCK; i++) {
                        int east = blockX * BLOCK + i % BLOCK - cell.column();
                        int north = blockY * BLOCK + i / BLOCK - cell.row();
                        double squared = WIDTH_SQUARED * east * east + (double) north * north;
                        float there =
                                squared < least ? claimed.get(cell.column() + east, cell.row() + north) : Float.NaN;
                        if (!Float.isNaN(there)) {
                            least = squared;
                            code = there;
                        }
                    }
                }
            }
        }
        return code;
    }

    /**
     * For boundaries of only some prefectures, whose neighbours must not be taken for their coast. It removes the strays that
     * are more than so many cells from any claimed one, and those within as many cells of such a stray.
     */
    void keepCoastal(BitSet strays, int cells) {
        BitSet near = new BitSet();
        claimed.forEachCell((column, row, code) -> near.set(CellSet.key(column, row)));
        BitSet far = (BitSet) strays.clone();
        far.andNot(grown(near, cells));
        strays.andNot(grown(far, cells + 1));
    }

    private static BitSet grown(BitSet keys, int cells) {
        BitSet grown = new BitSet();
        int columns = MeshBox.JAPAN.columns();
        for (int from = keys.nextSetBit(0); from >= 0; ) {
            int to = keys.nextClearBit(from);
            for (int rows = -cells; rows <= cells; rows++) {
                grown.set(Math.max(0, from - cells + rows * columns), Math.max(0, to + cells + rows * columns));
            }
            from = keys.nextSetBit(to);
        }
        return grown;
    }
}
