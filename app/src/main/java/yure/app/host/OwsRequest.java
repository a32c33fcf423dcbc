package yure.app.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import yure.formats.Text;
import yure.kernels.BadInputException;

/** An OGC request: key-value pairs from the query or a form, and perhaps an XML body. */
final class OwsRequest {
    /** Room for the national AVS30 grid, zipped and in base64. */
    private static final int MOST_BYTES = 128 << 20;

    /** Keys are in upper case, and may repeat. */
    final List<Map.Entry<String, String>> pairs = new ArrayList<>();

    /** Empty unless XML was posted. */
    final byte[] body;

    final Optional<Element> xml;

    /** This service's address as the client knows it. */
    final String serviceUrl;

    final String authorization;
    private final String lastPathPart;

    private OwsRequest(HttpExchange exchange, byte[] posted, String fallbackUrl) {
        addPairs(Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
        // Clients label XML as a form when they are not told otherwise, so the content decides.
        boolean isXml = new String(posted, 0, Math.min(posted.length, 256), UTF_8).contains("<");
        if (!isXml) {
            addPairs(new String(posted, UTF_8));
        }
        body = isXml ? posted : new byte[0];
        xml = isXml ? Optional.of(parse(posted)) : Optional.empty();
        String host = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
        serviceUrl = host.matches("[\\w.:\\[\\]-]{1,260}") ? "http://" + host + LocalHost.SERVICE_PATH : fallbackUrl;
        authorization = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Authorization"), "");
        lastPathPart = new File(exchange.getRequestURI().getPath()).getName();
    }

    static OwsRequest read(HttpExchange exchange, String fallbackUrl) throws IOException {
        byte[] posted = exchange.getRequestBody().readNBytes(MOST_BYTES + 1);
        if (posted.length > MOST_BYTES) {
            throw new BadInputException("The request is larger than 128 MiB");
        }
        return new OwsRequest(exchange, posted, fallbackUrl);
    }

    private void addPairs(String query) {
        for (String pair : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            try {
                if (!pair.isEmpty()) {
                    pairs.add(Map.entry(
                            URLDecoder.decode(parts[0], UTF_8).toUpperCase(Locale.ROOT),
                            parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8)));
                }
            } catch (IllegalArgumentException e) {
                throw new BadInputException(
                        "The parameter " + Text.quoted(parts[0]) + " is not properly percent-encoded");
            }
        }
    }

    private static Element parse(byte[] posted) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "100");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(posted)).getDocumentElement();
        } catch (SAXException | IOException e) {
            throw new BadInputException("The request is not acceptable XML: " + e.getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The first value of a key, or "". */
    String get(String key) {
        return pairs.stream()
                .filter(pair -> pair.getKey().equals(key))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    /** In upper case. */
    String service() {
        String named = xml.map(root -> root.getAttribute("service"))
                .filter(name -> !name.isEmpty())
                .orElse(get("SERVICE"));
        return (named.isEmpty() ? lastPathPart : named).toUpperCase(Locale.ROOT);
    }

    /** In lower case. */
    String operation() {
        return xml.map(Element::getLocalName).orElse(get("REQUEST")).toLowerCase(Locale.ROOT);
    }
}
