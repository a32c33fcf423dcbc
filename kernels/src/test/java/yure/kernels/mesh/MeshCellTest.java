package yure.kernels.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yure.kernels.BadInputException;
import yure.kernels.geometry.Position;

class MeshCellTest {
    /** Worked by hand from JIS X 0410. Tokyo Station is in the third mesh 5339-46-11. */
    @ParameterizedTest
    @CsvSource({
        "139.7671, 35.6812, 5339461132",
        "139.0, 35.33333333333333333, 5339000011",
        "139.99999999, 35.99999999, 5339779944",
        "140.0, 36.0, 5440000011",
        "139.7, 35.7, 5339454611",
        "139.69999999, 35.69999999, 5339453544",
        "122.0, 20.0, 3022000011",
        "153.99999999, 45.99999999, 6853779944"
    })
    void codesFollowTheStandard(double lon, double lat, String code) {
        MeshCell cell = MeshCell.containing(new Position(lon, lat));
        assertThat(cell.code()).isEqualTo(code);
        assertThat(MeshCell.ofCode(code)).isEqualTo(cell);
    }

    @Test
    void everyEdgeInJapanBelongsToTheCellEastOrNorthOfIt() {
        for (int column = MeshBox.JAPAN.west(); column < MeshBox.JAPAN.east(); column++) {
            double edge = exactly(column, 320);
            assertThat(MeshCell.containing(new Position(edge, 35)).column()).isEqualTo(column);
            assertThat(MeshCell.containing(new Position(Math.nextDown(edge), 35))
                            .column())
                    .isEqualTo(column - 1);
            assertThat(new MeshCell(column, 16800).southWest().lonDeg()).isEqualTo(edge);
        }
        for (int row = MeshBox.JAPAN.south(); row < MeshBox.JAPAN.north(); row++) {
            double edge = exactly(row, 480);
            assertThat(MeshCell.containing(new Position(135, edge)).row()).isEqualTo(row);
            assertThat(MeshCell.containing(new Position(135, Math.nextDown(edge)))
                            .row())
                    .isEqualTo(row - 1);
            assertThat(new MeshCell(43200, row).southWest().latDeg()).isEqualTo(edge);
        }
    }

    /** The number a user gets by typing the edge in decimals. */
    private static double exactly(int index, int perDegree) {
        return Double.parseDouble(new BigDecimal(index)
                .divide(new BigDecimal(perDegree), MathContext.DECIMAL128)
                .toString());
    }

    @Test
    void codeAndCornerLeadBackToTheCell() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            MeshCell cell = new MeshCell(random.nextInt(122 * 320, 154 * 320), random.nextInt(20 * 480, 46 * 480));
            assertThat(MeshCell.ofCode(cell.code())).isEqualTo(cell);
            assertThat(MeshCell.containing(cell.southWest())).isEqualTo(cell);
            assertThat(MeshCell.containing(cell.centre())).isEqualTo(cell);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "53394611",
                "53394611321",
                "5339861132",
                "5339481132",
                "5339461152",
                "5339461130",
                "533946a132"
            })
    void refusesWhatIsNoCode(String code) {
        assertThatThrownBy(() -> MeshCell.ofCode(code)).hasMessageContaining("10-digit");
    }

    @Test
    void theCentresOfTheHalfMesh() {
        // 53394611 begins at 139°45'45" E, 35°40'30" N, and is 45" by 30". Its halves go SW, SE, NW, NE.
        double[][] seconds = {{11.25, 7.5}, {33.75, 7.5}, {11.25, 22.5}, {33.75, 22.5}};
        for (int half = 1; half <= 4; half++) {
            Position centre = MeshCell.centreOf("53394611" + half);
            assertThat(centre.lonDeg()).isCloseTo(139.7625 + seconds[half - 1][0] / 3600, within(1e-9));
            assertThat(centre.latDeg()).isCloseTo(35.675 + seconds[half - 1][1] / 3600, within(1e-9));
        }
        assertThatThrownBy(() -> MeshCell.centreOf("533946115")).hasMessageContainingAll("500 m", "ninth 1 to 4");
        assertThatThrownBy(() -> MeshCell.centreOf("533946")).hasMessageContaining("8, 9 or 10 digits");
    }

    @Test
    void aBoxTakesTheCellsItOverlapsButNotThoseItTouches() {
        MeshBox box = MeshBox.covering(137.5, 34.75, 142.25, 41.625);
        assertThat(List.of(box.columns(), box.rows())).containsExactly(1520, 3300);
        MeshBox wider = MeshBox.covering(137.4999, 34.7499, 142.2501, 41.6251);
        assertThat(List.of(wider.columns(), wider.rows())).containsExactly(1522, 3302);
        assertThatThrownBy(() -> MeshBox.covering(140, 35, 139, 36)).isInstanceOf(BadInputException.class);
    }
}
