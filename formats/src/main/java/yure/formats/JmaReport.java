package yure.formats;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import yure.kernels.BadInputException;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.shakemap.IntensityClass;

/**
 * What JMA said of an earthquake at one time. It names its stations, and does not place them.
 *
 * @param eventId the same in every report of the earthquake from one source, or "" if there is none
 * @param area the name of the epicentre's region, or ""
 * @param notReceived stations that JMA expects to have had 5 Lower or more, and has not heard from
 */
public record JmaReport(
        Kind kind,
        boolean drill,
        String eventId,
        Instant issued,
        String area,
        Origin origin,
        List<Reading> readings,
        List<String> notReceived) {
    /** What JMA's feed, and the report itself, call VXSE53. */
    public static final String TELEGRAM_TITLE = "震源・震度に関する情報";

    public enum Kind {
        INTENSITIES,
        CANCELLATION,
        FOREIGN
    }

    /**
     * As far as it is known.
     *
     * @param overEight whether JMA said only that it is a great earthquake of over M8
     */
    public record Origin(
            Optional<Instant> time,
            Optional<Position> epicentre,
            OptionalDouble depthKm,
            OptionalDouble mj,
            boolean overEight) {
        static final Origin UNKNOWN =
                new Origin(Optional.empty(), Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty(), false);
    }

    /**
     * One station's.
     *
     * @param station its name or, in a yearly file, its number
     * @param values what it recorded beyond the class
     */
    public record Reading(String station, IntensityClass intensityClass, Map<Measure, Double> values) {}

    public JmaReport {
        if (!eventId.matches("[^\\p{Cntrl}]{0,100}")) {
            throw new BadInputException("the event's id must be one line of at most 100 characters");
        }
        area = Text.oneLine(area);
        readings = List.copyOf(readings);
        notReceived = List.copyOf(notReceived);
    }

    /**
     * VXSE53, P2PQuake's JSON, or a yearly intensity file.
     *
     * @param time chooses the earthquake of a yearly file
     */
    public static JmaReport read(Document document, Optional<Instant> time, Consumer<String> warnings) {
        List<JmaReport> found = new ArrayList<>();
        Archives.forEachFile(document, (file, content) -> {
            if (!found.isEmpty()) {
                throw new BadInputException(document.name() + ": it holds several files, not one report");
            }
            String text = Text.readAll(file, content);
            found.add(BadInputException.at(file, () -> parse(text, time, warnings)));
        });
        return found.stream()
                .findFirst()
                .orElseThrow(() -> new BadInputException(document.name() + ": it holds no file"));
    }

    private static JmaReport parse(String text, Optional<Instant> time, Consumer<String> warnings) {
        String start = text.stripLeading();
        if (start.startsWith("<")) {
            return JmaTelegram.read(text);
        }
        if (start.startsWith("{") || start.startsWith("[")) {
            return P2pQuakeReport.read(text, warnings);
        }
        if (start.lines().limit(1).anyMatch(JmaHypocentres::isOne)) {
            return JmaYearFile.read(text, time, warnings);
        }
        throw new BadInputException("it is not JMA's XML report VXSE53, P2PQuake's JSON or a yearly intensity file");
    }

    /** The lower limit of the highest class that a station had, or is expected to have had. */
    public double highestIntensity() {
        return readings.stream()
                .mapToDouble(one -> one.intensityClass.from)
                .reduce(notReceived.isEmpty() ? 0 : IntensityClass.FIVE_LOWER.from, Math::max);
    }
}
