package yure.processes.shakemap;

import static java.lang.Math.sqrt;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static yure.testing.Processes.with;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yure.formats.Avs30Files;
import yure.formats.DistrictFiles;
import yure.formats.Document;
import yure.formats.JmaReport;
import yure.formats.JmaStations;
import yure.formats.StationFiles;
import yure.kernels.BadInputException;
import yure.kernels.Progress;
import yure.kernels.geometry.DeepPoint;
import yure.kernels.groundmotion.Earthquake;
import yure.kernels.groundmotion.Measure;
import yure.kernels.groundmotion.Tectonics;
import yure.kernels.groundmotion.Trend;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.shakemap.IntensityClass;
import yure.kernels.shakemap.Method;
import yure.kernels.shakemap.ShakeMap;
import yure.kernels.shakemap.ShakeMapRequest;
import yure.kernels.shakemap.ShakeMapper;
import yure.kernels.shakemap.Station;
import yure.testing.Processes;
import yure.testing.Project;
import yure.testing.Telegrams;

/** JMA's reports through hazard:ShakeMap. */
class ReportsTest {
    private static Document text(String content) {
        return Document.of("report", content.getBytes(UTF_8));
    }

    private static Map<String, Object> madeUp(String report) {
        return Map.of(
                "report", text(report), "jma-stations", text(Telegrams.STATIONS), "bbox", "139.4,35.5,139.8,35.9");
    }

    private static List<Document> lists() throws IOException {
        return Project.files(Project.data("stations")).stream()
                .map(Document::of)
                .toList();
    }

    private static Document real(String path) {
        return Document.of(Project.data("observations/" + path));
    }

    private static double mw(Map<String, Object> inputs) {
        return Processes.summary("ShakeMap", inputs)
                .getAsJsonObject("event")
                .get("mw")
                .getAsDouble();
    }

    @Test
    void mjIsNeverPassedOffAsMw() {
        String report = Telegrams.of("E", 5, "5-").replace("4.8", "7.0");
        assertThat(mw(madeUp(report))).isEqualTo(6.5);
        assertThat(mw(madeUp(report.replace("-10000", "-50000")))).isEqualTo(7.0);
        assertThat(mw(with(madeUp(report), "mw", "6.9"))).isEqualTo(6.9);
        assertThat(Processes.summary("ShakeMap", madeUp(report)).toString()).contains("E (Mj 7.0)", "0.78 Mj + 1.08");
        assertThat(Processes.summary("ShakeMap", madeUp(report.replace("7.0", "NaN")))
                        .toString())
                .contains("ASSUMED SOURCE: the report has no magnitude");
    }

    @Test
    void drillsAreLabelledAndOtherReportsRefused() throws IOException {
        assertThat(Processes.summary("ShakeMap", madeUp(Telegrams.of("E", 5, "発表", "訓練", "7")))
                        .toString())
                .contains("訓練 DRILL: E", "did not happen");
        assertThatThrownBy(() -> Processes.run("ShakeMap", Map.of("report", text(Telegrams.of("E", 5, "7")))))
                .hasMessageContaining("code_p.dat");
    }

    @Test
    void realDrillsAndRefusalsAreRecognised() throws IOException {
        Map.of(
                        real("telegrams/20231203181616_04485779_VXSE53.xml"), "abroad",
                        real("telegrams/32-39_05_12_100915_VXSE53.xml"), "cancellation")
                .forEach((file, cause) -> assertThatThrownBy(() -> Processes.run("ShakeMap", Map.of("report", file)))
                        .hasMessageContaining(cause));
        assertThat(JmaReport.read(real("telegrams/32-35_01_03_100806_VXSE53.xml"), Optional.empty(), warning -> {})
                        .drill())
                .isTrue();
    }

