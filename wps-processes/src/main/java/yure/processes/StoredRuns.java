package yure.processes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import yure.formats.Document;
import yure.kernels.groundmotion.Measure;
import yure.store.Run;
import yure.store.Runs;

/** Gives a stored run back as the files that its process returned. */
public final class StoredRuns {
    private StoredRuns() {}

    public static List<Document> export(Runs runs, Run run) {
        List<Document> documents = new ArrayList<>();
        Map<String, byte[]> files = new TreeMap<>(runs.files(run));
        files.forEach((name, content) -> documents.add(Document.of(name, content)));
        JsonObject measures = JsonParser.parseString(
                        new String(requireNonNull(files.get(ShakeMapFiles.SUMMARY)), UTF_8))
                .getAsJsonObject()
                .getAsJsonObject("measures");
        for (Measure measure : Measure.values()) {
            String basis = measures.getAsJsonObject(measure.key()).get("basis").getAsString();
            for (boolean sigma : new boolean[] {false, true}) {
                documents.add(ShakeMapFiles.geoTiff(
                        measure,
                        sigma,
                        basis,
                        run.box(),
                        () -> runs.raster(run, Run.layer(measure, sigma), 1, run.box())));
            }
        }
        return documents;
    }
}
