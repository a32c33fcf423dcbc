package yure.app.host;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import yure.geoserver.clients.WfsBox;

/** MapServer names the CRS in a GeoPackage or a shapefile only under WFS 1.0.0, so a request for one is put in that version's terms. */
final class GisFiles {
    private static final Map<String, String> OLD_KEYS =
            Map.of("TYPENAMES", "TYPENAME", "COUNT", "MAXFEATURES", "RESOURCEID", "FEATUREID");
    private static final Pattern BOX =
            Pattern.compile("(?i)([^,]+),([^,]+),([^,]+),([^,]+)(?:,(?:(EPSG:)|urn:[^,]*:)(?:6668|4326))?");

    private GisFiles() {}

    /** A filter, a stored query or another CRS cannot be said in the same words, and is left as it is. */
    static void askInFirstVersion(OwsRequest request) {
        String bbox = request.get("BBOX");
        Matcher box = BOX.matcher(bbox);
        if (request.xml.isPresent()
                || !request.operation().equals("getfeature")
                || !request.get("OUTPUTFORMAT").toLowerCase(Locale.ROOT).matches("shape-zip|gpkg")
                || request.get("VERSION").equals("1.0.0")
                || !(request.get("FILTER") + request.get("STOREDQUERY_ID") + request.get("RESULTTYPE")).isEmpty()
                || !request.get("SRSNAME").matches("|.*\\D6668")
                || !(bbox.isEmpty() || box.matches())) {
            return;
        }
        WfsBox.check(bbox, request.get("VERSION"));
        request.pairs.removeIf(pair -> pair.getKey().matches("VERSION|SRSNAME|BBOX"));
        request.pairs.replaceAll(
                pair -> Map.entry(OLD_KEYS.getOrDefault(pair.getKey(), pair.getKey()), pair.getValue()));
        request.pairs.add(Map.entry("VERSION", "1.0.0"));
        if (box.matches()) {
            request.pairs.add(
                    Map.entry("BBOX", box.replaceFirst(box.group(5) == null ? "$2,$1,$4,$3" : "$1,$2,$3,$4")));
        }
    }
}
