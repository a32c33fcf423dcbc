package yure.geoserver.publish;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import yure.geoserver.catalogue.Layer;
import yure.geoserver.catalogue.Layer.RasterLayer;
import yure.geoserver.plugin.TileRequests;
import yure.store.DataSets;

/** Sets up GeoWebCache, which by itself keeps the first tile that it draws of a layer for ever, whatever run is asked for. */
final class TileLayers {
    private static final String LAYERS = "/gwc/rest/layers";

    /** The other vector layers change with imports, or with other runs. */
    private static final Set<String> FIXED_VECTORS = Set.of(
            "shakemap_mesh",
            "shakemap_contours",
            "shakemap_stations",
            "shakemap_not_received",
            "hazard_mesh",
            "faults");

    /** No run has this name, so a request that the plug-in has not seen, such as seeding, fails and leaves nothing stale. */
    private static final String NOT_CHOSEN = "not-chosen";

    private static final String MERCATOR = "-20037508.34 -20037508.34 20037508.34 20037508.34";

    private final GeoServerClient geoServer;

    TileLayers(GeoServerClient geoServer) {
        this.geoServer = geoServer;
    }

    boolean areServed() {
        return geoServer.exists(LAYERS);
    }

    /** Removing the tile layer removes its tiles too: those of an earlier release, an earlier style or a deleted run. */
    void publish(Layer layer) {
        String name = Layer.WORKSPACE + ":" + layer.name();
        String path = LAYERS + "/" + name + ".xml";
        if (geoServer.get(LAYERS + ".json").contains('"' + name + '"')) {
            geoServer.send("DELETE", path, "text/plain", "");
        }
        boolean cached = neverChanges(layer);
        geoServer.send("PUT", path, "text/xml", """
                <GeoServerLayer><name>%s</name><enabled>true</enabled>
                <mimeFormats><string>image/png</string><string>image/jpeg</string></mimeFormats>
                <gridSubsets>%s</gridSubsets>
                <metaWidthHeight><int>%3$d</int><int>%3$d</int></metaWidthHeight><gutter>%4$d</gutter>
                <expireCache>%5$d</expireCache><expireClients>0</expireClients>
                <parameterFilters>%6$s</parameterFilters></GeoServerLayer>
                """.formatted(
                name,
                grid("WebMercatorQuad", MERCATOR)
                        + grid("EPSG:900913", MERCATOR)
                        + grid("EPSG:4326", "-180 -90 180 90"),
                cached ? 2 : 1,
                layer instanceof RasterLayer ? 0 : 16,
                cached ? 0 : -1,
                layer.runs().isEmpty()
                        ? ""
                        : filter(TileRequests.RUN, NOT_CHOSEN, "[\\w-]+") + filter(TileRequests.STORED, "", "\\d+")));
    }

    /** Given its run. The ground may be withheld at any moment. */
    private static boolean neverChanges(Layer layer) {
        return layer instanceof RasterLayer raster
                ? !DataSets.RAW_GROUND.contains(raster.stored())
                : FIXED_VECTORS.contains(layer.name());
    }

    /** The whole world, so that a tile outside Japan is blank and not an error. */
    private static String grid(String name, String extent) {
        return "<gridSubset><gridSetName>%s</gridSetName><extent><coords>%s</coords></extent></gridSubset>"
                .formatted(
                        name,
                        Stream.of(extent.split(" ", -1))
                                .map(edge -> "<double>" + edge + "</double>")
                                .collect(Collectors.joining()));
    }

    private static String filter(String key, String byDefault, String regex) {
        return "<regexParameterFilter><key>%s</key><defaultValue>%s</defaultValue><regex>%s</regex></regexParameterFilter>"
                .formatted(key, byDefault, regex);
    }
}
