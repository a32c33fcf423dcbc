package yure.app.watch;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import yure.formats.Text;
import yure.formats.base.Json;
import yure.kernels.BadInputException;
import yure.kernels.Internal;

/** Tells a monitor, with no login, whether an earthquake would be mapped now: 200 if so, and 503 with the reasons if not. */
@Internal
public final class HealthAddress implements AutoCloseable {
    private static final String PATH = "/health";

    private final HttpServer http;
    private final ExecutorService threads = Executors.newFixedThreadPool(4);
    private final Watcher watcher;
    private final WpsClient server;

    /** The place is a port on loopback, or {@code address:port}. */
    public HealthAddress(String place, Watcher watcher, WpsClient server) throws IOException {
        this.watcher = watcher;
        this.server = server;
        try {
            http = HttpServer.create(parse(place), 0);
        } catch (BindException e) {
            throw new BadInputException("--health cannot listen on " + place + ": " + e.getMessage());
        }
        http.createContext("/", this::answer);
        http.setExecutor(threads);
        http.start();
    }

    private static InetSocketAddress parse(String place) {
        BadInputException wrong = new BadInputException(
                "--health is " + Text.quoted(place) + ", but must be a port such as 8081, or ADDRESS:PORT");
        try {
            URI uri = new URI("//" + (place.contains(":") ? place : "127.0.0.1:" + place));
            if (uri.getHost() == null
                    || uri.getPort() < 0
                    || uri.getPort() > 65535
                    || !uri.getPath().isEmpty()) {
                throw wrong;
            }
            InetSocketAddress address = new InetSocketAddress(uri.getHost(), uri.getPort());
            if (address.isUnresolved()) {
                throw wrong;
            }
            return address;
        } catch (URISyntaxException e) {
            throw wrong;
        }
    }

    public String url() {
        String host = http.getAddress().getHostString();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + http.getAddress().getPort() + PATH;
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (!exchange.getRequestURI().getPath().equals(PATH)) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            JsonObject state = state();
            byte[] body = Json.indented(state);
            boolean head = exchange.getRequestMethod().equals("HEAD");
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            exchange.sendResponseHeaders(state.get("ok").getAsBoolean() ? 200 : 503, head ? -1 : body.length);
            if (!head) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    private JsonObject state() throws IOException {
        List<String> problems = new ArrayList<>(watcher.problems());
        // Between earthquakes nothing else would find out.
        try {
            server.probe();
        } catch (IOException e) {
            problems.add("The server or its database does not answer: " + e.getMessage());
        }
        JsonObject state = new JsonObject();
        state.addProperty("ok", problems.isEmpty());
        state.addProperty(
                "feed_check_age_s",
                watcher.sinceChecked().map(Duration::toSeconds).orElse(null));
        state.addProperty("reports_waiting", watcher.waiting());
        state.add("problems", Json.array(problems.stream().map(JsonPrimitive::new)));
        return state;
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
    }
}