    @Test
    void classesComeBackAsClassesFromTheStationTable() {
        String table = Processes.text(Processes.run("ShakeMap", madeUp(Telegrams.of("E", 5, "5+"))), "stations");
        assertThat(StationFiles.read(List.of(text(table)), warning -> {}))
                .extracting(station -> station.reportedClass().orElseThrow())
                .containsExactly(IntensityClass.FIVE_UPPER, IntensityClass.THREE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2011-tohoku/32-39_11_05_120615_VXSE53.xml.gz | trend=nilim                           | 2354 | NOT PLACED: 46 of the report's 2400 | over M8
            2024-noto/noto-honshin-2024-points.json      | lon=137.27 lat=37.5 depth=16 mw=7.5   | 2783 | 119 of the report's points          | No fault was given
            telegrams/32-35_07_07_100915_VXSE53.xml.gz   | trend=nilim                           | 1589 | 5 Lower or more at 4 stations       | 駿河湾
            telegrams/20210217190220395-18035836.json    | trend=nilim                           | 274  | CLASSES: 274                        | Mj 4.2
            """)
    void realReportsBecomeMaps(String file, String more, int stations, String said, String alsoSaid)
            throws IOException {
        JsonObject summary = Processes.summary(
                "ShakeMap",
                with(
                        with(Processes.inputs(more + " bbox=137,36.8,137.2,37.2"), "report", real(file)),
                        "jma-stations",
                        lists()));
        assertThat(summary.get("stations").getAsInt()).isEqualTo(stations);
        assertThat(summary.toString()).contains(said, alsoSaid).doesNotContain("CHECK THE INPUT");
    }

    /** Suruga Bay in 2009: every fourth station is held out, and the others are given as their values, then as their classes. */
    @Test
    void aMapFromClassesIsNearlyAsGoodAndItsSigmaHolds() throws IOException {
        Instant time = Instant.parse("2009-08-10T20:07:05Z");
        JmaReport report = JmaReport.read(real("jma-bulletin/i2009.dat.gz"), Optional.of(time), warning -> {});
        List<Station> all = JmaStations.read(lists()).place(report, time, warning -> {});
        assertThat(all).hasSize(1755);
        MeshRaster ground = Avs30Files.read(
                Project.files(Project.data("avs30")).stream()
                        .filter(file -> file.toString().matches(".*-5[0-6](3[5-9]|40)\\.csv\\.gz"))
                        .map(Document::of)
                        .toList(),
                warning -> {},
                Progress.NONE);
        Earthquake quake = new Earthquake(new DeepPoint(138.5, 34.79, 23), 6.2, Tectonics.INTRASLAB, List.of());
        List<Double> rms = new ArrayList<>();
        for (boolean classes : List.of(false, true)) {
            List<Station> given = IntStream.range(0, all.size())
                    .filter(i -> i % 4 > 0)
                    .mapToObj(i -> new Station(
                            all.get(i).name(),
                            all.get(i).position(),
                            Map.of(Measure.INTENSITY, all.get(i).values().get(Measure.INTENSITY)),
                            OptionalDouble.empty(),
                            Optional.of(report.readings().get(i).intensityClass())
                                    .filter(any -> classes)))
                    .toList();
            ShakeMap.Field field = ShakeMapper.map(
                            new ShakeMapRequest(
                                    quake,
                                    given,
                                    Set.of(),
                                    Set.of(),
                                    ground,
                                    MeshBox.covering(136, 34, 140.5, 37),
                                    Method.FITTED,
                                    Trend.NILIM),
                            Progress.NONE)
                    .field(Measure.INTENSITY);
            DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
            DoubleSummaryStatistics inside = new DoubleSummaryStatistics();
            for (int i = 0; i < all.size(); i += 4) {
                MeshCell cell = MeshCell.containing(all.get(i).position());
                double error = all.get(i).values().get(Measure.INTENSITY)
                        - field.median().get(cell.column(), cell.row());
                if (!Double.isNaN(error)) {
                    squares.accept(error * error);
                    inside.accept(Math.abs(error) < field.sigma().get(cell.column(), cell.row()) ? 1 : 0);
                }
            }
            System.out.printf(
                    "ACCURACY Suruga, classes %b: %d held out, RMS %.3f, within one sigma %.2f%n",
                    classes, squares.getCount(), Math.sqrt(squares.getAverage()), inside.getAverage());
            assertThat(squares.getCount()).isGreaterThan(300);
            assertThat(inside.getAverage()).isBetween(0.6, 0.76);
            rms.add(sqrt(squares.getAverage()));
        }
        assertThat(rms.get(1)).isLessThan(1.1 * rms.get(0));
    }

    @ParameterizedTest
    @CsvSource({"pga, PGA_VALUE, values in g would look like", "intensity, MMI, Is it MMI"})
    void aRealColumnInTheWrongUnitIsNamed(String column, String source, String cause) throws IOException {
        Path event = Project.data("observations/2016-kumamoto");
        JsonArray features;
        try (Reader list = new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(event.resolve("stationlist.json.gz"))), UTF_8)) {
            features = JsonParser.parseReader(list).getAsJsonObject().getAsJsonArray("features");
        }
        StringBuilder table = new StringBuilder("station,lon,lat," + column + "\n");
        for (JsonElement feature : features) {
            JsonElement value = feature.getAsJsonObject()
                    .getAsJsonObject("properties")
                    .get(source.equals("MMI") ? "intensity" : "pga");
            JsonArray at = feature.getAsJsonObject().getAsJsonObject("geometry").getAsJsonArray("coordinates");
            // Anything above 8 is refused outright, so only what would pass is given.
            if (value.getAsJsonPrimitive().isNumber() && !(source.equals("MMI") && value.getAsDouble() > 7)) {
                table.append("S,%s,%s,%s\n"
                        .formatted(at.get(0), at.get(1), value.getAsDouble() / (source.equals("MMI") ? 1 : 100)));
            }
        }
        JsonObject summary = Processes.summary(
                "ShakeMap",
                Map.of(
                        "event",
                        Document.of(event.resolve("rupture_USGS.json")),
                        "stations",
                        text(table.toString()),
                        "bbox",
                        "130.6,32.6,130.9,32.9"));
        assertThat(summary.getAsJsonArray("warnings").get(0).getAsString()).contains("CHECK THE INPUT", cause);
    }

    @Test
    void realDegreesAndMinutesAreRefused() throws IOException {
        String table = "station,lat,lon,intensity,class\n"
                + Files.readString(Project.data("observations/2000-tottori/jma_kansoku.csv"));
        assertThatThrownBy(() -> StationFiles.read(List.of(text(table)), warning -> {}))
                .hasMessageContaining("degrees-minutes");
    }

    @Test
    void aWorkbookThatGdalWroteIsItsTable(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("s.csv"), "観測点,経度,緯度,震度,最大加速度(gal)\n東京,139.7,35.7,5弱,120.5\n横浜,139.6,35.4,4,\n");
        Path workbook = folder.resolve("s.xlsx");
        Project.run(Project.program("ogr2ogr", "-oo", "AUTODETECT_TYPE=YES", workbook, table))
                .ok();
        assertThat(StationFiles.read(List.of(Document.of(workbook)), warning -> {}))
                .hasSize(2)
                .isEqualTo(StationFiles.read(List.of(Document.of(table)), warning -> {}));
    }

    @Test
    void aDamagedShapefileIsRefusedOrRead(@TempDir Path folder) throws IOException {
        Project.run(Project.program(
                        "ogr2ogr",
                        "-lco",
                        "ENCODING=UTF-8",
                        folder.resolve("d.shp"),
                        Project.ROOT.resolve("examples/districts.geojson")))
                .ok();
        List<Document> files = Project.files(folder).stream()
                .map(file -> Document.of(file.toString(), Document.of(file).bytes()))
                .toList();
        Random random = new Random(7);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            List<Document> damaged = new ArrayList<>(files);
            int which = random.nextInt(files.size());
            byte[] bytes = files.get(which).bytes();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            damaged.set(
                    which,
                    Document.of(
                            files.get(which).name(),
                            i % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes));
            try {
                DistrictFiles.read(damaged, warning -> {});
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(200, 2500);
    }
}
