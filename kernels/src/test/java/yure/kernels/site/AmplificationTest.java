package yure.kernels.site;

import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yure.kernels.groundmotion.Measure;

class AmplificationTest {
    private static final Amplification SOFT = Amplification.of(200);

    /** On this ground the strain is 2e-5 times the PGV, so it yields from 15 cm/s and is spent from 139. */
    @ParameterizedTest
    @CsvSource({
        "1, 2.634, 0.865",
        "14.9, 2.634, 0.865",
        "15.5, 2.596, 0.858",
        "50, 1.560, 0.642",
        "130, 1.030, 0.466",
        "145, 1, 0.453",
        "900, 1, 0.453"
    })
    void strongShakingLowersPgaAndIntensityButNotPgv(double pgv, double pgaFactor, double intensityStep) {
        assertThat(pow(10, SOFT.gain(Measure.PGA, log10(pgv)))).isCloseTo(pgaFactor, within(0.001));
        assertThat(SOFT.gain(Measure.INTENSITY, log10(pgv))).isCloseTo(intensityStep, within(0.001));
        assertThat(pow(10, SOFT.gain(Measure.PGV, log10(pgv)))).isCloseTo(2.908, within(0.001));
        assertThat(SOFT.gain(Measure.SI, log10(pgv))).isEqualTo(SOFT.linear(Measure.PGV));
    }

    @Test
    void bedrockAddsNothingAndExtremeGroundIsHeldAtTheLimits() {
        assertThat(Amplification.of(700).linear(Measure.INTENSITY)).isCloseTo(0, within(1e-12));
        assertThat(Amplification.of(99).linear(Measure.PGV))
                .isEqualTo(Amplification.of(100).linear(Measure.PGV))
                .isGreaterThan(Amplification.of(101).linear(Measure.PGV));
        assertThat(Amplification.of(1501).linear(Measure.PGV))
                .isEqualTo(Amplification.of(1500).linear(Measure.PGV))
                .isLessThan(Amplification.of(1499).linear(Measure.PGV));
    }
}
