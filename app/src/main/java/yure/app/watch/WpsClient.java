package yure.app.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import yure.formats.Xml;
import yure.geoserver.catalogue.Layer;
import yure.kernels.BadInputException;
import yure.kernels.shakemap.IntensityClass;

/** Gives reports to a process on either host, as a writer. */
public final class WpsClient {
    private final URI service;
    private final String authorization;

    /** The server ran the process, and it failed. Another report may fare better. */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }

    public WpsClient(URI base, String user, String password) {
        Http.requireWebAddress("--server", base);
        service = URI.create(base.toString().replaceFirst("/+$", "") + "/" + Layer.WORKSPACE + "/ows");
        authorization = "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    }

    /** Returns the summary. */
    JsonObject store(String process, List<Received> reports) throws IOException {
        StringBuilder inputs = new StringBuilder();
        for (Received report : reports) {
            inputs.append("<Input><o:Identifier>report</o:Identifier><Data><ComplexData encoding=\"base64\">")
                    .append(Base64.getEncoder().encodeToString(Files.readAllBytes(report.file())))
                    .append("</ComplexData></Data></Input>");
        }
        return write(process, inputs.toString());
    }

    JsonObject prune(IntensityClass below, int hours) throws IOException {
        String literal = "<Input><o:Identifier>%s</o:Identifier><Data><LiteralData>%s</LiteralData></Data></Input>";
        return write("PruneRuns", literal.formatted("below", below.label) + literal.formatted("older-than", hours));
    }

    private JsonObject write(String process, String inputs) throws IOException {
        String request = """
                <Execute service="WPS" version="1.0.0" xmlns="http://www.opengis.net/wps/1.0.0" xmlns:o="http://www.opengis.net/ows/1.1">
                <o:Identifier>hazard:%s</o:Identifier><DataInputs>
                %s
                <Input><o:Identifier>store</o:Identifier><Data><LiteralData>true</LiteralData></Data></Input>
                </DataInputs><ResponseForm><RawDataOutput><o:Identifier>summary</o:Identifier></RawDataOutput></ResponseForm></Execute>
                """.formatted(process, inputs);
        return summary(
                HttpRequest.newBuilder(service)
                        .header("Authorization", authorization)
                        .header("Content-Type", "text/xml")
                        .POST(HttpRequest.BodyPublishers.ofString(request)),
                Duration.ofMinutes(10));
    }

    /** With no login. The name must be a run's. */
    JsonObject impact(String run) throws IOException {
        return summary(anonymous("Impact", "&DataInputs=run=" + run), Duration.ofSeconds(30));
    }

    /** Fails unless the server can read its database. */
    void probe() throws IOException {
        summary(anonymous("DataStatus", ""), Duration.ofSeconds(5));
    }

    private HttpRequest.Builder anonymous(String process, String inputs) {
        return HttpRequest.newBuilder(
                URI.create(service + "?service=WPS&version=1.0.0&request=Execute&identifier=hazard:" + process
                        + "&RawDataOutput=summary=" + inputs));
    }

    private static JsonObject summary(HttpRequest.Builder request, Duration limit) throws IOException {
        HttpResponse<byte[]> reply = Http.send(request, limit, Inlet.MOST_BYTES);
        String body = new String(reply.body(), UTF_8);
        if (reply.statusCode() != 200) {
            throw new IOException(
                    reply.statusCode() == 401 ? "the user or password is wrong" : "HTTP " + reply.statusCode());
        }
        try {
            if (body.startsWith("{")) {
                return JsonParser.parseString(body).getAsJsonObject();
            }
            throw new Refusal(Xml.text(Xml.parse(reply.body()), "ExceptionText").replaceAll("\\s+", " "));
        } catch (JsonParseException | BadInputException e) {
            throw new IOException("the reply is not one of WPS", e);
        }
    }
}
