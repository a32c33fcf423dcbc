package yure.kernels.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import yure.kernels.geometry.Position;
import yure.kernels.geometry.Shape;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.CellSet;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.shakemap.Chances;
import yure.kernels.shakemap.IntensityClass;
import yure.kernels.shakemap.ShakeMap;

/** On a made-up land whose south-west cell is that of mesh 5339. Its columns and rows are counted from there. */
class ImpactTest {
    private static final int X = 139 * 320;
    private static final int Y = 53 * 320;
    private static final MeshBox BOX = new MeshBox(X, Y, X + 80, Y + 40);

    private static Position at(double column, double row) {
        return new Position((X + column) / 320, (Y + row) / 480);
    }

    private static Shape rectangle(double west, double south, double east, double north) {
        return new Shape(
                Shape.Kind.AREA,
                List.of(List.of(
                        Stream.of(at(west, south), at(east, south), at(east, north), at(west, north), at(west, south))
                                .flatMapToDouble(corner -> DoubleStream.of(corner.lonDeg(), corner.latDeg()))
                                .toArray())),
                Shape.DEGREES);
    }

    private static MeshRaster raster(int columns, java.util.function.DoubleBinaryOperator value) {
        MeshRaster.Builder cells = new MeshRaster.Builder();
        for (int i = 0; i < columns * BOX.rows(); i++) {
            cells.put(X + i % columns, Y + i / columns, (float)
                    value.applyAsDouble(i % columns, Math.floorDiv(i, columns)));
        }
        return cells.build();
    }

    /** Of 1 km squares, by their south-west cells. */
    private static Census census(int... columnRowPeople) {
        SortedMap<Integer, Integer> people = new TreeMap<>();
        for (int i = 0; i < columnRowPeople.length; i += 3) {
            people.put(CellSet.key(X + columnRowPeople[i], Y + columnRowPeople[i + 1]), columnRowPeople[i + 2]);
        }
        return new Census(5339, 4, "test", people);
    }

    private static Shaking map(MeshRaster intensity, List<Shaking.Recorded> stations, List<Shaking.Recorded> silent) {
        Map<String, MeshRaster> rasters =
                new HashMap<>(Map.of("intensity", intensity, "intensity_sigma", raster(80, (x, y) -> 0.5)));
        Map.of("pga", 200.0, "pgv", 10.0, "si", 12.0).forEach((name, value) -> {
            rasters.put(name, raster(80, (x, y) -> value));
            rasters.put(name + "_sigma", raster(80, (x, y) -> 0.2));
        });
        ShakeMap.DAMAGING.forEach(
                one -> rasters.put(one.chanceKey(), Chances.of(intensity, rasters.get("intensity_sigma"), one)));
        return new Shaking(BOX, rasters::get, stations, silent);
    }

    private static Exposure exposure(Shaking map, Census census, List<Boundary> boundaries, MeshRaster land) {
        Settlement settlement = Settlement.of(List.of(census), boundaries, land);
        Map<String, Settlement.Residents> residents = settlement.residents(boundaries, Set.of(5339));
        List<Town> towns = boundaries.stream()
                .map(one -> new Town(
                        new Area(one.code(), one.name(), "", at(0, 0)), Optional.of(residents.get(one.code()))))
                .toList();
        return Exposure.of(map, towns, List.of(new Area("13", "東京都", "", at(0, 0))), settlement, census.total());
    }

    private static Map<String, AreaImpact> byName(Exposure exposure) {
        return exposure.municipalities().stream()
                .collect(Collectors.toMap(one -> one.area().name(), one -> one));
    }

    @Test
    void aSquareIsSpreadOverItsLandAndSplitAtABorder() {
        // Half of the square at column 4 is sea. The border runs down its first column's east side, and the coast is
        // drawn a cell short.
        MeshRaster land = raster(6, (x, y) -> 300);
        List<Boundary> towns = List.of(
                Boundary.of("13101", "甲市", rectangle(0, 0, 5, 40)),
                Boundary.of("13102", "乙市", rectangle(5, 0, 5.9, 2.1)));
        Shaking map = map(raster(6, (x, y) -> x == 5 ? 5.5 : Math.nextDown(5.5f)), List.of(), List.of());
        Map<String, AreaImpact> found = byName(exposure(map, census(0, 0, 1000, 4, 0, 800), towns, land));
        assertThat(found.get("甲市").people().orElseThrow().exposed()).containsExactly(1500, 1500, 100, 0, 0);
        AreaImpact.People second = found.get("乙市").people().orElseThrow();
        assertThat(second.exposed()).containsExactly(300, 300, 300, 0, 0);
        // At the limit half, and a sigma above or below it 84.1 % and 15.9 %.
        assertThat(second.expected()).containsExactly(293, 252, 150, 48, 7);
        assertThat(found.get("乙市").rank())
                .as("the same class, and more people in it")
                .isOne();
    }

