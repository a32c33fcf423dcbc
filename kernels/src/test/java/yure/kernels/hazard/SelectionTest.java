package yure.kernels.hazard;

import static java.lang.Math.log10;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static yure.kernels.hazard.Models.SITE;
import static yure.kernels.hazard.Models.THIRTY;
import static yure.kernels.hazard.Models.known;
import static yure.kernels.hazard.Models.mixed;
import static yure.kernels.hazard.Models.model;
import static yure.kernels.hazard.Models.point;
import static yure.kernels.hazard.Models.source;
import static yure.kernels.hazard.Models.truncated;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yure.kernels.Progress;
import yure.kernels.geometry.Position;
import yure.kernels.source.Source;

class SelectionTest {
    /** Each site has a likely fault of its own, and a rarer one lies midway, where it exceeds at each with chance q. */
    @Test
    void forSeveralSitesOnlyAnEarthquakeThatReachesTwoCounts() {
        List<HazardSite> sites = List.of(SITE, new HazardSite("B", new Position(141.5, 36), 1.5));
        Source between = source("BOTH", 0.01, new Source.Alternative(1, point(8, 140.75, 10)));
        Selection selection =
                Selection.atIntensity(model(known("NEAR_A", 0.3), between), THIRTY, sites, 5.5, 5, Progress.NONE);
        assertThat(selection.scenarios())
                .extracting(scenario -> scenario.source().id())
                .containsExactly("BOTH");
        Scenario both = selection.scenarios().get(0);
        double q = truncated(log10(selection.levels().get(0).bedrockPgvCmps()
                        / both.atSites().get(0).median().bedrockPgvCmps())
                / 0.2);
        assertThat(both.threat().orElseThrow().probability()).isCloseTo(0.01 * q * q, withinPercentage(0.1));
        assertThat(Selection.atIntensity(
                                model(known("NEAR_A", 0.3), between), THIRTY, List.of(SITE), 5.5, 5, Progress.NONE)
                        .scenarios()
                        .get(0)
                        .source()
                        .id())
                .isEqualTo("NEAR_A");
    }

    /** A selection goes through every earthquake with no table, so it is the plain reference. */
    @ParameterizedTest
    @ValueSource(doubles = {0.6, 0.06, 0.003})
    void tablesAgreeWithSummingEveryEarthquake(double probability) {
        HazardModel model = mixed();
        SiteHazard hazard = new SiteHazard(model, THIRTY, SITE);
        Selection plain = Selection.atProbability(model, THIRTY, List.of(SITE), probability, 9, Progress.NONE);
        assertThat(1
                        - plain.scenarios().stream()
                                .mapToDouble(scenario ->
                                        1 - scenario.threat().orElseThrow().probability())
                                .reduce(1, (a, b) -> a * b))
                .isCloseTo(probability, withinPercentage(1));
        List<SiteHazard.Share> shares = hazard.contributions(plain.levels().get(0));
        assertThat(plain.scenarios().get(0).threat().orElseThrow().contribution())
                .isCloseTo(shares.get(0).contribution(), within(0.005));
        assertThat(plain.bins().stream().mapToDouble(Selection.Bin::share).sum())
                .isCloseTo(1, within(1e-9));
    }
}
