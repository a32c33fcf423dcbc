package yure.app.host;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import yure.formats.Text;
import yure.kernels.BadInputException;

/** The other sites whose pages may read the host's answers. By default there are none. */
record CrossOrigin(List<String> origins) {
    /** From the text of YURE_CORS_ORIGINS. */
    static CrossOrigin of(String setting) {
        List<String> origins = Stream.of(setting.split(",", -1))
                .map(String::strip)
                .filter(origin -> !origin.isEmpty())
                .toList();
        for (String origin : origins) {
            if (!origin.matches("\\*|https?://[\\w.:\\[\\]-]+")) {
                throw new BadInputException("YURE_CORS_ORIGINS has " + Text.quoted(origin)
                        + ". Each origin must be * or like https://example.org:8443, with no path.");
            }
        }
        return new CrossOrigin(origins);
    }

    /** Marks the reply, and returns whether the request was a browser's question beforehand, which is then answered. */
    boolean handle(HttpExchange exchange, Reply reply) throws IOException {
        if (!origins.isEmpty()) {
            exchange.getResponseHeaders().add("Vary", "Origin");
        }
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        if (origin == null || origins.stream().noneMatch(one -> one.equals("*") || one.equalsIgnoreCase(origin))) {
            return false;
        }
        reply.header("Access-Control-Allow-Origin", origins.contains("*") ? "*" : origin);
        if (!exchange.getRequestMethod().equals("OPTIONS")) {
            return false;
        }
        reply.header("Access-Control-Allow-Headers", "Authorization,Content-Type");
        reply.send(200, "text/plain", "");
        return true;
    }
}
