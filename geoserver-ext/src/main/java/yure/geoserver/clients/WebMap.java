package yure.geoserver.clients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import yure.formats.Document;
import yure.formats.Gazetteer;
import yure.formats.Legend;
import yure.formats.messages.Messages;
import yure.geoserver.catalogue.Layer;
import yure.kernels.Names;

/** The web map's files: those of {@code viewer/}, its libraries, and what it must know of the catalogue. */
public final class WebMap {
    /** Below a host's base address. */
    public static final String FOLDER = "www/yure";

    private static final String OWN = "yure/viewer";
    private static final String LIBRARIES = "META-INF/resources/webjars/";

    /** The files wanted from each WebJar. */
    private static final Map<String, List<String>> WANTED = Map.of(
            "ol", List.of("dist/ol.js", "ol.css", "LICENSE.md"),
            "geotiff", List.of("dist-browser/geotiff.js", "LICENSE"),
            "uplot", List.of("dist/uPlot.iife.min.js", "dist/uPlot.min.css", "LICENSE"),
            "papaparse", List.of("papaparse.min.js", "LICENSE"));

    private WebMap() {}

    /** By path within the folder. */
    public static Map<String, byte[]> files() throws IOException {
        Map<String, byte[]> files = ownFiles();
        for (Map.Entry<String, List<String>> library : WANTED.entrySet()) {
            Properties build = new Properties();
            build.load(new ByteArrayInputStream(
                    resource("META-INF/maven/org.webjars.npm/" + library.getKey() + "/pom.properties")));
            for (String path : library.getValue()) {
                files.put(
                        "lib/" + library.getKey() + "/" + new File(path).getName(),
                        resource(LIBRARIES + library.getKey() + "/" + build.getProperty("version") + "/" + path));
            }
        }
        files.put("land.json", resource("yure/data/coastline.geojson"));
        files.put("catalogue.json", new Gson().toJson(catalogue()).getBytes(UTF_8));
        files.put("messages.json", new Gson().toJson(Messages.pairs()).getBytes(UTF_8));
        return files;
    }

    private static Map<String, byte[]> ownFiles() throws IOException {
        Path code;
        try {
            code = Path.of(WebMap.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
        Map<String, byte[]> files = new TreeMap<>();
        try (FileSystem jar = Files.isDirectory(code) ? null : FileSystems.newFileSystem(code)) {
            Path folder = jar == null ? code.resolve(OWN) : jar.getPath(OWN);
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path file : paths.filter(Files::isRegularFile).toList()) {
                    files.put(folder.relativize(file).toString(), Files.readAllBytes(file));
                }
            }
        }
        return files;
    }

    private static byte[] resource(String path) {
        return new Document(path, () -> requireNonNull(WebMap.class.getResourceAsStream("/" + path), path)).bytes();
    }

    private static Map<String, Object> catalogue() {
        return Map.of(
                "groups",
                LayerGroup.all().stream()
                        .map(group -> Map.of(
                                "title",
                                group.title(),
                                "layers",
                                group.layers().stream().map(WebMap::layer).toList()))
                        .toList(),
                "municipalities",
                Gazetteer.all().stream()
                        .map(place -> List.of(
                                place.name(),
                                place.romanised(),
                                place.position().lonDeg(),
                                place.position().latDeg(),
                                place.prefecture()))
                        .toList());
    }

    private static Map<String, Object> layer(Layer layer) {
        Map<String, Object> described = new TreeMap<>(Map.of("name", layer.name(), "title", layer.title()));
        layer.runs().ifPresent(kind -> described.put("kind", Names.of(kind)));
        if (layer instanceof Layer.RasterLayer raster) {
            described.putAll(Map.of("drawing", "raster", "unit", raster.unit(), "legend", legend(raster.legend())));
        } else if (layer instanceof Layer.VectorLayer vector) {
            described.put("drawing", Names.of(vector.drawing()));
            vector.colouring().ifPresent(colouring -> described.put("legend", legend(colouring.legend())));
        }
        return described;
    }

    private static List<Map<String, Object>> legend(Legend legend) {
        return legend.classes().stream()
                .map(entry -> Map.<String, Object>of(
                        "from",
                        Math.max(entry.from(), -Float.MAX_VALUE),
                        "colour",
                        entry.colour().orElse(""),
                        "label",
                        entry.label()))
                .toList();
    }
}
