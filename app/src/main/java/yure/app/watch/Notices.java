package yure.app.watch;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import yure.formats.JmaReport;
import yure.formats.base.Json;
import yure.geoserver.clients.WebMap;
import yure.kernels.Internal;

/**
 * Tells a webhook of each version of a map, and of each cancellation. A notice is kept on disk until the webhook has taken it, so
 * one is repeated only if the watcher dies in between. It is made without a login, and so can never name a facility.
 */
@Internal
public final class Notices {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(2);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);
    private static final String WITHDRAWN = "withdrawn-";

    private final URI webhook;
    private final URI publicBase;
    private final WpsClient server;
    private final Path waiting;
    private final Path sent;
    private long dueNanos = System.nanoTime();
    private Duration pause = FIRST_PAUSE;

    /** The base is the server's address as the readers of a notice reach it. */
    public Notices(URI webhook, URI publicBase, WpsClient server, Path state) throws IOException {
        Http.requireWebAddress("the webhook", webhook);
        Http.requireWebAddress("--link", publicBase);
        this.webhook = webhook;
        this.publicBase = publicBase;
        this.server = server;
        waiting = Files.createDirectories(state.resolve("notices/waiting"));
        sent = Files.createDirectories(state.resolve("notices/sent"));
    }

    void addMap(String run) throws IOException {
        add(run, "");
    }

    void addCancellation(JmaReport report) throws IOException {
        add(WITHDRAWN + Spool.name(report.eventId() + " " + report.issued()), report.eventId());
    }

    private void add(String name, String content) throws IOException {
        if (!name.matches("[\\w-][\\w.-]*")) {
            throw new IOException("the reply is not one of WPS");
        }
        if (!Files.exists(sent.resolve(name)) && !Files.exists(waiting.resolve(name))) {
            Files.writeString(waiting.resolve(name), content, StandardOpenOption.CREATE, StandardOpenOption.SYNC);
        }
    }

    /** In the order in which they arose. Returns whether it is done with all; after a failure it pauses. */
    boolean deliverIfDue() throws IOException {
        List<Path> files = new ArrayList<>(Spool.list(waiting));
        if (files.isEmpty() || System.nanoTime() - dueNanos < 0) {
            return files.isEmpty();
        }
        files.sort(Comparator.comparingLong(file -> file.toFile().lastModified()));
        try {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                Optional<JsonObject> notice = name.startsWith(WITHDRAWN)
                        ? Optional.of(Notice.ofCancellation(Files.readString(file), link("")))
                        : ofMap(name);
                if (notice.isPresent()) {
                    Http.post(webhook, Json.compact(notice.get()));
                }
                Files.move(file, sent.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                Log.say(name
                        + (notice.isPresent()
                                ? ": told to the webhook"
                                : ": deleted since, so the webhook is not told"));
                pause = FIRST_PAUSE;
            }
            return true;
        } catch (IOException e) {
            dueNanos = System.nanoTime() + pause.toNanos();
            pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
            throw e;
        }
    }

    private Optional<JsonObject> ofMap(String run) throws IOException {
        try {
            return Optional.of(
                    Notice.ofImpact(new Json("", server.impact(run)), link("#shakemap=" + run + "&tab=impact")));
        } catch (WpsClient.Refusal e) {
            if (String.valueOf(e.getMessage()).contains("There is no run named")) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private String link(String view) {
        return publicBase.toString().replaceFirst("/+$", "") + "/" + WebMap.FOLDER + "/index.html" + view;
    }
}
