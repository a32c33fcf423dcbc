package yure.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static yure.formats.Samples.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yure.kernels.BadInputException;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Locality;
import yure.kernels.groundmotion.Regime;
import yure.kernels.source.Occurrence;
import yure.kernels.source.Period;
import yure.kernels.source.Rupture;
import yure.kernels.source.Source;
import yure.kernels.source.SourceGroup;

class SourceFilesTest {
    private static final String FAULT = """
            {"sources": [{"id": "F", "occurrence": {"mean_interval_years": 1000},
              "ruptures": [{"weight": 0.75, "inland_mj": 7, "planes": [[140, 36, 2, 20, 16, 0, 90]]},
                           {"weight": 0.25, "mw": 7, "grid": [[[140, 36, 2], [140, 36.1, 9]], [[141, 36, 2], [141, 36.1, 9]]]}]}]}
            """;

    /** Made-up figures in J-SHIS's layout. The Tokyo Datum columns are 0, to show that they are not used. */
    private static final Map<String, String> JSHIS = new TreeMap<>(Map.of(
            "ATTENUATION_FORMULA",
                    "# EQCODE\nLND_A98F,1,3,2,0\nPLE_AXXXX,2,1,1,1\nLND_BXXXX,2,4,1,0\nPSE_CPHL,3,2,1,2\nLND_CGR5,1,1,2,0\n",
            "ACT_MAX_LND_A98F_EN", """
                    # EPOCH = 2017-01-01,,,
                    F1,BPT,1000,1200,0.24,1.42E-01,2.3E-01,"One, the first"
                    F2,PSI,1000,-,0,1.478E-02,2.4E-02,Two
                    F3,SIM,-,-,0,1.0E-02,2.0E-02,One and two
                    F4,POI,1000,-,0,2.96E-02,4.9E-02,Shapeless
                    AXXXX,POI,100,-,0,2.59E-01,3.9E-01,Trough
                    BXXXX,COM,950,33.6,0.21,1.55E-02,2.6E-02,Margin
                    """,
            "SHP_TYPE1_LND_A98F_EN",
                    "LND_A98F, 4\n"
                            + Stream.of("F1,7.0", "F2,-6.8", "F3,-7.2", "F5,-7.0")
                                    .map(fault -> fault + ", 1,Name\n 1,0,0,140.0,36.0, 2.0, 20.0, 16.0, 0.0, 90.0\n")
                                    .collect(Collectors.joining()),
            "SHP_TYPE2_PLE_AXXXX_EN",
                    "PLE_AXXXX, 2\nP1,-8.5, 20.0, 1,West\n 1,0,0,135,33,25\nP2,-8.1, 15.0, 1,East\n 1,0,0,137,34,15\n",
            "SHP_TYPE3_LND_BXXXX",
                    "LND_BXXXX, 1, 1, 1\n 1,-7.5,1.0, 1\n 1, 90, 24, 2\n 1,0,0,139.4,39.2,3,0,45\n 2,0,0,139.6,40.0,3,180,45\n",
            "SHP_TYPE4_PSE_CPHL_INTRA_04",
                    "PSE_CPHL, 1, 2\n 1, 7.6,0.03, 1\n 2, 7.7,0.01, 1\n 1, 80, 80, 1\n 1,0,0,131,31,60,200,40\n",
            "ACT_PSE_CPHL_INTRA_CV_SM",
                    "1,0,0,131,31,0.5,0.9,5.0,4,90,0,0\n2,0,0,133,33,0.2,0.9,5.0,1,40,0,0\n3,0,0,134,33,0,0.9,5.0,1,40,0,0\n",
            "ACT_LND_CGR5_CRUST_CV_SM", "1,0,0,139,36,0.1,0.9,5.0,8,3,0,0\n",
            "AREA_SHP_LND_CGR5_08", "0,0,139,36\n"));

