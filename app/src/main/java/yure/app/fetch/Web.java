package yure.app.fetch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLHandshakeException;
import yure.formats.Text;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.processes.HazardProcessFactory;

/** Requests to publishers, by way of the mirror and the proxy. Redirects are followed, and nothing waits for ever. */
@Internal
public final class Web {
    private static final int MOST_REDIRECTS = 10;
    private static final int MOST_TRIES = 5;
    private static final int TRIES_TO_CONNECT = 2;
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

    /** J-SHIS can take five minutes over a file, and may do so before it sends anything. */
    private static final int FIRST_ANSWER_FACTOR = 4;

    public static final int USUAL_WAIT_S = 90;

    final Mirror mirror;

    private final Map<String, String> environment;
    private final HttpClient client;
    private final Duration silence;
    private final Duration pause;
    private final Consumer<String> notes;
    private boolean asked;

    /** There is no such file. */
    static final class Absent extends IOException {
        private static final long serialVersionUID = 1;

        Absent(String why) {
            super(why);
        }
    }

    /** A failure that may pass. */
    static final class Passing extends IOException {
        private static final long serialVersionUID = 1;

        final int mostTries;
        final long leastPauseS;

        Passing(String why) {
            this(why, MOST_TRIES, 0);
        }

        Passing(String why, int mostTries, long leastPauseS) {
            super(why);
            this.mostTries = mostTries;
            this.leastPauseS = leastPauseS;
        }
    }

    /** One try. */
    @FunctionalInterface
    interface Attempt<T> {
        T run() throws IOException;
    }

    /**
     * Makes no request yet.
     *
     * @param silence after which a download counts as stalled
     * @param pause between requests to a publisher. It doubles with each failure.
     */
    public Web(Map<String, String> environment, Duration silence, Duration pause, Consumer<String> notes) {
        this.environment = environment;
        this.silence = silence;
        this.pause = pause;
        this.notes = notes;
        mirror = Mirror.of(environment);
        client = Proxies.client(environment).build();
    }

    public static Web usual(Duration silence) {
        return new Web(System.getenv(), silence, Duration.ofSeconds(1), System.err::println);
    }

    /** The mirror, if there is one. */
    public Optional<String> source() {
        return mirror.server().map(URI::toString).or(() -> mirror.folder().map(Path::toString));
    }

