package yure.app.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import yure.formats.Document;
import yure.formats.Text;
import yure.formats.base.Json;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.geometry.DeepPoint;

/** An earthquake's stations and fault, from the ShakeMap products in the USGS's catalogue. */
@Internal
public final class ComCat {
    private static final String QUERY = "https://earthquake.usgs.gov/fdsnws/event/1/query?eventid=%s&format=geojson";
    private static final int MOST_BYTES = 64 << 20;

    private final Web web;
    private final Consumer<String> notes;

    public ComCat(Web web, Consumer<String> notes) {
        this.web = web;
        this.notes = notes;
    }

    /** Returns the inputs event and stations of {@code hazard:ShakeMap}. */
    public Map<String, List<Document>> inputs(String id) throws IOException {
        if (!id.matches("\\w{1,80}")) {
            throw new BadInputException(
                    "--usgs is " + Text.quoted(id) + ", but must be an event's id, such as us6000m0xl");
        }
        Json event = json(id, web.bytes(URI.create(QUERY.formatted(id)), MOST_BYTES));
        Json about = event.get("properties");
        if (!("," + event.get("id").text() + "," + about.get("ids").text() + ",")
                .toLowerCase(Locale.ROOT)
                .contains("," + id.toLowerCase(Locale.ROOT) + ",")) {
            throw new IOException("ComCat's reply is not of the earthquake " + id);
        }
        List<Json> products = about.get("products").get("shakemap").itemsIfAny().stream()
                .filter(product -> !product.get("status").text().equalsIgnoreCase("DELETE"))
                .sorted(Comparator.comparingDouble(
                        product -> -product.get("preferredWeight").numberOr(0)))
                .toList();
        // The preferred product may have only people's reports, and another the instruments.
        for (Json product : products) {
            Optional<Document> stations = content(product, "download/stationlist.json");
            if (stations.isPresent() && hasInstruments(stations.get())) {
                notes.accept("From the USGS's ShakeMap " + product.get("source").line() + " "
                        + product.get("code").line() + " of "
                        + about.get("title").line());
                return Map.of("event", source(event, product, products), "stations", List.of(stations.get()));
            }
        }
        throw new BadInputException("ComCat has no ShakeMap of " + id
                + " with instrumental stations. For a map without any, give --lon, --lat, --depth and --mw");
    }

    /** The product's own rupture, or another's, or else the catalogue's hypocentre with any fault in ShakeMap 3's form. */
    private List<Document> source(Json event, Json chosen, List<Json> products) throws IOException {
        for (Json product : Stream.concat(Stream.of(chosen), products.stream()).toList()) {
            Optional<Document> rupture = content(product, "download/rupture.json");
            if (rupture.isPresent()) {
                return List.of(rupture.get());
            }
        }
        Json about = event.get("properties");
        if (!about.get("magType").text().toLowerCase(Locale.ROOT).startsWith("mw")) {
            notes.accept("warning: ComCat's magnitude is "
                    + Text.quoted(about.get("magType").text()) + ", and is taken as Mw. Give --mw if you know better.");
        }
        DeepPoint hypocentre = event.get("geometry").get("coordinates").deepPoint();
        List<Document> files = new ArrayList<>(List.of(Document.of(
                "event.xml",
                "<earthquake lat=\"%s\" lon=\"%s\" depth=\"%s\" mag=\"%s\" time=\"%s\" locstring=\"%s\"/>"
                        .formatted(
                                hypocentre.position().latDeg(),
                                hypocentre.position().lonDeg(),
                                hypocentre.depthKm(),
                                about.get("mag").number(),
                                Instant.ofEpochSecond((long) (about.get("time").number() / 1000)),
                                Text.xml(about.get("place").line()))
                        .getBytes(UTF_8))));
        Optional<String> fault = chosen.get("contents").keys().stream()
                .filter(name -> name.endsWith("_fault.txt"))
                .findFirst();
        if (fault.isPresent()) {
            content(chosen, fault.get()).ifPresent(files::add);
        } else {
            notes.accept("warning: ComCat has no fault for it, so distances are to the hypocentre.");
        }
        return files;
    }

    private Optional<Document> content(Json product, String name) throws IOException {
        Json url = product.get("contents").get(name).get("url");
        if (url.isMissing()) {
            return Optional.empty();
        }
        URI address = Mirror.webAddress(url.text());
        if (!("." + address.getHost()).endsWith(".usgs.gov")
                && web.mirror.server().isEmpty()) {
            throw new IOException(
                    "ComCat names " + Text.quoted(url.text()) + ", which is not the USGS's, and is not fetched");
        }
        return Optional.of(Document.of(name.replaceFirst(".*/", ""), web.bytes(address, MOST_BYTES)));
    }

    private static boolean hasInstruments(Document stations) {
        return json(stations.name(), stations.bytes()).get("features").itemsIfAny().stream()
                .map(feature -> feature.get("properties"))
                .anyMatch(one -> !one.get("station_type").text().equals("macroseismic")
                        && !one.get("network").text().matches("(?i)dyfi|ciim|intensity|mmi"));
    }

    private static Json json(String name, byte[] content) {
        return BadInputException.at(name, () -> Json.parse(new String(content, UTF_8)));
    }
}