    private static SourceFiles jshis(UnaryOperator<String> change, Document... more) {
        return SourceFiles.read(Stream.concat(
                        JSHIS.entrySet().stream()
                                .map(file ->
                                        text("P-Y2017-PRM-" + file.getKey() + ".csv", change.apply(file.getValue()))),
                        Stream.of(more))
                .toList());
    }

    private static Source find(SourceFiles files, String id) {
        return files.model().sources().stream()
                .filter(source -> source.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static double upperMw(Source source) {
        return source.ruptures().get(source.ruptures().size() - 1).magnitudes().largestMw();
    }

    @Test
    void readsJshisFaults() {
        SourceFiles files = jshis(text -> text);
        Source one = find(files, "F1");
        assertThat(one.name()).isEqualTo("One, the first");
        assertThat(one.occurrence()).isEqualTo(new Occurrence.Renewal(1000, 0.24, 817, 0));
        assertThat(upperMw(one)).as("a positive magnitude is Mj").isCloseTo(6.54, within(1e-9));
        assertThat(one.ruptures().get(0).depthKm()).isCloseTo(10, within(1e-9));
        assertThat(one.ruptures().get(0).surface().nearestKm(new Locality(new Position(140, 36.1)), 7))
                .isCloseTo(2, within(1e-3));
        assertThat(find(files, "F2").probability(new Period(2017, 30)))
                .as("a segment, when it breaks alone")
                .isCloseTo(0.01478, withinPercentage(1));
        assertThat(find(files, "F3").probability(new Period(2017, 50))).isCloseTo(0.02, within(1e-9));
        assertThat(find(files, "BXXXX").alternatives())
                .extracting(Source.Alternative::weight)
                .containsExactly(0.5, 0.5);
        assertThat(find(files, "BXXXX").regime().scatter()).isEqualTo(Regime.Scatter.DISTANCE);
        assertThat(find(files, "AXXXX").regime().anomaly()).isEqualTo(Regime.Anomaly.NORTH_EAST);
    }

    @Test
    void readsJshisBackground() {
        SourceFiles files = jshis(text -> text);
        Source deep = find(files, "CPHL_INTRA_4");
        assertThat(((Occurrence.Poisson) deep.occurrence()).ratePerYear()).isCloseTo(0.53, within(1e-12));
        assertThat(deep.ruptures().get(0).magnitudes().share(0))
                .as("from cumulative rates")
                .isCloseTo(2.0 / 3, within(1e-9));
        assertThat(upperMw(deep)).as("the grid ends where the rectangles begin").isCloseTo(7.55, within(1e-9));
        assertThat(deep.regime().anomaly()).isEqualTo(Regime.Anomaly.SOUTH_WEST);
        assertThat(find(files, "CPHL_INTRA_1").regime().anomaly()).isEqualTo(Regime.Anomaly.NONE);
        assertThat(upperMw(find(files, "CGR5_CRUST_8"))).isCloseTo(0.78 * 7.25 + 1.08, within(1e-9));
        assertThat(find(files, "CGR5_CRUST_8").ruptures().get(0).depthKm()).isEqualTo(10);
    }

    @Test
    void reportsEverythingNotUsedAndEverySettingThatWas() {
        SourceFiles files = jshis(text -> text, text("notes.txt", "hello"));
        assertThat(files.notUsed().values().stream().flatMap(List::stream))
                .containsExactlyInAnyOrder(
                        "notes.txt", "source F4", "source F5", "P-Y2017-PRM-AREA_SHP_LND_CGR5_08.csv");
        assertThat(files.settings()).contains("\"CGR5\":7.3", "\"CPHL\":7.5");
        assertThat(String.join("\n", files.warnings()))
                .contains("AXXXX are given equal weights", "average case is not among", "no source of these groups");
    }

    @Test
    void settingsCanBeOverridden() {
        SourceFiles files = jshis(text -> text, text("s.json", """
                {"jshis": {"upper_magnitudes": {"CGR5_CRUST_8": 6.8},
                  "patterns": {"AXXXX": [{"weight": 0.7, "ruptures": ["P1", "P2"]}, {"weight": 0.3, "ruptures": ["P2"]}]}}, "remove": ["F3"]}"""));
        assertThat(upperMw(find(files, "CGR5_CRUST_8"))).isCloseTo(0.78 * 6.75 + 1.08, within(1e-9));
        assertThat(find(files, "AXXXX").alternatives())
                .extracting(one -> one.ruptures().size())
                .containsExactly(2, 1);
        assertThat(files.model().sources()).extracting(Source::id).doesNotContain("F3");
        assertThatThrownBy(() -> jshis(
                        text -> text, text("s.json", "{\"jshis\": {\"upper_magnitudes\": {\"CGR5_CRUST_9\": 7}}}")))
                .hasMessageContaining("no zone");
    }

    @Test
    void reportsASettingThatHadNoEffect() {
        SourceFiles files = jshis(text -> text, text("s.json", """
   {"jshis": {"upper_magnitudes": {"CGR": 7, "CGR5": 7}, "patterns": {"ANNK": [{"ruptures": ["P1"]}]}}}"""));
        assertThat(files.notUsed())
                .containsEntry(
                        "it governs no source", List.of("setting upper_magnitudes.CGR", "setting patterns.ANNK"));
        assertThat(files.warnings()).anyMatch(warning -> warning.contains("setting patterns.ANNK"));
        assertThat(jshis(text -> text).notUsed()).doesNotContainKey("it governs no source");
    }

    @Test
    void takesTheCaseAskedFor() {
        Document average = text(
                "P-Y2017-PRM-ACT_AVR_LND_A98F_EN.csv",
                JSHIS.get("ACT_MAX_LND_A98F_EN").replace("1200", "800"));
        assertThat(find(jshis(text -> text, average), "F1").occurrence())
                .isEqualTo(new Occurrence.Renewal(1000, 0.24, 1217, 0));
        assertThat(find(jshis(text -> text, average, text("s.json", "{\"jshis\": {\"case\": \"maximum\"}}")), "F1")
                        .occurrence())
                .isEqualTo(new Occurrence.Renewal(1000, 0.24, 817, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LND_A98F, 4   | LND_A98F, 5   | TYPE1_LND_A98F_EN.csv, line 9: the file ends
            LND_A98F, 4   | LND_A98F, 3   | line 8: there are more rows
            F1,BPT        | F1,ABC        | A98F_EN.csv, line 2: PROC is 'ABC'
            EPOCH         | DATE          | no '# EPOCH
            131,31,0.5    | 131,31,x      | CV_SM.csv, line 1: cell 6 is 'x'
            LND_CGR5,1    | LND_OTHER,1   | no line for 'LND_CGR5'
            """)
    void namesWhatIsWrongInJshisFiles(String from, String to, String message) {
        assertThatThrownBy(() -> jshis(text -> text.replace(from, to)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsThePlainFormatAndWarnsThatItStandsAlone() {
        SourceFiles files = SourceFiles.read(List.of(text("f.json", FAULT)));
        Source fault = find(files, "F");
        assertThat(fault.alternatives()).extracting(Source.Alternative::weight).containsExactly(0.75, 0.25);
        assertThat(fault.ruptures()).extracting(Rupture::depthKm).containsExactly(10.0, 5.5);
        assertThat(fault.identified()).isTrue();
        assertThat(files.warnings()).singleElement().asString().startsWith("Only the sources");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "discs": true, "points": [[140, 36, 9]]                            | discs is not used with points
            "cells": {"split": 2.5, "size_deg": 1, "rows": [[140, 36, 9, 1]]}  | split is 2.5, and 2 is used
            "discs": true, "cells": {"split": 2, "size_deg": 1, "rows": [[140, 36, 9, 1]]} |
            "floating": {"plane": [140, 36, 0, 25, 12, 0, 90], "log_area_truncation": 3} | log_area_truncation is not used
            "floating": {"plane": [140, 36, 0, 25, 12, 0, 90], "log_area_truncation": 3, "log_area_sigma": 0} | log_area_truncation is not used
            "floating": {"plane": [140, 36, 0, 25, 12, 0, 90], "log_area_truncation": 3, "log_area_sigma": 0.01} |
            "floating": {"plane": [140, 36, 0, 25, 12, 0, 90]} |
            """)
    void saysWhichSettingsOfARuptureItCouldNotFollow(String shape, String warning) {
        List<String> warnings = SourceFiles.read(List.of(text("f.json", """
                {"sources": [{"id": "F", "occurrence": {"rate_per_year": 1}, "ruptures": [{"mw": 6, %s}]}]}
                """.formatted(shape)))).warnings().stream()
                .filter(line -> line.startsWith("f.json, source"))
                .toList();
        if (warning == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(warning);
        }
    }

    /** The distances in km of a floating rupture's events from one site. */
    private static List<Double> floatingKm(String keys) {
        Rupture rupture = find(SourceFiles.read(List.of(text("f.json", """
                {"sources": [{"id": "F", "occurrence": {"rate_per_year": 1},
                  "ruptures": [{"mw": 6, "floating": {"plane": [140, 36, 0, 25, 12, 0, 90], %s}}]}]}
                """.formatted(keys)))), "F")
                .ruptures()
                .get(0);
        List<Double> distances = new ArrayList<>();
        rupture.surface()
                .forEachEvent(
                        new Locality(new Position(140, 35.9)),
                        rupture.magnitudes(),
                        (mw, share, km) -> distances.add(km));
        return distances;
    }

    @Test
    void anAreaScattersOnlyIfAskedAndThenToTwoSigmas() {
        assertThat(floatingKm("\"step_km\": 1")).isEqualTo(floatingKm("\"log_area_sigma\": 0"));
        assertThat(floatingKm("\"log_area_sigma\": 0.25"))
                .isEqualTo(floatingKm("\"log_area_sigma\": 0.25, \"log_area_truncation\": 2"))
                .isNotEqualTo(floatingKm("\"log_area_sigma\": 0.25, \"log_area_truncation\": 3"))
                .isNotEqualTo(floatingKm("\"log_area_sigma\": 0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "log_area_sigma": 25                             | floating: log_area_sigma must be 0 to 1, but is 25
            "log_area_sigma": [0.25]                         | floating.log_area_sigma must be a number
            "log_area_sigma": 0.25, "log_area_truncation": 0 | floating: log_area_truncation must be 0.5 to 4, but is 0
            "sigma": 0.25                                    | floating.sigma' is not known
            """)
    void namesWhatIsWrongInTheScatterOfArea(String keys, String message) {
        assertThatThrownBy(() -> floatingKm(keys))
                .hasMessageStartingWith("f.json")
                .hasMessageContaining(message);
    }

    @Test
    void aChangeKeepsWhatItDoesNotMention() {
        SourceFiles files = SourceFiles.read(List.of(text("c.json", """
                {"extends": "starter", "sources": [{"id": "ANNKI", "occurrence": {"rate_per_year": 0.01}}]}""")));
        Source before = find(SourceFiles.starter(), "ANNKI");
        assertThat(find(files, "ANNKI"))
                .isEqualTo(new Source(
                        "ANNKI",
                        before.name(),
                        SourceGroup.NANKAI,
                        true,
                        before.regime(),
                        new Occurrence.Poisson(0.01),
                        before.alternatives()));
        assertThat(files.model().starter()).isTrue();
        assertThat(files.warnings().get(0)).startsWith("STARTER MODEL");
        assertThat(before.probability(new Period(2017, 30))).isCloseTo(0.713, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mean_interval_years | mean_interval       | 'sources[0].occurrence.mean_interval' is not known
            1000                | 1000, "aperiodicity": 0.2 | last_event_year must be a number
            0.25                | 0.5                 | the sum of the weights
            "inland_mj": 7,     | ''                  | exactly one of mw, inland_mj
            , 0, 90]]           | , 0]]               | must be [lon, lat, top_km
            "id": "F",          | ''                  | needs an id
            "id": "F",          | "id": "F", "tectonics": "deep", | one of crustal, interface, intraslab
            "id": "F",          | "id": "F", "tectonics": "interface", | needs a group
            """)
    void namesWhatIsWrongInThePlainFormat(String from, String to, String message) {
        assertThatThrownBy(() -> SourceFiles.read(List.of(text("f.json", FAULT.replace(from, to)))))
                .hasMessageStartingWith("f.json")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", ";"})
    void jshisFilesMayBeSavedWithAnotherSeparator(String separator) {
        assertThat(jshis(text -> text.replace(",", separator)).model().sources())
                .extracting(source -> source.id() + source.occurrence())
                .isNotEmpty()
                .isEqualTo(jshis(text -> text).model().sources().stream()
                        .map(source -> source.id() + source.occurrence())
                        .toList());
    }

    @Test
    void survivesDamage() {
        Samples.assertSurvivesDamage(text("f.json", FAULT), document -> SourceFiles.read(List.of(document)));
        Random random = new Random(7);
        int refused = 0;
        for (int i = 0; i < 600; i++) {
            try {
                jshis(text -> random.nextInt(5) > 0
                        ? text
                        : new StringBuilder(text)
                                .replace(
                                        random.nextInt(text.length()),
                                        text.length(),
                                        ",-0\n\"9e".substring(random.nextInt(7))
                                                + text.substring(random.nextInt(text.length())))
                                .toString());
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(300);
    }

    @ParameterizedTest
    @CsvSource({"仙台市, 宮城県仙台市", "仙台, 宮城県仙台市", "sendai, 宮城県仙台市", "Osaka, 大阪府大阪市", "東京都 府中市, 東京都府中市", "Fukuoka, 福岡県福岡市"})
    void findsMunicipalities(String query, String expected) {
        assertThat(Gazetteer.find(query).fullName()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"Yokohama, 神奈川県横浜市, 青森県横浜町", "横浜, 神奈川県横浜市, 青森県横浜町", "Chiyoda, 東京都千代田区, 群馬県千代田町"})
    void aCityIsNotTakenForASmallTownOfItsName(String query, String city, String town) {
        List<String> warnings = new ArrayList<>();
        assertThat(Gazetteer.find(query, warnings::add).fullName()).isEqualTo(city);
        assertThat(warnings).singleElement().asString().endsWith("not " + town + ".");
        assertThat(Gazetteer.find(town).fullName()).isEqualTo(town);
    }

    @Test
    void neverGuessesBetweenMunicipalities() {
        assertThatThrownBy(() -> Gazetteer.find("Sakai")).hasMessageContainingAll("堺市", "坂井市");
        assertThatThrownBy(() -> Gazetteer.find("府中市")).hasMessageContainingAll("東京都府中市", "広島県府中市");
        assertThatThrownBy(() -> Gazetteer.find("Atlantis"))
                .hasMessage("no municipality is called 'Atlantis'; give lon and lat, or mesh");
        assertThatThrownBy(() -> Gazetteer.find("横浜市山下町")).hasMessageContaining("try 神奈川県横浜市, or");
        assertThatThrownBy(() -> Gazetteer.find("Tokyo")).hasMessageContaining("try 東京都");
        assertThatThrownBy(() -> Gazetteer.find("宮城県")).hasMessageContaining("try 宮城県");
    }

    @Test
    void readsSites() {
        assertThat(SiteFile.read(text("s.csv", "site,lon,lat,avs30\n工場,139.5,35.5,200\n"), warning -> {}))
                .containsExactly(new SiteFile.Entry(
                        "工場", new Position(139.5, 35.5), OptionalDouble.of(200), OptionalDouble.empty()));
        assertThatThrownBy(() -> SiteFile.read(
                        text("s.csv", "site,lon,lat,avs30,amplification\nA,139,35,200,2\n"), warning -> {}))
                .hasMessageContainingAll("line 2", "not both");
    }
}
