package yure.kernels.hazard;

import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yure.kernels.Progress;
import yure.kernels.geometry.DeepPoint;
import yure.kernels.geometry.FaultPlane;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.GroundMotionModel;
import yure.kernels.groundmotion.Measure;
import yure.kernels.groundmotion.Regime;
import yure.kernels.groundmotion.Tectonics;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.source.BackgroundPoint;
import yure.kernels.source.FloatingSurface;
import yure.kernels.source.Magnitudes;
import yure.kernels.source.Occurrence;
import yure.kernels.source.Period;
import yure.kernels.source.Rupture;
import yure.kernels.source.Source;
import yure.kernels.source.SourceGroup;
import yure.kernels.source.SourceModel;
import yure.kernels.source.Surface;

class HazardTest {
    private static final Period THIRTY = new Period(2020, 30);
    private static final HazardSite SITE = new HazardSite("A", new Position(140, 36), 1.5);
    private static final Regime CRUST = Regime.of(Tectonics.CRUSTAL);
    private static final GroundMotionModel GMM = GroundMotionModel.siMidorikawaPgv();

    private static HazardModel model(Source... sources) {
        return new HazardModel(new SourceModel("test", false, List.of(sources)), GMM, Scatter.NATIONAL);
    }

    private static Rupture point(double mw, double lon, double depthKm) {
        return new Rupture("", Surface.points(List.of(new DeepPoint(lon, 36, depthKm))), Magnitudes.of(mw), 10);
    }

    private static Source source(String id, double in30Years, Source.Alternative... alternatives) {
        return new Source(
                id,
                id,
                SourceGroup.MAJOR_FAULT,
                true,
                CRUST,
                new Occurrence.Published(2020, in30Years, in30Years),
                List.of(alternatives));
    }

    /** Crustal Mw 7 at 10 km: the median is 45.90 cm/s and the sigma 0.23. */
    private static Source known(String id, double in30Years) {
        return source(id, in30Years, new Source.Alternative(1, point(7, 140, 10)));
    }

    private static double truncated(double z) {
        NormalDistribution normal = new NormalDistribution();
        return Math.max(
                0,
                Math.min(
                        1,
                        (normal.cumulativeProbability(3) - normal.cumulativeProbability(z))
                                / (2 * normal.cumulativeProbability(3) - 1)));
    }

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

    private static Source background(
            String id,
            Regime regime,
            SourceGroup group,
            boolean discs,
            double upperMw,
            DoubleUnaryOperator depthAtLon) {
        Magnitudes magnitudes = Magnitudes.gutenbergRichter(0.9, 5, upperMw, 0.1, Magnitudes.Scale.MW);
        List<Source.Alternative> cells = BackgroundPoint.within(
                        List.of(
                                new Position(138.5, 34.5),
                                new Position(142, 34.5),
                                new Position(142, 37.5),
                                new Position(138.5, 37.5)),
                        0.1)
                .entrySet()
                .stream()
                .map(cell -> {
                    DeepPoint at = new DeepPoint(
                            cell.getKey(),
                            depthAtLon.applyAsDouble(cell.getKey().lonDeg()));
                    return new Source.Alternative(
                            cell.getValue(), new Rupture("", new BackgroundPoint(at, discs), magnitudes, at.depthKm()));
                })
                .toList();
        return new Source(id, id, group, false, regime, new Occurrence.Poisson(discs ? 2 : 0.2), cells);
    }

    private static Source slab() {
        return background(
                "SLAB",
                new Regime(Tectonics.INTRASLAB, Regime.Anomaly.NORTH_EAST, Regime.Scatter.AMPLITUDE, false, false),
                SourceGroup.PACIFIC_BACKGROUND,
                true,
                7.6,
                lon -> 35 + 33.3 * (142 - lon));
    }

