package yure.kernels.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import yure.kernels.geometry.Position;

class MeshRasterTest {
    private static final MeshBox BOX = MeshBox.covering(139, 35, 140.2, 36);

    private static MeshRaster of(DoubleBinaryOperator valueAtLonLat) {
        MeshRaster.Builder cells = new MeshRaster.Builder();
        for (int row = BOX.south(); row < BOX.north(); row++) {
            for (int column = BOX.west(); column < BOX.east(); column++) {
                Position centre = new MeshCell(column, row).centre();
                cells.put(column, row, (float) valueAtLonLat.applyAsDouble(centre.lonDeg(), centre.latDeg()));
            }
        }
        return cells.build();
    }

    @Test
    void aWindowRunsFromTheNorthWestAcrossTiles() {
        MeshRaster raster = of((lon, lat) -> lon - 139 + 10 * (lat - 35));
        MeshBox window = new MeshBox(BOX.west() - 3, BOX.south() + 100, BOX.west() + 200, BOX.south() + 300);
        float[] values = raster.window(window);
        assertThat(values[2]).isNaN();
        assertThat(values[3]).isCloseTo(0.5f / 320 + 10 * 299.5f / 480, within(1e-5f));
        assertThat(values[values.length - 1]).isCloseTo(199.5f / 320 + 10 * 100.5f / 480, within(1e-5f));
        assertThat(raster.cropped(window).statistics().getCount()).isEqualTo(200 * 200);
    }

    @Test
    void anOverviewShowsACentralCellAndKeepsALoneOne() {
        MeshRaster.Builder cells = new MeshRaster.Builder();
        cells.put(44480, 16800, 1);
        cells.put(44481, 16802, 2);
        cells.put(44487, 16803, 3);
        MeshRaster overview = cells.build().overview(4);
        assertThat(overview.window(new MeshBox(11120, 4200, 11123, 4201))).containsExactly(2, 3, Float.NaN);
    }

    @Test
    void landIsWhatLiesInsideAnOddNumberOfRings() {
        MeshRaster land = LandMask.fill(List.of(square(139, 35, 1), square(139.25, 35.25, 0.5)), 400);
        assertThat(land.statistics().getCount()).isEqualTo(320 * 480 - 160 * 240);
        assertThat(land.get(BOX.west(), BOX.south())).isEqualTo(400);
        assertThat(land.get(BOX.west() - 1, BOX.south())).isNaN();
        MeshBox part = MeshBox.covering(138.9, 35.2, 139.5, 35.5);
        assertThat(LandMask.fill(List.of(square(139, 35, 1), square(139.25, 35.25, 0.5)), 400, part)
                        .window(BOX))
                .containsExactly(land.cropped(part).window(BOX));
    }

    private static List<Position> square(double lon, double lat, double side) {
        return List.of(
                new Position(lon, lat),
                new Position(lon + side, lat),
                new Position(lon + side, lat + side),
                new Position(lon, lat + side),
                new Position(lon, lat));
    }

    @Test
    void contoursOfAConeAreCirclesAndSpecksAreLeftOut() {
        MeshRaster cone = of((lon, lat) -> 7 - 10 * Math.hypot(lon - 139.6, lat - 35.5));
        List<Contour> contours = Contour.trace(cone, List.of(4.0, 6.0, 6.85));
        assertThat(contours).extracting(Contour::level).containsExactly(4.0, 6.0);
        for (Contour contour : contours) {
            assertThat(contour.line().get(0))
                    .isEqualTo(contour.line().get(contour.line().size() - 1));
            assertThat(contour.line())
                    .allSatisfy(point -> assertThat(Math.hypot(point.lonDeg() - 139.6, point.latDeg() - 35.5))
                            .isCloseTo((7 - contour.level()) / 10, within(0.001)));
        }
    }
}
