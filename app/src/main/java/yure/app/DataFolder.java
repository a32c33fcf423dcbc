package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import yure.formats.AddressFiles;
import yure.formats.Document;
import yure.formats.RuptureFile;
import yure.formats.SourceFiles;
import yure.kernels.BadInputException;
import yure.store.DataSet;

/**
 * What can be imported from files and folders, found by name.
 *
 * @param data the files of each kind that has any, in the order in which they are to be imported
 * @param events oldest first, so that the newest ends up as the latest run
 * @param ignored files that are neither ground nor part of an event
 */
record DataFolder(Map<DataSet, List<Path>> data, List<Event> events, List<Path> ignored) {
    private static final Pattern DISTRICTS = Pattern.compile("(?i).*district.*\\.(geojson|json|zip|shp)");
    private static final Pattern POLYGONS = Pattern.compile("(?i).*\\.(geojson|shp)");
    private static final Pattern GROUND = Pattern.compile("(?i)(z-v\\d-.*amp|.*avs30).*\\.(csv|gz|zip)");
    private static final Pattern DEEP_GROUND =
            Pattern.compile("(?i)(d-v[\\d.]+-struct_deep|.*d1400|.*basins).*\\.(csv|gz|zip|xlsx)");
    private static final Pattern STATION_LISTS =
            Pattern.compile("(?i)code_p.*|.*jma[-_]?stations.*|stations( ?\\(\\d+\\))?\\.json(\\.gz)?");
    private static final Pattern YEARLY = Pattern.compile("(?i)i(19|20)\\d\\d( ?\\(\\d+\\))?(\\.dat)?\\.(dat|zip|gz)");
    private static final Pattern HYPOCENTRES =
            Pattern.compile("(?i)h(19|20)\\d\\d(\\d\\d)?( ?\\(\\d+\\))?(\\.dat)?(\\.(zip|gz))?");
    private static final Pattern CENSUS =
            Pattern.compile("(?i)tblT\\d{6}[SHQ]\\d+.*\\.(zip|txt|csv|gz)|data\\?statsId=T.*");
    private static final Pattern BOUNDARIES = Pattern.compile("(?i)(KS-META-)?N03[-_].*");
    private static final Pattern PORTS = Pattern.compile("(?i)(KS-META-)?C02[-_].*");
    private static final Pattern FACILITIES =
            Pattern.compile("(?i).*(facilit|施設).*\\.(csv|xlsx|geojson|json|topojson|shp|zip|gz)");
    private static final Pattern TABLES = Pattern.compile("(?i).*\\.(csv|gz|zip)");
    private static final Pattern SOURCES =
            Pattern.compile("(?i)p-y\\d{4}.*-prm.*\\.(zip|tar\\.gz)|.*sources.*\\.json|.*fltinfo.*json");
    private static final Pattern JSON = Pattern.compile("(?i).*json");
    private static final Pattern RUPTURE = Pattern.compile("(?i)rupture.*\\.(geo)?json(\\.gz)?");
    private static final Pattern STATIONS = Pattern.compile("(?i)(stationlist.*\\.json|stations.*\\.csv)(\\.gz)?");

    /** A rupture and the station files in its folder, in the order in which their values take precedence. */
    record Event(Path rupture, List<Path> stations) {}