    @Test
    void nobodyIsLostOrCountedTwiceWhateverTheBoundaries() {
        Random random = new Random(11);
        for (int trial = 0; trial < 25; trial++) {
            List<Boundary> towns = IntStream.range(0, random.nextInt(6))
                    .mapToObj(i -> {
                        double west = random.nextDouble(70);
                        double south = random.nextDouble(30);
                        return Boundary.of(
                                "1310" + i,
                                "町" + i,
                                rectangle(
                                        west,
                                        south,
                                        west + random.nextDouble(0.1, 40),
                                        south + random.nextDouble(0.1, 30)));
                    })
                    .toList();
            Census census = census(IntStream.range(0, 200)
                    .flatMap(i -> IntStream.of(4 * (i % 20), 4 * (i / 20), random.nextInt(3000)))
                    .toArray());
            MeshRaster land = raster(80, (x, y) -> random.nextInt(3) == 0 ? Double.NaN : 300);
            MeshRaster intensity =
                    raster(80, (x, y) -> Float.isNaN(land.get(X + (int) x, Y + (int) y)) ? Double.NaN : 5.2);
            AreaImpact.People all = exposure(map(intensity, List.of(), List.of()), census, towns, land)
                    .everybody()
                    .orElseThrow();
            assertThat(List.of(all.total(), all.exposed().get(1), all.exposed().get(2), all.unmapped()))
                    .containsExactly((int) census.total(), (int) census.total(), 0, 0);
        }
    }

    @Test
    void aNeighbourThatIsNotImportedIsNotTakenForTheCoast() {
        List<Boundary> towns = List.of(Boundary.of("13101", "甲市", rectangle(0, 0, 3.9, 40)));
        Shaking map = map(raster(80, (x, y) -> 5), List.of(), List.of());
        Census census = census(0, 0, 100, 4, 0, 1600);
        assertThat(byName(exposure(map, census, towns, raster(8, (x, y) -> 300)))
                        .get("甲市")
                        .people()
                        .orElseThrow()
                        .total())
                .isEqualTo(1700);
        assertThat(exposure(map, census, towns, raster(80, (x, y) -> 300)).municipalities())
                .extracting(one ->
                        one.area().code() + " " + one.people().orElseThrow().total())
                .containsExactly("13101 100", "00000 1600");
    }

    @Test
    void aStationGoesByItsNameAndEmptyLandDoesNotRankATown() {
        List<Boundary> towns = List.of(
                Boundary.of("13101", "横浜市中区", rectangle(0, 0, 8, 40)),
                Boundary.of("13102", "乙町", rectangle(8, 0, 40, 40)),
                Boundary.of("13103", "丙村", rectangle(40, 0, 80, 40)));
        Shaking.Recorded astray = new Shaking.Recorded(
                "横浜中区山手町", at(9, 9), Map.of(Measure.INTENSITY, 5.75), Optional.of(IntensityClass.SIX_LOWER));
        Shaking.Recorded unnamed =
                new Shaking.Recorded("KNG001", at(9, 9), Map.of(Measure.INTENSITY, 5.1), Optional.empty());
        Shaking map = map(
                raster(80, (x, y) -> x > 70 ? 6.6 : 4.6),
                List.of(astray, unnamed),
                List.of(new Shaking.Recorded("丙村役場", at(50, 5), Map.of(), Optional.empty())));
        Exposure exposure = exposure(map, census(0, 0, 10, 8, 0, 10, 40, 0, 9000), towns, raster(80, (x, y) -> 300));
        assertThat(exposure.municipalities())
                .extracting(
                        one -> one.area().name() + " " + one.intensityClass().orElseThrow().label + " " + one.silent())
                .containsExactly("横浜市中区 6- 0", "乙町 5+ 0", "丙村 5- 1");
        assertThat(byName(exposure).get("丙村").estimated()).isEqualTo(6.6f);
        assertThat(exposure.prefectures().get(0).people().orElseThrow().total()).isEqualTo(9020);
    }

    @Test
    void aMergerRemovesTheTownsThatItTook() {
        Boundary old = Boundary.of("13101", "甲", rectangle(0, 0, 10, 10));
        assertThat(Boundary.superseded(List.of(old), List.of(Boundary.of("13109", "乙", rectangle(4, 0, 30, 10)))))
                .containsExactly(old);
        assertThat(Boundary.superseded(List.of(old), List.of(Boundary.of("13109", "乙", rectangle(5, 0, 30, 10)))))
                .isEmpty();
    }

    private static Facility facility(
            String name, Shape shape, double avs30Mps, String station, Map<Measure, Double> thresholds) {
        return new Facility(
                "",
                name,
                "",
                shape.start(),
                CellSet.touched(shape),
                avs30Mps > 0 ? OptionalDouble.of(avs30Mps) : OptionalDouble.empty(),
                station,
                thresholds);
    }

