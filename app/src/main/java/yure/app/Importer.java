package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.api.feature.type.Name;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import yure.formats.Avs30Files;
import yure.formats.Document;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.kernels.Progress;
import yure.kernels.mesh.MeshRaster;
import yure.processes.HazardProcessFactory;
import yure.processes.Host;
import yure.store.Database;
import yure.store.ReferenceData;
import yure.store.Runs;

/** Loads ground and events into the database. What is already there is not loaded again. */
final class Importer {
    private static final Name SHAKE_MAP = new NameImpl("hazard", "ShakeMap");

    /** The fault of NILIM's procedure, with JMA's hypocentre. */
    private static final Map<String, Object> DEMONSTRATION = Map.of(
            "name", "Demonstration: scenario on the 2011 Tohoku fault",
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

    Importer(Database database) {
        this.database = database;
        host = Host.of(Optional.of(database), true);
    }

    void importGround(List<Path> files) {
        if (files.isEmpty()) {
            return;
        }
        ReferenceData reference = new ReferenceData(database);
        List<Document> documents = files.stream().map(Document::of).toList();
        String digest = Document.of(
                        "digests",
                        documents.stream()
                                .map(Document::sha256)
                                .collect(Collectors.joining())
                                .getBytes(UTF_8))
                .sha256();
        // Only the last import counts: an earlier one may have been overwritten since.
        List<String> imports = reference.avs30Imports();
        if (!imports.isEmpty() && imports.get(imports.size() - 1).equals(digest)) {
            System.out.println("The AVS30 files are already imported");
            return;
        }
        MeshRaster cells =
                Avs30Files.read(documents, warning -> System.err.println("warning: " + warning), Progress.NONE);
        reference.importAvs30(cells, digest);
        System.out.println(
                "Imported AVS30 for " + cells.statistics().getCount() + " cells from " + files.size() + " files");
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
                    + " files were not imported, being named neither as AVS30 nor as " + "a rupture or its stations: "
                    + Names.some(folder.ignored().stream().map(Path::toString).toList()));
        }
        return all;
    }

    /** Only into a database with no runs, where it cannot displace a real one. */
    void provideDemonstration() {
        if (new Runs(database).list().isEmpty()) {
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
