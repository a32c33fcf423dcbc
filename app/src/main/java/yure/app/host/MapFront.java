package yure.app.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import yure.formats.Text;
import yure.geoserver.catalogue.Catalogue;
import yure.geoserver.catalogue.Layer;
import yure.geoserver.catalogue.Layer.RasterLayer;
import yure.geoserver.clients.WfsBox;
import yure.kernels.BadInputException;
import yure.kernels.mesh.MeshCell;
import yure.store.DataSets;
import yure.store.Database;
import yure.store.Run;
import yure.store.RunChoice;
import yure.store.Runs;

/** Takes a WMS, WFS or WCS request as GeoServer would, finds its run, and has MapServer answer it. */
final class MapFront {
    private static final Pattern SLICE = Pattern.compile("(?i)(run|time)\\(\"?([^\"]*)\"?\\)");
    private static final Pattern TRIM = Pattern.compile("(?i)(long|lat)\\((\\d+\\.?\\d*),(\\d+\\.?\\d*)\\)");
    private static final Pattern SHORT_CRS_BOX =
            Pattern.compile("(?i)^([^,]+),([^,]+),([^,]+),([^,]+),EPSG:(6668|4326)$");
    private static final Pattern SORT_KEY =
            Pattern.compile("(?i)(?:hazard:)?([a-z][a-z0-9_]{0,40})(?: (?:(D|DESC)|A|ASC))?");
    private static final Set<String> LAYER_KEYS =
            Set.of("LAYERS", "LAYER", "QUERY_LAYERS", "STYLES", "STYLE", "COVERAGEID", "COVERAGE");

    /** MapServer would ignore these, and answer with more than was asked for. */
    private static final Set<String> ONLY_ON_GEOSERVER = Set.of("CQL_FILTER", "VIEWPARAMS", "ENV");

    /** MapServer's own controls, and the one that would make it fetch an address. */
    private static final Pattern REFUSED = Pattern.compile("MAP([._].*)?|MODE|SLD|CONTEXT|QUERYFILE");

    private final Database database;
    private final Runs runs;
    private final MapServerPool pool;
    private final Scratch scratch;
    private final RasterCache rasters;
    private final Path fontSet;

    MapFront(Database database, MapServerPool pool, Scratch scratch) throws IOException {
        this.database = database;
        runs = new Runs(database);
        this.pool = pool;
        this.scratch = scratch;
        rasters = new RasterCache(runs, scratch);
        fontSet =
                scratch.write("japanese /usr/share/fonts/truetype/fonts-japanese-gothic.ttf\n".getBytes(UTF_8), ".txt");
    }

    void handle(OwsRequest request, Reply reply) throws IOException {
        GisFiles.askInFirstVersion(request);
        String query = query(request);
        RunChoice choice = RunChoice.parse(dimension(request, "DIM_RUN", "run"), dimension(request, "TIME", "time"));
        List<Layer> named = namedLayers(request);
        // Once for each kind, so that the layers of one picture are of one run.
        Map<Run.Kind, Optional<Run>> chosen = new EnumMap<>(Run.Kind.class);
        Map<String, Run> shown = new HashMap<>();
        Map<String, Path> files = new HashMap<>();
        for (Layer layer : named) {
            Optional<Run> run =
                    layer.runs().flatMap(kind -> chosen.computeIfAbsent(kind, any -> choice.in(database, kind)));
            if (run.isPresent()) {
                shown.put(layer.name(), run.get());
                if (layer instanceof RasterLayer raster && runs.isWithheld(raster.stored())) {
                    // Other requests may only have a column of the same name, and get the blank file.
                    if (request.operation().matches("(get)?(map|featureinfo|feature_info|coverage)")) {
                        throw new BadInputException(DataSets.WITHHELD);
                    }
                } else if (layer instanceof RasterLayer raster) {
                    files.put(layer.name(), rasters.file(run.get(), raster.stored()));
                }
            }
        }
        boolean listing = request.operation().equals("getcapabilities");
        MapFile map = new MapFile(
                request.serviceUrl,
                fontSet,
                named.isEmpty() || listing ? Catalogue.layers() : named,
                shown,
                files,
                rasters.blank,
                listing ? runs.list() : List.of(),
                !isPaging(request),
                order(request));
        Path file = scratch.write(map.text().getBytes(UTF_8), ".map");
        try {
            pool.serve(file, query, request.body, reply);
        } finally {
            Scratch.delete(file);
        }
    }

    /** Those whose name is a word of the request, wherever it stands. The map's own name stands for all. */
    private static List<Layer> namedLayers(OwsRequest request) {
        String text = (request.pairs + new String(request.body, UTF_8)).toLowerCase(Locale.ROOT);
        Set<String> words = Set.copyOf(List.of(text.split("\\W+|__")));
        return Catalogue.layers().stream()
                .filter(layer -> words.contains(layer.name()) || words.contains(MapFile.ROOT_LAYER))
                .toList();
    }

