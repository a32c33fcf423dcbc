package yure.kernels.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultDistanceTest {
    private static final DeepPoint CORNER = new DeepPoint(135, 35, 2);

    private static double km(FaultPlane plane, Position site) {
        return new FaultDistance(List.of(plane)).km(site);
    }

    @Test
    void toAPointItIsTheHypotenuseOfArcAndDepth() {
        SourceDistance point = new PointCloud(List.of(new DeepPoint(135, 25, 30)));
        assertThat(point.km(new Position(135, 25))).isCloseTo(30, within(1e-6));
        assertThat(point.km(new Position(135, 26))).isCloseTo(Math.hypot(111.19493, 30), within(1e-3));
        assertThat(point.km(new Position(135, 45))).isCloseTo(Math.hypot(2223.8985, 30), within(1e-2));
    }

    /** It strikes north and so dips east, at 45 degrees from 2 km down to 16.14 km. */
    @ParameterizedTest
    @CsvSource({"-10, 10.198", "0, 2", "10, 8.485", "60, 48.616"})
    void acrossADippingPlaneItIsToTheTopTheFaceOrTheBottom(double eastKm, double expectedKm) {
        Position site = CORNER.position().moved(0, 20).moved(90, eastKm);
        assertThat(km(FaultPlane.rectangle(CORNER, 40, 20, 0, 45), site)).isCloseTo(expectedKm, within(0.005));
    }

    @Test
    void ofSeveralPlanesTheNearestCounts() {
        FaultPlane north = FaultPlane.rectangle(CORNER, 40, 10, 0, 90);
        FaultPlane east = FaultPlane.rectangle(CORNER, 40, 10, 90, 90);
        FaultDistance both = new FaultDistance(List.of(north, east));
        assertThat(both.km(CORNER.position().moved(0, 50))).isCloseTo(Math.hypot(10, 2), within(0.005));
        assertThat(both.km(CORNER.position().moved(90, 45))).isCloseTo(Math.hypot(5, 2), within(0.005));
    }

    @Test
    void itIsTheLeastDistanceToPointsSpreadOverThePlane() {
        Random random = new Random(2);
        for (int i = 0; i < 40; i++) {
            double length = random.nextDouble(5, 80);
            double width = random.nextDouble(5, 30);
            double strike = random.nextDouble(360);
            double dip = Math.toRadians(random.nextDouble(5, 90));
            Position site = CORNER.position().moved(random.nextDouble(360), random.nextDouble(150));
            double least = Double.POSITIVE_INFINITY;
            for (int u = 0; u <= 200; u++) {
                for (int v = 0; v <= 100; v++) {
                    double along = length * u / 200;
                    double across = width * v / 100 * Math.cos(dip);
                    Position above = CORNER.position()
                            .moved(strike + Math.toDegrees(Math.atan2(across, along)), Math.hypot(along, across));
                    least = Math.min(least, Math.hypot(above.distanceKm(site), 2 + width * v / 100 * Math.sin(dip)));
                }
            }
            assertThat(km(FaultPlane.rectangle(CORNER, length, width, strike, Math.toDegrees(dip)), site))
                    .isCloseTo(least, within(0.02));
        }
    }

    @Test
    void toACloudItIsToTheNearestOfItsPoints() {
        Random random = new Random(4);
        List<DeepPoint> points = Stream.generate(() ->
                        new DeepPoint(random.nextDouble(133, 138), random.nextDouble(32, 35), random.nextDouble(40)))
                .limit(700)
                .toList();
        PointCloud cloud = new PointCloud(points);
        for (int i = 0; i < 200; i++) {
            Position site = new Position(random.nextDouble(131, 140), random.nextDouble(31, 37));
            double least = points.stream()
                    .mapToDouble(point -> Math.hypot(point.position().distanceKm(site), point.depthKm()))
                    .min()
                    .orElseThrow();
            assertThat(cloud.km(site)).isCloseTo(least, within(0.005));
        }
    }

    @Test
    void swappedCoordinatesAndUpwardDepthsAreNamed() {
        assertThatThrownBy(() -> new Position(35, 135)).hasMessageContaining("swapped");
        assertThatThrownBy(() -> new DeepPoint(135, 35, -10)).hasMessageContaining("positive downwards");
    }
}
