package yure.processes;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import yure.formats.Document;
import yure.formats.RunNotes;
import yure.formats.StationFiles;
import yure.kernels.BadInputException;
import yure.kernels.Progress;
import yure.kernels.groundmotion.Earthquake;
import yure.kernels.groundmotion.Trend;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.shakemap.Method;
import yure.kernels.shakemap.ShakeMap;
import yure.kernels.shakemap.ShakeMapRequest;
import yure.kernels.shakemap.ShakeMapper;
import yure.kernels.shakemap.Station;
import yure.store.Database;
import yure.store.ShakeMapWriter;

/** {@code hazard:ShakeMap}: reads the inputs, calls {@link ShakeMapper}, and stores and returns the result. */
final class ShakeMapProcess implements Calculation {
    private static final Input STATIONS = Input.file(
                    "stations",
                    "Station records: a table of station,lon,lat and any of pga (Gal), pgv and si (cm/s), intensity and avs30 (m/s); "
                            + "ShakeMap's stationlist.json; or a GEM station CSV. Without stations the map is a predicted scenario.",
                    "text/csv",
                    "application/json",
                    "application/gzip",
                    "application/zip")
            .repeatable();
    private static final Input METHOD = Input.choice(
            "method",
            Method.class,
            "fitted (default) fits bias, nugget and range to the event and leaves outliers out. "
                    + "published is NILIM's procedure: 20 km, through every station.");
    private static final Input TREND = Input.choice(
            "trend",
            Trend.class,
            "The attenuation equations. Default: nilim with stations, morikawa-fujiwara without.");
    private static final Input INCLUDE = Input.literal(
                    "include", "Stations to use even if they are outliers, separated by commas.")
            .repeatable();
    private static final Input EXCLUDE = Input.literal("exclude", "Stations not to use, separated by commas.")
            .repeatable();
    private static final Input STORE = Input.flag(
            "store",
            "Save the run, which makes it the default of every layer. Over WPS this needs the role " + Host.WRITER_ROLE
                    + ".");
    private static final Output RUN =
            new Output("run", "", "The stored run's name, for the RUN dimension. Absent unless stored.");

    private static final Declaration DECLARATION = new Declaration(
            "ShakeMap",
            "shakemap",
            "地震動分布 / Shake map",
            "Maps PGA, PGV, SI and JMA intensity, each with its sigma, on the 250 m mesh by kriging station records.",
            Stream.concat(
                            EventInputs.DECLARED.stream(),
                            Stream.of(
                                    STATIONS,
                                    GroundInputs.AVS30,
                                    GroundInputs.BBOX,
                                    METHOD,
                                    TREND,
                                    INCLUDE,
                                    EXCLUDE,
                                    STORE))
                    .toList(),
            Stream.concat(ShakeMapFiles.declared().stream(), Stream.of(RUN)).toList());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Map<String, Object> run(Inputs inputs, Host host, Progress progress) {
        Optional<Database> target = inputs.flag(STORE) ? Optional.of(writable(host)) : Optional.empty();
        EventInputs event = EventInputs.read(inputs);
        double mappedAt = target.isPresent() ? 0.5 : 1;
        ShakeMap map = ShakeMapper.map(
                request(inputs, event.earthquake(), host, progress.part(0, 0.1)), progress.part(0.1, mappedAt));
        List<String> warnings = Stream.concat(map.warnings().stream(), inputs.warnings().stream())
                .toList();
        RunNotes notes = new RunNotes(
                HazardProcessFactory.VERSION,
                event.name(),
                event.time(),
                inputs.described(),
                inputs.defaults(),
                warnings,
                Optional.empty());
        Optional<String> run =
                target.map(database -> store(database, map, notes, inputs.digest(host), progress.part(mappedAt, 1)));

        Map<String, Object> results = new LinkedHashMap<>();
        Stream.concat(
                        ShakeMapFiles.documents(map, run.map(notes::storedAs).orElse(notes)).stream(),
                        ShakeMapFiles.rasters(map).stream())
                .forEach(document -> results.put(Output.nameOf(document.name()), document));
        run.ifPresent(name -> results.put(RUN.name(), name));
        return results;
    }

    /** Asked first, so that a caller who may not store costs nothing. */
    private static Database writable(Host host) {
        if (!host.mayStore()) {
            throw new BadInputException("store=true needs a login with the role " + Host.WRITER_ROLE);
        }
        return host.database()
                .orElseThrow(() -> new BadInputException("store=true needs a database, and YURE_DB_URL is not set"));
    }

    private static ShakeMapRequest request(Inputs inputs, Earthquake earthquake, Host host, Progress progress) {
        MeshBox box = GroundInputs.box(inputs, () -> ShakeMapRequest.boxAround(earthquake));
        Method method = inputs.choiceOr(METHOD, Method.FITTED);
        List<Station> stations = StationFiles.read(inputs.files(STATIONS), inputs::warn);
        Set<String> forcedIn = names(inputs.texts(INCLUDE), stations);
        Set<String> forcedOut = names(inputs.texts(EXCLUDE), stations);
        boolean scenario = stations.stream().allMatch(station -> forcedOut.contains(station.name()));
        Trend trend = inputs.choiceOr(TREND, scenario ? Trend.MORIKAWA_FUJIWARA : Trend.NILIM);
        MeshRaster avs30Mps = GroundInputs.avs30(inputs, host, box, progress);
        return new ShakeMapRequest(earthquake, stations, forcedIn, forcedOut, avs30Mps, box, method, trend);
    }

    /** A value that is itself a station's name is not split at its commas. */
    private static Set<String> names(List<String> values, List<Station> stations) {
        return values.stream()
                .flatMap(value ->
                        stations.stream().anyMatch(station -> station.name().equals(value))
                                ? Stream.of(value)
                                : Stream.of(value.split(",")).map(String::strip))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
    }

    private static String store(
            Database database, ShakeMap map, RunNotes notes, String inputDigest, Progress progress) {
        ShakeMapWriter.Labels labels = new ShakeMapWriter.Labels(
                notes.eventName(),
                notes.eventTime().orElseGet(() -> Instant.now().truncatedTo(ChronoUnit.SECONDS)),
                notes.warnings(),
                inputDigest,
                run -> ShakeMapFiles.documents(map, notes.storedAs(run)).stream()
                        .collect(Collectors.toMap(Document::name, Document::bytes)));
        return ShakeMapWriter.store(database, map, labels, progress);
    }
}
