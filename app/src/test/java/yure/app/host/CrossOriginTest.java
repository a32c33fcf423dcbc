package yure.app.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossOriginTest {
    @ParameterizedTest
    @CsvSource({
        "'https://a.example, https://b.example', GET, https://b.example, served",
        "https://b.example, OPTIONS, https://b.example, ''",
        "https://b.example.org, GET, '', served",
        "*, GET, *, served"
    })
    void onlyAListedSiteMayRead(String setting, String method, String allowed, String body)
            throws IOException, InterruptedException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 1);
        server.createContext("/", exchange -> {
            Reply reply = new Reply(exchange);
            if (!CrossOrigin.of(setting).handle(exchange, reply)) {
                reply.send(200, "text/plain", "served");
            }
            reply.finish();
        });
        server.start();
        try {
            HttpResponse<String> reply = HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(URI.create("http://127.0.0.1:"
                                            + server.getAddress().getPort()))
                                    .header("Origin", "https://b.example")
                                    .method(method, HttpRequest.BodyPublishers.noBody())
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());
            assertThat(reply.headers().firstValue("Access-Control-Allow-Origin").orElse(""))
                    .isEqualTo(allowed);
            assertThat(reply.body()).isEqualTo(body);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void anOriginWithAPathIsRefused() {
        assertThatThrownBy(() -> CrossOrigin.of("https://a.example/map")).hasMessageContaining("YURE_CORS_ORIGINS");
    }
}
