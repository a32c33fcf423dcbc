package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static yure.app.Browser.eventually;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import yure.formats.Legend;
import yure.formats.Ports;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshCell;
import yure.kernels.port.PortDistrict;
import yure.store.Database;
import yure.store.Run;
import yure.testing.Project;
import yure.testing.Telegrams;

/** People's journeys through the web map, in Chromium. None may leave an error in the console. */
class WebMapIT {
    private static final Service SERVICE = Service.get();
    private static final String SCRIPT = "<script>alert(1)</script><img src=x onerror=alert(2)>";
    private static final String STATIONS = "station,lon,lat,intensity,pga\n" + SCRIPT
            + ",139.45,35.6,6.2,700\n=1+1,139.6,35.5,4.1,90\nC,139.3,35.7,5,200\nAtSea,150,50,3,10\n";
    private static final String BOX = "139.2,35.3,139.9,35.9";
    private static final Position CELL =
            MeshCell.containing(new Position(139.4, 35.55)).centre();
    private static final String AT_CELL = "view=" + CELL.lonDeg() + "," + CELL.latDeg() + ",13";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path stations;
    private static String run;

    @BeforeAll
    static void start() throws IOException {
        stations = Files.writeString(folder.resolve("my stations.csv"), STATIONS);
        run = SERVICE.store(
                Map.of("event", Project.RUPTURE, "stations", stations, "bbox", BOX, "name", "揺れ " + SCRIPT));
        browser = new Browser(SERVICE.base(), folder);
    }

