package yure.kernels.mesh;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;
import yure.kernels.geometry.Shape;

/** Some cells of Japan, kept as runs from west to east. Immutable. */
@Internal
public final class CellSet {
    private static final MeshBox JAPAN = MeshBox.JAPAN;

    /** The {@link #key} of each run's first cell, and its length, by turns. */
    private final int[] runs;

    private CellSet(int[] runs) {
        this.runs = runs;
    }

    /** The way back from {@link #runs}. */
    public static CellSet ofRuns(int[] runs) {
        return new CellSet(runs.clone());
    }

    public int[] runs() {
        return runs.clone();
    }

    /** Returns one number for a cell of Japan. Stored data depends on it. */
    public static int key(int column, int row) {
        return (row - JAPAN.south()) * JAPAN.columns() + column - JAPAN.west();
    }

    public static MeshCell cell(int key) {
        return new MeshCell(JAPAN.west() + key % JAPAN.columns(), JAPAN.south() + key / JAPAN.columns());
    }

    public static CellSet of(IntStream keys) {
        int[] sorted = keys.sorted().toArray();
        IntStream.Builder runs = IntStream.builder();
        int from = 0;
        while (from < sorted.length) {
            int to = from;
            while (to + 1 < sorted.length && sorted[to + 1] <= sorted[to] + 1) {
                to++;
            }
            runs.add(sorted[from]).add(sorted[to] - sorted[from] + 1);
            from = to + 1;
        }
        return new CellSet(runs.build().toArray());
    }

    /** Returns the cells whose centres are inside an area in degrees. Points and lines have none. */
    public static CellSet inside(Shape shape) {
        IntStream.Builder keys = IntStream.builder();
        if (shape.kind() == Shape.Kind.AREA) {
            shape.parts().forEach(rings -> LandMask.forEachInside(rings, (column, row) -> keys.add(key(column, row))));
        }
        return of(keys.build());
    }

    /** Returns the cells of a shape's points, or those that its lines or its edges pass through. */
    public static CellSet along(Shape shape) {
        IntStream.Builder keys = IntStream.builder();
        shape.paths().forEach(path -> {
            MeshCell at = MeshCell.containing(new Position(path[0], path[1]));
            keys.add(key(at.column(), at.row()));
            for (int i = 2; i < path.length; i += 2) {
                MeshCell next = MeshCell.containing(new Position(path[i], path[i + 1]));
                walk(at, next, path, i, keys);
                at = next;
            }
        });
        return of(keys.build());
    }

    /** From cell to cell along the segment that ends at this index, crossing whichever edge comes first. */
    private static void walk(MeshCell from, MeshCell to, double[] path, int end, IntStream.Builder keys) {
        int east = Integer.signum(to.column() - from.column());
        int north = Integer.signum(to.row() - from.row());
        int column = from.column();
        int row = from.row();
        while (column != to.column() || row != to.row()) {
            double toSide = ((double) (column + Math.max(east, 0)) / MeshCell.COLUMNS_PER_DEGREE - path[end - 2])
                    / (path[end] - path[end - 2]);
            double toTop = ((double) (row + Math.max(north, 0)) / MeshCell.ROWS_PER_DEGREE - path[end - 1])
                    / (path[end + 1] - path[end - 1]);
            if (row == to.row() || (column != to.column() && toSide < toTop)) {
                column += east;
            } else {
                row += north;
            }
            keys.add(key(column, row));
        }
    }

    /** Returns every cell that some part of a shape is in. */
    public static CellSet touched(Shape shape) {
        return shape.kind() == Shape.Kind.AREA
                ? of(IntStream.concat(inside(shape).keys(), along(shape).keys()))
                : along(shape);
    }

    public IntStream keys() {
        return IntStream.range(0, runs.length / 2)
                .flatMap(i -> IntStream.range(runs[2 * i], runs[2 * i] + runs[2 * i + 1]));
    }

    public void forEach(Consumer<MeshCell> visitor) {
        for (int i = 0; i < runs.length; i += 2) {
            for (int key = runs[i]; key < runs[i] + runs[i + 1]; key++) {
                visitor.accept(cell(key));
            }
        }
    }

    /** Returns the smallest box that holds them. There must be some. */
    public MeshBox box() {
        int west = Integer.MAX_VALUE;
        int east = 0;
        for (int i = 0; i < runs.length; i += 2) {
            west = Math.min(west, cell(runs[i]).column());
            east = Math.max(east, cell(runs[i]).column() + runs[i + 1]);
        }
        return new MeshBox(
                west, cell(runs[0]).row(), east, cell(runs[runs.length - 2]).row() + 1);
    }

    public int size() {
        int size = 0;
        for (int i = 1; i < runs.length; i += 2) {
            size += runs[i];
        }
        return size;
    }

    /** Returns the shape, if it is in degrees and every corner is where Yure makes maps. */
    public static Shape requireInJapan(Shape shape) {
        MeshBox japan = MeshBox.JAPAN;
        for (double[] path : shape.paths().toList()) {
            for (int i = 0; i < path.length; i += 2) {
                if (path[i] < japan.westDeg()
                        || path[i] >= japan.eastDeg()
                        || path[i + 1] < japan.southDeg()
                        || path[i + 1] >= japan.northDeg()) {
                    throw new BadInputException(
                            "it is outside 122-154 E, 20-46 N. Longitude comes first, and metres need a .prj file or a crs");
                }
            }
        }
        return shape;
    }
}
