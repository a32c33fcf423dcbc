package yure.kernels.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import yure.kernels.geometry.Position;

/** A line along which a raster, averaged over 3 km, equals a level. */
public record Contour(double level, List<Position> line) {
    /** Cells between the nodes of the smoothed grid: 1 km. */
    private static final int STEP = 4;

    /** Cell-to-cell changes of soil would bury the map in specks, so lines below about 10 km are left out. */
    private static final double SHORTEST_DEG = 0.1;

    public Contour {
        line = List.copyOf(line);
    }

    /** Marching squares. Lines end at the coast and at the edge of the map. */
    public static List<Contour> trace(MeshRaster raster, List<Double> levels) {
        MeshRaster nodes = smoothed(raster);
        List<LineMerger> mergers =
                levels.stream().map(level -> new LineMerger()).toList();
        nodes.forEachCell((x, y, value) -> {
            float[] corners = {value, nodes.get(x + 1, y), nodes.get(x + 1, y + 1), nodes.get(x, y + 1)};
            // Both are NaN if a corner is.
            float low = Math.min(Math.min(corners[0], corners[1]), Math.min(corners[2], corners[3]));
            float high = Math.max(Math.max(corners[0], corners[1]), Math.max(corners[2], corners[3]));
            for (int i = 0; i < levels.size(); i++) {
                if (low < levels.get(i) && levels.get(i) <= high) {
                    cross(x, y, corners, levels.get(i), mergers.get(i));
                }
            }
        });
        List<Contour> contours = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            for (Object merged : mergers.get(i).getMergedLineStrings()) {
                LineString line = (LineString) merged;
                if (line.getLength() >= SHORTEST_DEG) {
                    contours.add(new Contour(
                            levels.get(i),
                            Stream.of(line.getCoordinates())
                                    .map(point -> new Position(point.x, point.y))
                                    .toList()));
                }
            }
        }
        return contours;
    }

    private static MeshRaster smoothed(MeshRaster raster) {
        MeshRaster.Builder nodes = new MeshRaster.Builder();
        int side = MeshTile.SIZE + 2 * STEP;
        for (MeshTile tile : raster.tiles()) {
            MeshBox box = tile.box();
            float[] cells = raster.window(
                    new MeshBox(box.west() - STEP, box.south() - STEP, box.east() + STEP, box.north() + STEP));
            for (int top = 0; top < MeshTile.SIZE; top += STEP) {
                for (int left = 0; left < MeshTile.SIZE; left += STEP) {
                    float mean = mean(cells, side, top * side + left);
                    if (!Float.isNaN(mean)) {
                        nodes.put((box.west() + left) / STEP, (box.north() - 1 - top) / STEP, mean);
                    }
                }
            }
        }
        return nodes.build();
    }

    /** The mean of a 3 km square, or NaN if less than half of it is land. */
    private static float mean(float[] cells, int side, int corner) {
        int width = 3 * STEP;
        double sum = 0;
        int count = 0;
        for (int y = 0; y < width; y++) {
            for (int x = 0; x < width; x++) {
                float value = cells[corner + y * side + x];
                if (!Float.isNaN(value)) {
                    sum += value;
                    count++;
                }
            }
        }
        return 2 * count < width * width ? Float.NaN : (float) (sum / count);
    }

    private static void cross(int x, int y, float[] c, double level, LineMerger lines) {
        List<Coordinate> points = new ArrayList<>();
        // Each side runs eastwards or northwards, so that both squares that share it get the very same point.
        addCrossing(points, level, c[0], c[1], x, y, true);
        addCrossing(points, level, c[1], c[2], x + 1, y, false);
        addCrossing(points, level, c[3], c[2], x, y + 1, true);
        addCrossing(points, level, c[0], c[3], x, y, false);
        boolean centreAbove = (c[0] + c[1] + c[2] + c[3]) / 4 >= level;
        if (points.size() == 4 && centreAbove != (c[0] >= level)) {
            Collections.rotate(points, 1);
        }
        for (int i = 1; i < points.size(); i += 2) {
            lines.add(new GeometryFactory().createLineString(new Coordinate[] {points.get(i - 1), points.get(i)}));
        }
    }

    private static void addCrossing(
            List<Coordinate> points, double level, double from, double to, int x, int y, boolean eastwards) {
        if ((from >= level) != (to >= level)) {
            double t = (level - from) / (to - from);
            points.add(new Coordinate(
                    (x + 0.5 + (eastwards ? t : 0)) * STEP / MeshCell.COLUMNS_PER_DEGREE,
                    (y + 0.5 + (eastwards ? 0 : t)) * STEP / MeshCell.ROWS_PER_DEGREE));
        }
    }
}
