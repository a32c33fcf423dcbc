package yure.app.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The answer to one request. */
final class Reply {
    static final String XML = "text/xml; charset=UTF-8";

    private final HttpExchange exchange;
    private boolean begun;
    private @Nullable GZIPOutputStream compressed;

    Reply(HttpExchange exchange) {
        this.exchange = exchange;
    }

    void header(String name, String value) {
        exchange.getResponseHeaders().set(name, value);
    }

    /** Sends the headers and returns the body, whose length need not be known. */
    OutputStream begin(int status) throws IOException {
        begun = true;
        header("X-Content-Type-Options", "nosniff");
        exchange.getResponseHeaders().add("Vary", "Accept-Encoding");
        String type = Objects.requireNonNullElse(exchange.getResponseHeaders().getFirst("Content-Type"), "");
        String accepted =
                Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Accept-Encoding"), "");
        boolean compressing = status == 200
                && !exchange.getRequestMethod().equals("HEAD")
                && type.matches("text/.*|application/[^;]*(json|xml|gml|sqlite3).*")
                && accepted.matches("(?i).*\\bgzip\\b(?! *; *q=0(\\.0*)? *(,|$)).*");
        if (compressing) {
            header("Content-Encoding", "gzip");
        }
        exchange.sendResponseHeaders(status, 0);
        if (!compressing) {
            return exchange.getResponseBody();
        }
        compressed = new GZIPOutputStream(exchange.getResponseBody(), 1 << 16);
        return compressed;
    }

    /** Ends an answer that is whole. */
    void finish() throws IOException {
        if (compressed != null) {
            compressed.close();
        }
        exchange.close();
    }

    boolean hasBegun() {
        return begun;
    }

    void send(int status, String mediaType, String body) throws IOException {
        header("Content-Type", mediaType);
        OutputStream out = begin(status);
        out.write(body.getBytes(UTF_8));
        // A refusal must not wait for the rest of the request.
        out.flush();
    }

    void exception(int status, String message) throws IOException {
        send(status, XML, WpsXml.PROLOG + WpsXml.exceptionReport(message));
    }
}
