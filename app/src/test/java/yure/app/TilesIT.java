package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yure.formats.Legend;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.testing.Project;

/** A sequence of earthquakes, later than those of any other test, as tiles and as DIM_RUN=main. */
class TilesIT {
    private static final Service SERVICE = Service.get();

    /** The centre of the tile 14/14542/6450, by the usual formula for Web Mercator. */
    private static final Position PLACE = new Position(
            14542.5 / 16384 * 360 - 180, Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * 6450.5 / 16384)))));

    private static final String BOX = "139.5,35.675,139.575,35.725";
    private static final String AT_PLACE =
            "&resourceID=shakemap_mesh." + MeshCell.containing(PLACE).code();

    private final List<String> stored = new ArrayList<>();

    @TempDir
    private Path folder;

    @AfterEach
    void deleteAll() {
        delete(stored);
    }

    private static void delete(List<String> names) {
        SERVICE.runs.list().stream().filter(run -> names.contains(run.name())).forEach(SERVICE.runs::delete);
    }

    /** An intensity of 0 makes it a scenario. */
    private String store(String time, double mw, double intensity) throws IOException {
        Map<String, Object> inputs =
                new HashMap<>(Map.of("lon", 139.5, "lat", 35.7, "depth", 15, "mw", mw, "bbox", BOX, "time", time));
        if (intensity > 0) {
            inputs.put(
                    "stations",
                    Files.writeString(
                            folder.resolve("stations.csv"),
                            "station,lon,lat,intensity\nA,139.53,35.70,%s\nB,139.55,35.69,%1$s\nC,139.54,35.71,%1$s\n"
                                    .formatted(intensity)));
        }
        stored.add(SERVICE.store(inputs));
        return stored.get(stored.size() - 1);
    }

    private static HttpResponse<byte[]> get(String path) {
        return Service.send("GET", SERVICE.base() + path, Service.ANONYMOUS, "text/plain", "");
    }

    private static HttpResponse<byte[]> tile(String layer, String choice) {
        return get(
                "/gwc/service/wmts/rest/hazard:" + layer + "/WebMercatorQuad/14/6450/14542?format=image/png" + choice);
    }

    private static Color centre(HttpResponse<byte[]> tile) throws IOException {
        assertThat(tile.statusCode()).as(() -> new String(tile.body(), UTF_8)).isEqualTo(200);
        return new Color(ImageIO.read(new ByteArrayInputStream(tile.body())).getRGB(128, 128));
    }

    private static float intensity(String run) {
        return SERVICE.features("shakemap_mesh", AT_PLACE + "&DIM_RUN=" + run)
                .get(0)
                .get("intensity")
                .getAsFloat();
    }

    private static Color colour(String run) {
        return Color.decode(Legend.INTENSITY.classOf(intensity(run)).colour().orElseThrow());
    }

    private static void assertTiles(String choice, String run) throws IOException {
        for (String layer : List.of("shakemap_intensity", "shakemap_mesh")) {
            assertThat(centre(tile(layer, choice))).as(layer + choice).isEqualTo(colour(run));
        }
    }

    @Test
    void aTileIsAlwaysOfTheRunThatItsAddressMeansNow() throws IOException {
        String shock = store("2090-01-01T00:00:05.47Z", 7, 6.2);
        assertTiles("", shock);
        String aftershock = store("2090-01-01T01:00:00Z", 5, 4.2);
        assertThat(colour(aftershock)).isNotEqualTo(colour(shock));
        assertTiles("", aftershock);
        assertTiles("&DIM_RUN=latest", aftershock);
        assertTiles("&DIM_RUN=main", shock);
        assertTiles("&dim_run=" + shock, shock);
        assertTiles("&TIME=2090-01-01T00:00:05.47Z", shock);
        assertThat(centre(get(
                        "/gwc/service/wmts?service=WMTS&version=1.0.0&request=GetTile&layer=hazard:shakemap_intensity&style="
                                + "&tilematrixset=EPSG:900913&tilematrix=EPSG:900913:14&tilerow=6450&tilecol=14542&format=image/png&DIM_RUN="
                                + shock)))
                .isEqualTo(colour(shock));
        assertThat(tile("shakemap_intensity", "")
                        .headers()
                        .allValues("Cache-Control")
                        .toString())
                .contains("no-cache");
        if (!Service.IS_LOCAL) {
            assertThat(tile("shakemap_intensity", "&DIM_RUN=" + shock).headers().firstValue("geowebcache-cache-result"))
                    .contains("HIT");
        }

        delete(List.of(aftershock));
        assertTiles("", shock);
        for (String choice : List.of("&DIM_RUN=" + aftershock, "&DIM_RUN=r0", "&TIME=1901-01-01")) {
            assertThat(tile("shakemap_intensity", choice).statusCode())
                    .as(choice)
                    .isEqualTo(400);
        }
        assertThat(get("/gwc/service/wmts/rest/hazard:faults/WebMercatorQuad/1/2/0?format=image/png")
                        .statusCode())
                .isEqualTo(400);
    }

    private static String mainRun() {
        String served = SERVICE.features("shakemap_mesh", AT_PLACE + "&DIM_RUN=main")
                .get(0)
                .get("run")
                .getAsString();
        assertThat(SERVICE.features("runs", "&propertyName=run,kind,main"))
                .filteredOn(run -> run.get("main").getAsInt() == 1
                        && run.get("kind").getAsString().equals("shakemap"))
                .extracting(run -> run.get("run").getAsString())
                .containsExactly(served);
        return served;
    }

    @Test
    void mainIsTheStrongestObservedEarthquakeOfThreeDays() throws IOException {
        store("2090-02-01T00:00:00Z", 6.2, 6.4);
        // The same class, and larger.
        String shock = store("2090-02-02T00:00:00Z", 6.8, 6.1);
        assertThat(mainRun()).isEqualTo(shock);
        // Neither a larger earthquake that shook less, nor a scenario.
        String larger = store("2090-02-05T00:00:00Z", 7.2, 5.7);
        store("2090-03-01T00:00:00Z", 8, 0);
        assertThat(mainRun()).isEqualTo(shock);
        assertThat(SERVICE.post(Service.ANONYMOUS, Service.execute("Impact", Map.of("run", "main"), false)))
                .contains(shock);
        assertThat(Project.pixel(
                        SERVICE.coverage(
                                "shakemap_intensity",
                                MeshBox.covering(139.5, 35.675, 139.575, 35.725),
                                "&subset=RUN(%22main%22)",
                                folder),
                        PLACE))
                .isEqualTo(intensity(shock));
        // One second later the shock is more than 72 hours before the newest.
        store("2090-02-05T00:00:01Z", 5, 4.2);
        assertThat(mainRun()).isEqualTo(larger);
        // A corrected map of an earthquake stands for it, even if weaker.
        String corrected = store("2090-02-05T00:00:00Z", 6, 5.2);
        assertThat(mainRun()).isEqualTo(corrected);
    }
}
