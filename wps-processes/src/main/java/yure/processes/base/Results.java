package yure.processes.base;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import yure.formats.Document;
import yure.formats.GeoTiff;
import yure.formats.RunNotes;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.processes.Host;
import yure.store.Database;
import yure.store.DiskRoom;
import yure.store.RunContent;

/**
 * What a process returns, and what it stores if asked to.
 *
 * @param documents all outputs but the rasters, given the notes for the summary
 */
@Internal
public record Results(
        RunNotes notes, Function<RunNotes, List<Document>> documents, List<RunContent.Raster> rasters, MeshBox box) {
    public static final String SUMMARY = "summary.json";
    public static final Input STORE = store("Save the run, which makes it the default of its layers.");
    public static final Output RUN =
            Output.literal("run", "The stored run's name, for the RUN dimension. Absent unless stored.");

    public static Input store(String effect) {
        return Input.flag("store", effect + " Over WPS this needs the role " + Host.WRITER_ROLE + ".");
    }

    public static Results ofFiles(RunNotes notes, Function<RunNotes, List<Document>> documents) {
        return new Results(notes, documents, List.of(), MeshBox.JAPAN);
    }

    /** Where to store, if anywhere. It is asked first, so that a caller who may not store costs nothing. */
    public static Optional<Database> target(Inputs inputs, Host host) {
        if (!inputs.flag(STORE)) {
            return Optional.empty();
        }
        if (!host.mayStore()) {
            throw new BadInputException("store=true needs a login with the role " + Host.WRITER_ROLE);
        }
        return Optional.of(host.database()
                .orElseThrow(() -> new BadInputException("store=true needs a database, and YURE_DB_URL is not set")));
    }

    /** It is refused if the database's disk has no room for it. */
    public RunContent content(String inputDigest) {
        DiskRoom.require(rasters);
        return new RunContent(
                inputDigest,
                rasters,
                run -> documents.apply(notes.storedAs(run)).stream()
                        .collect(Collectors.toMap(Document::name, Document::bytes)));
    }

    public Map<String, Object> outputs(Optional<String> run) {
        Map<String, Object> outputs = byName(Stream.concat(
                        documents.apply(run.map(notes::storedAs).orElse(notes)).stream(),
                        rasters.stream()
                                .map(raster -> geoTiff(raster.layer(), raster.description(), box, raster::values)))
                .toList());
        run.ifPresent(name -> outputs.put(RUN.name(), name));
        return outputs;
    }

    public static Map<String, Object> byName(List<Document> documents) {
        Map<String, Object> outputs = new LinkedHashMap<>();
        documents.forEach(document -> outputs.put(document.name(), document));
        return outputs;
    }

    public static Document geoTiff(String layer, String description, MeshBox box, Supplier<MeshRaster> raster) {
        return Output.raster(layer, description)
                .lazy(() -> GeoTiff.write(raster.get(), box, description + "; an estimate by Yure, not official"));
    }
}
