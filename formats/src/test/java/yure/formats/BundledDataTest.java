package yure.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yure.kernels.mesh.LandMask;

class BundledDataTest {
    @ParameterizedTest
    @CsvSource({
        "0.5, 1, F2F2FF",
        "1.5, 2, 00AAFF",
        "2.5, 3, 0041FF",
        "3.5, 4, FAE696",
        "4.5, 5弱, FFE600",
        "5.0, 5強, FF9900",
        "5.5, 6弱, FF2800",
        "6.0, 6強, A50021",
        "6.5, 7, B40068"
    })
    void intensityHasJmasClassesAndColours(double limit, String name, String colour) {
        Legend.Entry entry = Legend.INTENSITY.classOf(limit);
        assertThat(entry.japanese()).isEqualTo("震度" + name);
        assertThat(entry.colour()).contains("#" + colour);
        assertThat(Legend.INTENSITY.classOf(Math.nextDown(limit)).to()).isEqualTo(limit);
    }

    /** Japan has 378,000 km2, of which 5,000 are islands that this outline gives to Russia. */
    @Test
    void theLandMaskHasTheAreaOfJapan() {
        double[] km2 = new double[1];
        LandMask.fill(Coastline.rings(), 1)
                .forEachCell((column, row, value) ->
                        km2[0] += 111.195 / 480 * 111.195 / 320 * Math.cos(Math.toRadians(row / 480.0)));
        assertThat(km2[0]).isCloseTo(373_000, withinPercentage(1.5));
    }
}