    private static HazardModel mixed() {
        Rupture fault = new Rupture(
                "",
                Surface.planes(List.of(FaultPlane.rectangle(new DeepPoint(139.9, 35.9, 0), 30, 15, 40, 60))),
                Magnitudes.of(7),
                7);
        Rupture floating = new Rupture(
                "", new FloatingSurface(new DeepPoint(140.2, 35.9, 2), 40, 14, 0, 90, -4, 4), Magnitudes.of(6.3), 9);
        return model(
                slab(),
                background("CRUST", CRUST, SourceGroup.CRUSTAL_BACKGROUND, false, 7, lon -> 3),
                new Source(
                        "F",
                        "F",
                        SourceGroup.MAJOR_FAULT,
                        true,
                        CRUST,
                        new Occurrence.Renewal(1000, 0.24, 900, 0),
                        List.of(new Source.Alternative(1, fault))),
                new Source(
                        "G",
                        "G",
                        SourceGroup.OTHER_FAULT,
                        true,
                        CRUST,
                        new Occurrence.Poisson(1e-3),
                        List.of(new Source.Alternative(1, floating))));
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

    @Test
    void everyMapAgreesWithTheSiteCalculation() {
        MeshBox box = MeshBox.covering(139.8, 35.8, 140.3, 36.2);
        Random random = new Random(6);
        MeshRaster.Builder cells = new MeshRaster.Builder();
        for (int i = 0; i < 60; i++) {
            cells.put(
                    random.nextInt(box.west(), box.east()),
                    random.nextInt(box.south(), box.north()),
                    random.nextInt(130, 780));
        }
        HazardModel model = mixed();
        List<MapQuantity> quantities = Stream.concat(
                        MapQuantity.standard().stream(), MapQuantity.custom(10, 0.02).stream())
                .toList();
        HazardMap map = HazardMap.compute(model, 2020, box, cells.build(), quantities, Progress.NONE);
        Set<Float> groups = new HashSet<>();
        map.avs30Mps().forEachCell((column, row, avs30) -> {
            HazardSite site = new HazardSite("", new MeshCell(column, row).centre(), pow(400 / avs30, 0.852));
            Map<Double, SiteHazard> byYears = new HashMap<>();
            for (MapQuantity quantity : quantities) {
                SiteHazard hazard = byYears.computeIfAbsent(
                        quantity.years(), years -> new SiteHazard(model, new Period(2020, years), site));
                double mapped = map.maps().get(quantity).get(column, row);
                if (quantity instanceof MapQuantity.Shaking wanted) {
                    HazardSite.Shaking shaking =
                            hazard.shakingAt(wanted.probability()).orElseThrow();
                    assertThat(mapped)
                            .as(quantity.key())
                            .isCloseTo(
                                    wanted.measure() == Measure.PGV ? shaking.surfacePgvCmps() : shaking.intensity(),
                                    withinPercentage(1));
                } else if (quantity instanceof MapQuantity.Probability wanted) {
                    double expected = hazard.highestClasses()
                            .get((int) (2 * wanted.intensity()) - 8)
                            .orMore();
                    assertThat(mapped).as(quantity.key()).isCloseTo(expected, within(0.02 * expected + 1e-6));
                } else {
                    SiteHazard.Share largest = hazard.contributions(
                                    hazard.shakingAt(0.06).orElseThrow())
                            .get(0);
                    assertThat(largest.contribution() < 0.52
                                    || mapped == largest.source().group().code())
                            .isTrue();
                    groups.add((float) mapped);
                }
            }
        });
        assertThat(groups).contains(1f, 6f);
    }

    @Test
    void aMapIsBlankWhereTheCurveFallsShortAndCanBeCancelled() {
        MeshCell cell = MeshCell.containing(SITE.position());
        MeshRaster.Builder cells = new MeshRaster.Builder();
        cells.put(cell.column(), cell.row(), 400);
        MeshRaster ground = cells.build();
        List<MapQuantity> standard = MapQuantity.standard();
        HazardMap map =
                HazardMap.compute(model(known("F", 0.05)), 2020, MeshBox.JAPAN, ground, standard, Progress.NONE);
        assertThat(map.maps().get(standard.get(0)).get(cell.column(), cell.row()))
                .as("3 %")
                .isFinite();
        assertThat(map.maps().get(standard.get(1)).get(cell.column(), cell.row()))
                .as("6 %")
                .isNaN();
        assertThatThrownBy(() -> HazardMap.compute(
                        model(known("F", 0.05)), 2020, MeshBox.JAPAN, ground, standard, (task, fraction) -> {
                            throw new CancellationException();
                        }))
                .isInstanceOf(CancellationException.class);
    }
}
