package yure.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import yure.kernels.BadInputException;
import yure.kernels.geometry.Position;

/** A place in a JSON document, whose accessors refuse a wrong or missing value by its path. */
record Json(String path, JsonElement value) {
    private static final Gson WRITER =
            new GsonBuilder().disableHtmlEscaping().serializeNulls().create();

    static Json parse(String text) {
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
            Matcher place = Pattern.compile("line \\d+ column \\d+").matcher(reader.toString());
            throw new BadInputException("it is not valid JSON" + (place.find() ? " at " + place.group() : ""));
        }
    }

    static byte[] compact(JsonElement element) {
        return (WRITER.toJson(element) + "\n").getBytes(UTF_8);
    }

    static byte[] indented(JsonElement element) {
        return (WRITER.newBuilder().setPrettyPrinting().create().toJson(element) + "\n").getBytes(UTF_8);
    }

    Json get(String key) {
        JsonElement member = value.isJsonObject() ? value.getAsJsonObject().get(key) : null;
        return new Json(path.isEmpty() ? key : path + "." + key, member == null ? JsonNull.INSTANCE : member);
    }

    /** ShakeMap writes a missing number as the string "null". */
    boolean isMissing() {
        return value.isJsonNull()
                || (value.isJsonPrimitive() && Set.of("", "null", "nan").contains(text().toLowerCase(Locale.ROOT)));
    }

    /** The text of a string or number, or "" if there is none. */
    String text() {
        return value.isJsonPrimitive() ? value.getAsString().strip() : "";
    }

    double number() {
        if (isMissing() || !value.isJsonPrimitive()) {
            throw new BadInputException(path + " must be a number");
        }
        return Text.number(path, text());
    }

    List<Json> items(int fewest) {
        if (!value.isJsonArray() || value.getAsJsonArray().size() < fewest) {
            throw new BadInputException(path + " must be a list" + (fewest > 0 ? " of at least " + fewest : ""));
        }
        JsonArray array = value.getAsJsonArray();
        return IntStream.range(0, array.size())
                .mapToObj(i -> new Json(path + "[" + i + "]", array.get(i)))
                .toList();
    }

    /** GeoJSON coordinates. */
    Position position() {
        List<Json> numbers = items(2);
        double lonDeg = numbers.get(0).number();
        double latDeg = numbers.get(1).number();
        return BadInputException.at(path, () -> new Position(lonDeg, latDeg));
    }
}
