package yure.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yure.formats.read.impact.BoundaryFiles;
import yure.formats.read.impact.CensusFiles;
import yure.formats.read.impact.FacilityFiles;
import yure.formats.read.impact.HarbourFiles;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.impact.Census;
import yure.kernels.impact.Facility;
import yure.kernels.mesh.CellSet;
import yure.kernels.mesh.MeshCell;

/** The census, boundaries, ports and facilities, on small files in their publishers' layouts. */
class ImpactFilesTest {
    private static final String CENSUS = """
            KEY_CODE,HTKSYORI,HTKSAKI,GASSAN,%1$s001,%1$s002\r
            ,,,,　人口（総数）,　０～１４歳人口　総数\r
            53394611%2$s,1,,53394612%2$s;53394613%2$s,100,30\r
            53394612%2$s,2,53394611%2$s,,3,*\r
            """;
    private static final String TOPOLOGY = """
            {"type": "Topology", "arcs": [[[10, 0], [0, 10]], [[10, 10], [-10, 0], [0, -10], [10, 0]], [[10, 0], [10, 0], [0, 10], [-10, 0]]],
             "transform": {"scale": [0.01, 0.01], "translate": [139, 35]},
             "objects": {"N03": {"type": "GeometryCollection", "geometries": [
              {"type": "Polygon", "arcs": [[0, 1]], "properties": {"N03_001": "北海道", "N03_003": "札幌市", "N03_004": "北区", "N03_007": 1102}},
              {"type": "MultiPolygon", "arcs": [[[2, -1]]], "properties": {"N03_001": "千葉県", "N03_004": "所属未定地", "N03_007": null}}]}}}""";
    private static final String FACILITIES =
            "id,name,lon,lat,avs30,threshold_intensity,threshold_pga\nA1,=甲,139.5,35.5,200,5弱,80\nA2,乙,139.6,35.6,,5.2,\n";

    private final List<String> warnings = new ArrayList<>();

    private static Document census(String table, String more) {
        return Document.of(
                "tbl" + table + "S5339.txt", CENSUS.formatted(table, more).getBytes(Text.WINDOWS_JAPANESE));
    }

    @ParameterizedTest
    @CsvSource({"'', 4, 5339461211", "4, 2, 5339461241", "43, 1, 5339461243"})
    void aSecretCellKeepsItsPeopleAtEverySize(String more, int side, String corner) throws IOException {
        Census read = CensusFiles.read(List.of(Samples.zip(census("T001100", more))), warnings::add)
                .get(0);
        MeshCell cell = MeshCell.ofCode(corner);
        assertThat(List.of(read.firstMesh(), read.side(), read.total(), read.edition()))
                .containsExactly(5339, side, 103L, "2020 T001100");
        assertThat(read.people()).containsEntry(CellSet.key(cell.column(), cell.row()), 3);
        assertThat(warnings).isEmpty();
    }

    @Test
    void ofSeveralTablesForOneMeshTheNewestAndFinestIsTaken() {
        List<Document> files = List.of(
                census("T001142", "11"), census("T000876", "11"), census("T001100", ""), census("T001142", "11"));
        assertThat(CensusFiles.read(files, warnings::add))
                .singleElement()
                .extracting(Census::edition, Census::total)
                .containsExactly("2020 T001142", 103L);
        assertThat(warnings).singleElement().asString().contains("T000876", "T001100");
    }

    @Test
    void whatIsNotTheWholePopulationIsRefused() {
        Map.of(
                        Samples.text("x.txt", CENSUS.formatted("T009999", "").replace("人口（総数）", "事業所数")),
                                "not the total population",
                        Samples.text("tblT001142Q13.txt", CENSUS.formatted("T001142", "11")), "one prefecture",
                        Samples.text("x.csv", "mesh,population\n53394611,5\n53394611,6\n"),
                                "line 3: mesh 53394611 is listed twice",
                        Samples.text("x.csv", "mesh,population\n53394611,5\n533946121,6\n"), "another size")
                .forEach((file, complaint) -> assertThatThrownBy(() -> CensusFiles.read(List.of(file), warnings::add))
                        .hasMessageContaining(complaint));
    }

    @Test
    void topoJsonGivesWardsAndUndecidedLand() {
        List<BoundaryFiles.Area> areas =
                BoundaryFiles.read(List.of(Samples.text("n.topojson", TOPOLOGY)), warnings::add);
        assertThat(areas).extracting(one -> one.code() + one.name()).containsExactly("01102札幌市北区", "12000所属未定地");
        assertThat(areas.get(1).shape().parts().get(0).get(0))
                .containsExactly(
                        new double[] {139.1, 35, 139.2, 35, 139.2, 35.1, 139.1, 35.1, 139.1, 35}, within(1e-9));
    }

