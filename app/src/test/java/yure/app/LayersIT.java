package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.awt.Color;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yure.formats.Legend;
import yure.geoserver.catalogue.Catalogue;
import yure.geoserver.catalogue.Layer;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.testing.Project;

/** An observed run, then a scenario of an earlier date, over WMS, WFS and WCS. */
class LayersIT {
    private static final Service SERVICE = Service.get();
    private static final MeshBox BOX = MeshBox.covering(139.4, 35.6, 139.6, 35.8);
    private static final Position PLACE =
            MeshCell.containing(new Position(139.51, 35.71)).centre();
    private static final String AT_PLACE =
            "&resourceID=shakemap_mesh." + MeshCell.containing(PLACE).code();
    private static final String NAME = "<script>'; DROP TABLE yure.run; -- 揺れ";
    private static String observed;
    private static String scenario;

    @BeforeAll
    static void store() {
        observed = SERVICE.store(Map.of(
                "event",
                Project.RUPTURE,
                "stations",
                Project.STATIONS,
                "bbox",
                "139,35.2,140.2,36.1",
                "time",
                "2021-02-03T13:05:06+09:00",
                "name",
                NAME));
        scenario = SERVICE.store(Map.of(
                "event",
                Project.RUPTURE,
                "mw",
                "5.5",
                "bbox",
                "139.4,35.6,139.6,35.8",
                "time",
                "2002-01-01T00:00:00Z"));
    }

    private static float stored(String run) throws SQLException {
        return Float.parseFloat(
                SERVICE.sql("""
                SELECT ST_Value(rast, p) FROM yure.raster_tile JOIN yure.run ON id = run_id, ST_Point(%s, %s, 6668) p
                WHERE name = '%s' AND layer = 'intensity' AND ST_Intersects(ST_Envelope(rast), p)""".formatted(PLACE.lonDeg(), PLACE.latDeg(), run)).get(0));
    }

    @Test
    void capabilitiesListEveryLayerAndTheNewRuns() {
        String wms = SERVICE.text("service=WMS&version=1.3.0&request=GetCapabilities");
        String wfs = SERVICE.text("service=WFS&version=2.0.0&request=GetCapabilities");
        String wcs = SERVICE.text("service=WCS&version=2.0.1&request=GetCapabilities");
        for (Layer layer : Catalogue.layers()) {
            assertThat(wms).contains("<Name>" + layer.name() + "</Name>", layer.title());
            assertThat(layer instanceof Layer.RasterLayer ? wcs : wfs).contains(layer.name() + "<");
            assertThat(SERVICE.bytes("service=WMS&version=1.1.1&request=GetLegendGraphic&format=image/png&layer="
                            + layer.name()))
                    .startsWith(0x89, 'P', 'N', 'G');
        }
        assertThat(wms).contains("latest," + scenario + "," + observed, "2021-02-03T04:05:06");
        assertThat(scenario).endsWith("-predicted");
    }

    @Test
    void everyServiceChoosesTheSameRun(@TempDir Path folder) throws IOException, SQLException {
        assertThat(stored(observed)).isGreaterThan(stored(scenario) + 0.5f);
        String time = "2021-02-03T04:05:06Z";
        assertServes(scenario, "", "", folder);
        assertServes(observed, "&DIM_RUN=" + observed, "&subset=RUN(%22" + observed + "%22)", folder);
        assertServes(observed, "&TIME=2021-02-03T04:05:06.47Z", "&subset=time(%222021-02-03T04:05:06.47Z%22)", folder);
        assertServes(observed, "&TIME=" + time, "&subset=time(%22" + time + "%22)", folder);
    }

