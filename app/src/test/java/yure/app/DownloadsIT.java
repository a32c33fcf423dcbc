package yure.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yure.testing.Project;

class DownloadsIT {
    private static final Service SERVICE = Service.get();
    private static final String FEATURES = "service=WFS&version=2.0.0&request=GetFeature&typeNames=hazard:";
    private static String run;

    @BeforeAll
    static void store(@TempDir Path folder) throws IOException {
        Path stations = Files.writeString(
                folder.resolve("stations.csv"), "station,lon,lat,intensity\n髙島町～港,139.45,35.65,5.5\n");
        run = SERVICE.store(Map.of("event", Project.RUPTURE, "stations", stations, "bbox", "139.4,35.6,139.5,35.7"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SHAPE-ZIP|stations.shp.zip|&count=5",
                "SHAPE-ZIP|stations.shp.zip|&bbox=35.6,139.4,35.7,139.5",
                "gpkg|stations.gpkg|&bbox=139.4,35.6,139.5,35.7,EPSG:6668"
            })
    void gdalFindsJapaneseIntactAndLongitudeAsX(String format, String name, String more, @TempDir Path folder)
            throws IOException {
        assumeTrue(hasFormat(format), "This GeoServer lacks the extension geopkg-output");
        Path file = Files.write(
                folder.resolve(name),
                SERVICE.bytes(FEATURES + "shakemap_stations&outputFormat=" + format + more + "&DIM_RUN=" + run));
        assertThat(Project.run(Project.program("ogrinfo", "-al", file)).ok())
                .contains("= 髙島町～港", "POINT (139.45 35.65)", "JGD2011")
                .containsPattern("intensity \\(Real(\\(Float32\\))?\\) = 5\\.5");
    }

    @Test
    void theWebMapsShapefileNamesItsEncoding(@TempDir Path folder) throws IOException {
        try (Browser browser = new Browser(SERVICE.base(), folder)) {
            browser.open("lang=en&tab=download&shakemap=" + run);
            Path zip = browser.download("#download-shakemap_stations-zip", "shakemap_stations_" + run + ".zip");
            try (ZipFile files = new ZipFile(zip.toFile())) {
                assertThat(files.stream().map(ZipEntry::getName)).contains("shakemap_stations.cpg");
            }
            assertThat(Project.run(Project.program("ogrinfo", "-al", "/vsizip/" + zip))
                            .ok())
                    .contains("= 髙島町～港", "POINT (139.45 35.65)");
            if (hasFormat("gpkg")) {
                assertThat(browser.download("#download-shakemap_stations-gpkg", "shakemap_stations_" + run + ".gpkg"))
                        .content(ISO_8859_1)
                        .startsWith("SQLite");
            } else {
                browser.click("#download-shakemap_stations-gpkg");
                browser.shows("#panel-download .error", "geopkg-output");
            }
        }
    }

    private static boolean hasFormat(String format) {
        return Service.IS_LOCAL
                || SERVICE.text("service=WFS&version=2.0.0&request=GetCapabilities")
                        .contains(format);
    }

    @Test
    void aBoxWithLongitudeWhereLatitudeBelongsIsRefused() {
        assertThat(SERVICE.text(FEATURES + "shakemap_mesh&bbox=139.42,35.62,139.43,35.63,urn:ogc:def:crs:EPSG::6668"))
                .contains("ExceptionReport", "a latitude of 139.42");
        assertThat(SERVICE.text("service=WFS&version=1.0.0&request=GetCapabilities"))
                .contains("<Keywords");
    }

    @Test
    void textIsCompressedForAClientThatAsks() throws IOException, InterruptedException {
        String query = FEATURES + "shakemap_mesh&outputFormat=application/json&DIM_RUN=" + run;
        HttpResponse<InputStream> reply = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(SERVICE.url + "?" + query))
                                .header("Accept-Encoding", "gzip, deflate")
                                .header("Origin", "https://example.org")
                                .build(),
                        HttpResponse.BodyHandlers.ofInputStream());
        try (GZIPInputStream body = new GZIPInputStream(reply.body())) {
            assertThat(Project.json(new String(body.readAllBytes(), UTF_8)).getAsJsonArray("features"))
                    .hasSize(32 * 48);
        }
        assertThat(reply.headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
    }
}
