package yure.kernels.groundmotion;

import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static yure.kernels.ReferenceTable.number;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yure.kernels.ReferenceTable;
import yure.kernels.geometry.DeepPoint;

class GroundMotionTest {
    private static Earthquake earthquake(double mw, double depthKm, Tectonics tectonics) {
        return new Earthquake(new DeepPoint(140, 36, depthKm), mw, tectonics, List.of());
    }

    private static Earthquake earthquake(Map<String, String> row) {
        return earthquake(
                number(row, "mw"),
                number(row, "depth_km"),
                Tectonics.valueOf(row.get("type").toUpperCase(Locale.ROOT)));
    }

    private static void assertValue(Attenuation attenuation, double km, double expected, double percent) {
        assertThat(pow(10, attenuation.level(km))).isCloseTo(expected, withinPercentage(percent));
    }

    @ParameterizedTest
    @CsvSource({"9.0, 23.7, 100, 364.5, 29.73, 30.73, 5.340", "7.0, 30, 50, 220.9, 13.89, 16.55, 4.628"})
    void nilimGivesItsCheckValues(
            double mw, double depthKm, double km, double pga, double pgv, double si, double intensity) {
        Earthquake earthquake = earthquake(mw, depthKm, Tectonics.INTERFACE);
        assertValue(Trend.NILIM.onBedrock(Measure.PGA, earthquake), km, pga, 0.05);
        assertValue(Trend.NILIM.onBedrock(Measure.PGV, earthquake), km, pgv, 0.05);
        assertValue(Trend.NILIM.onBedrock(Measure.SI, earthquake), km, si, 0.05);
        assertThat(Trend.NILIM.onBedrock(Measure.INTENSITY, earthquake).level(km))
                .isCloseTo(intensity, within(0.0006));
    }

    /** At 350 m/s the model gives 574.6 Gal, 63.31 cm/s and 5.755; its own site term takes those to 700 m/s. */
    @Test
    void morikawaFujiwaraGivesItsCheckValuesOnBedrock() {
        Earthquake earthquake = earthquake(7, 10, Tectonics.CRUSTAL);
        Trend trend = Trend.MORIKAWA_FUJIWARA;
        assertValue(trend.onBedrock(Measure.PGA, earthquake), 10, 574.6 * pow(2, -0.523212), 0.02);
        assertValue(trend.onBedrock(Measure.PGV, earthquake), 10, 63.31 * pow(2, -0.693402), 0.02);
        assertValue(trend.onBedrock(Measure.SI, earthquake), 10, 1.13 * 63.31 * pow(2, -0.693402), 0.02);
        assertThat(trend.onBedrock(Measure.INTENSITY, earthquake).level(10))
                .isCloseTo(5.755 - 2 * 0.756496 * log10(2), within(0.0006));
        assertThat(trend.sigma(Measure.INTENSITY)).isEqualTo(0.6986);
    }

    @Test
    void siMidorikawaGivesItsCheckValuesOnBedrock() {
        Earthquake crustal = earthquake(7, 10, Tectonics.CRUSTAL);
        assertValue(Trend.SI_MIDORIKAWA.onBedrock(Measure.PGV, crustal), 10, 32.55 * pow(7.0 / 6, -0.852), 0.02);
        assertValue(Trend.SI_MIDORIKAWA.onBedrock(Measure.PGA, crustal), 10, 484.6 * pow(7.0 / 6, -0.773), 0.02);
        assertValue(SiMidorikawa1999.pgv600(earthquake(9, 20, Tectonics.INTERFACE)), 30, 47.61, 0.02);
    }

    @ParameterizedTest
    @CsvSource({"MORIKAWA_FUJIWARA, 8.2", "SI_MIDORIKAWA, 8.3"})
    void magnitudeSaturatesAtTheModelsLimit(Trend trend, double limit) {
        DoubleUnaryOperator level = mw -> trend.onBedrock(Measure.PGV, earthquake(mw, 20, Tectonics.INTERFACE))
                .level(80);
        assertThat(level.applyAsDouble(limit - 0.01)).isLessThan(level.applyAsDouble(limit));
        assertThat(level.applyAsDouble(limit + 0.01)).isEqualTo(level.applyAsDouble(limit));
    }

    /** Rows with an anomalous-intensity or slab term have it taken off, so that every type is checked. */
    @Test
    void morikawaFujiwaraAgreesWithOpenQuake() throws IOException {
        List<Map<String, String>> rows = ReferenceTable.rows("science/verify_mf2013.csv").stream()
                .filter(row -> !row.get("correction").equals("SW"))
                .toList();
        assertThat(rows).extracting(row -> row.get("type")).contains("crustal", "interface", "intraslab");
        for (Map<String, String> row : rows) {
            double deep = row.get("correction").equals("NE")
                    ? number(row, "xvf_km") * Math.max(0, number(row, "depth_km") - 30)
                    : 0;
            double vs30 = number(row, "vs30_mps");
            double d1400 = number(row, "d1400_m");
            double km = number(row, "distance_km");
            assertValue(
                    MorikawaFujiwara2013.PGA.attenuation(earthquake(row), vs30, d1400),
                    km,
                    number(row, "pga_gal") / pow(10, 0.000076 * deep),
                    0.3);
            assertValue(
                    MorikawaFujiwara2013.PGV.attenuation(earthquake(row), vs30, d1400),
                    km,
                    number(row, "pgv_cmps") / pow(10, 0.000047 * deep),
                    0.3);
        }
    }

    @Test
    void siMidorikawaAgreesWithOpenQuake() throws IOException {
        List<Map<String, String>> rows = ReferenceTable.rows("science/verify_si_midorikawa1999.csv").stream()
                .filter(row -> row.get("correction").equals("none"))
                .toList();
        assertThat(rows).hasSizeGreaterThan(700);
        for (Map<String, String> row : rows) {
            boolean pga = row.get("measure").equals("pga_gal");
            assertValue(
                    pga ? SiMidorikawa1999.pga(earthquake(row)) : SiMidorikawa1999.pgv600(earthquake(row)),
                    number(row, "distance_km"),
                    number(row, "median") / (pga ? 1 : 1.41),
                    0.05);
        }
    }

    @ParameterizedTest
    @CsvSource({"50, 5.810", "5, 3.746"})
    void intensityFollowsFujimotoMidorikawaBothWays(double pgv, double intensity) {
        assertThat(MeasureRelations.intensityFromPgv(log10(pgv))).isCloseTo(intensity, within(0.0006));
        assertThat(pow(10, MeasureRelations.logPgvFromIntensity(intensity))).isCloseTo(pgv, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "7.7, 25, CRUSTAL",
        "7.7, 25.1, INTERFACE",
        "7.8, 10, INTERFACE",
        "7, 60, INTERFACE",
        "8, 60.1, INTRASLAB"
    })
    void tectonicsIsGuessedAsDocumented(double mw, double depthKm, Tectonics expected) {
        assertThat(Tectonics.guess(mw, depthKm)).isEqualTo(expected);
    }
}
