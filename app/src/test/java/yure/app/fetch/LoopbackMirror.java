package yure.app.fetch;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import yure.formats.Text;

/** A mirror on loopback, with tags and ranges, that can be told to fail as real servers do. */
public final class LoopbackMirror implements AutoCloseable {
    /** What to do instead of answering a request properly. */
    public interface Fault {
        void answer(HttpExchange exchange, byte[] content) throws IOException, InterruptedException;
    }

    /** By host, path and query. */
    public final Map<String, byte[]> files = new ConcurrentHashMap<>();

    /** Each is used once, in turn. */
    public final Queue<Fault> faults = new LinkedBlockingQueue<>();

    /** Each as its method, path, range and status. */
    public final List<String> requests = new CopyOnWriteArrayList<>();

    public final List<String> proxyLogins = new CopyOnWriteArrayList<>();
    public volatile boolean tags = true;
    public volatile boolean ranges = true;

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    public LoopbackMirror() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 10);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try {
                answer(exchange);
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
            exchange.close();
        });
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange) throws IOException, InterruptedException {
        URI address = exchange.getRequestURI();
        String path = address.getPath().substring(1) + (address.getQuery() == null ? "" : "?" + address.getQuery());
        byte[] content = files.get(path);
        Optional.ofNullable(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))
                .ifPresent(proxyLogins::add);
        String range = Objects.toString(exchange.getRequestHeaders().getFirst("Range"), "");
        String tag = "\"" + Arrays.hashCode(content) + "\"";
        if (tags) {
            exchange.getResponseHeaders().set("ETag", tag);
        }
        String ifRange = exchange.getRequestHeaders().getFirst("If-Range");
        Fault fault = faults.poll();
        int status = content == null
                ? 404
                : tags && tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match"))
                        ? 304
                        : ranges && !range.isEmpty() && (ifRange == null || ifRange.equals(tag)) ? 206 : 200;
        requests.add((exchange.getRequestMethod() + " " + path + " " + range).strip() + " "
                + (fault == null ? status : "fault"));
        if (fault != null) {
            fault.answer(exchange, content);
        } else if (status >= 300 || exchange.getRequestMethod().equals("HEAD")) {
            if (status == 200) {
                exchange.getResponseHeaders().set("Content-Length", Integer.toString(content.length));
            }
            exchange.sendResponseHeaders(status, -1);
        } else {
            int from = status == 206 ? Integer.parseInt(range.replaceAll("\\D", "")) : 0;
            exchange.getResponseHeaders()
                    .set("Content-Range", "bytes " + from + "-" + (content.length - 1) + "/" + content.length);
            exchange.sendResponseHeaders(status, content.length - from);
            exchange.getResponseBody().write(content, from, content.length - from);
        }
    }

    /** Sends so many bytes, waits, and hangs up. */
    public static Fault stopAfter(int bytes, Duration wait) {
        return (exchange, content) -> {
            exchange.sendResponseHeaders(200, content.length);
            exchange.getResponseBody().write(content, 0, bytes);
            exchange.getResponseBody().flush();
            Thread.sleep(wait.toMillis());
            throw new IOException("hung up");
        };
    }

    public static Fault status(int status, String header, String value) {
        return (exchange, content) -> {
            exchange.getResponseHeaders().set(header, value);
            exchange.sendResponseHeaders(status, -1);
        };
    }

    /** Names and contents by turns. Text is stored as Shift_JIS, as the publishers have it. */
    public static byte[] zip(Object... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < entries.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) entries[i]));
                zip.write(
                        entries[i + 1] instanceof String text
                                ? text.getBytes(Text.WINDOWS_JAPANESE)
                                : (byte[]) entries[i + 1]);
            }
        }
        return bytes.toByteArray();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
