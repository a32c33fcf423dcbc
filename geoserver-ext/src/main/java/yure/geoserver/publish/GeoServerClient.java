package yure.geoserver.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import yure.kernels.BadInputException;

/** HTTP to one GeoServer, as its administrator or, with no user, as anyone. */
final class GeoServerClient {
    private static final int MOST_QUOTED = 400;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String base;
    private final String authorization;

    GeoServerClient(URI base, String user, String password) {
        if (!String.valueOf(base.getScheme()).matches("https?")
                || base.getHost() == null
                || base.getUserInfo() != null) {
            throw new BadInputException(
                    "the GeoServer address must look like http://localhost:8080/geoserver, with no login in it");
        }
        this.base = base.toString().replaceFirst("/+$", "");
        authorization = user.isEmpty()
                ? ""
                : "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    }

    boolean exists(String path) {
        HttpResponse<String> response = exchange("GET", path + ".json?quietOnNotFound=true", "text/plain", "");
        if (response.statusCode() != 404) {
            body(response);
        }
        return response.statusCode() != 404;
    }

    String get(String path) {
        return send("GET", path, "text/plain", "");
    }

    /** Whatever the status. */
    HttpResponse<String> ask(String path) {
        return exchange("GET", path, "text/plain", "");
    }

    String mediaType(String path) {
        return ask(path).headers().firstValue("Content-Type").orElse("");
    }

    void json(String method, String path, Map<String, ?> body) {
        send(method, path, "application/json", new Gson().toJson(body));
    }

    /** Creates the named member of a collection, or updates it if it is there. */
    void put(String collection, String name, Map<String, ?> body) {
        boolean exists = exists(collection + "/" + name);
        json(exists ? "PUT" : "POST", exists ? collection + "/" + name : collection, body);
    }

    String send(String method, String path, String mediaType, String body) {
        return body(exchange(method, path, mediaType, body));
    }

    private HttpResponse<String> exchange(String method, String path, String mediaType, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path))
                .timeout(Duration.ofMinutes(2))
                .header("Content-Type", mediaType)
                .method(
                        method,
                        body.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(body));
        if (!authorization.isEmpty()) {
            request.header("Authorization", authorization);
        }
        try {
            return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new PublishException(
                    "GeoServer does not answer at " + base + " (" + e.getClass().getSimpleName() + ")");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new PublishException("Publishing was interrupted");
        }
    }

    private static String body(HttpResponse<String> response) {
        int status = response.statusCode();
        if (status == 401) {
            throw new PublishException("GeoServer refused the administrator's name or password");
        }
        if (status / 100 != 2) {
            throw new PublishException(response.request().method() + " "
                    + response.uri().getPath() + " gave HTTP " + status + ": " + excerpt(response.body()));
        }
        return response.body();
    }

    /** The words of a reply, without markup. */
    static String excerpt(String reply) {
        String words = reply.replaceAll("<[^>]*>", " ")
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
        return words.substring(0, Math.min(words.length(), MOST_QUOTED));
    }
}
