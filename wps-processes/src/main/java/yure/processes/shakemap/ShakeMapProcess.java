package yure.processes.shakemap;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import yure.formats.Document;
import yure.formats.JmaStations;
import yure.formats.RecordsReport;
import yure.formats.StationFiles;
import yure.formats.StationPositions;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Progress;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Earthquake;
import yure.kernels.groundmotion.Trend;
import yure.kernels.mesh.MeshBox;
import yure.kernels.shakemap.Absent;
import yure.kernels.shakemap.Background;
import yure.kernels.shakemap.Method;
import yure.kernels.shakemap.ShakeMap;
import yure.kernels.shakemap.ShakeMapRequest;
import yure.kernels.shakemap.ShakeMapper;
import yure.kernels.shakemap.Station;
import yure.kernels.shakemap.StationTerm;
import yure.kernels.site.Ground;
import yure.kernels.site.GroundModel;
import yure.processes.Host;
import yure.processes.base.Calculation;
import yure.processes.base.Input;
import yure.processes.base.Inputs;
import yure.processes.base.Lane;
import yure.processes.base.Results;
import yure.processes.impact.Exposures;
import yure.processes.records.RecordMeasuresProcess;
import yure.processes.site.GroundInputs;
import yure.store.Database;
import yure.store.ShakeMapWriter;

/** {@code hazard:ShakeMap}: reads the inputs, calls {@link ShakeMapper}, and stores and returns the result. */
@Internal
public final class ShakeMapProcess implements Calculation {
    private static final Input STATIONS = Input.file(
                    "stations",
                    "Station records: a table, in CSV or .xlsx, of station,lon,lat and any of pga (Gal), pgv and si (cm/s), intensity and avs30 (m/s); "
                            + "ShakeMap's stationlist.json or .xml; or a GEM station CSV. Without stations the map is a predicted scenario.",
                    "text/csv",
                    "application/json",
                    "application/gzip",
                    "application/zip")
            .repeatable();
    private static final Input DATUM = Input.choice(
            "datum",
            StationPositions.Datum.class,
            "Of the positions in stations. Default: jgd, which is JGD2000, JGD2011 or WGS 84.");
    private static final Input NOTATION = Input.choice(
            "notation",
            StationPositions.Notation.class,
            "Of those positions. With degrees-minutes, 35.30 is 35 degrees and 30 minutes; with degrees-minutes-seconds, 35.3015 has 15 seconds more. Default: degrees, unless they look otherwise.");
    private static final Input RECORDS =
            RecordMeasuresProcess.records("Waveforms, whose measures join the stations and take precedence.");
    private static final Input METHOD = Input.choice(
            "method",
            Method.class,
            "fitted (default) uses the ground round each cell and station terms, shows each record in its cell, and leaves outliers out. "
                    + "published is NILIM's procedure: 20 km, through every station. smooth fits bias, nugget and range to the event alone.");
    private static final Input TREND = Input.choice(
            "trend",
            Trend.class,
            "The attenuation equations. Default: nilim with stations, morikawa-fujiwara without.");
    private static final Input INCLUDE = Input.literal(
                    "include", "Stations to use even if they are outliers, separated by commas.")
            .repeatable();
    private static final Input EXCLUDE = Input.literal("exclude", "Stations not to use, separated by commas.")
            .repeatable();
    private static final Input BBOX = GroundInputs.bbox("as far from the fault as intensity 3 is expected.");

    private static final Declaration DECLARATION = new Declaration(
            "ShakeMap",
            "shakemap",
            "地震動分布 / Shake map",
            "Maps PGA, PGV, SI and JMA intensity, each with its sigma, and the chance of each damaging class, on the 250 m mesh by kriging station records.",
            Stream.concat(
                            EventInputs.DECLARED.stream(),
                            Stream.of(
                                    STATIONS,
                                    DATUM,
                                    NOTATION,
                                    RECORDS,
                                    ReportInputs.REPORT,
                                    ReportInputs.LISTS,
                                    GroundInputs.AVS30,
                                    BBOX,
                                    METHOD,
                                    TREND,
                                    TermInputs.FILE,
                                    TermInputs.SOURCE,
                                    INCLUDE,
                                    EXCLUDE,
                                    Results.STORE))
                    .toList(),
            Stream.concat(ShakeMapFiles.declared().stream(), Stream.of(Results.RUN))
                    .toList());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Lane lane(Inputs inputs) {
        return Lane.SHAKE_MAPS;
    }

