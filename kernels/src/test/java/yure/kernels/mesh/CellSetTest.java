package yure.kernels.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.GeometryFactory;
import yure.kernels.geometry.Shape;

class CellSetTest {
    /** JTS says which cells a line meets, and which centres a polygon holds. */
    @Test
    void linesAndAreasHaveTheCellsThatJtsFinds() throws Exception {
        Random random = new Random(5);
        GeometryFactory jts = new GeometryFactory();
        for (int trial = 0; trial < 60; trial++) {
            List<String> corners = Stream.generate(
                            () -> (139 + random.nextDouble(0.05)) + " " + (35 + random.nextDouble(0.03)))
                    .limit(3)
                    .toList();
            String text = trial % 2 == 0
                    ? "LINESTRING(" + String.join(",", corners) + ")"
                    : "POLYGON((" + String.join(",", corners) + "," + corners.get(0) + "))";
            org.locationtech.jts.geom.Geometry geometry = new org.locationtech.jts.io.WKTReader().read(text);
            List<Integer> touched = new ArrayList<>();
            List<Integer> inside = new ArrayList<>();
            for (int row = 35 * 480; row < 35 * 480 + 16; row++) {
                for (int column = 139 * 320; column < 139 * 320 + 17; column++) {
                    var cell = jts.toGeometry(new org.locationtech.jts.geom.Envelope(
                            column / 320.0, (column + 1) / 320.0, row / 480.0, (row + 1) / 480.0));
                    if (geometry.intersects(cell)) {
                        touched.add(CellSet.key(column, row));
                    }
                    if (geometry.contains(cell.getCentroid())) {
                        inside.add(CellSet.key(column, row));
                    }
                }
            }
            assertThat(CellSet.ofRuns(CellSet.touched(Shape.ofWkt(text)).runs()).keys())
                    .as(text)
                    .containsExactlyElementsOf(touched);
            assertThat(CellSet.inside(Shape.ofWkt(text)).keys()).as(text).containsExactlyElementsOf(inside);
        }
    }
}
