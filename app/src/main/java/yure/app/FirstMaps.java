package yure.app;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.feature.type.Name;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import yure.formats.Document;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.kernels.mesh.MeshBox;
import yure.processes.HazardProcessFactory;
import yure.processes.Host;
import yure.processes.impact.Exposures;
import yure.store.DataSet;
import yure.store.DataSets;
import yure.store.Database;
import yure.store.ImportedGrid;
import yure.store.OverstatedRuns;
import yure.store.Run;
import yure.store.Runs;

/** Stores the maps that a user should find without asking: the demonstration, national hazard, and the events in a folder. */
final class FirstMaps {
    static final String HOW_TO_MAP_ANEW = "`yure up` or `yure hazard-map --store` makes a new map.";

    private static final Name SHAKE_MAP = new NameImpl("hazard", "ShakeMap");

    private static final String DEMONSTRATION_NAME = "Demonstration: scenario on the 2011 Tohoku fault";

    /** The fault of NILIM's procedure, with JMA's hypocentre. */
    private static final Map<String, Object> DEMONSTRATION = Map.of(
            "name", DEMONSTRATION_NAME,
            "time", "2011-03-11T14:46:18+09:00",
            "lon", "142.86",
            "lat", "38.103",
            "depth", "23.7",
            "mw", "9.0",
            "tectonics", "interface",
            "fault", "144.43,39.66,10,475,175,201,9",
            "bbox", "137.5,34.75,142.25,41.625",
            "store", "true");

    private final Database database;
    private final Host host;

    FirstMaps(Database database) {
        this.database = database;
        host = Host.of(Optional.of(database), true);
    }

    /** For the shake maps that were stored before the population or the boundaries, or by an earlier release. */
    void provideImpacts() {
        int count = new Exposures(database).refresh();
        if (count > 0) {
            System.out.println("Worked out the impact of " + count + " stored shake maps anew");
        }
    }

    /** For ground that an earlier release imported, so that no earthquake has to wait for it. */
    void prepareMesh() {
        ImportedGrid.avs30(database).prepareMaps();
    }

    /** Whether ground or sources were imported after the last national hazard map, as when the import's own command was killed. */
    boolean isHazardMapBehind() {
        Instant mapped = new Runs(database)
                .list(Run.Kind.HAZARD).stream()
                        .filter(run -> run.box().equals(MeshBox.JAPAN))
                        .map(Run::storedAt)
                        .findFirst()
                        .orElse(Instant.MIN);
        return Stream.of(DataSet.GROUND, DataSet.SOURCES)
                .flatMap(set -> new DataSets(database).of(set).changedAt().stream())
                .anyMatch(mapped::isBefore);
    }

    /** Maps all Japan if there is no hazard map yet, if what it would rest on has just changed, or to replace one of 0.1.0. Returns whether nothing failed. */
    boolean provideHazardMap(boolean importsChanged) {
        List<Run> runs = new Runs(database).list(Run.Kind.HAZARD);
        List<String> overstated = OverstatedRuns.in(database);
        boolean replacing = !overstated.isEmpty()
                && runs.stream().noneMatch(run -> run.box().equals(MeshBox.JAPAN) && !overstated.contains(run.name()));
        if (replacing) {
            System.out.println("The hazard map " + overstated.get(0) + " stays, but " + OverstatedRuns.WHY + ".");
        }
        if (importsChanged || runs.isEmpty() || replacing || isHazardMapBehind()) {
            System.out.println(
                    "Mapping national hazard. The hazard layers will show it in a minute or two; all else works already.");
            try {
                Terminal.run(host, new NameImpl("hazard", "HazardMap"), Map.of("store", "true"));
            } catch (ProcessException e) {
                System.err.println("yure: the national hazard map was not stored: " + e.getMessage());
                return false;
            }
        }
        return true;
    }

    /** A bad event does not stop the others. Returns whether all are now stored. */
    boolean importEvents(DataFolder folder) {
        boolean all = true;
        for (DataFolder.Event event : folder.events()) {
            all &= store(
                    event.rupture().toString(),
                    Map.of(
                            "event", Document.of(event.rupture()),
                            "stations",
                                    event.stations().stream().map(Document::of).toList(),
                            "store", "true"));
        }
        if (!folder.ignored().isEmpty()) {
            System.err.println("warning: " + folder.ignored().size()
                    + " files were not imported, being named neither as data that Yure knows nor as "
                    + "a rupture or its stations: "
                    + Names.some(folder.ignored().stream().map(Path::toString).toList()));
        }
        return all;
    }

    /** Only into a database with no other shake map, where it cannot displace a real one. It is made again on new ground. */
    void provideDemonstration(boolean evenIfFirst) {
        List<Run> maps = new Runs(database).list(Run.Kind.SHAKEMAP);
        boolean due = maps.isEmpty()
                ? evenIfFirst
                : new DataSets(database)
                        .of(DataSet.GROUND)
                        .changedAt()
                        .filter(maps.get(0).storedAt()::isBefore)
                        .isPresent();
        if (due && maps.stream().allMatch(run -> run.title().endsWith(DEMONSTRATION_NAME))) {
            store("the demonstration", DEMONSTRATION);
        }
    }

    private boolean store(String what, Map<String, Object> inputs) {
        try {
            String digest = new HazardProcessFactory(host).getInputDigest(SHAKE_MAP, inputs);
            if (new Runs(database)
                    .list().stream().anyMatch(run -> run.inputDigest().equals(digest))) {
                System.out.println("Already stored: " + what);
            } else {
                System.out.println("Mapping " + what);
                Terminal.run(host, SHAKE_MAP, inputs);
            }
            return true;
        } catch (ProcessException | BadInputException e) {
            System.err.println("yure: " + what + " was not stored: " + e.getMessage());
            return false;
        }
    }
}
