package yure.app;

import static java.lang.Math.pow;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yure.formats.Legend;
import yure.formats.WaveFile;
import yure.kernels.mesh.MeshCell;
import yure.kernels.signal.Wave;
import yure.testing.Project;

class PortLayersIT {
    private static final Service SERVICE = Service.get();
    private static final Path OUTLINES = Project.ROOT.resolve("examples/districts.geojson");

    private static String shakeMap;

    @BeforeAll
    static void store() {
        shakeMap = SERVICE.store(Map.of("event", Project.RUPTURE, "bbox", "139.5,35.3,140.2,35.75"));
    }

    private static Map<Integer, JsonObject> districts(String layer, String choice) {
        return SERVICE.features(layer, choice).stream()
                .collect(Collectors.toMap(one -> one.get("district_no").getAsInt(), one -> one));
    }

    private static JsonObject district(int number) {
        return SERVICE.features("port_districts", "&DIM_RUN=" + shakeMap + "&resourceID=port_districts." + number)
                .get(0);
    }

    private static boolean isNull(JsonObject feature, String column) {
        // MapServer leaves a missing number out, and writes missing text as "".
        return String.valueOf(feature.get(column)).matches("null|\"\"");
    }

    /** What is drawn at a place, as "#RRGGBB", or "" for nothing. */
    private static String colour(String layer, double lonDeg, double latDeg) throws IOException {
        int argb = SERVICE.map(
                        layer,
                        String.format(
                                Locale.ROOT,
                                "&DIM_RUN=%s&srs=EPSG:4326&width=41&height=41&bbox=%f,%f,%f,%f",
                                shakeMap,
                                lonDeg - 0.001,
                                latDeg - 0.001,
                                lonDeg + 0.001,
                                latDeg + 0.001))
                .getRGB(20, 20);
        return argb >>> 24 == 0 ? "" : "#%06X".formatted(argb & 0xFFFFFF);
    }

    private static String colour(String layer, int district) throws IOException, SQLException {
        List<String> at = SERVICE.sql(
                "SELECT unnest(ARRAY[ST_X(geom), ST_Y(geom)]) FROM yure.district WHERE district_no = " + district);
        return colour(layer, Double.parseDouble(at.get(0)), Double.parseDouble(at.get(1)));
    }

    @Test
    void aDistrictTakesItsNearestCellAndIsRankedByItsRatio() throws SQLException, IOException {
        JsonObject kawasaki = district(9208);
        String nearest = SERVICE.sql("""
                SELECT m.pga FROM yure.shakemap_mesh m, yure.district d WHERE run = '%s' AND district_no = 9208
                ORDER BY ST_DistanceSphere(ST_SetSRID(ST_Centroid(m.geom), 4326), ST_SetSRID(d.geom, 4326)) LIMIT 1""".formatted(shakeMap)).get(0);
        assertThat(kawasaki.get("pga").getAsFloat()).isEqualTo(Float.parseFloat(nearest));
        assertThat(kawasaki.get("pga_ratio").getAsDouble())
                .as("its ground is engineering bedrock")
                .isCloseTo(Double.parseDouble(nearest) / 139.7, within(1e-5));
        assertThat(kawasaki.get("located_by").getAsString() + " "
                        + kawasaki.get("basis").getAsString())
                .isEqualTo("port predicted");
        assertThat(colour("port_shaking", 9208))
                .isEqualTo(Legend.PGA_RATIO
                        .classOf(kawasaki.get("pga_ratio").getAsDouble())
                        .colour()
                        .orElseThrow());
        assertThat(SERVICE.features("port_shaking", "&sortBy=inspection_rank&DIM_RUN=" + shakeMap))
                .hasSizeGreaterThan(8)
                .extracting(one -> -one.get("pga_ratio").getAsDouble())
                .isSorted();
    }

    /** Tokyo has three districts, with level-1 PGAs of 145.8, 95.0 and 144.6 Gal. */
    @Test
    void districtsAtOnePositionShowTheWorstRatio() {
        assertThat(districts("port_shaking", "&DIM_RUN=" + shakeMap)
                        .get(9213)
                        .get("worst_ratio_here")
                        .getAsDouble())
                .isCloseTo(district(9213).get("pga").getAsDouble() / 95, within(1e-5));
    }

    @Test
    void aDistrictOffTheMapHasNoShakingAndIsNotDrawnAsCalm() throws IOException, SQLException {
        assertThat(Stream.of("pga", "pga_ratio", "inspection_rank", "intensity_class"))
                .allMatch(column -> isNull(district(9611), column));
        assertThat(colour("port_shaking", 9611)).isEmpty();
        assertThat(districts("port_districts", "")).hasSizeGreaterThanOrEqualTo(184);
    }

