package yure.app.host;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import yure.formats.Text;
import yure.geoserver.catalogue.Catalogue;
import yure.geoserver.catalogue.Layer;
import yure.kernels.BadInputException;

/** Turns a WMTS request for a Web Mercator tile, at GeoWebCache's addresses, into the GetMap that draws it. */
final class TileAddress {
    private static final Pattern PATH = Pattern.compile("/geoserver(?:/" + Layer.WORKSPACE
            + ")?/gwc/service/wmts(?:/rest/([^/]+)(?:/[^/]*)?/([^/]+)/([^/]+)/([^/]+)/([^/]+))?/?");
    private static final List<String> PARTS = List.of("LAYER", "TILEMATRIXSET", "TILEMATRIX", "TILEROW", "TILECOL");

    private static final double HALF_WORLD_M = Math.PI * 6_378_137;
    private static final int DEEPEST_ZOOM = 24;

    private TileAddress() {}

    static boolean matches(String path) {
        return PATH.matcher(path).matches();
    }

    static void toGetMap(String path, OwsRequest request) {
        Matcher address = PATH.matcher(path);
        if (address.matches() && address.group(1) != null) {
            for (int i = 0; i < PARTS.size(); i++) {
                request.pairs.add(0, Map.entry(PARTS.get(i), address.group(i + 1)));
            }
        } else if (!request.operation().equals("gettile")) {
            throw new BadInputException("Of WMTS, the local host answers only GetTile");
        }
        String layer = request.get("LAYER").replaceFirst("^" + Layer.WORKSPACE + ":", "");
        if (Catalogue.layers().stream().noneMatch(one -> one.name().equals(layer))) {
            throw new BadInputException("There is no layer named " + Text.quoted(layer));
        }
        if (!request.get("TILEMATRIXSET").matches("WebMercatorQuad|EPSG:900913")
                || !request.get("FORMAT").equals("image/png")) {
            throw new BadInputException(
                    "The local host has tiles in WebMercatorQuad and EPSG:900913, with format=image/png");
        }
        int zoom = index("TILEMATRIX", request.get("TILEMATRIX").replace("EPSG:900913:", ""), DEEPEST_ZOOM);
        int last = (1 << zoom) - 1;
        double sideM = 2 * HALF_WORLD_M / (1 << zoom);
        double west = index("TILECOL", request.get("TILECOL"), last) * sideM - HALF_WORLD_M;
        double north = HALF_WORLD_M - index("TILEROW", request.get("TILEROW"), last) * sideM;
        request.pairs.removeIf(pair -> !pair.getKey().matches("DIM_RUN|TIME"));
        request.pairs.addAll(Map.of(
                        "SERVICE", "WMS",
                        "VERSION", "1.1.1",
                        "REQUEST", "GetMap",
                        "LAYERS", layer,
                        "SRS", "EPSG:3857",
                        "BBOX", String.format(Locale.ROOT, "%f,%f,%f,%f", west, north - sideM, west + sideM, north),
                        "WIDTH", "256",
                        "HEIGHT", "256",
                        "FORMAT", "image/png",
                        "TRANSPARENT", "true")
                .entrySet());
    }

    private static int index(String name, String text, int last) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) > last) {
            throw new BadInputException(name + " of a tile must be a whole number from 0 to " + last);
        }
        return Integer.parseInt(text);
    }
}
