package yure.formats.write.impact;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yure.formats.base.Csv;
import yure.formats.base.Json;
import yure.kernels.geometry.Position;

/** The columns of one table, declared once for both its CSV and its JSON. A cell is text, a number, or missing. */
final class Sheet<T> {
    private final Map<String, Function<T, @Nullable Object>> columns = new LinkedHashMap<>();

    Sheet<T> with(String name, Function<T, @Nullable Object> cell) {
        columns.put(name, cell);
        return this;
    }

    /** To so many decimals. NaN is missing. */
    Sheet<T> with(String name, int decimals, ToDoubleFunction<T> number) {
        double scale = Math.pow(10, decimals);
        return with(name, row -> {
            double value = number.applyAsDouble(row);
            return Double.isNaN(value) ? null : BigDecimal.valueOf(Math.round(value * scale), decimals);
        });
    }

    /** Cut and not rounded, so that 5.497 is not given as the 5.50 at which the next class begins. */
    Sheet<T> withIntensity(String name, ToDoubleFunction<T> intensity) {
        return with(name, 2, row -> cut(intensity.applyAsDouble(row)));
    }

    static double cut(double intensity) {
        return Math.floor(100 * intensity + 1e-4) / 100;
    }

    Sheet<T> withPosition(Function<T, @Nullable Position> position) {
        return with(
                        "lon",
                        5,
                        row -> Optional.ofNullable(position.apply(row))
                                .map(Position::lonDeg)
                                .orElse(Double.NaN))
                .with(
                        "lat",
                        5,
                        row -> Optional.ofNullable(position.apply(row))
                                .map(Position::latDeg)
                                .orElse(Double.NaN));
    }

    byte[] csv(List<T> rows) {
        return Csv.write(List.copyOf(columns.keySet()), rows.stream().map(row -> {
            List<String> cells = new ArrayList<>(columns.size());
            for (Function<T, @Nullable Object> column : columns.values()) {
                Object cell = column.apply(row);
                cells.add(
                        cell instanceof String text
                                ? Csv.text(text)
                                : cell instanceof BigDecimal number
                                        ? number.toPlainString()
                                        : Objects.toString(cell, ""));
            }
            return cells;
        }));
    }

    JsonArray json(Stream<T> rows) {
        return Json.array(rows.map(row -> {
            JsonObject json = new JsonObject();
            columns.forEach((name, column) -> {
                Object cell = column.apply(row);
                json.add(
                        name,
                        cell instanceof Number number
                                ? new JsonPrimitive(number)
                                : cell == null ? JsonNull.INSTANCE : new JsonPrimitive(cell.toString()));
            });
            return json;
        }));
    }
}
