package yure.formats.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yure.formats.Text;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.geometry.DeepPoint;
import yure.kernels.geometry.Position;

/** A place in a JSON document, whose accessors refuse a wrong or missing value by its path. */
@Internal
public record Json(String path, JsonElement value) {
    /** Each takes about 100 bytes once parsed. */
    private static final int MOST_VALUES = 4_000_000;

    private static final Gson WRITER =
            new GsonBuilder().disableHtmlEscaping().serializeNulls().create();

    public static Json parse(String text) {
        if (text.chars().filter(sign -> sign == ',' || sign == ';').count() > MOST_VALUES) {
            throw new BadInputException("it has more than 4 million values");
        }
        JsonReader reader = new JsonReader(new StringReader(text));
        // Python writes a bare NaN, which strict JSON forbids.
        reader.setStrictness(Strictness.LENIENT);
        try {
            JsonElement root = JsonParser.parseReader(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException("more text follows" + reader);
            }
            return new Json("", root);
        } catch (JsonParseException | IOException e) {
            throw invalid(reader);
        }
    }

    /** For a file that people type. A parser keeps only the last of two like keys, and reads a comma before ] as a null. */
    public static Json parseTyped(String text) {
        Json root = parse(text);
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.LENIENT);
        Deque<Set<String>> keys = new ArrayDeque<>();
        try {
            for (JsonToken token = reader.peek(); token != JsonToken.END_DOCUMENT; token = reader.peek()) {
                switch (token) {
                    case BEGIN_ARRAY -> reader.beginArray();
                    case END_ARRAY -> reader.endArray();
                    case BEGIN_OBJECT -> {
                        reader.beginObject();
                        keys.push(new HashSet<>());
                    }
                    case END_OBJECT -> {
                        reader.endObject();
                        keys.pop();
                    }
                    case NAME -> {
                        String key = reader.nextName();
                        if (!keys.element().add(key)) {
                            throw new BadInputException(Text.quoted(key) + " is given a second time" + place(reader));
                        }
                    }
                    default -> {
                        if (token == JsonToken.NULL && reader.getPath().endsWith("]")) {
                            throw new BadInputException(
                                    "a list has an empty entry, or a comma too many," + place(reader));
                        }
                        reader.skipValue();
                    }
                }
            }
        } catch (IOException e) {
            throw invalid(reader);
        }
        return root;
    }

    /** The refusal of text that the reader could not get past. */
    public static BadInputException invalid(JsonReader reader) {
        return new BadInputException("it is not valid JSON" + place(reader));
    }

    private static String place(JsonReader reader) {
        Matcher place = Pattern.compile("line \\d+ column \\d+").matcher(reader.toString());
        return place.find() ? " at " + place.group() : "";
    }

    public static byte[] compact(JsonElement element) {
        return (WRITER.toJson(element) + "\n").getBytes(UTF_8);
    }

    public static byte[] indented(JsonElement element) {
        return (WRITER.newBuilder().setPrettyPrinting().create().toJson(element) + "\n").getBytes(UTF_8);
    }

    public Json get(String key) {
        JsonElement member = value.isJsonObject() ? value.getAsJsonObject().get(key) : null;
        return new Json(path.isEmpty() ? key : path + "." + key, member == null ? JsonNull.INSTANCE : member);
    }

    /** ShakeMap writes a missing number as the string "null". */
    public boolean isMissing() {
        return value.isJsonNull()
                || (value.isJsonPrimitive() && Set.of("", "null", "nan").contains(text().toLowerCase(Locale.ROOT)));
    }

    /** The text of a string or number, or "" if there is none. */
    public String text() {
        return value.isJsonPrimitive() ? value.getAsString().strip() : "";
    }

    public double number() {
        if (isMissing() || !value.isJsonPrimitive()) {
            throw new BadInputException(path + " must be a number");
        }
        return Text.number(path, text());
    }

    public List<Json> items(int fewest) {
        if (!value.isJsonArray() || value.getAsJsonArray().size() < fewest) {
            throw new BadInputException(path + " must be a list" + (fewest > 0 ? " of at least " + fewest : ""));
        }
        JsonArray array = value.getAsJsonArray();
        return IntStream.range(0, array.size())
                .mapToObj(i -> new Json(path + "[" + i + "]", array.get(i)))
                .toList();
    }

    /** The text on one line, for a name. */
    public String line() {
        return isMissing() ? "" : Text.oneLine(text());
    }

    public List<Json> itemsIfAny() {
        return isMissing() ? List.of() : items(0);
    }

    public double numberOr(double fallback) {
        return isMissing() ? fallback : number();
    }

    public int wholeNumberOr(int fallback, int least, int most) {
        return isMissing() ? fallback : Text.wholeNumber(path, text(), least, most);
    }

    /** A list of exactly so many numbers. */
    public double[] numbers(String form) {
        int count = form.split(",", -1).length;
        if (!value.isJsonArray() || value.getAsJsonArray().size() != count) {
            throw new BadInputException(path + " must be [" + form + "]");
        }
        return items(count).stream().mapToDouble(Json::number).toArray();
    }

    public boolean flagOr(boolean fallback) {
        return isMissing() ? fallback : oneOf(List.of("true", "false")) == 0;
    }

    public <E extends Enum<E>> E choiceOr(E fallback) {
        E[] constants = fallback.getDeclaringClass().getEnumConstants();
        return isMissing()
                ? fallback
                : constants[oneOf(Stream.of(constants).map(Names::of).toList())];
    }

    public int oneOf(List<String> words) {
        int index = words.indexOf(Text.plain(text()).toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new BadInputException(
                    path + " is " + Text.quoted(text()) + ", but must be one of " + String.join(", ", words));
        }
        return index;
    }

    public Set<String> keys() {
        if (!value.isJsonObject() && !value.isJsonNull()) {
            throw new BadInputException((path.isEmpty() ? "it" : path) + " must be an object");
        }
        return value.isJsonNull() ? Set.of() : value.getAsJsonObject().keySet();
    }

    /** Refuses any other key, so that a misspelt one is not passed over. */
    public Json only(String... known) {
        for (String key : keys()) {
            if (!List.of(known).contains(key)) {
                throw new BadInputException("'" + (path.isEmpty() ? "" : path + ".")
                        + Text.quoted(key).substring(1) + " is not known; the keys here are "
                        + String.join(", ", known));
            }
        }
        return this;
    }

    /** Longitude, latitude and depth in km. */
    public DeepPoint deepPoint() {
        Position position = position();
        double depthKm = items(3).get(2).number();
        return BadInputException.at(path, () -> new DeepPoint(position, depthKm));
    }

    public static JsonObject geoJson(String type, String member, JsonElement value) {
        JsonObject object = new JsonObject();
        object.addProperty("type", type);
        object.add(member, value);
        return object;
    }

    public static JsonArray array(Stream<? extends JsonElement> elements) {
        JsonArray array = new JsonArray();
        elements.forEach(array::add);
        return array;
    }

    /** Four significant digits, or null for NaN. */
    public static void put(JsonObject json, String key, double value) {
        json.addProperty(key, Double.isFinite(value) ? Text.rounded(value, 4) : null);
    }

    /** GeoJSON coordinates. */
    public Position position() {
        List<Json> numbers = items(2);
        double lonDeg = numbers.get(0).number();
        double latDeg = numbers.get(1).number();
        return BadInputException.at(path, () -> new Position(lonDeg, latDeg));
    }
}