    @Override
    public Map<String, Object> run(Inputs inputs, Host host, Progress progress) {
        Optional<Database> target = Results.target(inputs, host);
        Optional<ReportInputs> report = ReportInputs.read(inputs, host, target.isPresent());
        EventInputs event = EventInputs.read(inputs, report);
        double mappedAt = target.isPresent() ? 0.5 : 1;
        ShakeMap map = ShakeMapper.map(
                request(inputs, event, report, host, progress.part(0, 0.1)), progress.part(0.1, mappedAt));
        boolean withAvs30 = map.stations().isEmpty() || !GroundInputs.withholds(inputs, host);
        Results results = new Results(
                inputs.notes(map.warnings()),
                notes -> ShakeMapFiles.documents(map, event, withAvs30, notes),
                ShakeMapFiles.rasters(map),
                map.request().box());
        return results.outputs(target.map(database -> {
            String digest = inputs.digest(host);
            return ShakeMapWriter.store(
                    database,
                    map,
                    new ShakeMapWriter.Event(
                            event.name(),
                            event.time().orElseGet(() -> Instant.now().truncatedTo(ChronoUnit.SECONDS)),
                            results.notes().warnings(),
                            report.flatMap(ReportInputs::version),
                            report.flatMap(ReportInputs::highestClass)),
                    results.content(report.map(one -> one.digestWithLists(
                                    digest, map.request().background().terms()))
                            .orElse(digest)),
                    progress.part(mappedAt, 1),
                    new Exposures(database)
                            .following(
                                    results.box(),
                                    results.rasters(),
                                    results.documents().apply(results.notes())));
        }));
    }

    private static ShakeMapRequest request(
            Inputs inputs, EventInputs event, Optional<ReportInputs> report, Host host, Progress progress) {
        Earthquake earthquake = event.earthquake();
        List<Station> reported = report.map(one -> one.stations(event)).orElse(List.of());
        MeshBox box = GroundInputs.box(inputs, BBOX, () -> ReportInputs.box(earthquake, reported));
        Method method = inputs.choiceOr(METHOD, Method.FITTED);
        if (inputs.files(STATIONS).isEmpty()) {
            inputs.refuse("it is for stations", List.of(DATUM, NOTATION));
        }
        StationPositions positions = new StationPositions(
                inputs.choice(DATUM, StationPositions.Datum.class).orElse(StationPositions.Datum.JGD),
                inputs.choice(NOTATION, StationPositions.Notation.class));
        StationFiles.Listed listed = StationFiles.withAbsent(
                measured(inputs, event, progress), inputs.files(STATIONS), positions, reported, inputs::warn);
        List<Station> stations = listed.stations();
        Set<String> forcedIn = names(inputs.texts(INCLUDE), stations);
        Set<String> forcedOut = names(inputs.texts(EXCLUDE), stations);
        boolean scenario = stations.stream().allMatch(station -> forcedOut.contains(station.name()));
        Trend trend = inputs.choiceOr(TREND, scenario ? Trend.MORIKAWA_FUJIWARA : Trend.NILIM);
        Map<String, Position> all = new HashMap<>();
        stations.forEach(station -> all.put(station.name(), station.position()));
        // A station is absent only if no file has its record.
        List<Absent> absent = new ArrayList<>();
        for (Absent one : Stream.concat(
                        report.stream().flatMap(r -> r.absent(event).stream()), listed.absent().stream())
                .sorted(Comparator.comparing(Absent::reason))
                .toList()) {
            if (all.putIfAbsent(one.name(), one.position()) == null) {
                absent.add(one);
            }
        }
        absent.stream().filter(one -> !one.mattersTo(box)).forEach(one -> all.remove(one.name()));
        if (method != Method.FITTED || stations.isEmpty()) {
            inputs.refuse("it is for the method fitted, with stations", List.of(TermInputs.FILE, TermInputs.SOURCE));
            if (report.isEmpty()) {
                inputs.refuse("it needs report, or stations and the method fitted", List.of(ReportInputs.LISTS));
            }
        }
        boolean learned = method == Method.FITTED && !scenario;
        GroundModel ground = GroundInputs.ground(inputs, host, box, reach(box, all.values()), learned, progress);
        Map<String, StationTerm> terms = learned
                ? TermInputs.of(
                        all,
                        inputs,
                        host,
                        report.map(one -> one.known)
                                .orElseGet(() -> JmaStations.read(ReportInputs.lists(inputs, host))),
                        ReportInputs.when(event))
                : Map.of();
        return new ShakeMapRequest(
                earthquake,
                stations,
                forcedIn,
                forcedOut,
                ground.avs30Mps(),
                box,
                method,
                trend,
                new Background(ground.landform(), terms, absent));
    }

    /** The cells whose ground can matter to a box and some stations. */
    private static MeshBox reach(MeshBox box, Collection<Position> stations) {
        return stations.stream().map(Ground::around).reduce(box, MeshBox::union).grown(GroundModel.REACH_CELLS);
    }

    /** By way of the station table, so that they are just as hazard:RecordMeasures would give them. */
    private static List<Station> measured(Inputs inputs, EventInputs event, Progress progress) {
        if (inputs.files(RECORDS).isEmpty()) {
            return List.of();
        }
        RecordsReport report = RecordMeasuresProcess.measure(inputs, RECORDS, false, progress);
        if (report.spansSeveralEarthquakes()) {
            throw new BadInputException("records: they " + report.period() + ", so they are not all of one earthquake");
        }
        event.time().filter(report::areNotOf).ifPresent(time -> {
            throw new BadInputException("records: they " + report.period() + ", but the earthquake was at "
                    + time.atOffset(ZoneOffset.ofHours(9)).toLocalDateTime() + " JST, so they are not of it");
        });
        return StationFiles.read(
                List.of(),
                List.of(Document.of(RECORDS.name(), report.stations())),
                new StationPositions(StationPositions.Datum.JGD, Optional.of(StationPositions.Notation.DEGREES)),
                List.of(),
                inputs::warn);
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
}
