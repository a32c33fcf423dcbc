package yure.formats.read.vector;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import yure.formats.Text;
import yure.formats.base.Json;
import yure.kernels.BadInputException;
import yure.kernels.geometry.Shape;

/** GeoJSON and TopoJSON. A feature is parsed at a time and kept as plain numbers, since MLIT's file of all Japan has 500 MB. */
final class GeoJsonReader {
    private static final List<String> TYPES =
            List.of("point", "multipoint", "linestring", "multilinestring", "polygon", "multipolygon");
    private static final Pattern EPSG = Pattern.compile("(?i).*EPSG[:/.\\d]*[:/](\\d{4,5})");

    private final String file;
    private final List<Feature> features = new ArrayList<>();
    private final List<double[]> arcs = new ArrayList<>();
    private long arcCorners;

    private GeoJsonReader(String file) {
        this.file = file;
    }

    static void read(String file, Reader text, Consumer<Feature> use) throws IOException {
        GeoJsonReader reading = new GeoJsonReader(file);
        // The crs may come after the features.
        Json root = reading.members(text);
        String crs = BadInputException.at(
                file, () -> crs(root.get("crs").get("properties").get("name").text()));
        switch (root.get("type").text()) {
            case "Feature" -> reading.add(root, root.get("geometry"));
            case "Topology" -> reading.topology(root);
            default -> {}
        }
        if (reading.features.isEmpty()) {
            throw new BadInputException(file + ": features must be a list of at least 1");
        }
        reading.features.forEach(one -> use.accept(new Feature(
                file,
                one.number(),
                one.attributes(),
                one.shape().map(own -> new Shape(own.kind(), own.parts(), crs)))));
    }