    @Test
    void facilitiesAreOrderedByTheChanceOfTheirOwnThresholds() {
        Shape here = Shape.point(at(1.5, 1.5));
        Shaking map = map(
                raster(80, (x, y) -> x == 30 ? 5.5 : 4.5),
                List.of(
                        new Shaking.Recorded("S", at(2, 2), Map.of(Measure.PGA, 150.0), Optional.empty()),
                        new Shaking.Recorded(
                                "C",
                                at(2, 2),
                                Map.of(Measure.INTENSITY, 4.75),
                                Optional.of(IntensityClass.FIVE_LOWER))),
                List.of());
        List<Facility> facilities = List.of(
                facility("far", Shape.point(at(200, 1)), 0, "", Map.of()),
                facility("usual", here, 0, "", Map.of()),
                facility("area", rectangle(20, 1, 40, 3), 0, "", Map.of()),
                facility("two", here, 0, "", Map.of(Measure.INTENSITY, 5.5, Measure.PGA, 200 * Math.pow(10, 0.2))),
                facility("soft", here, 200, "", Map.of(Measure.PGV, 10.0)),
                facility("passed", here, 0, "S", Map.of(Measure.PGA, 150.0)),
                facility("spared", here, 0, "S", Map.of(Measure.PGA, 151.0)),
                facility("class", here, 0, "C", Map.of(Measure.INTENSITY, 4.9)));
        List<FacilityShaking> ranked = FacilityShaking.ranked(facilities, map, raster(80, (x, y) -> 400));
        // Ground half as stiff gives 2^0.852 times the PGV, which is 1.282 sigmas.
        assertThat(ranked)
                .extracting(one -> one.facility().name() + " " + one.chance())
                .containsExactly(
                        "passed 1.0",
                        "area 0.977",
                        "soft 0.9",
                        "usual 0.5",
                        "class 0.2",
                        "two 0.159",
                        "spared 0.0",
                        "far NaN");
        assertThat(MeshCell.containing(ranked.get(1).at()).column()).isEqualTo(X + 30);
        assertThat(ranked.get(2).values().get(Measure.PGV)).isCloseTo(18.05, within(0.01));
    }

    @Test
    void otherGroundMovesANormalHazardCurveAlongIt() {
        // Intensity in 30 years is normal about 5.0, with a sigma of 0.5.
        Map<String, Double> values = Map.of(
                "probability_5lower",
                0.841345,
                "probability_5upper",
                0.5,
                "probability_6lower",
                0.158655,
                "probability_6upper",
                0.02275,
                "intensity_6in30",
                5.777387,
                "intensity_3in30",
                5.940397,
                "avs30",
                400.0);
        Shape here = Shape.point(at(1.5, 1.5));
        double softer = 400 * Math.pow(10, -0.25 / 1.8 / 0.852);
        List<FacilityHazard> ranked = FacilityHazard.ranked(
                List.of(
                        facility("pga", here, 0, "", Map.of(Measure.PGA, 100.0)),
                        facility("seven", here, 0, "", Map.of(Measure.INTENSITY, 6.5)),
                        facility("soft", here, softer, "", Map.of(Measure.INTENSITY, 5.5))),
                name -> raster(4, (x, y) -> values.get(name)),
                BOX);
        assertThat(ranked.get(0).chance()).isCloseTo(0.30854, within(1e-4));
        assertThat(ranked.get(1).chance()).isCloseTo(0.00135, within(1e-5));
        assertThat(ranked.get(2).chance()).isNaN();
        assertThat(ranked.get(2).probabilities().get(1)).isEqualTo(0.5);
    }

    @Test
    void aCurveThatIsFlatThroughTheClassesStillFallsOnFirmerGround() {
        // One earthquake has a chance of 0.7, and an intensity that is normal about 6.4 with a sigma of 0.3.
        Map<String, Double> values = Map.of(
                "probability_5lower", 0.7,
                "probability_5upper", 0.7,
                "probability_6lower", 0.699055,
                "probability_6upper", 0.636152,
                "intensity_6in30", 6.810288,
                "intensity_3in30", 6.915535,
                "avs30", 200.0);
        double firmer = 200 * Math.pow(10, 0.85 / 1.8 / 0.852);
        FacilityHazard hazard = FacilityHazard.ranked(
                        List.of(facility(
                                "rock", Shape.point(at(1.5, 1.5)), firmer, "", Map.of(Measure.INTENSITY, 6.0))),
                        name -> raster(4, (x, y) -> values.get(name)),
                        BOX)
                .get(0);
        // 0.7 times the tail beyond 1.5 sigmas.
        assertThat(hazard.chance()).isCloseTo(0.04677, within(0.001));
    }
}
