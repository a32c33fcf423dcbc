package yure.kernels.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;

/** Turns coastlines into cells. */
public final class LandMask {
    private static final MeshBox EVERYWHERE = MeshBox.covering(-180, -90, 180, 90);

    private LandMask() {}

    /** Gives the value to each cell whose centre lies inside an odd number of the closed rings. */
    public static MeshRaster fill(List<List<Position>> rings, float value) {
        return fill(rings, value, EVERYWHERE);
    }

    /** The same within a box. */
    @Internal
    public static MeshRaster fill(List<List<Position>> rings, float value, MeshBox box) {
        MeshRaster.Builder land = new MeshRaster.Builder();
        forEachInside(
                rings.stream()
                        .map(ring -> ring.stream()
                                .flatMapToDouble(corner -> DoubleStream.of(corner.lonDeg(), corner.latDeg()))
                                .toArray())
                        .toList(),
                box,
                (column, row) -> land.put(column, row, value));
        return land.build();
    }

    /** Hears of one cell. */
    @FunctionalInterface
    interface Visitor {
        void visit(int column, int row);
    }

    /** The rings hold longitude and latitude by turns. */
    static void forEachInside(List<double[]> rings, Visitor visitor) {
        forEachInside(rings, EVERYWHERE, visitor);
    }

    private static void forEachInside(List<double[]> rings, MeshBox box, Visitor visitor) {
        Map<Integer, List<Double>> crossingsByRow = new HashMap<>();
        for (double[] ring : rings) {
            for (int i = 2; i < ring.length; i += 2) {
                double rowA = ring[i - 1] * MeshCell.ROWS_PER_DEGREE - 0.5;
                double rowB = ring[i + 1] * MeshCell.ROWS_PER_DEGREE - 0.5;
                double north = Math.min(box.north(), Math.max(rowA, rowB));
                for (int row = Math.max(box.south(), (int) Math.ceil(Math.min(rowA, rowB))); row < north; row++) {
                    double lonDeg = ring[i - 2] + (ring[i] - ring[i - 2]) * (row - rowA) / (rowB - rowA);
                    crossingsByRow
                            .computeIfAbsent(row, unused -> new ArrayList<>())
                            .add(lonDeg * MeshCell.COLUMNS_PER_DEGREE - 0.5);
                }
            }
        }
        crossingsByRow.forEach((row, crossings) -> {
            Collections.sort(crossings);
            for (int i = 1; i < crossings.size(); i += 2) {
                double end = Math.min(box.east(), crossings.get(i));
                for (int column = Math.max(box.west(), (int) Math.ceil(crossings.get(i - 1))); column < end; column++) {
                    visitor.visit(column, row);
                }
            }
        });
    }
}
