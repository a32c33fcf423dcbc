package yure.app.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.process.ProcessException;
import yure.formats.Document;
import yure.processes.HazardProcessFactory;
import yure.processes.Host;

/** One execution of a process. Its outputs are kept as files, so that a finished job holds no memory. */
final class Job {
    private static final Logger LOG = Logger.getLogger(Job.class.getName());

    final String id = UUID.randomUUID().toString();
    final Instant created = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    final Name process;
    final boolean async;

    /** Its outputs may name facilities, so a link to them is not enough to read them. */
    final boolean confidential;

    final CompletableFuture<Instant> finished = new CompletableFuture<>();

    private volatile State state = new Accepted();
    private volatile boolean dismissed;

    sealed interface State {}

    record Accepted() implements State {}

    record Started(String task, int percent) implements State {}

    record Succeeded(List<Result> results) implements State {}

    record Failed(String message) implements State {}

    /**
     * One output.
     *
     * @param mediaType "" for a literal
     */
    record Result(String name, String mediaType, Path file, boolean asReference) {}

    Job(ExecuteRequest request, boolean withRole) {
        confidential = withRole && request.process().getLocalPart().equals("Impact");
        process = request.process();
        async = request.async();
    }

    State state() {
        return state;
    }

    void run(ExecuteRequest request, Host host, Scratch scratch) {
        try {
            Map<String, Object> values =
                    new HazardProcessFactory(host).create(process).execute(request.inputs(), new Listener());
            List<Result> results = new ArrayList<>();
            for (Map.Entry<String, Boolean> output : request.outputs().entrySet()) {
                Object value = values.get(output.getKey());
                if (value instanceof Document document) {
                    results.add(new Result(
                            output.getKey(),
                            Document.mediaType(document.name()),
                            scratch.write(document.bytes(), ""),
                            output.getValue()));
                } else if (value != null) {
                    results.add(new Result(
                            output.getKey(), "", scratch.write(value.toString().getBytes(UTF_8), ""), false));
                }
            }
            state = new Succeeded(results);
        } catch (ProcessException | CancellationException e) {
            state = new Failed(String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException | Error e) {
            LOG.log(Level.SEVERE, process + " failed", e);
            state = new Failed(
                    e instanceof OutOfMemoryError
                            ? "The server ran out of memory."
                            : "The server failed. Its log says why.");
        } finally {
            finished.complete(Instant.now());
            if (dismissed) {
                discard();
            }
        }
    }

    /** Stops the job at its next report of progress, and deletes its outputs. */
    void discard() {
        dismissed = true;
        if (state instanceof Succeeded succeeded) {
            succeeded.results.forEach(result -> Scratch.delete(result.file));
        }
    }

    private final class Listener extends DefaultProgressListener {
        private String task = "";

        @Override
        public void setTask(InternationalString task) {
            this.task = task.toString();
        }

        @Override
        public void progress(float percent) {
            state = new Started(task, Math.min(99, (int) percent));
        }

        @Override
        public boolean isCanceled() {
            return dismissed;
        }
    }
}
