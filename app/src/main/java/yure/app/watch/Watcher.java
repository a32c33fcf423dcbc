package yure.app.watch;

import static yure.app.watch.Log.say;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import yure.formats.JmaReport;
import yure.formats.read.jma.JmaRevision;
import yure.kernels.BadInputException;
import yure.kernels.Internal;

/** Collects reports and acts on each, the oldest first. Whatever fails is tried again, for as long as it takes. */
public final class Watcher implements AutoCloseable {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(2);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

    private final List<Inlet> inlets;
    private final Spool spool;
    private final History history;
    private final WpsClient server;
    private final double fromIntensity;
    private final Optional<Notices> notices;
    private final Map<Path, Retry> retries = new HashMap<>();

    /** The last trouble of each inlet, of the server and of each report, so that a lasting one is told once. */
    private final Map<Object, String> troubles = new HashMap<>();

    private record Retry(long dueNanos, Duration pause) {}

    public Watcher(List<Inlet> inlets, Path state, WpsClient server, double fromIntensity) throws IOException {
        this(inlets, state, server, fromIntensity, Optional.empty());
    }

    @Internal
    public Watcher(List<Inlet> inlets, Path state, WpsClient server, double fromIntensity, Optional<Notices> notices)
            throws IOException {
        this.notices = notices;
        this.inlets = inlets;
        this.server = server;
        this.fromIntensity = fromIntensity;
        spool = new Spool(state);
        history = new History(spool);
    }

    /** Does all that is due. Returns whether nothing is left undone. */
    public boolean round() throws IOException {
        for (Inlet inlet : inlets) {
            try {
                if (inlet.collectIfDue(spool) && troubles.remove(inlet) != null) {
                    say("Reports are coming in again");
                }
            } catch (IOException e) {
                trouble(inlet, "Not all reports could be collected: " + e.getMessage());
            }
        }
        List<Received> due = new ArrayList<>();
        for (Path file : spool.list(Spool.Stage.WAITING)) {
            Retry retry = retries.get(file);
            try {
                if (retry == null || System.nanoTime() - retry.dueNanos >= 0) {
                    due.add(Received.read(file));
                }
            } catch (BadInputException e) {
                say("UNREADABLE, and kept as " + spool.move(file, Spool.Stage.UNREADABLE) + ": " + e.getMessage());
            }
        }
        due.sort(Comparator.comparing(report -> report.report().issued()));
        for (Received report : due) {
            if (!settle(report)) {
                break;
            }
            tell();
        }
        tell();
        return troubles.isEmpty();
    }

    /** A webhook that fails holds no map back. */
    private void tell() {
        if (notices.isPresent()) {
            try {
                if (notices.get().deliverIfDue()) {
                    troubles.remove(notices.get());
                }
            } catch (IOException e) {
                trouble(notices.get(), "The webhook was not told, and will be tried again: " + e.getMessage());
            }
        }
    }

    /** Returns whether the server answers. */
    private boolean settle(Received received) throws IOException {
        Path file = received.file();
        JmaReport report = received.report();
        String name = (report.eventId() + " " + report.area()).strip() + ", report of " + report.issued();
        String outcome;
        try {
            outcome = act(received);
        } catch (WpsClient.Refusal e) {
            Retry last = retries.get(file);
            Duration pause =
                    last == null ? FIRST_PAUSE : Collections.min(List.of(last.pause.multipliedBy(2), LONGEST_PAUSE));
            retries.put(file, new Retry(System.nanoTime() + pause.toNanos(), pause));
            trouble(file, name + " FAILED, and will be tried again: " + e.getMessage());
            return true;
        } catch (IOException e) {
            trouble(server, "The server cannot be used, and reports are waiting: " + e.getMessage());
            return false;
        }
        history.add(received);
        spool.move(file, Spool.Stage.DONE);
        retries.remove(file);
        troubles.keySet().removeAll(List.of(file, server));
        say(name + ": " + outcome);
        return true;
    }

    private String act(Received received) throws IOException {
        JmaReport report = received.report();
        if (report.drill()) {
            return "a drill or a test; not mapped";
        }
        return switch (report.kind()) {
            case CANCELLATION -> withdraw(received);
            case FOREIGN -> "abroad; not mapped";
            case REVISION, REVISION_CANCELLED -> revise(received);
            case INTENSITIES, REGIONS ->
                report.hasIntensities() ? map(received) : "regions only, or no stations; not mapped";
        };
    }

    private String withdraw(Received cancellation) throws IOException {
        JsonObject summary = server.store("WithdrawEvent", List.of(cancellation));
        if (notices.isPresent() && spool.wasMapped(cancellation.report().eventId())) {
            notices.get().addCancellation(cancellation.report());
        }
        return summary.getAsJsonArray("headlines").get(0).getAsString();
    }

    private String map(Received intensities) throws IOException {
        JmaReport report = intensities.report();
        // Once an earthquake has a map, a correction that lowers it must replace that map.
        if (report.highestIntensity() < fromIntensity && !spool.wasMapped(report.eventId())) {
            return "below the threshold; not mapped";
        }
        spool.markMapped(report.eventId());
        Optional<Received> revision = history.latest(intensities, JmaReport::revises);
        if (revision.isEmpty()) {
            return store(List.of(intensities));
        }
        try {
            return store(List.of(intensities, revision.get()));
        } catch (WpsClient.Refusal e) {
            // A faulty revision must not hold the intensities back. They wait all the same, to be tried with it again.
            store(List.of(intensities));
            throw new WpsClient.Refusal(
                    "it is mapped, but not with its revision " + revision.get().file() + ": " + e.getMessage());
        }
    }

    private String revise(Received revision) throws IOException {
        Optional<Received> last = history.latest(
                revision, report -> report.hasIntensities() || report.kind() == JmaReport.Kind.CANCELLATION);
        if (last.isPresent() && !last.get().report().hasIntensities()) {
            return "a revision of an earthquake that was cancelled; not mapped";
        }
        try {
            // The server's current map comes first, since it may be of intensities that came by another way.
            return store(List.of(revision));
        } catch (WpsClient.Refusal e) {
            if (!String.valueOf(e.getMessage()).contains(JmaRevision.NOTHING_TO_REVISE)) {
                throw e;
            }
        }
        return last.isPresent() && spool.wasMapped(revision.report().eventId())
                ? store(List.of(last.get(), revision))
                : "a revision of an earthquake that has no map; kept in case it gets one";
    }

    private String store(List<Received> reports) throws IOException {
        JsonObject summary = server.store("ShakeMap", reports);
        if (notices.isPresent()) {
            notices.get().addMap(summary.get("run").getAsString());
        }
        return "stored as " + summary.get("run").getAsString()
                + summary.getAsJsonArray("warnings").asList().stream()
                        .map(JsonElement::getAsString)
                        .filter(warning -> warning.matches("(?s)[A-Z]{2}.*"))
                        .map("\n  warning: "::concat)
                        .collect(Collectors.joining());
    }

    private void trouble(Object subject, String words) {
        if (!words.equals(troubles.put(subject, words))) {
            say(words);
        }
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
