package yure.kernels.site;

import org.jspecify.annotations.Nullable;
import yure.kernels.Internal;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;

/**
 * Works out the {@link Surroundings} of cells. Each mean tapers linearly to nothing, east-west and north-south, so that
 * a patch of soft ground leaves no square on the map.
 *
 * @param landform J-SHIS's JCODE, 1 to 22, where it is known
 */
@Internal
public record GroundModel(MeshRaster avs30Mps, MeshRaster landform) {
    /** No cell further off than this counts. */
    public static final int REACH_CELLS = 16;

    /** Cells from the middle to where the weight is 0: columns, then rows. */
    private static final Taper NEAR = new Taper(5, 6);

    private static final Taper WIDE = new Taper(13, REACH_CELLS);

    /** Intensity added by each landform, from 1 (mountain) to 22 (rocky shore): for its share nearby, and in the cell. */
    private static final double[] NEARBY = {
        -.07, -.09, -.02, .03, -.04, .02, -.09, .05, .07, .15, -.04, .02, .03, -.01, .11, .07, -.10, .04, .12, -.08,
        -.09, -.09
    };

    private static final double[] IN_CELL = {
        -.01, -.02, -.04, .06, -.01, .01, -.04, .02, -.02, 0, -.03, .02, .01, .04, -.02, 0, 0, .01, -.01, .05, 0, -.01
    };

    /** Where the landform is unknown, AVS30 stands in for it, by the slope of one on the other. */
    private static final double UNKNOWN_PER_LOG_RATIO = -0.15;

    private record Taper(int columns, int rows) {}

    static double logRatio(double avs30Mps) {
        return Math.log10(ratio(avs30Mps));
    }

    private static double ratio(double avs30Mps) {
        return Math.max(Amplification.SOFTEST_MPS, Math.min(Amplification.HARDEST_MPS, avs30Mps))
                / Ground.DEFAULT_AVS30_MPS;
    }

    /** Those of average ground if the cell has no AVS30. */
    public Surroundings at(MeshCell cell) {
        Surroundings found = over(new MeshBox(cell.column(), cell.row(), cell.column() + 1, cell.row() + 1))[0];
        return found == null ? Surroundings.AVERAGE : found;
    }

    /** Returns the surroundings of each cell of the box, west to east from the north row down; null where there is no AVS30. */
    public @Nullable Surroundings[] over(MeshBox box) {
        MeshBox padded = new MeshBox(
                box.west() - WIDE.columns, box.south() - WIDE.rows, box.east() + WIDE.columns, box.north() + WIDE.rows);
        float[] mps = avs30Mps.window(padded);
        float[] forms = landform.window(padded);
        double[] land = new double[mps.length];
        double[] own = new double[mps.length];
        double[] weight = new double[mps.length];
        double[] weightedOwn = new double[mps.length];
        double[] weightedForm = new double[mps.length];
        for (int i = 0; i < mps.length; i++) {
            if (!Float.isNaN(mps[i])) {
                land[i] = 1;
                own[i] = logRatio(mps[i]);
                // (400 / AVS30)^2: people, and so instruments, are in the valley and not on the slope beside it.
                weight[i] = 1 / Math.pow(ratio(mps[i]), 2);
                weightedOwn[i] = weight[i] * own[i];
                weightedForm[i] = weight[i] * ofLandform(NEARBY, forms[i], UNKNOWN_PER_LOG_RATIO * own[i]);
            }
        }
        double[] nearWeight = sums(weight, NEAR, box);
        double[] nearOwn = sums(weightedOwn, NEAR, box);
        double[] nearForm = sums(weightedForm, NEAR, box);
        double[] wideLand = sums(land, WIDE, box);
        double[] wideOwn = sums(own, WIDE, box);
        @Nullable Surroundings[] result = new Surroundings[nearWeight.length];
        for (int i = 0; i < result.length; i++) {
            int at = (i / box.columns() + WIDE.rows) * padded.columns() + i % box.columns() + WIDE.columns;
            if (land[at] > 0) {
                result[i] = new Surroundings(
                        own[at],
                        nearOwn[i] / nearWeight[i],
                        wideOwn[i] / wideLand[i],
                        nearForm[i] / nearWeight[i] + ofLandform(IN_CELL, forms[at], 0));
            }
        }
        return result;
    }

    private static double ofLandform(double[] table, float code, double ifUnknown) {
        return code >= 1 && code <= table.length ? table[(int) code - 1] : ifUnknown;
    }

    /**
     * The tapered sum round each cell of the box, of values that reach {@link #WIDE} beyond it. Weights that fall linearly to 0
     * at r cells give S(i + r) - 2 S(i) + S(i - r), where S is the running sum of the running sum of all before i.
     */
    private static double[] sums(double[] values, Taper taper, MeshBox box) {
        int columns = box.columns();
        int width = columns + 2 * WIDE.columns;
        int height = box.rows() + 2 * WIDE.rows;
        double[] along = new double[width];
        double[] once = new double[columns];
        double[] down = new double[height * columns];
        for (int row = 0; row + 1 < height; row++) {
            double running = 0;
            for (int i = 1; i < width; i++) {
                running += values[row * width + i - 1];
                along[i] = along[i - 1] + running;
            }
            for (int column = 0; column < columns; column++) {
                int i = column + WIDE.columns;
                once[column] += along[i + taper.columns] - 2 * along[i] + along[i - taper.columns];
                down[(row + 1) * columns + column] = down[row * columns + column] + once[column];
            }
        }
        double[] sums = new double[columns * box.rows()];
        int reach = taper.rows * columns;
        for (int cell = 0; cell < sums.length; cell++) {
            int i = cell + WIDE.rows * columns;
            sums[cell] = down[i + reach] - 2 * down[i] + down[i - reach];
        }
        return sums;
    }
}
