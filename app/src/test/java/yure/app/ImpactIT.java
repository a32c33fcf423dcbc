package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import yure.app.fetch.LoopbackMirror;
import yure.formats.Xml;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.impact.AreaImpact;
import yure.kernels.mesh.MeshCell;
import yure.kernels.site.Amplification;
import yure.kernels.site.Ground;
import yure.processes.Host;
import yure.store.RunChoice;
import yure.testing.Project;
import yure.testing.Telegrams;

/** From a report of JMA's to the screen, the page, the tables and the webhook, with names that would be markup anywhere. */
class ImpactIT {
    private static final Service SERVICE = Service.get();
    private static final String TOWN = "=<img src=x onerror=alert(1)><!channel>[a](http://b)町";
    private static final String SECRET = "@秘密<script>alert(2)</script>工場";

    @TempDir
    static Path folder;

    private static String run;

    private static String town(String code, String name, double west, double east) {
        return """
                {"properties": {"N03_004": "%s", "N03_007": "%s"}, "geometry": {"type": "Polygon",
                 "coordinates": [[[%3$s, 35.55], [%4$s, 35.55], [%4$s, 35.85], [%3$s, 35.85], [%3$s, 35.55]]]}}""".formatted(name, code, west, east);
    }

    @BeforeAll
    static void importAndMap() throws IOException {
        Path data = Files.createDirectory(folder.resolve("data"));
        Files.writeString(data.resolve("jma-stations.csv"), Telegrams.STATIONS);
        Files.writeString(
                data.resolve("N03-test.geojson"),
                "{\"features\": [" + town("13901", TOWN, 139.4, 139.6) + "," + town("13902", "乙市", 139.6, 139.8)
                        + "]}");
        // The squares of the stations 甲 and 乙.
        Files.writeString(
                data.resolve("tblT001142Q5339.txt"),
                "KEY_CODE,T001142001\n,人口総数\n%s,12345\n%s,500\n"
                        .formatted(
                                MeshCell.containing(new Position(139.5, 35.7)).code(),
                                MeshCell.containing(new Position(139.7, 35.6)).code()));
        Files.writeString(data.resolve("C02-test.geojson"), """
                {"features": [{"properties": {"C02_005": "例示", "C02_002": "14"}, "geometry": {"type": "Point", "coordinates": [139.5, 35.7]}},
                 {"properties": {"C02_005": "東京"}, "geometry": {"type": "Point", "coordinates": [139.78, 35.62]}}]}""");
        // The origin of plane rectangular system IX is 139 50' E, 36 N.
        Files.writeString(data.resolve("facilities.geojson"), """
                {"crs": {"properties": {"name": "EPSG:6677"}}, "features": [
                 {"properties": {"name": "origin"}, "geometry": {"type": "Point", "coordinates": [0, 0]}},
                 {"properties": {"name": "%s", "avs30": 150}, "geometry": {"type": "LineString", "coordinates": [[-31000, -33200], [-29000, -33200]]}}]}""".formatted(SECRET));
        // It is stored first, to see that an import brings its layers up to date.
        run = SERVICE.store(
                Map.of("event", Project.RUPTURE, "stations", Project.STATIONS, "bbox", "139.3,35.4,139.9,36.05"));
        assertThat(SERVICE.yure("import", data).ok())
                .contains("12845 people", "2 municipalities", "2 ports", "2 facilities");
    }

    /** The other tests expect the bundled places alone. */
    @AfterAll
    static void forget() throws SQLException {
        SERVICE.sql(
                "TRUNCATE yure.census, yure.municipality, yure.residents, yure.people_tile, yure.owner_tile, yure.harbour, yure.facility, yure.data_set");
    }

    private static String impact(String login, String ofRun) {
        return SERVICE.post(login, Service.execute("Impact", Map.of("run", ofRun), false));
    }

