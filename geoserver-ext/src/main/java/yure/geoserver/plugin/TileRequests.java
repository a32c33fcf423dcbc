package yure.geoserver.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Proxy;
import java.net.URLDecoder;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import yure.geoserver.catalogue.Layer;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.store.Run;
import yure.store.RunChoice;

/**
 * Finds a tile's run before GeoWebCache sees the request, so that the cache only ever holds tiles of named runs. Those
 * never change. The default, latest, main and TIME are then never behind, and a deleted run is an error at once.
 */
@Internal
public final class TileRequests {
    public static final String RUN = "DIM_RUN";

    /** The other part of a tile's key: when its run was stored. A database that is replaced or restored uses names again. */
    public static final String STORED = "YURE_STORED";

    private static final Pattern WMTS_PATH = Pattern.compile("/service/wmts/rest/([^/]+)/");
    private static final Pattern TMS_PATH = Pattern.compile(
            "/service/tms/1\\.0\\.0/([^/@]+)(?:@([\\w:]+)@\\w+)?/(\\d{1,2})/(\\d{1,9})/(\\d{1,9})\\.(\\w+)$");

    private TileRequests() {}

    static void pin(Foreign request) {
        Foreign http = request.get("getHttpRequest");
        Map<String, String[]> parameters = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        parameters.putAll(http.map("getParameterMap"));
        String path = URLDecoder.decode(http.text("getRequestURI"), UTF_8);
        Matcher tms = TMS_PATH.matcher(path);
        Matcher wmts = WMTS_PATH.matcher(path);
        boolean isTms = tms.find();
        String name = isTms
                ? tms.group(1)
                : wmts.find() ? wmts.group(1) : first(parameters, parameters.containsKey("LAYER") ? "LAYER" : "LAYERS");
        Optional<Run.Kind> kind = RequestedLayers.named(name, request).flatMap(Layer::runs);
        if (kind.isEmpty()) {
            return;
        }
        if (isTms) {
            throw toWmts(request, tms, Boolean.parseBoolean(first(parameters, "flipY")), http.text("getQueryString"));
        }
        Optional<Run> run;
        try {
            run = ServedRuns.choose(RunChoice.parse(first(parameters, RUN), first(parameters, "TIME")), kind.get());
        } catch (BadInputException e) {
            throw answer(400, String.valueOf(e.getMessage()));
        } catch (IllegalStateException e) {
            throw answer(503, String.valueOf(e.getMessage()));
        }
        parameters.remove("TIME");
        parameters.put(RUN, new String[] {run.map(Run::name).orElse(Run.LATEST)});
        parameters.put(STORED, new String[] {
            Long.toString(run.map(one -> one.storedAt().toEpochMilli()).orElse(0L))
        });
        request.call("setHttpRequest", with(parameters, http));
    }

    private static String first(Map<String, String[]> parameters, String key) {
        String[] values = parameters.get(key);
        return values == null || values.length == 0 ? "" : values[0];
    }

    /** GeoWebCache's TMS takes no parameters. Each grid that is published is 2^zoom tiles high. */
    private static RuntimeException toWmts(Foreign request, Matcher tms, boolean fromTop, String query) {
        String grid = Objects.requireNonNullElse(tms.group(2), "EPSG:900913");
        int zoom = Integer.parseInt(tms.group(3));
        long y = Long.parseLong(tms.group(5));
        String location = "../../../../../wmts/rest/%s/%s/%s/%d/%s?format=image/%s"
                .formatted(
                        tms.group(1),
                        grid,
                        grid.startsWith("EPSG:") ? grid + ":" + zoom : Integer.toString(zoom),
                        fromTop ? y : (1L << zoom) - 1 - y,
                        tms.group(4),
                        tms.group(6));
        request.get("getHttpResponse").call("setHeader", "Location", location + (query.isEmpty() ? "" : "&" + query));
        return answer(307, "");
    }

    /** Any other exception is answered with HTTP 200. */
    private static RuntimeException answer(int status, String message) {
        try {
            return Class.forName("org.geoserver.ows.HttpErrorCodeException")
                    .asSubclass(RuntimeException.class)
                    .getConstructor(int.class, String.class)
                    .newInstance(status, message);
        } catch (ReflectiveOperationException e) {
            return new IllegalStateException(message, e);
        }
    }

    private static Object with(Map<String, String[]> parameters, Foreign http) {
        return Proxy.newProxyInstance(
                http.type().getClassLoader(),
                new Class<?>[] {http.type()},
                (proxy, method, given) -> switch (method.getName()) {
                    case "getParameterMap" -> parameters;
                    case "getParameterNames" -> Collections.enumeration(parameters.keySet());
                    case "getParameterValues" -> parameters.get((String) given[0]);
                    case "getParameter" ->
                        parameters.containsKey((String) given[0]) ? first(parameters, (String) given[0]) : null;
                    // When the default goes back to an earlier run, its older tile would pass for "not modified".
                    case "getHeader" ->
                        "If-Modified-Since".equalsIgnoreCase((String) given[0]) ? null : http.invoke(method, given);
                    default -> http.invoke(method, given);
                });
    }
}
