package yure.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yure.kernels.extremes.CoastalSite;
import yure.kernels.extremes.KnownFault;
import yure.kernels.geometry.DeepPoint;
import yure.kernels.geometry.FaultDistance;
import yure.kernels.geometry.Position;
import yure.kernels.geometry.SurfaceLine;
import yure.kernels.port.LogicTree;
import yure.kernels.port.Medium;
import yure.kernels.port.PortDistrict;
import yure.kernels.port.PortSettings;
import yure.kernels.port.SiteAmplification;
import yure.kernels.port.SourceSettings;
import yure.kernels.soil.SoilColumn;
import yure.kernels.soil.SoilLayer;

class PortFilesTest {
    private static final String SOIL =
            "thickness,vs,density,damping,soil,reference_strain,max_damping\n5,120,1.8,0.03,clay,,\n4,150,1.9,,,,\n3,200,1.9,0.01,peat,0.004,0.15\n2,300,2,0.01,linear,,\n,400,2,0,,,\n";
    private static final String SETTINGS =
            "{\"logic_tree\": {\"kanto_rise_factor\": 2}, \"sources\": {\"BTNMI\": {}, \"ANNKI\": {\"asperities\": [{\"area_share\": 0.2, \"moment_share\": 0.5, \"rise_time\": 4}], \"start\": [136, 33, 10], \"vs\": 3.8}}}";
    private static final String DISTRICT = """
            {"type": "Feature", "properties": {"District_No": "9209", "name": "山下"}, "geometry": {"type": "MultiPolygon",
            "coordinates": [[[[139, 35], [140, 35], [140, 36], [139, 35]]], [[[141, 35], [142, 35], [142, 36], [141, 35]]]]}}""";

    private final List<String> warnings = new ArrayList<>();

    private SoilColumn soil(Document file) {
        return SoilFile.read(file, true, warnings::add);
    }

    private static PortSettings settings(Document file) {
        return PortSettingsFile.read(Optional.of(file), SourceFiles.starter().model());
    }