    @Test
    void theLayersAndTheFilesAgreeAndNamesStayText() throws IOException {
        SERVICE.yure("impact", "--run", run, "--out", folder.resolve("out")).ok();
        List<JsonObject> towns = SERVICE.features("impact_municipalities", "&sortBy=rank&DIM_RUN=" + run);
        JsonObject own = towns.stream()
                .filter(one -> one.get("code").getAsString().equals("13901"))
                .findFirst()
                .orElseThrow();
        double intensity = SERVICE.features(
                        "shakemap_mesh",
                        "&DIM_RUN=" + run + "&resourceID=shakemap_mesh."
                                + MeshCell.containing(new Position(139.5, 35.7)).code())
                .get(0)
                .get("intensity")
                .getAsDouble();
        assertThat(intensity).isBetween(4.5, 6.5);
        assertThat(List.of(
                        own.get("exposed_5lower").getAsInt(),
                        own.get("exposed_7").getAsInt()))
                .containsExactly(12345, 0);
        assertThat(folder.resolve("out/municipalities.csv"))
                .content()
                .startsWith(
                        "code,name,population,exposed_5lower,exposed_5upper,exposed_6lower,exposed_6upper,exposed_7,")
                .contains("13901,'" + TOWN + ",12345,12345,");
        assertThat(folder.resolve("out/facilities.csv"))
                .content()
                .contains("1,,'" + SECRET, "own-avs30", ",origin,,139.83333,36.00000,");
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("&lt;script&gt;", "&lt;img")
                .doesNotContain("<script", "<img");
        assertThat(SERVICE.features("impact_prefectures", "&resourceID=impact_prefectures.13&DIM_RUN=" + run)
                        .get(0)
                        .get("population")
                        .getAsInt())
                .isEqualTo(12845);
        List<JsonObject> ports = SERVICE.features("impact_ports", "&sortBy=rank&DIM_RUN=" + run);
        assertThat(ports)
                .extracting(one -> one.get("name").getAsString())
                .contains("例示港")
                .doesNotContain("東京港");
        assertThat(ports)
                .extracting(one -> -AreaImpact.classOf(one.get("intensity").getAsDouble()).from)
                .isSorted();
        assertThat(SERVICE.post(Service.ANONYMOUS, Service.execute("FindPlace", Map.of("query", "例示港"), false)))
                .contains("35.7");
    }

    @ParameterizedTest
    @CsvSource({"2, 200, 58.5", "2, 800, 170.9", "2, 400, 100.0", "100, 200, 118.5"})
    void pgaIsTakenDownToEngineeringBedrock(double pgv, double avs30, double expected) throws SQLException {
        // Weak shaking goes by (AVS30 / 400)^0.773. At 100 cm/s the strains are 0.002 and 0.00055, and the exponents
        // -0.114 and -0.560.
        double pga = 100;
        double logPgv = Math.log10(pgv);
        double byKernel = pga
                * Math.pow(
                        10,
                        Amplification.of(400).gain(Measure.PGA, logPgv - Math.log10(Ground.amplification(avs30)))
                                - Amplification.of(avs30).gain(Measure.PGA, logPgv));
        assertThat(Double.parseDouble(SERVICE.sql("SELECT yure.bedrock_pga(%s, %s, %s)".formatted(pga, pgv, avs30))
                        .get(0)))
                .isCloseTo(byKernel, within(0.01));
        assertThat(byKernel).isCloseTo(expected, within(0.2));
    }

    @Test
    void facilitiesAreReadByNoRouteWithoutARole() throws SQLException {
        String hazard = SERVICE.store("HazardMap", Map.of("bbox", "139.45,35.65,139.55,35.75"));
        assertThat(impact(SERVICE.writer(), run)).contains("秘密");
        assertThat(impact(SERVICE.writer(), hazard)).contains("秘密", "probability_6lower");
        String everything = Service.execute("Impact", Map.of("run", run), false)
                .replaceFirst("<wps:ResponseForm>.*</wps:ResponseForm>", "");
        List<String> logins = new ArrayList<>(List.of(Service.ANONYMOUS));
        if (!Service.IS_LOCAL) {
            logins.add(SERVICE.addUser("yure-test-nobody"));
            assertThat(impact(SERVICE.addUser("yure-test-officer", Host.FACILITIES_ROLE), run))
                    .contains("秘密");
        }
        for (String login : logins) {
            assertThat(impact(login, run)).contains("13901").doesNotContain("秘密", "facility_count");
            assertThat(impact(login, hazard)).contains("HAZARD_FACILITIES").doesNotContain("秘密");
            assertThat(Xml.all(Xml.parse(SERVICE.post(login, everything).getBytes(UTF_8)), "ComplexData"))
                    .extracting(data -> new String(
                            Base64.getMimeDecoder().decode(data.getTextContent().replace("=", "")), UTF_8))
                    .anyMatch(text -> text.contains("<!doctype html>"))
                    .noneMatch(text -> text.contains("秘密"));
        }
        for (String layer : List.of("facility", "facilities")) {
            assertThat(SERVICE.text("service=WFS&version=2.0.0&request=GetFeature&typeNames=hazard:" + layer))
                    .contains("Exception");
        }
        assertThat(SERVICE.sql("SELECT viewname FROM pg_views WHERE schemaname = 'yure' AND definition ~ 'facilit'"))
                .isEmpty();
        assertThat(SERVICE.sql("SELECT name FROM yure.run_file WHERE position('秘密'::bytea IN content) > 0"))
                .isEmpty();
        if (Service.IS_LOCAL) {
            String link = Xml.parse(SERVICE.post(SERVICE.writer(), Service.execute("Impact", Map.of("run", run), true))
                            .getBytes(UTF_8))
                    .getAttribute("statusLocation");
            assertThat(new String(Service.fetch(link), UTF_8)).contains("Unknown execution id");
        }
    }