    @AfterEach
    void noErrorInTheConsole() {
        assertThat(browser.consoleErrors()).isEmpty();
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    private static JsonObject cell(String ofRun) {
        return SERVICE.features(
                        "shakemap_mesh",
                        "&DIM_RUN=" + ofRun + "&resourceID=shakemap_mesh."
                                + MeshCell.containing(CELL).code())
                .get(0);
    }

    private static void showsTheCellOf(String ofRun) {
        String colour = Legend.INTENSITY
                .classOf(cell(ofRun).get("intensity").getAsDouble())
                .colour()
                .orElseThrow();
        eventually(() -> assertThat(browser.colourAt(0, 0)).isEqualTo(colour));
    }

    private static String cut(double intensity) {
        return String.format(Locale.ROOT, "%.2f", Math.floor(100 * intensity + 1e-6) / 100);
    }

    @Test
    void aLinkHoldsTheViewAndANewRunArrivesByItself() {
        browser.open("lang=en&opacity.shakemap_intensity=1&" + AT_CELL);
        String weak =
                SERVICE.store(Map.of("lon", 139.5, "lat", 35.7, "depth", 20, "mw", 5, "bbox", BOX, "name", "Weak"));
        browser.shows("#arrived", "New: Mw 5.0 Weak");
        assertThat(browser.texts("#caption").get(0))
                .as("a scenario does not displace an earthquake")
                .contains("-observed");
        browser.click("#arrived span button");
        browser.shows("#caption", "JMA intensity", "Mw 5.0 Weak", weak, "Predicted, not observed", "No ground data");
        browser.open("lang=en&opacity.shakemap_intensity=1&shakemap=" + weak + "&" + AT_CELL);
        showsTheCellOf(weak);

        browser.click("#tab-runs");
        browser.shows("#run-" + run, "Observed up to 6 Upper · map up to ");
        assertThat(browser.texts("#run-" + weak).get(0)).contains("Map up to ").doesNotContain("Observed");
        browser.click("#run-" + run);
        browser.shows("#caption", "揺れ " + SCRIPT);
        assertThat(browser.texts("#caption").get(0)).doesNotContain("Predicted");
        browser.click("#tab-layers");
        browser.click("#layer-shakemap_pga");
        browser.shows("#legend", Legend.of(Measure.PGA).classOf(300).english());
        browser.find("#opacity-shakemap_pga").sendKeys(Keys.LEFT);
        eventually(() ->
                assertThat(browser.driver.getCurrentUrl()).doesNotContain(",13").contains("opacity.shakemap_pga=0.8"));

        String link = browser.driver.getCurrentUrl();
        browser.open(link.substring(link.indexOf('#') + 1));
        browser.shows("#caption", "PGA (Gal)", run);
        assertThat(browser.driver.getCurrentUrl()).isEqualTo(link);
        browser.click("#language");
        browser.shows("#caption", "最大加速度", run, "地盤データなし");

        browser.open("lang=en&shakemap=r99999-observed&" + AT_CELL);
        browser.shows("#caption", "There is no run r99999-observed");
        eventually(() -> assertThat(browser.colourAt(0, 0)).isEqualTo("#FAFAF7"));
    }

    @Test
    void stationsNotReceivedHaveAListOfTheirOwn(@TempDir Path folder) throws IOException {
        Path stations = Files.writeString(
                folder.resolve("s.csv"), "station,lon,lat,intensity\nA,139.45,35.7,6弱\n<b>B,139.5,35.7,未入電\n");
        String silent = SERVICE.store(Map.of("event", Project.RUPTURE, "stations", stations, "bbox", BOX));
        browser.open("lang=en&layer=shakemap_probability_5lower&shakemap=" + silent + "&" + AT_CELL);
        browser.click("#tab-runs");
        browser.shows("#not-received", "<b>B", "%");
        browser.shows("#caption", "Chance of 5 Lower or more");
    }

    @Test
    void aClickGivesTheCellAndTheStationWhoseNameStaysText() {
        browser.open("lang=en&shakemap=" + run + "&" + AT_CELL);
        browser.click("#map");
        browser.shows("#here", "(" + cut(cell(run).get("intensity").getAsDouble()) + ")", "± ");
        browser.open("lang=en&shakemap=" + run + "&view=139.45,35.6,11");
        browser.click("#map");
        browser.shows("#station", SCRIPT, "6.20", "700");
        assertThat(browser.texts("aside script, aside img, main script, #caption img"))
                .isEmpty();
    }

    @Test
    void theSiteReportHasTheProcesssNumbersAndPrintsOnOnePage() {
        browser.open("lang=en");
        browser.type("#query", "Sendai", Keys.ENTER);
        browser.shows("#found button", "宮城県仙台市");
        browser.press(Keys.DOWN, Keys.ENTER);
        browser.shows("#report", "Starter model", "6.1 % in 30");
        browser.type("#amplification", "1.8", Keys.ENTER);
        eventually(() -> browser.find("#years").sendKeys("50"));

        JsonObject summary = Project.json(SERVICE.post(
                Service.ANONYMOUS,
                Service.execute("HazardCurve", Map.of("place", "仙台市", "amplification", 1.8, "years", 50), false)));
        browser.shows(
                "#headline",
                "10 % in 50)",
                cut(summary.getAsJsonObject("ten_percent_in_50_years")
                        .get("intensity")
                        .getAsDouble()));
        assertThat(browser.texts("#strongest tbody tr"))
                .hasSize(10)
                .first()
                .asString()
                .contains("1. Nagamachi-Rifu-sen");
        assertThat(browser.texts("#classes tbody tr"))
                .hasSize(summary.getAsJsonArray("highest_class").size());
        assertThat(browser.texts("#contributions tbody tr").get(0)).contains("Pacific plate");

        assertThat(browser.pagesOfA4()).isOne();

        browser.click("#strongest tbody button");
        browser.shows("#caption", "Nagamachi-Rifu-sen", "Not stored", "Predicted, not observed");
        browser.shows("#here", "6 ");

        browser.click("#long-period summary");
        browser.click("#long-period form button");
        browser.shows("#long-period-result", "Substitute equations", "No basin depths", "PGV");
        assertThat(browser.download("#long-period-result .row button", "long-period-wave.csv"))
                .content()
                .hasLineCount(65_537);

        browser.type("#amplification", "999", Keys.ENTER);
        browser.shows("#report .error", "amplification");
        assertThat(browser.texts("#headline")).isEmpty();
        drawsACloudOfPointsAsItsEdge();
    }

    /** A strip of 30 by 3 points has 62 on its edge, so 62 sides. */
    private static void drawsACloudOfPointsAsItsEdge() {
        assertThat(browser.driver.executeAsyncScript("""
                        Promise.all([import("./map/marks.js"), import("./map/view.js")]).then(([marks, view]) => {
                          const coordinates = Array.from({length: 90}, (_, i) => [135 + (i % 30) / 20, 33 + Math.floor(i / 30) / 20, 10]);
                          marks.markFaults({features: [{type: "Feature", id: "cloud", properties: {lon: 135, lat: 33, rank: 1},
                            geometry: {type: "MultiPoint", coordinates}}]});
                          const drawn = view.map.getAllLayers().map((layer) => layer.getSource()?.getFeatureById?.("cloud")).find(Boolean);
                          arguments[0](drawn.getGeometry().getType() + " " + drawn.getGeometry().getCoordinates().length);
                        });""")).isEqualTo("MultiLineString 62");
    }

    @Test
    void portsAreRankedAndEachHasItsWave() throws IOException {
        browser.open("lang=en&shakemap=" + run);
        List<JsonObject> ports = SERVICE.features("impact_ports", "&DIM_RUN=" + run);
        JsonObject worst = ports.stream()
                .min(Comparator.comparingInt(port -> port.get("rank").getAsInt()))
                .orElseThrow();
        browser.shows(
                "#ranking tbody tr:first-child", "1. " + worst.get("name_en").getAsString());
        browser.click("#ranking button");
        browser.shows(
                "#port-shaking",
                String.format(Locale.ROOT, "%.2f", worst.get("pga_ratio").getAsDouble()));

        // At Susaki, with a motion from the site's own data in store.
        String stored = SERVICE.store(
                "PortMotion",
                Map.of(
                        "district",
                        9609,
                        "site-amplification",
                        Project.ROOT.resolve("examples/site-amplification.csv")));
        PortDistrict port = Ports.find(Ports.districts(), "9609");
        browser.open("lang=en&show=port_districts&view=" + port.position().lonDeg() + ","
                + port.position().latDeg() + ",10");
        browser.click("#map");
        browser.shows("#panel-place", port.englishName(), "Published", "Yure (" + stored + ")");
        assertThat(browser.texts("#panel-place .chart")).hasSize(2);
        assertThat(browser.download("#save-wave", "port-9609-wave.csv"))
                .hasBinaryContent(SERVICE.runs
                        .files(SERVICE.runs.list(Run.Kind.PORT).get(0))
                        .get("wave.csv"));

        browser.open("lang=en&tab=place&port=9001");
        browser.shows("#level-1", "49.4", "26.9");
        browser.shows("#panel-place", "Screening estimate");
    }

    private static void dropInTheFiles(Path table) {
        browser.click("#tab-new");
        browser.find("#picker").sendKeys(Project.RUPTURE + "\n" + table);
        browser.shows("#files", "rupture.json", table.getFileName().toString());
        browser.click("#more summary");
        browser.type("#bbox", BOX);
    }

    private static void logIn(String password) {
        browser.click("#store");
        browser.type("#user", Service.WRITER);
        browser.type("#password", password, Keys.ENTER);
    }

    @Test
    void aShakeMapIsRefusedMendedLookedAtAndStored() throws IOException {
        int before = SERVICE.runs.list().size();
        Path table = Files.writeString(folder.resolve("観測.csv"), STATIONS.replace("4.1", "four"));
        browser.open("lang=en&opacity.shakemap_intensity=1");
        dropInTheFiles(table);
        browser.click("#look");
        browser.shows("#shake-map-result .error", "観測.csv, line 3: intensity is 'four'");

        Files.writeString(table, STATIONS);
        browser.find("#picker").sendKeys(table.toString());
        eventually(() -> assertThat(browser.texts("#shake-map-result .error")).isEmpty());
        browser.click("#look");
        browser.shows("#shake-map-result", "3 stations", "観測.csv: left out as outside", "AtSea");
        browser.shows("#caption", "Not stored");
        browser.driver.executeScript("location.hash = location.hash.replace(/view=[^&]*/, arguments[0])", AT_CELL);
        showsTheCellOf(run);
        browser.click("#preview-shakemap_intensity_sigma");
        String sigma = Legend.ofSigma(Measure.INTENSITY)
                .classOf(cell(run).get("intensity_sigma").getAsDouble())
                .english();
        browser.shows("#legend", sigma);

        logIn("wrong");
        browser.shows("#shake-map-result .error", "The user or password is wrong");
        assertThat(browser.consoleErrors()).allMatch(message -> message.contains("status of 401"));
        assertThat(SERVICE.runs.list()).hasSize(before);
        logIn(SERVICE.password);
        browser.shows("#stored", "Stored as r");
        browser.shows("#caption", SERVICE.runs.list().get(0).name());
        assertThat(SERVICE.runs.list()).hasSize(before + 1);
    }

    @Test
    void shakeMapsEventAndFaultTextAreBothTakenForTheEarthquake(@TempDir Path folder) throws IOException {
        Path event = Files.writeString(folder.resolve("event.xml"), """
                <earthquake id="x" lat="35.7" lon="139.5" depth="8" mag="6.5" time="2020-01-02T03:04:05Z" locstring="X"/>""");
        Path fault = Files.writeString(folder.resolve("x_fault.txt"), """
                # One plane
                35.6 139.5 1
                35.8 139.5 1
                35.8 139.6 11
                35.6 139.6 11
                35.6 139.5 1
                """);
        browser.open("lang=en&tab=new");
        browser.find("#picker")
                .sendKeys(event + "\n" + fault + "\n" + Files.writeString(folder.resolve("a.csv"), STATIONS));
        browser.shows("#files", "event.xml", "x_fault.txt", "a.csv");
        browser.click("#more summary");
        browser.type("#bbox", BOX);
        browser.click("#look");
        browser.shows("#shake-map-result", "3 stations");
    }

    @Test
    void aDroppedReportIsMappedAndLeavesTheMapWhenItIsCancelled() throws IOException, SQLException {
        browser.open("lang=en&tab=new");
        browser.find("#picker")
                .sendKeys(Files.writeString(folder.resolve("report.xml"), Telegrams.of("Dropped", 1, "5+")) + "\n"
                        + Files.writeString(folder.resolve("revision.json"), Telegrams.revision("Dropped", 1, "5.0"))
                        + "\n"
                        + Files.writeString(folder.resolve("jma-stations.csv"), Telegrams.STATIONS));
        browser.shows("#files", "report.xml", "jma-stations.csv");
        logIn(SERVICE.password);
        browser.shows("#caption", "Dropped (Mj 5.0)", "From classes of intensity");
        String stored = SERVICE.runs.list().get(0).name();
        // Another test may have left a greater earthquake. The page then stays on this one, as chosen by the reader.
        boolean followed = SERVICE.sql("SELECT run FROM yure.main_run").contains(stored);
        SERVICE.yure(
                        "withdraw-event",
                        "--store",
                        "--report",
                        Files.writeString(folder.resolve("cancel.xml"), Telegrams.of("Dropped", 2, "取消", "通常", "1")))
                .ok();
        if (followed) {
            eventually(() -> assertThat(browser.texts("#caption").get(0)).doesNotContain("Dropped"));
        } else {
            browser.shows("#caption", "Dropped", "Withdrawn");
        }
        browser.open("lang=en&view=139.5,35.7,11&shakemap=" + stored);
        browser.shows("#caption", "Withdrawn");
        browser.click("#map");
        browser.shows("#station", "甲", "Class 5+");
    }

    @Test
    void aHazardMapOfTheFirstReleaseIsSaidToBeTooHigh() throws SQLException, IOException {
        String old = SERVICE.store("HazardMap", Map.of("bbox", BOX));
        String view = "layer=hazard_probability_6lower&hazard=" + old + "&" + AT_CELL;
        browser.open("lang=en&" + view);
        browser.shows("#caption", old, "Starter model");
        assertThat(browser.texts("#caption").get(0)).doesNotContain("too high");

        SERVICE.sql("UPDATE yure.hazard_run SET intensity_relation = NULL FROM yure.run WHERE id = run_id AND name = '"
                + old + "'");
        browser.open("lang=en&tab=runs&" + view);
        browser.shows("#caption", "too high");
        browser.shows("#run-" + old, "too high");
        browser.click("#map");
        browser.shows("#here", "too high");
        browser.open("lang=ja&" + view);
        browser.shows("#caption", "震度とその確率が過大です");
        SERVICE.yure("runs", "delete", old).ok();
    }

    @Test
    void aCancelledJobStoresNothing() throws SQLException {
        int before = SERVICE.runs.list().size();
        browser.open("lang=en");
        dropInTheFiles(stations);
        // The lock holds the job until it has been cancelled.
        try (Connection connection = Database.dataSource(SERVICE.address).getConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("LOCK yure.contour IN EXCLUSIVE MODE");
            logIn(SERVICE.password);
            eventually(() -> assertThat(Double.parseDouble(
                            browser.find("#shake-map-result progress").getDomProperty("value")))
                    .isPositive());
            browser.click("#shake-map-result .cancel");
            browser.shows("#shake-map-result", "Cancelled.");
        }
        SERVICE.sql("BEGIN; LOCK yure.run IN SHARE MODE; COMMIT");
        assertThat(SERVICE.runs.list()).hasSize(before);
    }

    @Test
    void whatIsInViewDownloadsInEachFormat() throws IOException {
        browser.open("lang=en&tab=download&shakemap=" + run + "&" + AT_CELL);
        float intensity = cell(run).get("intensity").getAsFloat();
        String code = MeshCell.containing(CELL).code();
        assertThat(Project.pixel(
                        browser.download("#download-shakemap_intensity-tif", "shakemap_intensity_" + run + ".tif"),
                        CELL))
                .isEqualTo(intensity);
        JsonArray cells = Project.json(Files.readString(
                        browser.download("#download-shakemap_mesh-geojson", "shakemap_mesh_" + run + ".geojson")))
                .getAsJsonArray("features");
        // 870 by 750 pixels of 19 m.
        assertThat(cells.size()).isBetween(48 * 50, 49 * 52);
        List<String> lines = Files.readAllLines(
                browser.download("#download-shakemap_mesh-csv", "shakemap_mesh_" + run + ".csv"), UTF_8);
        assertThat(lines)
                .hasSize(cells.size() + 1)
                .filteredOn(line -> line.contains(code))
                .singleElement()
                .asString()
                .startsWith(String.format(Locale.ROOT, "%.7f,", CELL.lonDeg()));

        browser.open("lang=en&tab=download&shakemap=" + run);
        assertThat(browser.download("#download-shakemap_stations-csv", "shakemap_stations_" + run + ".csv"))
                .content(UTF_8)
                .contains("139.45,35.6,", SCRIPT, "'=1+1");
        browser.open("lang=en&tab=download&shakemap=" + run + "&view=130,33,10");
        browser.click("#download-shakemap_mesh-csv");
        browser.shows("#panel-download .error", "None of this map is in view");
    }

    @Test
    void aFailedRequestIsSaidAndCanBeTriedAgain() {
        browser.block("*REQUEST=GetMap*LAYERS=shakemap_intensity*");
        try {
            browser.open("lang=en&opacity.shakemap_intensity=1&shakemap=" + run + "&" + AT_CELL);
            browser.shows("#alerts", "Part of “JMA intensity” could not be drawn");
            browser.block("*/hazard/ows*");
            browser.click("#map");
            browser.shows("#report", "The server cannot be reached");
            browser.shows("#alerts", "may be out of date");
        } finally {
            browser.block();
        }
        browser.click("#failed-shakemap_intensity span button");
        showsTheCellOf(run);
        browser.click("#report button");
        browser.shows("#headline", "PGV");
        eventually(() -> assertThat(browser.texts("#offline")).isEmpty());
        // The browser itself notes each request that it could not make.
        assertThat(browser.consoleErrors()).allMatch(message -> message.contains("Failed to load resource"));
    }

    @Test
    void itWorksOnAPhoneAndByKeyboard() {
        browser.open("lang=ja&shakemap=" + run + "&view=139.4,35.5,10", 360, 740);
        browser.find("#language").sendKeys(Keys.TAB);
        browser.press(Keys.UP);
        eventually(() -> assertThat(browser.driver.getCurrentUrl()).contains("view=139.40000,35.6"));
        browser.press(Keys.ENTER);
        browser.shows("#report", "ハザードカーブ");
        for (String tab : List.of("new", "download", "layers", "impact", "runs", "place")) {
            browser.find("[role=tab][aria-selected=true]").sendKeys(Keys.RIGHT);
            browser.find("#panel-" + tab);
            assertThat(
                            browser.driver.executeScript(
                                    "return [document.body, document.getElementById('panels')].every(one => one.scrollWidth <= innerWidth)"))
                    .as("%s fits the width", tab)
                    .isEqualTo(true);
        }
    }

    @Test
    void importedAddressesAreFound() throws IOException {
        Path blocks = Files.writeString(folder.resolve("13_2024.csv"), """
                "都道府県名","市区町村名","大字・丁目名","小字・通称名","街区符号・地番","緯度","経度","代表フラグ"
                "東京都","千代田区","丸の内一丁目","","9","35.681","139.767","1"
                "東京都","千代田区","丸の内一丁目","","9","35.682","139.768","0"
                "東京都","千代田区","丸の内十一丁目","","9","35.683","139.769","1"
                "東京都","西多摩郡瑞穂町","大字箱根ケ崎","","2335","35.772","139.354","1"
                """, Charset.forName("windows-31j"));
        assertThat(SERVICE.yure("import", blocks).ok()).contains("Imported 3 address points");
        browser.open("lang=ja");
        Map.of(
                        "千代田区丸の内１－９－１", "東京都千代田区丸の内一丁目9",
                        "丸の内11丁目9番", "東京都千代田区丸の内十一丁目9",
                        "丸の内1-77", "東京都千代田区丸の内一丁目",
                        "東京都瑞穂町箱根ヶ崎2335", "東京都西多摩郡瑞穂町大字箱根ケ崎2335",
                        "稚内港", "稚内港")
                .forEach((query, found) -> {
                    browser.type("#query", query, Keys.ENTER);
                    eventually(() -> assertThat(browser.texts("#found button"))
                            .first()
                            .asString()
                            .startsWith(found + "\n"));
                });
        browser.type("#query", "%", Keys.ENTER);
        browser.shows("#found", "見つかりませんでした");
        browser.type("#query", "丸の内1-9", Keys.ENTER);
        browser.click("#found button");
        browser.shows("#panel-place", "35.6810° N, 139.7670° E");
    }
}
