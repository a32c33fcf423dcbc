package yure.formats;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.File;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.kernels.groundmotion.Tectonics;
import yure.kernels.source.Rupture;
import yure.kernels.source.Source;
import yure.kernels.source.SourceGroup;

/** Joins J-SHIS's parameter files, known by their names, into sources. What they leave open comes from the settings. */
final class JshisModel {
    private static final Pattern NAME =
            Pattern.compile("P-(Y\\d{4}(?:_M\\d+)?)-PRM[-_](.+?)(?:_EN)?\\.csv(?:\\.gz)?", Pattern.CASE_INSENSITIVE);
    private static final String KIND = "_(CRUST|INTER|INTRA)";

    final Consumer<String> warnings;

    /** The settings that had an effect, for the summary. */
    final JsonObject applied = new JsonObject();

    private final Json settings;
    private final Map<String, JshisRows> unread = new TreeMap<>();
    private final Map<String, String> fileNames = new HashMap<>();
    private final Set<String> editions = new TreeSet<>();
    private final Set<String> cases = new TreeSet<>();
    private final List<JshisFamily> families = new ArrayList<>();
    private final Map<String, Source> sources = new LinkedHashMap<>();
    private final BiConsumer<String, String> notUsed;

    JshisModel(Json settings, Consumer<String> warnings, BiConsumer<String, String> notUsed) {
        this.settings = settings;
        this.warnings = warnings;
        this.notUsed = notUsed;
    }

    static boolean isItsFile(String file) {
        return NAME.matcher(new File(file).getName()).matches();
    }

    void take(String file, String text) {
        String baseName = new File(file).getName();
        Matcher name = NAME.matcher(baseName);
        if (name.matches()) {
            editions.add(name.group(1));
            String key = name.group(2).toUpperCase(Locale.ROOT).replace("SHP-TYPE", "SHP_TYPE");
            if (unread.putIfAbsent(key, new JshisRows(file, text)) == null) {
                fileNames.put(key, baseName);
            } else {
                notUsed(baseName, "another file holds the same");
            }
        }
    }

    String name() {
        return "J-SHIS " + String.join(", ", editions) + (cases.isEmpty() ? "" : " (" + String.join("; ", cases) + ")");
    }

    Map<String, Source> read() {
        if (editions.size() > 1) {
            throw new BadInputException("the J-SHIS files are of several editions: " + String.join(", ", editions));
        }
        if (!unread.containsKey("ATTENUATION_FORMULA")) {
            throw new BadInputException(
                    "the J-SHIS files lack P-" + editions.iterator().next() + "-PRM-ATTENUATION_FORMULA.csv");
        }
        each("ATTENUATION_FORMULA", (rows, name) -> {
            while (rows.hasNext()) {
                families.add(JshisFamily.read(rows.advance()));
            }
        });
        keepOneCase();
        JshisFaults faults = new JshisFaults(this);
        JshisBackground background = new JshisBackground(this);
        each("ACT_(AVR|MAX)_.*", (rows, name) -> faults.readActivity(rows));
        each(
                "SHP_TYPE([12])_.*",
                (rows, name) -> faults.readShapes(rows, name.group(1).equals("2")));
        each("SHP_TYPE3_.*", (rows, name) -> faults.readFloating(rows));
        each("(AVR|MAX)_.*_EQTHR", (rows, name) -> faults.readSmallerEvents(rows));
        each(
                "SHP_TYPE4_(.+)" + KIND + "_(\\d{1,3})",
                (rows, name) ->
                        background.readRectangles(rows, name.group(1), name.group(2), Integer.parseInt(name.group(3))));
        each("ACT_(.+)" + KIND + "_CV_SM", (rows, name) -> background.readGrid(rows, name.group(1), name.group(2)));
        background.finish();
        faults.report();
        unread.keySet()
                .forEach(key -> notUsed(
                        requireNonNull(fileNames.get(key)),
                        key.startsWith("AREA_SHP")
                                ? "zone outlines are not needed, since the grids hold the rates"
                                : "files of this kind are not read"));
        warnOfMissingParts();
        checkSettingsWereUsed();
        return sources;
    }