    @ParameterizedTest
    @CsvSource({"9501, #2C7BB6", "9104, #FFD92F", "9315, #FFD92F", "9313, #D7191C"})
    void districtsAreDrawnInTheClassesOfFigure30(int district, String colour) throws IOException, SQLException {
        assertThat(colour("port_districts", district)).isEqualTo(colour);
    }

    @Test
    void onlyLevelOneMotionsShowAndASitesOwnIsNotDisplaced(@TempDir Path folder) throws IOException {
        Path record = Files.write(
                folder.resolve("small.csv"),
                WaveFile.write(new Wave(0.01, new Random(1).doubles(1500, -5, 5).toArray())));
        String own = SERVICE.store(
                "PortMotion",
                Map.of(
                        "district",
                        "9010",
                        "record",
                        record,
                        "amplification-to",
                        "engineering-bedrock",
                        "site-amplification",
                        Project.ROOT.resolve("examples/site-amplification.csv")));
        String batch = SERVICE.store("PortMotion", Map.of("district", "9010,9011"));
        SERVICE.store("PortMotion", Map.of("district", "9011", "return-period", "500"));
        assertThat(district(9010).get("yure_run").getAsString()).isEqualTo(own).endsWith("-port");
        assertThat(district(9011).get("yure_run").getAsString())
                .isEqualTo(batch)
                .endsWith("-port-screening");
        assertThat(district(9011).get("published_pga").getAsFloat()).isEqualTo(241.6f);
        SERVICE.yure("runs", "export", own, "--out", folder).ok();
        assertThat(district(9010).get("yure_psi").getAsDouble())
                .isCloseTo(
                        Project.json(Files.readString(folder.resolve("summary.json")))
                                .get("psi")
                                .getAsDouble(),
                        within(0.011));
        SERVICE.yure("runs", "delete", own).ok();
        assertThat(district(9010).get("yure_basis").getAsString()).isEqualTo("screening estimate");
    }

    @Test
    void aDismissedBatchStoresNothing() throws SQLException {
        List<String> before = SERVICE.sql("SELECT count(*) FROM yure.run");
        String accepted = SERVICE.post(
                SERVICE.writer(), Service.execute("PortMotion", Map.of("district", "all", "store", "true"), true));
        String status = accepted.replaceFirst("(?s).*statusLocation=\"([^\"]+)\".*", "$1")
                .replace("&amp;", "&");
        RunningHost.await(() -> new String(Service.fetch(status), UTF_8).matches("(?s).*District 900[2-9].*"));
        Service.send("GET", status.replace("GetExecutionStatus", "Dismiss"), SERVICE.writer(), "text/plain", "");
        assertThat(new String(Service.fetch(status), UTF_8)).doesNotContain("ProcessStarted", "ProcessSucceeded");
        assertThat(SERVICE.sql("SELECT count(*) FROM yure.run")).isEqualTo(before);
    }

