package yure.kernels.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yure.kernels.groundmotion.GroundMotionModel;
import yure.kernels.source.EventCount;

class ScatterTest {
    /** The medians run from below the lowest level to above the highest. */
    @ParameterizedTest
    @CsvSource({"3, 3", "8, 8", "8, 0.5"})
    void evenLevelsHaveTheTruncatedNormalsChances(double below, double above) {
        Random random = new Random(1);
        NormalDistribution normal = new NormalDistribution();
        Scatter scatter = new Scatter(below, above, OptionalDouble.empty());
        for (int i = 0; i < 200; i++) {
            double median = random.nextDouble(-3, 6);
            double sigma = random.nextDouble(0.01, 0.5);
            double[] sums = new double[Levels.PGV.count()];
            scatter.addExceeding(new GroundMotionModel.Motion(median - 0.1, sigma), 0.1, 2, Levels.PGV, sums);
            double[] exact = DoubleStream.of(Levels.PGV.values)
                    .map(level -> Math.max(-below, Math.min(above, (level - median) / sigma)))
                    .map(z -> 2 * normal.probability(z, above) / normal.probability(-below, above))
                    .toArray();
            assertThat(sums).containsExactly(exact, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-9, 0.999e-3, 1e-3, 0.5, 40})
    void aHazardsProbabilityIsThatOfTheLibrary(double hazard) {
        assertThat(EventCount.probabilityOf(hazard)).isCloseTo(-Math.expm1(-hazard), withinPercentage(1e-10));
    }
}