    /** Files that come in an average and a maximum case are taken in the one asked for, if it is there. */
    private void keepOneCase() {
        boolean average = settings.get("case").oneOf(List.of("average", "maximum")) == 0;
        String wanted = average ? "AVR_" : "MAX_";
        String other = average ? "MAX_" : "AVR_";
        applied.addProperty("case", settings.get("case").text());
        for (String key : List.copyOf(unread.keySet())) {
            if (key.contains(other) && unread.containsKey(key.replace(other, wanted))) {
                unread.remove(key);
                notUsed(
                        requireNonNull(fileNames.get(key)),
                        "the " + settings.get("case").text() + " case is used");
            } else if (key.matches("ACT_(AVR|MAX)_(LND_A98F|PME_MTTL)")) {
                cases.add((key.contains("A98F") ? "major faults " : "offshore ")
                        + (key.contains("AVR") ? "average" : "maximum"));
                if (key.contains(other)) {
                    warnings.accept(fileNames.get(key) + " is used, because the "
                            + settings.get("case").text() + " case is not among the files.");
                }
            }
        }
    }

    private void each(String pattern, BiConsumer<JshisRows, Matcher> reader) {
        for (String key : List.copyOf(unread.keySet())) {
            Matcher name = Pattern.compile(pattern).matcher(key);
            if (name.matches()) {
                JshisRows rows = requireNonNull(unread.remove(key));
                rows.read(() -> reader.accept(rows, name));
            }
        }
    }

    private void warnOfMissingParts() {
        Set<SourceGroup> missing = EnumSet.allOf(SourceGroup.class);
        sources.values().forEach(source -> missing.remove(source.group()));
        if (!missing.isEmpty()) {
            warnings.accept(
                    "CHECK THE INPUT: the J-SHIS files hold no source of these groups, so hazard is understated: "
                            + Names.some(missing.stream().map(Names::of).toList()) + ".");
        }
    }

    private void checkSettingsWereUsed() {
        for (String zone : settings.get("upper_magnitudes").keys()) {
            if (zone.contains("_") && sources.keySet().stream().noneMatch(id -> (id + "_").startsWith(zone + "_"))) {
                throw new BadInputException("jshis.upper_magnitudes names " + Text.quoted(zone) + ", which is no zone");
            }
        }
    }

    /** The family of the first of these codes that has one. */
    JshisFamily family(List<String> codes, Optional<Tectonics> tectonics) {
        return codes.stream()
                .flatMap(code -> families.stream()
                        .filter(family -> JshisFamily.suffix(family.code()).equals(JshisFamily.suffix(code))))
                .filter(family -> tectonics.isEmpty() || family.tectonics() == tectonics.get())
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("ATTENUATION_FORMULA has no line for " + Text.quoted(codes.get(0))));
    }

    /** Where the grid of a zone such as CGR5_CRUST_8 ends. The most particular setting wins. */
    double upperMagnitude(String zone, double rectanglesFromMw) {
        if (!Double.isNaN(rectanglesFromMw)) {
            return rectanglesFromMw;
        }
        for (String key = zone + "_"; key.contains("_"); ) {
            key = key.substring(0, key.lastIndexOf('_'));
            Json setting = settings.get("upper_magnitudes").get(key);
            if (!setting.isMissing()) {
                note("upper_magnitudes", key, setting.value());
                return setting.number();
            }
        }
        throw new BadInputException("zone " + zone + " has no upper magnitude; give one in jshis.upper_magnitudes");
    }

    List<Source.Alternative> patterns(String source, Map<String, Rupture> ruptures) {
        Json setting = settings.get("patterns").get(source);
        if (setting.isMissing()) {
            warnings.accept("The " + ruptures.size() + " patterns of " + source
                    + " are given equal weights. Set them in jshis.patterns.");
            return ruptures.values().stream()
                    .map(rupture -> new Source.Alternative(1.0 / ruptures.size(), rupture))
                    .toList();
        }
        note("patterns", source, setting.value());
        return BadInputException.at("the setting jshis", () -> PlainSource.patterns(setting, ruptures));
    }

    private void note(String section, String key, JsonElement value) {
        applied.asMap()
                .computeIfAbsent(section, unused -> new JsonObject())
                .getAsJsonObject()
                .add(key, value);
    }

    void add(Source source) {
        if (sources.put(source.id(), source) != null) {
            throw new BadInputException("source " + source.id() + " has a shape twice");
        }
    }

    void notUsed(String what, String why) {
        notUsed.accept(what, why);
    }
}
