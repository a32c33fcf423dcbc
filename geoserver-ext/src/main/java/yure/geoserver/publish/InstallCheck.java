package yure.geoserver.publish;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.geotools.api.feature.type.Name;
import yure.geoserver.catalogue.Catalogue;
import yure.geoserver.catalogue.Layer;
import yure.geoserver.catalogue.Layer.RasterLayer;
import yure.geoserver.clients.WebMap;
import yure.processes.HazardProcessFactory;
import yure.store.DataSets;
import yure.store.Run;

/** Asks GeoServer for everything as a client would. It drops a process or a layer that fails to load without a word. */
final class InstallCheck {
    static final String PAGES_OFF =
            "GeoServer serves the web map as plain text. Start it with GEOSERVER_DISABLE_STATIC_WEB_FILES=false.";

    static final String NO_TILES = "This GeoServer serves no WMTS, so there are no tiles.";

    private static final String OWS = "/" + Layer.WORKSPACE + "/ows?";

    private final GeoServerClient geoServer;

    InstallCheck(GeoServerClient geoServer) {
        this.geoServer = geoServer;
    }

    void processes(Consumer<String> report) {
        String capabilities = geoServer.get("/ows?service=WPS&version=1.0.0&request=GetCapabilities");
        expect(capabilities, "ProcessOfferings", "WPS does not answer. Is GeoServer's WPS extension installed?");
        for (Name process : new HazardProcessFactory().getNames()) {
            if (!capabilities.contains(">" + process.getURI() + "<")) {
                throw new PublishException("GeoServer does not offer " + process.getURI()
                        + ". Unpack yure-plugin.zip into WEB-INF/lib and restart it, on Java 17 or later.");
            }
            expect(
                    geoServer.get(
                            "/ows?service=WPS&version=1.0.0&request=DescribeProcess&identifier=" + process.getURI()),
                    "ProcessOutputs",
                    process.getURI() + " cannot be described.");
            // DescribeProcess always says 1.0.0.
            if (!Pattern.compile(Pattern.quote('"' + HazardProcessFactory.VERSION + '"') + ">\\s*<ows:Identifier>"
                            + process.getURI() + "<")
                    .matcher(capabilities)
                    .find()) {
                throw new PublishException("GeoServer's plug-in is not of this Yure's version, "
                        + HazardProcessFactory.VERSION + ". Replace it and restart GeoServer.");
            }
            report.accept("ok  " + process.getURI());
        }
    }

    void layers(List<Run> runs, Consumer<String> report) {
        String capabilities = geoServer.get(OWS + "service=WMS&version=1.3.0&request=GetCapabilities");
        boolean withheld = geoServer
                .get(
                        OWS
                                + "service=WPS&version=1.0.0&request=Execute&identifier=hazard:DataStatus&RawDataOutput=summary=")
                .contains("\"avs30_withheld\": true");
        for (Layer layer : Catalogue.layers()) {
            String name = layer.name();
            expect(capabilities, ">" + name + "</Name>", name + " is not in the WMS capabilities.");
            if (!(withheld && DataSets.RAW_GROUND.contains(name))) {
                expect(
                        geoServer.get(OWS
                                + "service=WMS&version=1.1.1&request=GetMap&srs=EPSG:6668&bbox=140.8,38.2,140.9,38.3"
                                + "&width=128&height=128&format=image/png&styles=&layers=" + name),
                        "IHDR",
                        name + " cannot be drawn.");
            }
            if (layer instanceof RasterLayer) {
                expect(
                        geoServer.get(OWS + "service=WCS&version=2.0.1&request=DescribeCoverage&coverageId="
                                + Layer.WORKSPACE + "__" + name),
                        "swe:field",
                        name + " is not served over WCS.");
            } else {
                expect(
                        geoServer.get(OWS + "service=WFS&version=2.0.0&request=GetFeature&count=1&typeNames="
                                + Layer.WORKSPACE + ":" + name),
                        "numberReturned",
                        name + " is not served over WFS.");
            }
            report.accept("ok  " + name);
        }
        // A port motion has no map, and so is in no layer's dimension.
        Optional<Run> mapped =
                runs.stream().filter(run -> run.kind() != Run.Kind.PORT).findFirst();
        if (mapped.isPresent() && !capabilities.contains(mapped.get().name())) {
            throw new PublishException("GeoServer does not list the run "
                    + mapped.get().name() + ". Does its YURE_DB_URL name the same database?");
        }
    }

    /** Returns whether the server has WMTS at all. */
    boolean tiles() {
        for (Layer layer : Catalogue.layers()) {
            // The sea south of Japan. The grid is one that only this release publishes, so 0.1.0's tile layers fail.
            String tile = "/gwc/service/wmts/rest/" + Layer.WORKSPACE + ":" + layer.name()
                    + "/WebMercatorQuad/12/1800/3750?format=image/png";
            HttpResponse<String> reply = geoServer.ask(tile);
            if (reply.statusCode() == 404 || reply.body().contains("is disabled")) {
                return false;
            }
            if (!reply.body().contains("withholds AVS30")) {
                expect(reply.body(), "IHDR", "The tiles of " + layer.name() + " are not set up.");
            }
            if (layer.runs().isPresent()
                    && geoServer.ask(tile + "&DIM_RUN=r0-none").statusCode() != 400) {
                throw new PublishException("The tiles of " + layer.name() + " ignore the run that is asked for.");
            }
        }
        return true;
    }

    /** It takes the administrator. */
    void styles() {
        for (Layer layer : Catalogue.layers()) {
            expect(
                    geoServer.get(Publisher.WORKSPACE + "/layers/" + layer.name() + ".json"),
                    "styles/" + layer.name() + ".json",
                    layer.name() + " did not take its style.");
        }
    }

    void webMap(Consumer<String> report) {
        expect(
                geoServer.get("/" + WebMap.FOLDER + "/catalogue.json"),
                "計測震度",
                "The web map is not served as it was sent.");
        // Publishing the layers has not failed for it.
        report.accept(servesPages() ? "ok  the web map" : "warning: " + PAGES_OFF);
    }

    boolean servesPages() {
        return geoServer.mediaType("/" + WebMap.FOLDER + "/index.html").startsWith("text/html");
    }

    private static void expect(String reply, String mark, String problem) {
        if (!reply.replace("\\/", "/").contains(mark)) {
            throw new PublishException(problem + " GeoServer said: " + GeoServerClient.excerpt(reply));
        }
    }
}