    /** Takes the features and the arcs as they come, and returns the other members. */
    private Json members(Reader text) throws IOException {
        JsonReader reader = new JsonReader(text);
        reader.setStrictness(Strictness.LENIENT);
        JsonObject root = new JsonObject();
        try {
            reader.beginObject();
            while (reader.hasNext()) {
                String name = reader.nextName();
                if (name.matches("features|arcs") && reader.peek() == JsonToken.BEGIN_ARRAY) {
                    reader.beginArray();
                    while (reader.hasNext()) {
                        Json item = new Json("", JsonParser.parseReader(reader));
                        if (name.equals("arcs")) {
                            arcs.add(BadInputException.at(file + ", arc " + arcs.size(), () -> path(item)));
                        } else {
                            add(item, item.get("geometry"));
                        }
                    }
                    reader.endArray();
                } else {
                    root.add(name, JsonParser.parseReader(reader));
                }
            }
            reader.endObject();
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException("more text follows");
            }
        } catch (JsonParseException | MalformedJsonException | EOFException | IllegalStateException e) {
            if (e.getCause() instanceof CharacterCodingException coding) {
                throw coding;
            }
            throw new BadInputException(file + ": " + Json.invalid(reader).getMessage());
        }
        return new Json("", root);
    }

    private void add(Json feature, Json geometry) {
        add(feature, geometry, "coordinates", GeoJsonReader::path, UnaryOperator.identity());
    }

    private void add(
            Json feature, Json geometry, String member, Function<Json, double[]> line, UnaryOperator<double[]> point) {
        int number = features.size() + 1;
        features.add(BadInputException.at(file + ", feature " + number, () -> {
            List<Feature.Attribute> attributes = attributes(feature.get("properties"));
            if (geometry.get("type").isMissing()) {
                return new Feature(file, number, attributes, Optional.empty());
            }
            int type = geometry.get("type").oneOf(TYPES);
            Shape.Kind kind =
                    List.of(Shape.Kind.POINT, Shape.Kind.LINE, Shape.Kind.AREA).get(type / 2);
            Json given = geometry.get(kind == Shape.Kind.POINT ? "coordinates" : member);
            List<List<double[]>> parts = (type % 2 == 0 ? List.of(given) : given.items(1))
                    .stream()
                            .map(part -> switch (kind) {
                                case POINT -> List.of(point.apply(pair(part)));
                                case LINE -> List.of(line.apply(part));
                                case AREA -> part.items(1).stream().map(line).toList();
                            })
                            .toList();
            return new Feature(file, number, attributes, Optional.of(new Shape(kind, parts, Shape.DEGREES)));
        }));
    }

    private static double[] pair(Json corner) {
        List<Json> numbers = corner.items(2);
        return new double[] {numbers.get(0).number(), numbers.get(1).number()};
    }

    private static double[] path(Json corners) {
        JsonArray all = corners.value().isJsonArray() ? corners.value().getAsJsonArray() : new JsonArray();
        double[] path = new double[2 * all.size()];
        try {
            Arrays.setAll(
                    path,
                    i -> all.get(i / 2)
                            .getAsJsonArray()
                            .get(i % 2)
                            .getAsJsonPrimitive()
                            .getAsDouble());
        } catch (IllegalStateException | IndexOutOfBoundsException | NumberFormatException e) {
            throw new BadInputException("every corner must be a list of two numbers");
        }
        return path;
    }

    /** With a transform, each corner is a whole number of steps from the one before. */
    private void topology(Json root) {
        Json transform = root.get("transform");
        boolean quantised = !transform.isMissing();
        double[] scale =
                quantised ? BadInputException.at(file, () -> pair(transform.get("scale"))) : new double[] {1, 1};
        double[] shift = quantised ? BadInputException.at(file, () -> pair(transform.get("translate"))) : new double[2];
        UnaryOperator<double[]> placed = steps -> {
            double[] path = steps.clone();
            for (int i = 2; quantised && i < path.length; i++) {
                path[i] += path[i - 2];
            }
            Arrays.setAll(path, i -> path[i] * scale[i % 2] + shift[i % 2]);
            return path;
        };
        arcs.replaceAll(placed);
        arcCorners = arcs.stream().mapToLong(arc -> arc.length).sum();
        for (String name : BadInputException.at(file, () -> root.get("objects").keys())) {
            Json object = root.get("objects").get(name);
            Json collected = object.get("geometries");
            (collected.isMissing() ? List.of(object) : BadInputException.at(file, () -> collected.items(0)))
                    .forEach(one -> add(one, one, "arcs", this::joined, placed));
        }
    }

    /** The index -1 is the first arc backwards. Each arc begins where the one before it ended. */
    private double[] joined(Json indices) {
        DoubleStream.Builder path = DoubleStream.builder();
        long length = 0;
        for (Json given : indices.items(1)) {
            int index = Text.wholeNumber("an arc's index", given.text(), -arcs.size(), arcs.size() - 1);
            double[] arc = arcs.get(index < 0 ? ~index : index);
            for (int i = length == 0 ? 0 : 2; i < arc.length; i += 2) {
                int at = index < 0 ? arc.length - 2 - i : i;
                path.add(arc[at]).add(arc[at + 1]);
            }
            length += arc.length;
            if (length > 2 * arcCorners) {
                throw new BadInputException("it uses its arcs over and over");
            }
        }
        return path.build().toArray();
    }

    /** A list or an object stands as words, so that it is not taken for no value. */
    private static List<Feature.Attribute> attributes(Json properties) {
        return properties.keys().stream()
                .map(key -> {
                    Json member = properties.get(key);
                    boolean plain = member.isMissing() || member.value().isJsonPrimitive();
                    return new Feature.Attribute(key.intern(), plain ? member.line() : "(a list or an object)");
                })
                .toList();
    }

    /** WGS 84, which GeoJSON means unless it says otherwise, is within a metre or so of JGD2011. */
    private static String crs(String name) {
        if (name.isEmpty() || name.endsWith("CRS84")) {
            return Shape.DEGREES;
        }
        Matcher code = EPSG.matcher(name);
        if (!code.matches()) {
            throw new BadInputException("its crs is " + Text.quoted(name) + ", but must be an EPSG code");
        }
        return "EPSG:" + code.group(1);
    }
}