    /** GDAL writes the shapefiles, as QGIS would. */
    @ParameterizedTest
    @CsvSource({"'', ''", "EPSG:6677, CP932", "EPSG:4301, UTF-8"})
    void importedAreasSummariseTheirCells(String crs, String encoding, @TempDir Path folder)
            throws IOException, SQLException {
        Path file = crs.isEmpty() ? OUTLINES : folder.resolve("mine.shp");
        if (!crs.isEmpty()) {
            Project.run(Project.program(
                            "ogr2ogr",
                            "-s_srs",
                            "EPSG:6668",
                            "-t_srs",
                            crs,
                            "-lco",
                            "ENCODING=" + encoding,
                            file,
                            OUTLINES))
                    .ok();
        }
        assertThat(SERVICE.yure("import", file).ok()).contains("2 districts", "9209 横浜港", "100001 例示ふ頭");
        JsonObject area = districts("port_areas", "&DIM_RUN=" + shakeMap).get(9209);
        // The outline's west edge is that of a cell, which a few metres of datum shift may cross.
        assertThat(
                        SERVICE.sql(
                                "SELECT ST_HausdorffDistance(area, ST_MakeEnvelope(139.650, 35.443, 139.662, 35.452, 6668)) < 1e-4 FROM yure.district WHERE district_no = 9209"))
                .containsExactly("t");
        assertThat(district(100_001).get("pga_ratio").getAsDouble())
                .isCloseTo(district(100_001).get("pga").getAsDouble() / 120, within(1e-5));
        assertThat(colour("port_districts", 100_001)).isEqualTo("#FFFFFF");
        assertThat(colour("port_areas", 139.655, 35.447)).isNotEmpty();
        if (crs.isEmpty()) {
            JsonObject saved =
                    JsonParser.parseString(Files.readString(OUTLINES)).getAsJsonObject();
            saved.getAsJsonArray("features").get(0).getAsJsonObject().add("properties", area);
            assertThat(SERVICE.yure("import", Files.writeString(folder.resolve("saved.geojson"), saved.toString()))
                            .ok())
                    .contains("9209 横浜港");
            DoubleSummaryStatistics cells = SERVICE
                    .features("shakemap_mesh", "&bbox=139.6501,35.443,139.662,35.452,EPSG:6668&DIM_RUN=" + shakeMap)
                    .stream()
                    .mapToDouble(cell -> cell.get("pga").getAsDouble())
                    .summaryStatistics();
            assertThat(area.get("cells").getAsLong())
                    .isEqualTo(cells.getCount())
                    .isGreaterThan(5);
            assertThat(area.get("pga").getAsDouble()).isCloseTo(cells.getMax(), within(0.001));
            assertThat(area.get("mean_pga").getAsDouble()).isCloseTo(cells.getAverage(), within(0.001));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "9209}, 9611}, km from district 9611",
        "9209}, 7}, a new one needs a name",
        "9209}, '9209, \"level1_pga\": 99}', has a published PGA",
        "'\"district_no\": 9209', '\"name\": \"例示ふ頭\", \"level1_pga\": 99', another level1_pga",
        "level1_pga, design_pga, rename it level1_pga",
        "139.6, 39.6, outside 122-154 E",
        "139.690, 143.690, spreads over"
    })
    void aBadFileImportsNothing(String good, String bad, String message, @TempDir Path folder)
            throws IOException, SQLException {
        String state = "SELECT md5(string_agg(d::text, '' ORDER BY district_no)) FROM yure.district d";
        List<String> before = SERVICE.sql(state);
        Project.Finished finished = SERVICE.yure(
                "import",
                Files.writeString(
                        folder.resolve("bad.geojson"),
                        Files.readString(OUTLINES).replace(good, bad).replace("35.440", "36.440")));
        assertThat(finished.status()).isEqualTo(2);
        assertThat(finished.err()).contains("bad.geojson, feature", message);
        assertThat(SERVICE.sql(state)).isEqualTo(before);
    }

    @Test
    void theDatabasesMeshCodesAreTheKernels() throws SQLException {
        assertThat(SERVICE.sql("SELECT yure.cell_code(44000 + 37 * i, 16000 + 29 * i) FROM generate_series(0, 99) i"))
                .isEqualTo(IntStream.range(0, 100)
                        .mapToObj(i -> new MeshCell(44_000 + 37 * i, 16_000 + 29 * i).code())
                        .toList());
    }

    @Test
    void coastalSitesHaveTheirFitsAndClasses() throws IOException {
        assertThat(SERVICE.features("coastal_sites", "")).hasSize(190);
        JsonObject abashiri =
                SERVICE.features("coastal_sites", "&resourceID=coastal_sites.4").get(0);
        assertThat(abashiri.get("acceleration_500").getAsDouble())
                .isCloseTo(27.2944 + 35.8016 * pow(Math.log(500 / 4.85), 1 / 0.75), within(0.06));
        assertThat(abashiri.get("class").getAsString()).isEqualTo("d");
        // 144.28 E, 44.03 N in the Tokyo Datum.
        assertThat(colour("coastal_sites", 144.27603, 44.03241)).isEqualTo("#ABD9E9");
    }

    @Test
    void theOtherTwoProcessesAnswer(@TempDir Path folder) throws IOException {
        Path wave = Files.write(
                folder.resolve("wave.csv"),
                WaveFile.write(
                        new Wave(0.01, new Random(1).doubles(1500, -90, 90).toArray())));
        assertThat(SERVICE.post(
                        Service.ANONYMOUS,
                        Service.execute(
                                "QuayCoefficient",
                                Map.of(
                                        "wave",
                                        wave,
                                        "soil",
                                        Project.ROOT.resolve("examples/soil.csv"),
                                        "wall",
                                        "gravity",
                                        "height",
                                        12),
                                false)))
                .contains("\"kh_unbounded\": 0.0", "\"converged\": true");
        assertThat(SERVICE.post(
                        Service.ANONYMOUS, Service.execute("ExpectedAcceleration", Map.of("coastal-site", 4), false)))
                .contains("\"a\": 35.801");
    }
}
