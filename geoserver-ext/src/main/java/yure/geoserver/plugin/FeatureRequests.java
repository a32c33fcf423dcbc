package yure.geoserver.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import yure.geoserver.clients.WfsBox;

/** Mends what GeoServer would get wrong in a GetFeature by key and value, of Yure's layers alone. */
final class FeatureRequests {
    private FeatureRequests() {}

    static void prepare(Foreign request) {
        Map<String, Object> raw = request.map("getRawKvp");
        String names = Objects.toString(raw.get("TYPENAMES"), Objects.toString(raw.get("TYPENAME"), ""));
        if (!request.text("getRequest").equalsIgnoreCase("GetFeature")
                || !Stream.of(names.split(",", -1))
                        .allMatch(name -> RequestedLayers.named(name, request).isPresent())) {
            return;
        }
        WfsBox.check(Objects.toString(raw.get("BBOX"), ""), Objects.toString(raw.get("VERSION"), ""));
        if (Objects.toString(raw.get("OUTPUTFORMAT"), "").matches("(?i)shape-zip|application/zip")) {
            // Left alone, it has latitude as X, and ? for every Japanese character.
            Map<String, Object> parsed = request.map("getKvp");
            parsed.putIfAbsent("SRSNAME", URI.create("EPSG:6668"));
            Map<String, Object> options = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            options.put("CHARSET", UTF_8);
            if (parsed.get("FORMAT_OPTIONS") instanceof Map<?, ?> given) {
                given.forEach((key, value) -> options.put(key.toString(), value));
            }
            parsed.put("FORMAT_OPTIONS", options);
        }
    }
}