    @Test
    void aReportReachesAPhoneWithNoClickAndTheWebhookOnce() throws Exception {
        List<JsonObject> told = new CopyOnWriteArrayList<>();
        Path drop = Files.createDirectory(folder.resolve("drop"));
        // The newest earthquake of all, so that the map follows it.
        Files.writeString(
                drop.resolve("1.xml"),
                Telegrams.of("E" + UUID.randomUUID().toString().substring(0, 8), 1, "6+")
                        .replace("2022-02-02", "2099-02-02"));
        try (LoopbackMirror webhook = new LoopbackMirror();
                Browser browser = new Browser(SERVICE.base(), folder)) {
            browser.open("lang=ja&tab=layers", 360, 740);
            browser.shows("#caption", "計測震度");
            webhook.faults.add(LoopbackMirror.status(500, "X", ""));
            webhook.faults.addAll(Collections.nCopies(3, (exchange, content) -> {
                told.add(Project.json(new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
                exchange.sendResponseHeaders(200, -1);
            }));
            Callable<Project.Finished> watch = () -> Project.run(Project.yure(
                    Map.of("YURE_WRITER_PASSWORD", SERVICE.password, "YURE_WEBHOOK", webhook.url() + "/token"),
                    "watch",
                    "--once",
                    "--folder",
                    drop,
                    "--server",
                    SERVICE.base(),
                    "--user",
                    Service.WRITER,
                    "--state",
                    folder.resolve("state"),
                    "--link",
                    "https://maps.invalid/geoserver"));
            assertThat(watch.call().out()).contains("The webhook was not told").doesNotContain("token");

            browser.shows("#worst", TOWN + " 震度6強", "6弱以上 約12,000人");
            assertThat(browser.driver.executeScript(
                            "return document.getElementById('worst').getBoundingClientRect().bottom < innerHeight"
                                    + " && document.getElementById('panels').scrollWidth <= innerWidth"))
                    .isEqualTo(true);

            Files.copy(drop.resolve("1.xml"), drop.resolve("again.xml"));
            watch.call().ok();
            assertThat(told).hasSize(1);
            String arrived = told.get(0).get("run").getAsString();
            assertThat(told.get(0).get("text").getAsString())
                    .contains(
                            "＜img", "12,000人", "https://maps.invalid/geoserver/www/yure/index.html#shakemap=" + arrived)
                    .doesNotContain("<", "](", "http://b");
            assertThat(told.get(0).toString()).doesNotContain("秘密");

            browser.click("#towns button");
            Browser.eventually(() -> assertThat(browser.driver.getCurrentUrl()).contains("view=139.50", ",10.00"));
            browser.click("#show-facilities");
            browser.type("#user", Service.WRITER);
            browser.type("#password", SERVICE.password, Keys.ENTER);
            browser.shows("#facilities", SECRET);
            Path report = browser.download("#save-report", "report_" + arrived + ".html");
            assertThat(browser.texts("aside script, aside img")).isEmpty();
            assertThat(browser.consoleErrors()).isEmpty();

            browser.driver.get(report.toUri().toString());
            browser.shows("body", TOWN, SECRET, "12,000", "不確かな点", "国勢調査");
            assertThat(browser.pagesOfA4()).isOne();
            SERVICE.runs.delete(
                    RunChoice.parse(arrived, "").among(SERVICE.runs.list()).orElseThrow());
        }
    }
}
