package yure.formats;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import yure.kernels.BadInputException;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;

/**
 * ShakeMap 4's {@code stationlist.json}.
 *
 * <p>Peaks come from the channels, not from a station's summary: ShakeMap leaves out of the summary whatever is far
 * from its own prediction, and that includes the largest real records.
 */
final class UsgsStationList {
    /** No flag, or only that of an outlier, which Yure judges for itself. */
    private static final Set<String> HARMLESS_FLAGS = Set.of("", "0", "outlier", "o", "t");

    private UsgsStationList() {}

    static void read(String text, StationCollector stations) {
        for (Json feature : Json.parse(text).get("features").items(0)) {
            Json properties = feature.get("properties");
            String name = properties.get("code").isMissing()
                    ? feature.get("id").text()
                    : properties.get("code").text();
            if (name.isEmpty()) {
                throw new BadInputException(feature.path() + " has no code or id: is this a station list?");
            }
            if (stations.isInstrument(name, properties.get("station_type").text())) {
                Position position = feature.get("geometry").get("coordinates").position();
                try {
                    stations.add(name, position, peaks(name, properties, stations), OptionalDouble.empty());
                } catch (BadInputException e) {
                    throw new BadInputException("station " + Text.quoted(name) + ": " + e.getMessage());
                }
            }
        }
    }

    private static Map<Measure, Double> peaks(String name, Json properties, StationCollector stations) {
        Map<Measure, Double> peaks = new EnumMap<>(Measure.class);
        List<Json> channels = properties.get("channels").isMissing()
                ? List.of()
                : properties.get("channels").items(0);
        for (Measure measure : List.of(Measure.PGA, Measure.PGV)) {
            Json summary = properties.get(measure.key());
            if (channels.isEmpty() && !summary.isMissing()) {
                peaks.put(measure, summary.number() * scale(measure, measure == Measure.PGA ? "%g" : "cm/s"));
            }
            List<Json> amplitudes = channels.stream()
                    .filter(channel -> !isVertical(channel.get("name").text()))
                    .flatMap(channel -> channel.get("amplitudes").items(0).stream())
                    .filter(amplitude -> amplitude.get("name").text().equalsIgnoreCase(measure.key()))
                    .toList();
            List<Json> sound =
                    amplitudes.stream().filter(UsgsStationList::isSound).toList();
            if (sound.size() < amplitudes.size()) {
                stations.remark(measure.key() + " of a channel left out as empty or flagged faulty", name);
            }
            for (Json amplitude : sound) {
                peaks.merge(
                        measure,
                        amplitude.get("value").number()
                                * scale(measure, amplitude.get("units").text()),
                        Math::max);
            }
        }
        return peaks;
    }

    private static boolean isVertical(String channel) {
        return channel.toUpperCase(Locale.ROOT).matches(".*Z|U|UP|V|U-?D\\d?");
    }

    private static boolean isSound(Json amplitude) {
        return !amplitude.get("value").isMissing()
                && Stream.of(amplitude
                                .get("flag")
                                .text()
                                .toLowerCase(Locale.ROOT)
                                .split(","))
                        .allMatch(flag -> HARMLESS_FLAGS.contains(flag.strip()));
    }

    private static double scale(Measure measure, String units) {
        return switch (measure.key() + " " + units.toLowerCase(Locale.ROOT)) {
            case "pga %g" -> StationCollector.GAL_PER_G / 100;
            case "pgv cm/s" -> 1;
            default ->
                throw new BadInputException(measure.key() + " is in " + Text.quoted(units) + ", not in %g or cm/s");
        };
    }
}
