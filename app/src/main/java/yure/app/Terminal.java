package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Map;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.data.util.DefaultProgressListener;
import yure.formats.Document;
import yure.processes.HazardProcessFactory;
import yure.processes.Host;

/** Runs a process for someone at a terminal: figures go to standard output, stages and warnings to standard error. */
final class Terminal {
    private Terminal() {}

    static Map<String, Object> run(Host host, Name process, Map<String, Object> inputs) {
        Map<String, Object> results = new HazardProcessFactory(host)
                .create(process)
                .execute(inputs, new DefaultProgressListener() {
                    private String shown = "";

                    @Override
                    public void setTask(InternationalString task) {
                        if (!task.toString().equals(shown)) {
                            shown = task.toString();
                            System.err.println(shown + "...");
                        }
                    }
                });
        Document summary = (Document) requireNonNull(results.get("summary"));
        report(JsonParser.parseString(new String(summary.bytes(), UTF_8)).getAsJsonObject());
        return results;
    }

    private static void report(JsonObject summary) {
        summary.getAsJsonObject("defaults")
                .asMap()
                .forEach((input, used) -> System.err.println("default " + input + ": " + used.getAsString()));
        summary.getAsJsonArray("warnings").forEach(warning -> System.err.println("warning: " + warning.getAsString()));
        summary.getAsJsonArray("headlines").forEach(line -> System.out.println(line.getAsString()));
        if (!summary.get("run").isJsonNull()) {
            System.out.println("Stored as " + summary.get("run").getAsString());
        }
    }
}
