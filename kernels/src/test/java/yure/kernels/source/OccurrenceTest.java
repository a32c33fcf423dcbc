package yure.kernels.source;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OccurrenceTest {
    private static double probability(double mean, double alpha, double elapsed, double years) {
        return new Occurrence.Renewal(mean, alpha, 2006 - elapsed, 0)
                .in(new Period(2006, years))
                .probability(1);
    }

    /** Nankai, Tonankai, northern Sanriku, Nemuro, Itoigawa-Shizuoka, Tokai, Miyagi-oki and Kanto, 30 years from 2006. */
    @ParameterizedTest
    @CsvSource({
        "90.1, 0.22, 59.0, 0.5048",
        "86.4, 0.21, 61.1, 0.6171",
        "97, 0.18, 37.6, 0.0264",
        "72.2, 0.28, 32.5, 0.3493",
        "1000, 0.24, 1200, 0.1422",
        "118.8, 0.20, 151, 0.8652",
        "37.1, 0.177, 27.6, 0.9951",
        "219.7, 0.21, 82.3, 0.00076"
    })
    void renewalGivesThePublishedProbabilities(double mean, double alpha, double elapsed, double expected) {
        assertThat(probability(mean, alpha, elapsed, 30)).isCloseTo(expected, within(expected < 0.01 ? 5e-6 : 5e-5));
    }

    @Test
    void renewalIsTheIntegralOfItsDensity() {
        Random random = new Random(5);
        for (int i = 0; i < 30; i++) {
            double alpha = random.nextDouble(0.1, 0.6);
            double ratio = random.nextDouble(0.4, 3);
            double expected = new SimpsonIntegrator(1e-10, 1e-14, 3, 30)
                    .integrate(
                            1_000_000,
                            t -> Math.exp(-(t - 1) * (t - 1) / (2 * alpha * alpha * t))
                                    / sqrt(2 * Math.PI * alpha * alpha * t * t * t),
                            0.005,
                            ratio);
            assertThat(-Math.expm1(new BrownianPassageTime(1, alpha).logSurvival(ratio)))
                    .isCloseTo(expected, within(1e-8));
        }
    }

    /** Long overdue, the rate tends to 1 / (2 mu alpha^2). Here 1 - F is far below the smallest double. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.24})
    void renewalIsStableFarIntoTheTail(double alpha) {
        assertThat(-Math.log1p(-probability(1000, alpha, 1e6, 1)))
                .isCloseTo(1 / (2 * 1000 * alpha * alpha), withinPercentage(0.05));
        assertThat(probability(1000, alpha, 0, 30)).isBetween(0.0, 1e-100);
    }

    /** Over a long time a renewal source breaks about years / mean times, and each is a chance to exceed. */
    @Test
    void aLongPeriodHoldsSeveralEvents() {
        EventCount count = new Occurrence.Renewal(100, 0.24, 2000, 0).in(new Period(2000, 1000));
        assertThat(count.probability(1e-6) / 1e-6).isCloseTo(10 + (0.24 * 0.24 - 1) / 2, within(0.02));
    }

    @Test
    void poissonAndItsMixtures() {
        Period thirty = new Period(2017, 30);
        assertThat(new Occurrence.Poisson(0.01).in(thirty).probability(0.5))
                .isCloseTo(1 - Math.exp(-0.15), within(1e-12));
        // Off western Aomori, J-SHIS lists the mean of both models: 1.55 %.
        assertThat(new Occurrence.Renewal(950, 0.21, 1983.4, 0.5).in(thirty).probability(1))
                .isCloseTo(0.0155, within(5e-5));
        assertThat(new Occurrence.Renewal(600, 0.24, 2017.1, 0).in(thirty).probability(1))
                .as("before its last event")
                .isCloseTo(1 - Math.exp(-0.05), within(1e-12));
        Occurrence joint = new Occurrence.Published(2017, 0.004, 0.05);
        assertThat(joint.in(thirty).probability(1)).isCloseTo(0.004, within(1e-12));
        assertThat(joint.in(new Period(2017, 50)).probability(1)).isCloseTo(0.05, within(1e-12));
        assertThat(thirty.tenPercentInFiftyYears()).isCloseTo(0.0613, within(5e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0099, 0.0101, 0.9})
    void hazardIsTheLogOfNotExceeding(double probability) {
        assertThat(new Occurrence.Published(2017, probability, 0.95)
                        .in(new Period(2017, 30))
                        .hazard(1))
                .isCloseTo(-Math.log1p(-probability), within(1e-10));
    }

    @Test
    void gutenbergRichterGivesPeersBins() {
        Magnitudes bins = Magnitudes.gutenbergRichter(0.9, 5, 6.5, 0.01, Magnitudes.Scale.MW);
        assertThat(bins.count()).isEqualTo(150);
        assertThat(bins.mw(0)).isCloseTo(5.005, within(1e-9));
        assertThat(0.0395 * bins.share(0)).isCloseTo(8.4803e-4, within(1e-8));
        assertThat(0.0395 * bins.share(149)).isCloseTo(3.8673e-5, within(1e-9));
        assertThat(Magnitudes.gutenbergRichter(0.9, 7, 7, 0.1, Magnitudes.Scale.INLAND_MJ)
                        .mw(0))
                .isCloseTo(6.54, within(1e-9));
    }
}
