package yure.kernels.impact;

import java.util.stream.IntStream;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;
import yure.kernels.shakemap.IntensityClass;

/** The part of a shake map to look at first. */
final class Focus {
    /** About 60 km each way. */
    private static final int LEAST_CELLS = 220;

    /** Soft ground far away makes a few strong cells, which must not widen the view. */
    private static final double LEFT_OUT = 0.02;

    private Focus() {}

    /** Returns the box of most cells that are within a unit of the largest intensity, or at 6 Lower or more, with a margin. */
    static MeshBox of(MeshRaster intensity, MeshBox map) {
        double from =
                Math.min(IntensityClass.SIX_LOWER.from, intensity.statistics().getMax() - 1);
        int[] columns = new int[map.columns()];
        int[] rows = new int[map.rows()];
        for (MeshTile tile : intensity.tiles()) {
            float[] values = intensity.window(tile.box());
            for (int i = 0; i < values.length; i++) {
                if (values[i] >= from && map.contains(tile.cell(i))) {
                    columns[tile.cell(i).column() - map.west()]++;
                    rows[tile.cell(i).row() - map.south()]++;
                }
            }
        }
        int[] across = span(columns);
        int[] up = span(rows);
        return new MeshBox(map.west() + across[0], map.south() + up[0], map.west() + across[1], map.south() + up[1]);
    }

    private static int[] span(int[] counts) {
        double spare = LEFT_OUT * IntStream.of(counts).sum();
        int first = 0;
        for (long seen = counts[0]; first < counts.length - 1 && seen <= spare; seen += counts[first]) {
            first++;
        }
        int last = counts.length - 1;
        for (long seen = counts[last]; last > first && seen <= spare; seen += counts[last]) {
            last--;
        }
        int margin = Math.max((last - first) / 5, (LEAST_CELLS - (last - first)) / 2);
        return new int[] {first - margin, last + 1 + margin};
    }
}