    private static String order(OwsRequest request) {
        if (request.xml
                .filter(root -> root.getElementsByTagNameNS("*", "SortBy").getLength() > 0)
                .isPresent()) {
            throw new BadInputException("The local host sorts only by the SORTBY parameter");
        }
        StringBuilder order = new StringBuilder();
        String keys = request.get("SORTBY") + request.get("ORDER");
        for (String item : keys.isEmpty() ? new String[0] : keys.split(",", -1)) {
            Matcher key = SORT_KEY.matcher(item.strip());
            if (!key.matches()) {
                throw new BadInputException("SORTBY must be like pga DESC,code");
            }
            order.append(key.group(1)).append(key.group(2) == null ? ", " : " DESC NULLS LAST, ");
        }
        return order.toString();
    }

    /** Counting millions of cells takes seconds, which a client that sets its own limit should not pay for each page. */
    private static boolean isPaging(OwsRequest request) {
        return (request.get("COUNT") + request.get("MAXFEATURES")).matches("\\d{1,6}")
                && !request.get("RESULTTYPE").equalsIgnoreCase("hits");
    }

    /** WMS and WFS give a dimension as a parameter, and WCS as a subset. */
    private static String dimension(OwsRequest request, String key, String axis) {
        return request.pairs.stream()
                .filter(pair -> pair.getKey().equals("SUBSET"))
                .map(pair -> SLICE.matcher(pair.getValue()))
                .filter(slice -> slice.matches() && slice.group(1).equalsIgnoreCase(axis))
                .map(slice -> slice.group(2))
                .findFirst()
                .orElse(request.get(key));
    }

    private static String query(OwsRequest request) {
        StringJoiner query = new StringJoiner("&");
        if (request.xml.isEmpty()) {
            query.add("SERVICE=" + request.service());
        }
        for (Map.Entry<String, String> pair : request.pairs) {
            String key = pair.getKey();
            String value = pair.getValue();
            if (ONLY_ON_GEOSERVER.contains(key) || REFUSED.matcher(key).matches()) {
                throw new BadInputException("The local host does not take " + Text.quoted(key)
                        + (key.equals("CQL_FILTER") ? "; use FILTER" : ""));
            }
            // WFS keeps the run, so that its link to the next page does.
            boolean dimension = ((key.equals("DIM_RUN") || key.equals("TIME"))
                            && !request.service().equals("WFS"))
                    || (key.equals("SUBSET") && SLICE.matcher(value).matches());
            if (LAYER_KEYS.contains(key)) {
                value = value.replaceAll("\\b" + Layer.WORKSPACE + "(:|__)", "");
            } else if (key.equals("SUBSET") && request.get("SUBSETTINGCRS").matches("|.*\\D6668")) {
                value = onWholeCells(value);
            } else if (key.equals("BBOX")
                    && request.service().equals("WFS")
                    && !request.get("VERSION").equals("1.0.0")) {
                WfsBox.check(value, request.get("VERSION"));
                // GeoServer reads the short name of a CRS as longitude first, and MapServer does not.
                value = SHORT_CRS_BOX.matcher(value).replaceFirst("$2,$1,$4,$3,urn:ogc:def:crs:EPSG::$5");
            }
            if (key.equals("SORTBY")) {
                // Under another name MapServer ignores it, yet repeats it in the link to the next page.
                key = "ORDER";
            }
            // A count in any format but XML crashes MapServer.
            boolean hitsFormat =
                    key.equals("OUTPUTFORMAT") && request.get("RESULTTYPE").equalsIgnoreCase("hits");
            if (!dimension && !hitsFormat && !key.equals("SERVICE")) {
                query.add(URLEncoder.encode(key, UTF_8) + "=" + URLEncoder.encode(value, UTF_8));
            }
        }
        // WMS requires it and MapServer insists, but GeoServer does not.
        if (request.service().equals("WMS")
                && request.pairs.stream().noneMatch(pair -> pair.getKey().equals("STYLES"))) {
            query.add("STYLES=");
        }
        return query.toString();
    }

    /** MapServer resamples to exactly the subset it is given, which would move the raster off the mesh. */
    private static String onWholeCells(String subset) {
        Matcher trim = TRIM.matcher(subset);
        if (!trim.matches()) {
            return subset;
        }
        double perDegree =
                trim.group(1).equalsIgnoreCase("long") ? MeshCell.COLUMNS_PER_DEGREE : MeshCell.ROWS_PER_DEGREE;
        double low = Math.rint(Double.parseDouble(trim.group(2)) * perDegree);
        double high = Math.rint(Double.parseDouble(trim.group(3)) * perDegree);
        return trim.group(1) + "(" + low / perDegree + "," + (high == low ? low + 1 : high) / perDegree + ")";
    }
}
