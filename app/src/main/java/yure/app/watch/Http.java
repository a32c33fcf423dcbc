package yure.app.watch;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import yure.app.fetch.Proxies;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.processes.HazardProcessFactory;

/** Requests that always end, and whose replies are bounded. No redirect is followed. */
public final class Http {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .proxy(java.net.ProxySelector.getDefault())
            .build();

    /** For the feed and the webhook. The writer's password goes straight to its server. */
    private static final HttpClient OUTWARD = Proxies.client(System.getenv()).build();

    /** The server answered, but not with what was asked for. */
    static final class Status extends IOException {
        private static final long serialVersionUID = 1;

        final int code;

        Status(int code) {
            super("HTTP " + code);
            this.code = code;
        }

        /** Whether it is the server or the way to it that is at fault, rather than the address. */
        boolean mayPass() {
            return code >= 500 || code == 407 || code == 408 || code == 425 || code == 429;
        }
    }

    /** The reply is longer than any that is expected. */
    static final class TooLarge extends IOException {
        private static final long serialVersionUID = 1;

        TooLarge(int mostBytes) {
            super("the reply is larger than " + (mostBytes >> 20) + " MiB");
        }
    }

    private Http() {}

    public static void requireWebAddress(String option, URI address) {
        if (!String.valueOf(address.getScheme()).matches("https?")
                || address.getHost() == null
                || address.getUserInfo() != null) {
            throw new BadInputException(option + " must be an http or https address, with no login in it");
        }
    }

    /** A link in a list, unless it leads to another server. */
    @Internal
    public static Optional<URI> onSameServer(URI list, String link) {
        try {
            URI report = list.resolve(new URI(link));
            return !link.isEmpty() && list.getRawAuthority().equals(report.getRawAuthority())
                    ? Optional.of(list.resolve(report.getRawPath().replaceFirst("^/*", "/")))
                    : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    public static boolean isLoopback(URI address) {
        return address.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1\\]");
    }

    /** Any status but 200 and 304 is a failure. */
    public static HttpResponse<byte[]> get(URI address, Map<String, String> headers, int mostBytes) throws IOException {
        HttpRequest.Builder request = outward(address);
        headers.forEach(request::header);
        HttpResponse<byte[]> reply =
                send(isLoopback(address) ? CLIENT : OUTWARD, request, Duration.ofSeconds(30), mostBytes);
        if (reply.statusCode() != 200 && reply.statusCode() != 304) {
            throw new Status(reply.statusCode());
        }
        return reply;
    }

    /** The address may hold a secret, so no failure repeats it. */
    static void post(URI address, byte[] json) throws IOException {
        int status = send(
                        isLoopback(address) ? CLIENT : OUTWARD,
                        outward(address)
                                .header("Content-Type", "application/json; charset=UTF-8")
                                .POST(HttpRequest.BodyPublishers.ofByteArray(json)),
                        Duration.ofSeconds(10),
                        Inlet.MOST_BYTES)
                .statusCode();
        if (status / 100 != 2) {
            throw new Status(status);
        }
    }

    private static HttpRequest.Builder outward(URI address) {
        return Proxies.request(address, isLoopback(address) ? Map.of() : System.getenv());
    }

    static HttpResponse<byte[]> send(HttpRequest.Builder request, Duration limit, int mostBytes) throws IOException {
        return send(CLIENT, request, limit, mostBytes);
    }

    /** The request's own timeout would cover the headers alone. */
    private static HttpResponse<byte[]> send(
            HttpClient client, HttpRequest.Builder request, Duration limit, int mostBytes) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<byte[]>> exchange = client.sendAsync(
                request.header("User-Agent", "Yure/" + HazardProcessFactory.VERSION)
                        .build(),
                head -> HttpResponse.BodySubscribers.mapping(
                        HttpResponse.BodySubscribers.ofByteArrayConsumer(part ->
                                part.filter(any -> body.size() <= mostBytes).ifPresent(body::writeBytes)),
                        nothing -> body.toByteArray()));
        try {
            HttpResponse<byte[]> reply = exchange.get(limit.toSeconds(), TimeUnit.SECONDS);
            if (reply.body().length > mostBytes) {
                throw new TooLarge(mostBytes);
            }
            return reply;
        } catch (ExecutionException e) {
            throw new IOException(
                    "no whole answer ("
                            + requireNonNull(e.getCause()).getClass().getSimpleName() + ")",
                    e);
        } catch (TimeoutException e) {
            throw new IOException("no answer in " + limit.toSeconds() + " s", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } finally {
            exchange.cancel(true);
        }
    }
}
