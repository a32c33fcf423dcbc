package yure.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yure.kernels.geometry.DeepPoint;

class RuptureFileTest {
    private static final String TWO_RINGS = """
            {"metadata": {"id": "x1", "time": "2001-02-03T04:05:06.700000Z", "lon": 135, "lat": 34.5, "depth": 12, "mag": 6.9},
             "features": [{"geometry": {"type": "MultiPolygon", "coordinates": [[
               [[135,34,1], [135.1,34,1], [135.2,34.1,1], [135.2,34.2,9], [135.1,34.1,9], [135,34.1,9], [135,34,1]],
               [[134,34,2], [134.1,34,2], [134.1,34.1,8], [134,34.1,8], [134,34,2]]]]}}]}
            """;

    private static RuptureFile read(String json) {
        return RuptureFile.read(Samples.text("r.json", json));
    }

    @Test
    void everyRingIsAFaultAndALongOneIsSeveralPlanes() {
        RuptureFile rupture = read(TWO_RINGS);
        assertThat(rupture.name()).isEqualTo("x1");
        assertThat(rupture.time()).contains(Instant.parse("2001-02-03T04:05:06Z"));
        assertThat(rupture.hypocentre()).isEqualTo(new DeepPoint(135, 34.5, 12));
        assertThat(rupture.mw()).isEqualTo(6.9);
        assertThat(rupture.planes()).hasSize(3);
        assertThat(rupture.planes().get(1).corners())
                .containsExactly(
                        new DeepPoint(135.1, 34, 1),
                        new DeepPoint(135.2, 34.1, 1),
                        new DeepPoint(135.2, 34.2, 9),
                        new DeepPoint(135.1, 34.1, 9));
    }

    @Test
    void aTimeMayHaveASpaceAndAShortOffset() {
        assertThat(read(TWO_RINGS.replace("T04:05:06.700000Z", " 13:05:06+0900"))
                        .time())
                .contains(Instant.parse("2001-02-03T04:05:06Z"));
    }

    @Test
    void aPointHasNoPlanes() {
        assertThat(read(TWO_RINGS.replace("MultiPolygon", "Point")).planes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "mag": 6.9     | "m": 6.9       | not a ShakeMap rupture
            "mag": 6.9     | "mag": 69      | metadata.mag must be 3 to 9.6
            "depth": 12    | "depth": "x"   | metadata.depth is 'x'
            .700000Z       | .7             | with its offset
            [134.1,34,2]   | [134.1,34]     | coordinates[0][1][1] must be a list of at least 3
            [134.1,34,2]   | [134.1,34,-2]  | positive downwards
            [135.1,34,1],  | ''             | as many points on its bottom edge
            MultiPolygon   | LineString     | not a Point, MultiPoint, Polygon or MultiPolygon
            ]]]]}}]}       | ]]]]           | not valid JSON at line
            """)
    void namesWhatIsWrong(String from, String to, String message) {
        assertThatThrownBy(() -> read(TWO_RINGS.replace(from, to)))
                .hasMessageStartingWith("r.json: ")
                .hasMessageContaining(message);
    }

    @Test
    void survivesDamage() {
        Samples.assertSurvivesDamage(Samples.text("r.json", TWO_RINGS), RuptureFile::read);
    }
}
