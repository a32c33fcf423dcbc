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
import yure.kernels.geometry.Position;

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

    private static Regime regime(Map<String, String> row) {
        Regime.Anomaly anomaly = Map.of("NE", Regime.Anomaly.NORTH_EAST, "SW", Regime.Anomaly.SOUTH_WEST)
                .getOrDefault(row.get("correction"), Regime.Anomaly.NONE);
        return new Regime(
                earthquake(row).tectonics(),
                anomaly,
                row.get("type").equals("crustal") ? Regime.Scatter.DISTANCE : Regime.Scatter.AMPLITUDE,
                false,
                false);
    }

    /** The table applies the anomalous term at 50 km depth in the south-west too, so the terms are added here as it says. */
    @Test
    void morikawaFujiwaraAgreesWithOpenQuakeAtEveryPeriod() throws IOException {
        List<Map<String, String>> rows = ReferenceTable.rows("science/verify_mf2013.csv");
        assertThat(rows).hasSize(864);
        for (Map<String, String> row : rows) {
            row.keySet().stream()
                    .filter(column -> column.matches("pg._.*|sa_.*"))
                    .forEach(column -> {
                        MorikawaFujiwara2013 model = MorikawaFujiwaraTable.row(
                                column.startsWith("sa_") ? column.substring(3) : column.substring(0, 3));
                        double gamma = Map.of("NE", model.gammaNe(), "SW", model.gammaSw())
                                .getOrDefault(row.get("correction"), 0.0);
                        double terms = gamma * number(row, "xvf_km") * Math.max(0, number(row, "depth_km") - 30)
                                + number(row, "ph_term") * model.ph();
                        assertValue(
                                model.attenuation(
                                        number(row, "mw"),
                                        earthquake(row).tectonics(),
                                        number(row, "vs30_mps"),
                                        number(row, "d1400_m")),
                                number(row, "distance_km"),
                                number(row, column) / pow(10, terms),
                                0.3);
                    });
        }
    }

    @Test
    void siMidorikawaAgreesWithOpenQuakeWithBothCorrectionsAndSigmas() throws IOException {
        List<Map<String, String>> rows = ReferenceTable.rows("science/verify_si_midorikawa1999.csv");
        assertThat(rows).hasSize(1284);
        for (Map<String, String> row : rows) {
            double km = number(row, "distance_km");
            boolean corrected = !row.get("correction").equals("none");
            if (row.get("measure").equals("pgv_cmps")) {
                GroundMotionModel model = GroundMotionModel.siMidorikawaPgv();
                GroundMotionModel.Motion motion =
                        model.motion(regime(row), number(row, "mw"), number(row, "depth_km"), km);
                Locality site = new Locality(
                        corrected
                                ? new Position(number(row, "site_lon"), number(row, "site_lat"))
                                : new Position(135, 35));
                assertThat(pow(10, motion.level() + model.siteTerm(regime(row), number(row, "depth_km"), site)))
                        .as("%s", row)
                        .isCloseTo(number(row, "median"), withinPercentage(0.1));
                assertThat(motion.sigma()).as("%s", row).isCloseTo(number(row, "sigma_log10"), within(0.001));
            } else if (!corrected) {
                assertValue(SiMidorikawa1999.pga(earthquake(row)), km, number(row, "median"), 0.05);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "AMPLITUDE, 24.9, 9, 0.20",
        "AMPLITUDE, 25.5, 9, 0.199",
        "AMPLITUDE, 47.61, 9, 0.1548",
        "AMPLITUDE, 50.1, 9, 0.15",
        "DISTANCE, 9, 19.9, 0.23",
        "DISTANCE, 9, 24.495, 0.215",
        "DISTANCE, 9, 30.1, 0.20"
    })
    void sigmaFollowsAmplitudeOrDistance(Regime.Scatter scatter, double pgv600, double km, double sigma) {
        assertThat(SiMidorikawa1999.sigma(scatter, log10(pgv600), km)).isCloseTo(sigma, within(1e-4));
    }

    /** The first site is 200 km west of the trench; the second 50 km south of the front along 35.3 N. */
    @Test
    void anomalousIntensityGivesItsCheckValues() {
        Locality tohoku = new Locality(new Position(144.25, 39.65).moved(274.9, 200));
        Locality kinki = new Locality(new Position(134.3, 35.3015).moved(180, 50));
        assertThat(pow(10, SiMidorikawa1999.anomaly(Regime.Anomaly.NORTH_EAST, 80, tohoku)))
                .isCloseTo(1.239, within(0.002));
        assertThat(pow(10, SiMidorikawa1999.anomaly(Regime.Anomaly.SOUTH_WEST, 80, kinki)))
                .isCloseTo(1.279, within(0.002));
        assertThat(SiMidorikawa1999.anomaly(Regime.Anomaly.SOUTH_WEST, 80, new Locality(new Position(134.3, 35.6))))
                .isNegative();
        assertThat(SiMidorikawa1999.anomaly(Regime.Anomaly.NORTH_EAST, 29, tohoku))
                .isZero();
        assertThat(pow(10, SiMidorikawa1999.farAlongSlab(400))).isCloseTo(1.761, within(0.001));
        assertThat(SiMidorikawa1999.farAlongSlab(303)).isZero();

        GroundMotionModel model = GroundMotionModel.morikawaFujiwaraPgv();
        Regime slab = new Regime(Tectonics.INTRASLAB, Regime.Anomaly.SOUTH_WEST, Regime.Scatter.AMPLITUDE, true, false);
        assertThat(model.siteTerm(slab, 59, kinki)).isZero();
        assertThat(model.siteTerm(slab, 60, kinki)).isCloseTo(0.000037 * 50 * 30, within(2e-4));
        assertThat(model.motion(slab, 7, 60, 80).level()
                        - model.motion(Regime.of(Tectonics.INTRASLAB), 7, 60, 80)
                                .level())
                .isCloseTo(-0.2643, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "6.5, 0, 0.77172, 0.48",
        "6.5, 10, 0.31227, 0.48",
        "6.0, 10, 0.22379, 0.55",
        "5.0, 50, 0.01334, 0.69",
        "7.5, 10, 0.43137, 0.38"
    })
    void sadighGivesItsCheckValues(double mw, double km, double g, double lnSigma) {
        GroundMotionModel.Motion motion = GroundMotionModel.sadighPga().motion(Regime.of(Tectonics.CRUSTAL), mw, 5, km);
        assertThat(pow(10, motion.level())).isCloseTo(g, within(1e-5));
        assertThat(motion.sigma() * Math.log(10)).isCloseTo(lnSigma, within(1e-9));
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
