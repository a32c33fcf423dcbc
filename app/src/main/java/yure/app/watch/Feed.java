package yure.app.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import yure.formats.Text;
import yure.formats.read.jma.JmaFeed;
import yure.kernels.BadInputException;
import yure.kernels.Names;

/** An Atom feed of JMA's, or its web site's list.json. JMA blocks those who fetch too much, so no report is fetched twice, nor a feed that has not changed. */
final class Feed extends Inlet {
    /** JMA updates the feed of the last minutes once a minute, and that of the last days once an hour. */
    private static final Duration SHORTEST = Duration.ofMinutes(1);

    private static final int ARCHIVE_EVERY = 60;

    /** A report may be listed a little before it can be had whole, so one refusal is not final. */
    private static final int MOST_TRIES = 5;

    private static final int NO_LIMIT = Integer.MAX_VALUE;

    private final URI address;
    private final boolean archive;
    private Map<String, String> conditions = Map.of();

    /** Reports that are listed and not yet in the spool. They are tried again even when the feed no longer lists them. */
    private final Map<String, URI> wanted = new LinkedHashMap<>();

    /**
     * Why a report was not had.
     *
     * @param content what came instead
     */
    private record Miss(String words, int mostTries, Optional<byte[]> content) {}

    private Feed(URI address, Duration interval, boolean archive) {
        super(interval);
        this.archive = archive;
        this.address = address;
    }

    /** Beside eqvol.xml is eqvol_l.xml, which has what an outage or a restart missed. */
    static List<Inlet> withItsArchive(URI address, Duration interval) {
        Http.requireWebAddress("--feed", address);
        if (interval.compareTo(SHORTEST) < 0 && !Http.isLoopback(address)) {
            throw new BadInputException("--every must be at least 60 s, which is how often JMA updates its feed");
        }
        Feed recent = new Feed(address, interval, false);
        return address.getPath().endsWith("/eqvol.xml")
                ? List.of(recent, new Feed(address.resolve("eqvol_l.xml"), interval.multipliedBy(ARCHIVE_EVERY), true))
                : List.of(recent);
    }

    /** New earthquakes are mapped without the archive. */
    @Override
    boolean isFailing() {
        return !archive && super.isFailing();
    }

    @Override
    void collect(Spool spool) throws IOException {
        List<String> failures = new ArrayList<>();
        boolean answers = false;
        try {
            list(failures);
            answers = true;
        } catch (IOException | BadInputException e) {
            failures.add(address + ": " + e.getMessage());
        }
        wanted.keySet().removeIf(spool::has);
        for (Map.Entry<String, URI> report : wanted.entrySet()) {
            Optional<Miss> miss = fetch(report.getKey(), report.getValue(), spool);
            // While the feed itself fails, a refusal or a page of apology says nothing of the report.
            if (miss.isPresent() && !(answers && givesUp(report.getKey(), miss.get(), spool))) {
                failures.add(miss.get().words);
            }
        }
        if (!failures.isEmpty()) {
            throw new IOException(Names.some(failures));
        }
    }

    private static Optional<Miss> fetch(String name, URI report, Spool spool) throws IOException {
        byte[] content;
        try {
            content = Http.get(report, Map.of(), MOST_BYTES).body();
        } catch (IOException e) {
            int tries = e instanceof Http.Status status
                    ? status.mayPass() ? NO_LIMIT : status.code == 410 ? 1 : MOST_TRIES
                    : e instanceof Http.TooLarge ? MOST_TRIES : NO_LIMIT;
            return Optional.of(new Miss(report + ": " + e.getMessage(), tries, Optional.empty()));
        }
        try {
            JmaFeed.requireReport(content);
        } catch (BadInputException e) {
            return Optional.of(new Miss(report + ": " + e.getMessage(), MOST_TRIES, Optional.of(content)));
        }
        spool.add(name, content);
        return Optional.empty();
    }

    private static boolean givesUp(String name, Miss miss, Spool spool) throws IOException {
        if (miss.mostTries == NO_LIMIT || spool.countMiss(name) < miss.mostTries) {
            return false;
        }
        Path kept = spool.add(
                miss.content.isPresent() ? Spool.Stage.UNREADABLE : Spool.Stage.GONE,
                name,
                miss.content.orElseGet(() -> (miss.words + "\n").getBytes(UTF_8)));
        Log.say("GIVEN UP: " + miss.words + ". To ask for it again, delete " + kept + " and restart.");
        return true;
    }

    private void list(List<String> failures) throws IOException {
        HttpResponse<byte[]> reply = Http.get(address, conditions, MOST_BYTES);
        if (reply.statusCode() == 304) {
            return;
        }
        for (String link : JmaFeed.links(reply.body())) {
            Http.onSameServer(address, link)
                    .ifPresentOrElse(
                            report -> wanted.put(Spool.name(report.getRawPath()), report),
                            () -> failures.add(
                                    Text.quoted(link) + " is not on the feed's own server, and is not fetched"));
        }
        Map<String, String> next = new HashMap<>();
        reply.headers().firstValue("Last-Modified").ifPresent(time -> next.put("If-Modified-Since", time));
        reply.headers().firstValue("ETag").ifPresent(tag -> next.put("If-None-Match", tag));
        conditions = next;
    }
}