    /** The file of a mirror that is a folder. One that was saved without its query will do. */
    Optional<Path> local(URI address) throws Absent {
        if (mirror.folder().isEmpty()) {
            return Optional.empty();
        }
        Path file = Mirror.under(mirror.folder().get(), address);
        Path bare = file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\?.*", ""));
        return Optional.of(Stream.of(file, bare)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new Absent("the mirror has no file " + file)));
    }

    /** A small file, whole. */
    byte[] bytes(URI address, int mostBytes) throws IOException {
        try {
            Optional<Path> local = local(address);
            byte[] content = local.isPresent()
                    ? Files.readAllBytes(local.get())
                    : retrying(() -> 0, () -> {
                        ByteArrayOutputStream body = new ByteArrayOutputStream();
                        try (Answer answer = open("GET", address, Map.of())) {
                            answer.copyTo(body, mostBytes, count -> {});
                        }
                        return body.toByteArray();
                    });
            Arrival.refuseWebPage(content);
            return content;
        } catch (IOException e) {
            throw new IOException(address + ": " + e.getMessage(), e);
        }
    }

    /** A try that brought more bytes than any before is no failure. */
    <T> T retrying(LongSupplier bytesInHand, Attempt<T> attempt) throws IOException {
        long most = bytesInHand.getAsLong();
        int failures = 0;
        while (true) {
            try {
                return attempt.run();
            } catch (Passing e) {
                failures = bytesInHand.getAsLong() > most ? 1 : failures + 1;
                most = Math.max(most, bytesInHand.getAsLong());
                Duration wait = Collections.max(
                        List.of(pause.multipliedBy(1L << (failures - 1)), Duration.ofSeconds(e.leastPauseS)));
                if (failures >= e.mostTries || wait.compareTo(LONGEST_PAUSE) > 0) {
                    throw e;
                }
                notes.accept("  " + e.getMessage() + "; trying again in " + wait.toSeconds() + " s");
                sleep(wait);
            }
        }
    }

    /** The answer has the status 200, 206, 304 or 416, or 405 or 501 to HEAD. */
    Answer open(String method, URI address, Map<String, String> headers) throws IOException {
        URI next = mirror.route(address);
        try {
            return follow(method, next, headers);
        } catch (Absent e) {
            // A plain web server over a folder that wget filled has the query in the file's name.
            if (mirror.server().isEmpty() || next.getRawQuery() == null) {
                throw e;
            }
            return follow(method, URI.create(next.toString().replaceFirst("\\?", "%3F")), headers);
        }
    }

    private Answer follow(String method, URI first, Map<String, String> headers) throws IOException {
        URI next = first;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            Answer answer = send(method, next, headers);
            int status = answer.status;
            if (Set.of(200, 206, 304, 416).contains(status)
                    || (method.equals("HEAD") && (status == 405 || status == 501))) {
                return answer;
            }
            answer.close();
            if (status / 100 != 3 || answer.header("Location").isEmpty()) {
                throw failure(answer);
            }
            next = redirected(next, answer.header("Location"));
        }
        throw new IOException("it is redirected more than " + MOST_REDIRECTS + " times");
    }

    private URI redirected(URI from, String location) throws IOException {
        try {
            URI to = mirror.route(
                    Mirror.webAddress(from.resolve(location.replace(" ", "%20")).toString()));
            if (from.getScheme().equals("https") && !to.getScheme().equals("https")) {
                throw new IOException("it is redirected from https to " + Text.quoted(location));
            }
            return to;
        } catch (IllegalArgumentException | BadInputException e) {
            throw new IOException("it is redirected to " + Text.quoted(location) + ", which is no web address", e);
        }
    }

    private static IOException failure(Answer answer) {
        String why = "HTTP " + answer.status;
        String after = answer.header("Retry-After");
        if (answer.status == 404 || answer.status == 410) {
            return new Absent(why);
        }
        // J-SHIS answers 403 to too many requests.
        return answer.status >= 500 || Set.of(403, 408, 425, 429).contains(answer.status)
                ? new Passing(why, MOST_TRIES, after.matches("\\d{1,9}") ? Long.parseLong(after) : 0)
                : new IOException(answer.status == 407 ? why + ": the proxy wants a login" : why);
    }

    private Answer send(String method, URI address, Map<String, String> headers) throws IOException {
        if (asked && !mirror.isSet()) {
            sleep(pause);
        }
        asked = true;
        HttpRequest.Builder request = Proxies.request(address, environment)
                .method(method, HttpRequest.BodyPublishers.noBody())
                .timeout(silence.multipliedBy(FIRST_ANSWER_FACTOR))
                .header("User-Agent", "Yure/" + HazardProcessFactory.VERSION);
        headers.forEach(request::header);
        try {
            return new Answer(client.send(request.build(), HttpResponse.BodyHandlers.ofPublisher()), silence);
        } catch (ConnectException | HttpConnectTimeoutException e) {
            throw new Passing(
                    "there is no connection to " + address.getHost() + " or to the proxy", TRIES_TO_CONNECT, 0);
        } catch (SSLHandshakeException e) {
            throw new IOException("the connection cannot be secured (" + e.getMessage() + ")", e);
        } catch (HttpTimeoutException e) {
            throw new Passing(
                    "no answer in " + silence.multipliedBy(FIRST_ANSWER_FACTOR).toSeconds() + " s",
                    TRIES_TO_CONNECT,
                    0);
        } catch (IOException e) {
            throw new Passing("the connection was cut");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private static void sleep(Duration time) throws InterruptedIOException {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }
}
