package yure.kernels.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import yure.kernels.geometry.Position;

/** Turns coastlines into cells. */
public final class LandMask {
    private LandMask() {}

    /** Gives the value to each cell whose centre lies inside an odd number of the closed rings. */
    public static MeshRaster fill(List<List<Position>> rings, float value) {
        Map<Integer, List<Double>> crossingsByRow = new HashMap<>();
        for (List<Position> ring : rings) {
            for (int i = 1; i < ring.size(); i++) {
                Position a = ring.get(i - 1);
                Position b = ring.get(i);
                double rowA = a.latDeg() * MeshCell.ROWS_PER_DEGREE - 0.5;
                double rowB = b.latDeg() * MeshCell.ROWS_PER_DEGREE - 0.5;
                for (int row = (int) Math.ceil(Math.min(rowA, rowB)); row < Math.max(rowA, rowB); row++) {
                    double lonDeg = a.lonDeg() + (b.lonDeg() - a.lonDeg()) * (row - rowA) / (rowB - rowA);
                    crossingsByRow
                            .computeIfAbsent(row, unused -> new ArrayList<>())
                            .add(lonDeg * MeshCell.COLUMNS_PER_DEGREE - 0.5);
                }
            }
        }
        MeshRaster.Builder land = new MeshRaster.Builder();
        crossingsByRow.forEach((row, crossings) -> {
            Collections.sort(crossings);
            for (int i = 1; i < crossings.size(); i += 2) {
                double end = crossings.get(i);
                for (int column = (int) Math.ceil(crossings.get(i - 1)); column < end; column++) {
                    land.put(column, row, value);
                }
            }
        });
        return land.build();
    }
}
