package yure.app.watch;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import yure.kernels.Internal;
import yure.kernels.shakemap.IntensityClass;

/** Has the server remove superseded and minor runs that are older than so many hours. */
@Internal
public record Pruner(WpsClient server, IntensityClass below, int hours) {
    private static final Duration EVERY = Duration.ofMinutes(10);

    /** On a thread of its own, since removing a run may wait for a download, and no earthquake should. */
    public void start() {
        Thread thread = new Thread(
                () -> {
                    while (true) {
                        prune();
                        LockSupport.parkNanos(EVERY.toNanos());
                    }
                },
                "pruning");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns whether it succeeded. */
    public boolean prune() {
        try {
            JsonObject summary = server.prune(below, hours);
            List<String> removed = summary.getAsJsonArray("removed").asList().stream()
                    .map(JsonElement::getAsString)
                    .toList();
            if (!removed.isEmpty()) {
                Log.say("Pruned, as superseded, withdrawn or minor: " + String.join(", ", removed));
            }
            return true;
        } catch (IOException e) {
            Log.say("Pruning FAILED, and will be tried again: " + e.getMessage());
            return false;
        }
    }
}