    @Test
    void aSoilColumnSaysWhatWasAssumed() {
        assertThat(soil(Samples.text("s", SOIL)))
                .isEqualTo(new SoilColumn(
                        List.of(
                                new SoilLayer(5, 120, 1.8, 0.03, 0.0018, 0.17),
                                new SoilLayer(4, 150, 1.9, 0.02, 0.001, 0.21),
                                new SoilLayer(3, 200, 1.9, 0.01, 0.004, 0.15),
                                SoilLayer.linear(2, 300, 2, 0.01)),
                        SoilLayer.linear(0, 400, 2, 0)));
        assertThat(warnings.toString()).contains("damping is not given", "taken as sand", "clay takes a recalled");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ',400,'     | '10,400,'   | the last row must be the engineering bedrock
            '4,150'     | ',150'      | only the last row
            '1.8,0.03'  | '1800,0.03' | line 2: density (g/cm3)
            '1.8,0.03'  | '1.8,3'     | 0.02 for 2 %
            '5,120'     | '5,0.12'    | vs (m/s)
            '0.004'     | '0.4'       | 0.001 for 0.1 %
            clay        | peat        | must be sand, clay or linear
            density     | mass        | no header with the columns thickness,vs,density
            """)
    void soilRefusals(String good, String bad, String message) {
        assertThatThrownBy(() -> soil(Samples.text("s", SOIL.replace(good, bad))))
                .hasMessageStartingWith("s")
                .hasMessageContaining(message);
    }

    @Test
    void anAmplificationSaysWhereItEnds() {
        Function<String, SiteAmplification> read =
                rows -> AmplificationFile.read(Samples.text("g", "frequency,amplification\n" + rows), warnings::add);
        assertThat(read.apply("0,0\n0.5,2\n2,3").highestHz()).isEqualTo(2);
        assertThat(warnings.toString()).contains("sigma is not given", "below 0.5 Hz", "ends at 2 Hz");
        assertThatThrownBy(() -> read.apply("0.51,2\n2,3")).hasMessageContaining("cover at least");
        assertThatThrownBy(() -> read.apply("0.5,2\n1.9,3")).hasMessageContaining("cover at least");
        assertThatThrownBy(() -> read.apply("2,2\n0.5,3")).hasMessageContaining("line 3: frequencies must rise");
    }

    @Test
    void settingsAreLaidOverTheBundledOnes() {
        PortSettings settings = settings(Samples.text("p", SETTINGS));
        assertThat(settings.tree()).isEqualTo(new LogicTree(List.of(0.0, 0.24, -0.24), 2, 80, 0.5));
        assertThat(settings.sources().get("BTNMI")).isEqualTo(SourceSettings.USUAL);
        assertThat(settings.sources().get("ASGMI").kanto()).isTrue();
        assertThat(settings.sources().get("ANNKI"))
                .isEqualTo(new SourceSettings(
                        Optional.empty(),
                        List.of(new SourceSettings.Asperity(0.2, 0.5, OptionalDouble.of(4))),
                        Optional.of(new DeepPoint(136, 33, 10)),
                        false,
                        new Medium(2.7, 3.8, 2.5),
                        10));
        assertThatThrownBy(() -> settings(Samples.text("p", SETTINGS.replace("ANNKI", "NANKAI"))))
                .hasMessage("p: the source model has no source 'NANKAI'");
        assertThatThrownBy(() -> settings(Samples.text("p", SETTINGS.replace("rise_time", "rise"))))
                .hasMessageContaining("is not known");
    }

    /** 30 km at 0.5 mm a year is 10^1.1 x 0.0005 / 30. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "slip_mm_per_year": 0.5     | 2.098e-4
            "activity_class": "A"       | 2.098e-3
            "activity_class": "A-B"     | 4.196e-4
            "activity_class": "b"       | 2.098e-4
            "activity_class": "B-C"     | 4.196e-5
            "activity_class": "C"       | 2.098e-5
            "activity_class": "unknown" | 2.098e-5
            """)
    void aFaultsRateFollowsFromItsSlip(String occurrence, double ratePerYear) {
        String source = "{\"sources\": [{\"id\": \"A\", \"occurrence\": {" + occurrence
                + "}, \"ruptures\": [{\"mw\": 6.7, \"planes\": [[135, 35, 3, 20, 17, 0, 90], [135, 35, 3, 10, 17, 170, 60]]}]}]}";
        assertThat(SourceFiles.read(List.of(Samples.text("s.json", source)))
                        .model()
                        .sources()
                        .get(0)
                        .occurrence()
                        .ratePerYear())
                .isCloseTo(ratePerYear, withinPercentage(0.02));
    }

    @Test
    void districtsInGeoJson() {
        assertThat(DistrictFiles.read(List.of(Samples.text("d", DISTRICT)), warnings::add))
                .hasSize(2)
                .allSatisfy(outline -> {
                    assertThat(outline.number()).hasValue(9209);
                    assertThat(outline.name() + outline.crs()).isEqualTo("山下EPSG:6668");
                });
        String point = DISTRICT.replace("MultiPolygon", "Point");
        assertThatThrownBy(() -> DistrictFiles.read(
                        List.of(Samples.text("d", point.replaceAll("\\[\\[.*]]", "[139, 35]"))), warnings::add))
                .hasMessageContainingAll("d, feature 1", "polygon");
        assertThatThrownBy(() -> DistrictFiles.read(List.of(Samples.text("d", point)), warnings::add))
                .hasMessageContainingAll("d, feature 1", "coordinates");
        assertThatThrownBy(() -> DistrictFiles.read(
                        List.of(Samples.text("d", DISTRICT.replace(", [141, 35]]", "]"))), warnings::add))
                .hasMessageContaining("end where it begins");
    }