    private static void assertServes(String run, String choice, String subset, Path folder)
            throws IOException, SQLException {
        float value = stored(run);
        String frame = choice + "&srs=EPSG:6668&bbox=139.4,35.6,139.6,35.8&width=512&height=768";
        int x = (int) ((PLACE.lonDeg() - 139.4) * 2560);
        int y = (int) ((35.8 - PLACE.latDeg()) * 3840);
        for (String layer : List.of("shakemap_intensity", "shakemap_mesh")) {
            assertThat(new Color(SERVICE.map(layer, frame).getRGB(x, y)))
                    .as(layer + choice)
                    .isEqualTo(Color.decode(
                            Legend.INTENSITY.classOf(value).colour().orElseThrow()));
        }
        assertThat(intensityAt("&x=" + x + "&y=" + y + frame)).isCloseTo(value, within(1e-5f));
        assertThat(SERVICE.features("shakemap_mesh", AT_PLACE + choice))
                .singleElement()
                .satisfies(cell -> {
                    assertThat(cell.get("run").getAsString()).isEqualTo(run);
                    assertThat(cell.get("intensity").getAsFloat()).isEqualTo(value);
                });
        assertThat(SERVICE.features("shakemap_stations", choice)).hasSize(run.equals(observed) ? 10 : 0);
        assertThat(Project.pixel(SERVICE.coverage("shakemap_intensity", BOX, subset, folder), PLACE))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "service=WFS&version=2.0.0&request=GetFeature&count=1&typeNames=hazard:shakemap_mesh&DIM_RUN=r0",
                "service=WMS&version=1.1.1&request=GetMap&layers=shakemap_pga&styles=&format=image/png&srs=EPSG:4326&bbox=139,35,140,36&width=9&height=9&DIM_RUN=r0",
                "service=WMS&version=1.1.1&request=GetMap&layers=shakemap_stations&styles=&format=image/png&srs=EPSG:4326&bbox=139,35,140,36&width=9&height=9&TIME=1901-01-01",
                "service=WCS&version=2.0.1&request=GetCoverage&coverageId=hazard__shakemap_pga&subset=Long(139,140)&subset=Lat(35,36)&subset=RUN(%22r0%22)"
            })
    void anUnknownRunIsAnErrorAndNeverAnotherRun(String query) {
        assertThat(SERVICE.text(query))
                .contains("ExceptionReport")
                .doesNotContain(SERVICE.address.password(), "SELECT");
    }

    @Test
    void aBoxIsReadInEitherAxisOrderAndPagesCoverItOnce() {
        String lonFirst = "&bbox=139.501,35.701,139.549,35.749,EPSG:6668";
        List<JsonObject> cells = SERVICE.features("shakemap_mesh", lonFirst);
        assertThat(cells).hasSize(16 * 24);
        assertThat(SERVICE.features("shakemap_mesh", "&bbox=35.701,139.501,35.749,139.549,urn:ogc:def:crs:EPSG::6668"))
                .containsExactlyInAnyOrderElementsOf(cells);
        assertThat(IntStream.of(0, 150, 300)
                        .boxed()
                        .flatMap(start ->
                                SERVICE
                                        .features("shakemap_mesh", lonFirst + "&count=150&startIndex=" + start)
                                        .stream()))
                .containsExactlyInAnyOrderElementsOf(cells);
    }

    @Test
    void theNextPageStaysOnTheChosenRunAndBox() {
        Matcher next = Pattern.compile("next=\"([^\"]+)\"")
                .matcher(SERVICE.text(
                        "service=WFS&version=2.0.0&request=GetFeature&count=2&startIndex=0&typeNames=hazard:shakemap_mesh&bbox=139.5,35.7,139.55,35.75,EPSG:6668&DIM_RUN="
                                + observed));
        assertThat(next.find()).isTrue();
        assertThat(new String(Service.fetch(next.group(1).replace("&amp;", "&")), UTF_8))
                .contains(">" + observed + "<")
                .doesNotContain(scenario);
    }

    @Test
    void aFilterOnAttributesIsApplied() {
        String filter =
                "<Filter xmlns=\"http://www.opengis.net/fes/2.0\"><PropertyIsEqualTo><ValueReference>code</ValueReference><Literal>"
                        + MeshCell.containing(PLACE).code() + "</Literal></PropertyIsEqualTo></Filter>";
        assertThat(SERVICE.features("shakemap_mesh", "&filter=" + URLEncoder.encode(filter, UTF_8)))
                .hasSize(1)
                .isEqualTo(SERVICE.features("shakemap_mesh", AT_PLACE));
    }

    @Test
    void stationsSortAsNumbersAndSayThatTheyWereUsed() {
        List<JsonObject> stations =
                SERVICE.features("shakemap_stations", "&sortBy=pga%20DESC&count=3&DIM_RUN=" + observed);
        assertThat(stations)
                .extracting(station -> station.get("pga").getAsInt())
                .containsExactly(510, 420, 330);
        assertThat(stations)
                .allMatch(station -> station.get("pga_used").getAsString().equals("true"));
        assertThat(SERVICE.text(
                        "service=WFS&version=2.0.0&request=GetFeature&typeNames=hazard:shakemap_stations&resultType=hits&outputFormat=application/json&DIM_RUN="
                                + observed))
                .containsPattern("numberMatched\\W+10\\b");
    }

    @Test
    void zoomedOutFeatureInfoIsOfTheCellThatWasClicked() throws SQLException {
        // GeoServer asks at a pixel's top left corner, and MapServer at its centre.
        double west = PLACE.lonDeg() - (Service.IS_LOCAL ? 2.525 : 2.5);
        double north = PLACE.latDeg() + (Service.IS_LOCAL ? 2.525 : 2.5);
        String box = west + "," + (north - 5.05) + "," + (west + 5.05) + "," + north;
        assertThat(intensityAt("&srs=EPSG:4326&width=101&height=101&x=50&y=50&bbox=" + box + "&DIM_RUN=" + observed))
                .isCloseTo(stored(observed), within(0.02f));
    }

    private static float intensityAt(String frame) {
        return Project.json(SERVICE.text(
                        "service=WMS&version=1.1.1&request=GetFeatureInfo&layers=shakemap_intensity&styles=&format=image/png"
                                + "&query_layers=shakemap_intensity&info_format=application/json" + frame))
                .getAsJsonArray("features")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("properties")
                .get(Service.IS_LOCAL ? "value_0" : "intensity")
                .getAsFloat();
    }

    @Test
    void eventsDescribeEveryRunAndContoursFollowOne() {
        Map<String, JsonObject> events = SERVICE.features("events", "").stream()
                .collect(Collectors.toMap(event -> event.get("run").getAsString(), event -> event));
        assertThat(events.get(observed).get("event_name").getAsString()).isEqualTo(NAME);
        assertThat(events.get(observed).get("converted").getAsString()).isEqualTo("si");
        assertThat(events.get(observed).get("fault_wkt").getAsString()).startsWith("MULTIPOLYGON Z (((139.4 35.76 3,");
        assertThat(events.get(scenario).get("warnings").getAsString()).startsWith("PREDICTED");
        assertThat(SERVICE.features("shakemap_contours", "&DIM_RUN=" + observed))
                .extracting(line -> line.get("intensity_class").getAsString())
                .contains("5-", "5+");
    }

    @Test
    void gdalReadsTheWfsInTheRightPlace() throws IOException {
        String csv = Project.run(Project.program(
                        "ogr2ogr",
                        "-f",
                        "CSV",
                        "/vsistdout/",
                        "WFS:" + SERVICE.url + "?version=2.0.0",
                        "hazard:shakemap_mesh",
                        "-spat",
                        "139.5095",
                        "35.7095",
                        "139.5105",
                        "35.7100",
                        "-select",
                        "code",
                        "-lco",
                        "GEOMETRY=AS_WKT"))
                .ok();
        assertThat(csv.lines()).hasSize(2);
        assertThat(csv)
                .contains(
                        "POLYGON ((139.509375 35.70833",
                        MeshCell.containing(PLACE).code());
    }

    @Test
    void gdalFindsTheCoverageOnTheMesh(@TempDir Path folder) throws IOException {
        JsonObject info = Project.json(
                Project.run(Project.program("gdalinfo", "-json", SERVICE.coverage("shakemap_pgv", BOX, "", folder)))
                        .ok());
        assertThat(info.get("size")).hasToString("[64,96]");
        assertThat(info.getAsJsonArray("geoTransform").asList().stream()
                        .mapToDouble(JsonElement::getAsDouble)
                        .toArray())
                .containsExactly(new double[] {139.4, 1.0 / 320, 0, 35.8, 0, -1.0 / 480}, within(1e-9));
        assertThat(info.toString()).contains("6668", "\"noDataValue\":-9999");
        assertThat(SERVICE.text("service=WCS&version=2.0.1&request=DescribeCoverage&coverageId=hazard__shakemap_pgv"))
                .contains("uom code=\"cm/s\"", ">-9999");
    }
}