    /** A file that is named on its own, and is no part of an event, a source model or districts, is taken as AVS30 whatever it is called. */
    static DataFolder search(List<Path> paths) throws IOException {
        List<Path> files = Folders.files(paths);
        // A rupture that is named on its own still has its stations beside it.
        for (Path rupture :
                paths.stream().filter(path -> isNamed(path, RUPTURE)).toList()) {
            files.addAll(beside(rupture, STATIONS).stream()
                    .filter(file -> !files.contains(file))
                    .toList());
        }
        List<Event> events = files.stream()
                .filter(file -> isNamed(file, RUPTURE))
                .sorted(Comparator.comparing(DataFolder::originTime))
                .map(rupture -> new Event(
                        rupture,
                        files.stream()
                                .filter(file -> isNamed(file, STATIONS)
                                        && Objects.equals(file.getParent(), rupture.getParent()))
                                .sorted(Comparator.comparing(file -> name(file).toLowerCase(Locale.ROOT)))
                                .toList()))
                .toList();
        events.forEach(event -> {
            files.remove(event.rupture);
            files.removeAll(event.stations);
        });
        Map<DataSet, List<Path>> data = new EnumMap<>(DataSet.class);
        // The first kind that fits takes a file. Facilities come first, since what is taken for districts is published.
        List<Map.Entry<DataSet, Predicate<Path>>> kinds = List.of(
                Map.entry(
                        DataSet.FACILITIES,
                        file -> isNamed(file, FACILITIES) && !isNamed(file, GROUND) && !isNamed(file, DISTRICTS)),
                Map.entry(DataSet.BOUNDARIES, file -> isNamed(file, BOUNDARIES)),
                Map.entry(DataSet.PORTS, file -> isNamed(file, PORTS)),
                Map.entry(DataSet.POPULATION, file -> isNamed(file, CENSUS)),
                Map.entry(DataSet.HISTORY, file -> isNamed(file, YEARLY)),
                Map.entry(DataSet.CATALOGUE, file -> isNamed(file, HYPOCENTRES)),
                Map.entry(DataSet.STATIONS, DataFolder::isStationList),
                Map.entry(
                        DataSet.SOURCES,
                        file -> SourceFiles.isJshisFile(name(file))
                                || isNamed(file, SOURCES)
                                || (paths.contains(file)
                                        && isNamed(file, JSON)
                                        && SourceFiles.isJsonOfSources(Document.of(file)))),
                Map.entry(DataSet.DEEP_GROUND, file -> isNamed(file, DEEP_GROUND) && !isNamed(file, GROUND)),
                Map.entry(
                        DataSet.DISTRICTS,
                        file -> !isNamed(file, GROUND)
                                && (isNamed(file, DISTRICTS) || (paths.contains(file) && isNamed(file, POLYGONS)))),
                Map.entry(
                        DataSet.ADDRESSES,
                        file -> !isNamed(file, GROUND)
                                && isNamed(file, TABLES)
                                && AddressFiles.isOne(Document.of(file))),
                Map.entry(DataSet.GROUND, file -> paths.contains(file) || isNamed(file, GROUND)));
        for (Map.Entry<DataSet, Predicate<Path>> kind : kinds) {
            List<Path> own = withSidecars(files.stream().filter(kind.getValue()).toList());
            files.removeAll(own);
            if (!own.isEmpty()) {
                data.put(kind.getKey(), own);
            }
        }
        return new DataFolder(data, events, files);
    }

    /** Every file is of the one kind, whatever it is called. */
    static DataFolder as(DataSet set, List<Path> paths) throws IOException {
        return new DataFolder(Map.of(set, withSidecars(Folders.files(paths))), List.of(), List.of());
    }

    /** A shapefile is several files of one stem. */
    static List<Path> withSidecars(List<Path> files) throws IOException {
        Set<Path> all = new LinkedHashSet<>(files);
        for (Path shp : files.stream()
                .filter(file -> name(file).matches("(?i).*\\.shp"))
                .toList()) {
            all.addAll(beside(
                    shp, Pattern.compile(Pattern.quote(name(shp).replaceFirst("...$", "")) + "(?i:dbf|prj|shx|cpg)")));
        }
        return List.copyOf(all);
    }

    static boolean isStationList(Path file) {
        // A stations.json that is no list is a user's own file.
        return isNamed(file, STATION_LISTS)
                && (!name(file).matches("(?i)stations.*json")
                        || new String(Document.of(file).bytes(), UTF_8).matches("(?s)\\W{0,9}\\[.*"));
    }

    private static List<Path> beside(Path file, Pattern pattern) throws IOException {
        try (Stream<Path> beside = Files.list(Objects.requireNonNullElse(file.getParent(), Path.of("")))) {
            return beside.filter(other -> isNamed(other, pattern)).toList();
        }
    }

    private static Instant originTime(Path rupture) {
        try {
            return RuptureFile.read(Document.of(rupture)).time().orElse(Instant.MAX);
        } catch (BadInputException reportedWhenItIsRun) {
            return Instant.MAX;
        }
    }

    private static boolean isNamed(Path file, Pattern pattern) {
        return pattern.matcher(name(file)).matches();
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