    @Test
    void aDownloadThatHasALayerTwiceGivesItOnce(@TempDir Path folder) throws Exception {
        String feature = """
                {"type": "Feature", "properties": {"N03_001": "静岡県", "N03_004": "浜松市", "N03_005": "中央区", "N03_007": "22138"},
                 "geometry": {"type": "Polygon", "coordinates": [[[%1$d, 34], [%1$d.1, 34], [%1$d.1, 34.1], [%1$d, 34]]]}}""";
        Path json = Files.writeString(
                folder.resolve("N03.geojson"),
                "{\"type\": \"FeatureCollection\", \"features\": [" + feature.formatted(137) + ","
                        + feature.formatted(138) + "]}");
        assertThat(new ProcessBuilder("ogr2ogr", "-lco", "ENCODING=CP932", folder + "/N03.shp", json.toString())
                        .start()
                        .waitFor())
                .isZero();
        Function<String, Document> part = type -> Document.of(
                "N03." + type, Document.of(folder.resolve("N03." + type)).bytes());
        for (List<String> order : List.of(List.of("dbf", "geojson", "shp"), List.of("shp", "geojson", "dbf"))) {
            Document zip = Samples.zip(
                    Stream.concat(order.stream().map(part), Stream.of(Samples.text("N03_prefecture.geojson", "{")))
                            .toArray(Document[]::new));
            assertThat(BoundaryFiles.read(List.of(zip), warnings::add))
                    .singleElement()
                    .extracting(
                            BoundaryFiles.Area::name, one -> one.shape().parts().size())
                    .containsExactly("浜松市中央区", 2);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void portsAtOnePositionAreWarnedOf() {
        String port =
                "{\"properties\": {\"C02_002\": \"14\", \"C12_005\": \"%s\"}, \"geometry\": {\"type\": \"Point\", \"coordinates\": [136.9, 37.4]}}";
        assertThat(HarbourFiles.read(
                        List.of(Samples.text(
                                "c.json",
                                "{\"features\": [" + port.formatted("輪島") + "," + port.formatted("飯田港") + "]}")),
                        warnings::add))
                .extracting(one -> one.name() + one.rank())
                .containsExactly("輪島港地方港湾", "飯田港地方港湾");
        assertThat(warnings).singleElement().asString().contains("輪島港/飯田港");
    }

    private List<Facility> facilities(Document file) {
        return FacilityFiles.read(List.of(file), UnaryOperator.identity(), warnings::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FACILITIES,
                "管理番号;施設名;経度;緯度;Vs30 (m/s);基準震度;最大加速度しきい値(m/s2)\nA1;=甲;139,5;35,5;200;震度５弱以上;0,8\nA2;乙;139,6;35,6;-;5,2;-\n",
                "ID,Name,WKT,AVS30,threshold,th_pga\nA1,=甲,POINT (139.5 35.5),200,5-,80\nA2,乙,POINT (139.6 35.6),,5.2,\n",
                """
        {"features": [{"properties": {"id": "A1", "名称": "=甲", "avs30": 200, "intensity_threshold": 4.5, "PGA limit": 80}, "geometry": {"type": "Point", "coordinates": [139.5, 35.5]}},
         {"properties": {"id": "A2", "名称": "乙", "avs30": null, "intensity_threshold": 5.2}, "geometry": {"type": "MultiPoint", "coordinates": [[139.6, 35.6]]}}]}"""
            })
    void facilitiesReadAlikeInEveryForm(String text) {
        assertThat(facilities(Samples.text("f", text)))
                .extracting(one -> List.of(one.id(), one.name(), one.position(), one.avs30Mps(), one.thresholds()))
                .containsExactly(
                        List.of(
                                "A1",
                                "=甲",
                                new Position(139.5, 35.5),
                                OptionalDouble.of(200),
                                Map.of(Measure.INTENSITY, 4.5, Measure.PGA, 80.0)),
                        List.of(
                                "A2",
                                "乙",
                                new Position(139.6, 35.6),
                                OptionalDouble.empty(),
                                Map.of(Measure.INTENSITY, 5.2)));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aThresholdIsNeverPassedOverOrGuessedWithoutAWord() {
        assertThat(facilities(Samples.text("f.csv", "name,lon,lat,threshold\na,139,35,4\nb,139,35,5\nc,139,35,7\n")))
                .extracting(one -> one.thresholds().get(Measure.INTENSITY))
                .containsExactly(3.5, 5.0, 6.5);
        assertThat(warnings).singleElement().asString().contains("4 = 3.5, 5 = 5.0, 7 = 6.5");
        Map.of(
                        "name,lon,lat,pga\na,139,35,80\n", "line 2: the column 'pga' is not understood",
                        "name,lon,lat,threshold\na,139,35,80\n", "line 2: the threshold of intensity must be",
                        "name,lon,lat,th_pga\na,139,35,0.2\n", "threshold_pga must be 5",
                        "name,wkt\na,POINT (35 139)\n", "Longitude comes first")
                .forEach((text, complaint) -> assertThatThrownBy(() -> facilities(Samples.text("f.csv", text)))
                        .hasMessageContainingAll("f.csv", complaint));
    }

    @Test
    void damageNeverCrashesThem() {
        Samples.assertSurvivesDamage(
                Samples.text("n.topojson", TOPOLOGY), file -> BoundaryFiles.read(List.of(file), warning -> {}));
        Samples.assertSurvivesDamage(Samples.text("f.csv", FACILITIES), this::facilities);
        Samples.assertSurvivesDamage(census("T001100", ""), file -> CensusFiles.read(List.of(file), warning -> {}));
    }
}