    @Test
    void damageNeverCrashesAReader() {
        Samples.assertSurvivesDamage(Samples.text("s", SOIL), this::soil);
        Samples.assertSurvivesDamage(Samples.text("p", SETTINGS), PortFilesTest::settings);
        Samples.assertSurvivesDamage(
                Samples.text("d", DISTRICT), file -> DistrictFiles.read(List.of(file), warning -> {}));
    }

    /** The means that tables 5 to 12 print for each region. */
    @ParameterizedTest
    @CsvSource({
        "90, 131.7, 25.6",
        "91, 185.2, 27.7",
        "92, 148.1, 29.0",
        "93, 132.3, 26.1",
        "95, 243.5, 19.5",
        "96, 212.2, 29.2"
    })
    void theDistrictsHaveThePublishedMeans(int region, double pgaGal, double psi) {
        List<PortDistrict.Published> values = Ports.districts().stream()
                .filter(one -> one.number() / 100 == region)
                .flatMap(one -> one.published().stream())
                .toList();
        assertThat(values.stream()
                        .mapToDouble(PortDistrict.Published::pgaGal)
                        .average()
                        .orElseThrow())
                .isCloseTo(pgaGal, within(0.1));
        assertThat(values.stream()
                        .mapToDouble(PortDistrict.Published::psi)
                        .average()
                        .orElseThrow())
                .isCloseTo(psi, within(0.1));
    }

    @Test
    void everyPortIsOnTheCoastOrSaysThatItIsNot() {
        List<SurfaceLine> coast = Coastline.rings().stream()
                .map(ring -> new SurfaceLine(ring.stream()
                        .flatMapToDouble(at -> DoubleStream.of(at.lonDeg(), at.latDeg()))
                        .toArray()))
                .toList();
        ToDoubleFunction<Position> km = place -> coast.stream()
                .mapToDouble(ring -> Math.abs(ring.signedKm(place)))
                .min()
                .orElseThrow();
        assertThat(Ports.districts())
                .hasSize(184)
                .allSatisfy(one -> assertThat(km.applyAsDouble(one.position()))
                        .as(one.name())
                        .isLessThan(5));
        assertThat(Ports.coastalSites())
                .hasSize(190)
                .allSatisfy(one -> assertThat(km.applyAsDouble(one.position()) > 5)
                        .as(one.name())
                        .isEqualTo(one.note().contains("coastline")));
    }

    /** The note chose its five classes to hold equally many sites, and says which class some are in. */
    @Test
    void theClassesOfFigure17() {
        Map<String, List<String>> byClass = Ports.coastalSites().stream()
                .collect(Collectors.groupingBy(
                        site -> Legend.EXPECTED_ACCELERATION
                                .classOf(site.expected().extreme().gal(100).orElseThrow())
                                .english()
                                .substring(0, 1),
                        Collectors.mapping(CoastalSite::name, Collectors.toList())));
        assertThat(byClass.values())
                .hasSize(5)
                .allSatisfy(sites -> assertThat(sites).hasSize(38));
        assertThat(byClass.get("e")).contains("与論港", "厳原港", "稚内港");
        assertThat(byClass.get("d")).contains("石垣港", "平良港", "住ノ江港");
        assertThat(byClass.get("c")).contains("小松島港", "浜名港");
    }

    /** The effective distances that the fit to Noda and Uwabe's curves was made with. */
    @ParameterizedTest
    @CsvSource({"1944, 183, 33", "1944, 182, 42", "1946, 93, 68", "1946, 123, 155"})
    void theFaultsOfTable5LieWhereTheyShould(int year, int site, double km) {
        KnownFault fault = KnownFaultFile.withBundled(List.of(), warnings::add).stream()
                .filter(one -> one.dateJst().getYear() == year)
                .findFirst()
                .orElseThrow();
        assertThat(new FaultDistance(fault.planes())
                        .km(Ports.coastalSites().get(site - 1).position()))
                .isCloseTo(km, within(1.5));
    }
}
