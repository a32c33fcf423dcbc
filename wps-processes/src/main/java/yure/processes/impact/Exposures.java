package yure.processes.impact;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import yure.formats.Document;
import yure.formats.Gazetteer;
import yure.formats.read.impact.Prefectures;
import yure.formats.read.impact.SilentStations;
import yure.kernels.Internal;
import yure.kernels.Parallel;
import yure.kernels.geometry.Position;
import yure.kernels.impact.Area;
import yure.kernels.impact.Exposure;
import yure.kernels.impact.Shaking;
import yure.kernels.impact.Town;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.site.Ground;
import yure.store.DataSet;
import yure.store.DataSets;
import yure.store.Database;
import yure.store.Impacts;
import yure.store.Run;
import yure.store.RunContent;
import yure.store.Runs;
import yure.store.Settlements;

/** Works out a shake map's {@link Exposure} from what is imported, and keeps the stored ones up to date. */
@Internal
public final class Exposures {
    public static final String NOT_RECEIVED = "not_received.csv";
    public static final String UNREPORTED = "unreported.csv";

    /** A station just outside the map may be of a town inside it. */
    private static final int MARGIN_CELLS = 16;

    private final Database database;
    private final Impacts impacts;
    private final Runs runs;

    public Exposures(Database database) {
        this.database = database;
        impacts = new Impacts(database);
        runs = new Runs(database);
    }

    /** For a map that is being stored. The work begins once its stations are in, and goes on beside the rest. */
    public IntFunction<Runnable> following(MeshBox box, List<RunContent.Raster> rasters, List<Document> files) {
        Map<String, MeshRaster> byName =
                rasters.stream().collect(Collectors.toMap(RunContent.Raster::layer, RunContent.Raster::values));
        return id -> {
            String basis = impacts.basis();
            List<Shaking.Recorded> stations = impacts.stations(id);
            Supplier<Exposure> exposure = Parallel.meanwhile(
                    () -> of(new Shaking(
                            box,
                            name -> requireNonNull(byName.get(name)),
                            stations,
                            silent(name -> files.stream()
                                    .filter(file -> file.name().equals(name))
                                    .findFirst()
                                    .map(Document::bytes)))),
                    "counting people");
            return () -> impacts.put(id, basis, exposure.get());
        };
    }

    /** The stored one, unless other data has been imported since. */
    Exposure of(Run run) {
        return impacts.of(run).orElseGet(() -> of(shaking(run, Exposure.rasters(), List.of(run.box()))));
    }

    Exposure storeAnew(Run run) {
        String basis = impacts.basis();
        Exposure exposure = of(shaking(run, Exposure.rasters(), List.of(run.box())));
        impacts.put(run.id(), basis, exposure);
        return exposure;
    }

    /** Brings the layers of every shake map up to date, the newest first. Returns how many it had to. */
    public int refresh() {
        Set<Integer> outdated = impacts.outdated();
        runs.list(Run.Kind.SHAKEMAP).stream()
                .filter(run -> outdated.contains(run.id()))
                .forEach(this::storeAnew);
        return outdated.size();
    }

    /** With these rasters, for at least some parts of the map. */
    Shaking shaking(Run run, Collection<String> names, List<MeshBox> parts) {
        return new Shaking(
                run.box(),
                rasters(run, names, parts),
                impacts.stations(run.id()),
                silent(name -> runs.file(run, name)));
    }

    Function<String, MeshRaster> rasters(Run run, Collection<String> names, List<MeshBox> parts) {
        Map<String, MeshRaster> read = runs.rasters(run, names, parts);
        return name -> requireNonNull(read.get(name), name);
    }

    private static List<Shaking.Recorded> silent(Function<String, Optional<byte[]>> files) {
        return Stream.of(NOT_RECEIVED, UNREPORTED)
                .flatMap(name -> files.apply(name).stream())
                .flatMap(table -> SilentStations.read(table).stream())
                .toList();
    }

    private Exposure of(Shaking map) {
        Settlements settlements = new Settlements(database);
        MeshBox reach = Stream.concat(map.stations().stream(), map.silent().stream())
                .map(station -> Ground.around(station.position()))
                .reduce(map.box().grown(MARGIN_CELLS), MeshBox::union);
        return Exposure.of(
                map,
                towns(settlements.towns()),
                List.copyOf(Prefectures.outlines().keySet()),
                settlements.in(reach),
                new DataSets(database).of(DataSet.POPULATION).amount());
    }

    /** The imported ones, and the bundled ones of every prefecture that has none of those. */
    private static List<Town> towns(List<Town> imported) {
        Map<String, Gazetteer.Coded> bundled = new TreeMap<>();
        Gazetteer.coded().forEach(one -> bundled.put(one.code(), one));
        Set<String> covered =
                imported.stream().map(town -> town.area().prefectureCode()).collect(Collectors.toSet());
        return Stream.concat(
                        imported.stream().map(town -> {
                            Area area = town.area();
                            // A name of the user's own must not take another town's spelling.
                            Optional<Gazetteer.Coded> known = Optional.ofNullable(bundled.get(area.code()))
                                    .filter(one -> one.name()
                                            .replace('ヶ', 'ケ')
                                            .equals(area.name().replace('ヶ', 'ケ')));
                            boolean inhabited = town.residents().orElseThrow().people() > 0;
                            Position centre = known.filter(any -> !inhabited)
                                    .map(Gazetteer.Coded::position)
                                    .orElse(area.centre());
                            return new Town(
                                    new Area(
                                            area.code(),
                                            area.name(),
                                            known.map(Gazetteer.Coded::romanised)
                                                    .orElse(""),
                                            centre),
                                    town.residents());
                        }),
                        bundled.values().stream()
                                .filter(one -> !covered.contains(one.code().substring(0, 2)))
                                .map(one -> new Town(
                                        new Area(one.code(), one.name(), one.romanised(), one.position()),
                                        Optional.empty())))
                .toList();
    }
}
