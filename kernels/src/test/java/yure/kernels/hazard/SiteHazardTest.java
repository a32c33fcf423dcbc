package yure.kernels.hazard;

import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static yure.kernels.hazard.Models.CRUST;
import static yure.kernels.hazard.Models.SITE;
import static yure.kernels.hazard.Models.THIRTY;
import static yure.kernels.hazard.Models.known;
import static yure.kernels.hazard.Models.model;
import static yure.kernels.hazard.Models.point;
import static yure.kernels.hazard.Models.slab;
import static yure.kernels.hazard.Models.source;
import static yure.kernels.hazard.Models.truncated;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yure.kernels.Progress;
import yure.kernels.groundmotion.GroundMotionModel;
import yure.kernels.source.Source;

class SiteHazardTest {
    @ParameterizedTest
    @ValueSource(doubles = {-3.01, -2.9, 0, 1, 2.9, 3.01})
    void oneFaultGivesItsProbabilityTimesTheTruncatedNormal(double z) {
        assertThat(model(known("F", 0.2))
                        .probabilities(SITE.position(), THIRTY, List.of(45.90 * pow(10, 0.23 * z)))
                        .get(0))
                .isCloseTo(0.2 * truncated(z), within(0.2 * 3e-4 * (truncated(z) > 0 ? 1 : 0)));
    }

    @Test
    void sourcesCombineAndContributeAsInEquationsOneAndSix() {
        SiteHazard hazard = new SiteHazard(model(known("A", 0.12), known("B", 0.06), known("C", 0.02)), THIRTY, SITE);
        HazardSite.Shaking shaking = hazard.shakingAt(0.0973).orElseThrow();
        assertThat(shaking.bedrockPgvCmps()).isCloseTo(45.90, withinPercentage(0.2));
        assertThat(shaking.surfacePgvCmps()).isCloseTo(1.5 * 45.90, withinPercentage(0.2));
        assertThat(hazard.contributions(shaking).stream()
                        .mapToDouble(SiteHazard.Share::contribution)
                        .toArray())
                .containsExactly(new double[] {0.6, 0.3, 0.1}, within(1e-3));
    }

    @Test
    void aProbabilityThatIsNeverReachedIsNotExtrapolated() {
        SiteHazard hazard = new SiteHazard(model(known("F", 0.05)), THIRTY, SITE);
        assertThat(hazard.shakingAt(0.049)).isPresent();
        assertThat(hazard.shakingAt(0.051)).isEmpty();
        assertThat(hazard.spectrum(0.051)).allMatch(response -> response.gal().isEmpty());
        assertThatThrownBy(() -> Selection.atProbability(
                        model(known("F", 0.05)), THIRTY, List.of(SITE), 0.051, 5, Progress.NONE))
                .hasMessageContainingAll("never reaches", "0.05000");
    }

    @Test
    void twoEarthquakesInOneCycleAreTwoChances() {
        Source twice = source(
                "N",
                0.5,
                new Source.Alternative(0.6, List.of(point(7, 140, 10), point(7, 140, 10))),
                new Source.Alternative(0.4, point(7, 140, 10)));
        assertThat(model(twice)
                        .probabilities(SITE.position(), THIRTY, List.of(45.90))
                        .get(0))
                .isCloseTo(0.5 * (0.6 * 0.75 + 0.4 * 0.5), within(2e-4));
    }

    /** At half the source's probability, each period's level is its median: 10^y by the paper's row for 1 s. */
    @Test
    void theSpectrumOfOneFaultIsItsMedianSpectrum() {
        SiteHazard.Response atOneSecond = new SiteHazard(model(known("F", 0.2)), THIRTY, SITE)
                .spectrum(0.1).stream()
                        .filter(response -> response.periodS() == 1)
                        .findFirst()
                        .orElseThrow();
        assertThat(atOneSecond.gal().getAsDouble())
                .isCloseTo(
                        pow(
                                10,
                                GroundMotionModel.morikawaFujiwaraResponse(1, 400)
                                        .motion(CRUST, 7, 10, 10)
                                        .level()),
                        withinPercentage(1));
    }

    @Test
    void theHighestClassIsSharedByWhoCausesIt() {
        Source weakButSure = source("W", 0.99, new Source.Alternative(1, point(6, 140.5, 10)));
        List<SiteHazard.HighestClass> classes =
                new SiteHazard(model(known("F", 0.2), weakButSure), THIRTY, SITE).highestClasses();
        assertThat(classes).extracting(SiteHazard.HighestClass::name).containsExactly("4", "5-", "5+", "6-", "6+", "7");
        // Intensity 6.0 is 63.34 cm/s at the surface.
        assertThat(classes.get(4).orMore())
                .isCloseTo(0.2 * truncated(log10(63.34 / 1.5 / 45.90) / 0.23), withinPercentage(0.5));
        assertThat(classes.get(0).shares().get(0).source().id()).isEqualTo("W");
        assertThat(classes.get(4).shares())
                .extracting(share -> share.source().id())
                .containsExactly("F");
        for (SiteHazard.HighestClass one : classes) {
            assertThat(one.shares().stream()
                            .mapToDouble(SiteHazard.Share::probability)
                            .sum())
                    .isCloseTo(one.probability(), within(1e-9));
        }
    }

    @Test
    void theStrongestIgnoreProbabilityAndBackground() {
        List<Scenario> strongest = new SiteHazard(
                        model(source("W", 0.99, new Source.Alternative(1, point(6, 140.5, 10))), known("F", 0), slab()),
                        THIRTY,
                        SITE)
                .strongest(10);
        assertThat(strongest).extracting(scenario -> scenario.source().id()).containsExactly("F", "W");
        assertThat(strongest.get(0).atSites().get(0).median().bedrockPgvCmps()).isCloseTo(45.90, within(0.01));
    }

    @Test
    void theDisaggregationPutsAFaultInItsBin() {
        SiteHazard hazard =
                new SiteHazard(model(source("F", 0.2, new Source.Alternative(1, point(7.2, 140, 25)))), THIRTY, SITE);
        assertThat(hazard.disaggregation(hazard.shakingAt(0.1).orElseThrow()))
                .singleElement()
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(new Selection.Bin(7, 7.5, 20, 30, 1));
    }
}
