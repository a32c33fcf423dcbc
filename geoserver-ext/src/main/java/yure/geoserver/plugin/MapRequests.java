package yure.geoserver.plugin;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Prepares a WMS request of Yure's layers alone. */
final class MapRequests {
    private MapRequests() {}

    static void prepare(Foreign request) {
        Map<String, Object> raw = request.map("getRawKvp");
        if (!Stream.of(Objects.toString(raw.get("LAYERS"), "").split(",", -1))
                .allMatch(name -> RequestedLayers.named(name, request).isPresent())) {
            return;
        }
        // With direct integration GeoServer would answer from the tile cache, by whatever DIM_RUN says. No filter takes
        // this value.
        raw.put(TileRequests.STORED, "uncached");
        // GeoServer wants a TIME to match to the millisecond, and origin times are stored to the second.
        Map<String, Object> parsed = request.map("getKvp");
        if (parsed.get("TIME") instanceof Collection<?> times) {
            List<Object> whole = new ArrayList<>(times);
            whole.replaceAll(time ->
                    time instanceof Date date ? Date.from(date.toInstant().truncatedTo(ChronoUnit.SECONDS)) : time);
            parsed.put("TIME", whole);
        }
    }
}
