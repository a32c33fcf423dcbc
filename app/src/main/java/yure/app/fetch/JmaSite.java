package yure.app.fetch;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import yure.app.watch.Http;
import yure.formats.Document;
import yure.formats.JmaReport;
import yure.formats.Text;
import yure.formats.read.jma.JmaFeed;
import yure.kernels.BadInputException;
import yure.kernels.Internal;

/** An earthquake's newest report with stations, and any revised hypocentre, from those that JMA still lists. */
@Internal
public final class JmaSite {
    public static final String LATEST = "latest";

    /** The web site lists a month, in a layout that is not documented. The feeds list ten minutes and a week. */
    private static final URI LIST = URI.create("https://www.jma.go.jp/bosai/quake/data/list.json");

    private static final List<URI> FEEDS = Stream.of("eqvol.xml", "eqvol_l.xml")
            .map(URI.create("https://www.data.jma.go.jp/developer/xml/feed/")::resolve)
            .toList();

    private static final int MOST_BYTES = 32 << 20;

    /** A feed does not say which earthquake a report is of, so they are read in turn. */
    private static final int MOST_READ = 60;

    /** The web site's files are named by when they were issued, and by their earthquake. */
    private static final Pattern NAMED = Pattern.compile(".*/(\\d{14})_(\\d{14})_[^/]*");

    private record Got(Document document, JmaReport report) {}

    private final Web web;
    private final Consumer<String> notes;
    private final Map<URI, Got> read = new LinkedHashMap<>();

    public JmaSite(Web web, Consumer<String> notes) {
        this.web = web;
        this.notes = notes;
    }

    /** Returns the input report of {@code hazard:ShakeMap}. */
    public List<Document> reports(String wanted) throws IOException {
        if (!wanted.matches(LATEST + "|\\d{14}")) {
            throw new BadInputException("--jma is " + Text.quoted(wanted)
                    + ", but must be latest or an event's id, such as 20240101161010");
        }
        List<URI> links = links();
        List<String> events = wanted.equals(LATEST) ? events(links) : List.of(wanted);
        for (String event : events) {
            List<Got> own = new ArrayList<>();
            for (URI link : links) {
                if (eventOf(link).equals(event)) {
                    own.add(get(link));
                }
            }
            own.removeIf(one -> one.report.drill());
            Optional<Got> last =
                    newest(own, report -> report.hasIntensities() || report.kind() == JmaReport.Kind.CANCELLATION);
            if (last.isPresent() && last.get().report.hasIntensities()) {
                JmaReport report = last.get().report;
                notes.accept("JMA's event " + event + " " + report.area() + ", report of " + report.issued());
                return Stream.concat(last.stream(), newest(own, JmaReport::revises).stream())
                        .map(Got::document)
                        .toList();
            }
            if (last.isPresent() && !wanted.equals(LATEST)) {
                throw new BadInputException("JMA has cancelled the earthquake " + event);
            }
        }
        throw new BadInputException("JMA lists no report with stations for " + wanted
                + ". For an older earthquake, give its file as --report");
    }

    private static Optional<Got> newest(List<Got> reports, Predicate<JmaReport> wanted) {
        return reports.stream()
                .filter(one -> wanted.test(one.report))
                .max(Comparator.comparing(one -> one.report.issued()));
    }

    /** The newest earthquake first. An id is its time of origin, so a late report of an old one does not count as new. */
    private List<String> events(List<URI> links) throws IOException {
        Set<String> events = new TreeSet<>(Comparator.reverseOrder());
        for (URI link : links) {
            events.add(eventOf(link));
        }
        events.remove("");
        return List.copyOf(events);
    }

    private String eventOf(URI link) throws IOException {
        Matcher named = NAMED.matcher(link.getPath());
        if (named.matches()) {
            return named.group(2);
        }
        return read.containsKey(link) || read.size() < MOST_READ
                ? get(link).report.eventId()
                : "";
    }

    private Got get(URI link) throws IOException {
        Got got = read.get(link);
        if (got == null) {
            Document document = Document.of(link.getPath().replaceFirst(".*/", ""), web.bytes(link, MOST_BYTES));
            got = new Got(document, JmaReport.read(document, Optional.empty(), warning -> {}));
            read.put(link, got);
        }
        return got;
    }

    /** The newest first. */
    private List<URI> links() throws IOException {
        try {
            return links(LIST);
        } catch (IOException | BadInputException first) {
            notes.accept("warning: " + first.getMessage() + ". JMA's feed is asked instead.");
            Set<URI> links = new LinkedHashSet<>(links(FEEDS.get(0)));
            try {
                links.addAll(links(FEEDS.get(1)));
            } catch (IOException e) {
                notes.accept("warning: " + e.getMessage() + ". Only the last minutes' reports are known.");
            }
            return List.copyOf(links);
        }
    }

    private List<URI> links(URI list) throws IOException {
        byte[] content = web.bytes(list, MOST_BYTES);
        return BadInputException.at(list.toString(), () -> JmaFeed.links(content)).stream()
                .flatMap(link ->
                        Http.onSameServer(list, link)
                                .or(() -> Http.onSameServer(web.mirror.route(list), link))
                                .stream())
                .toList();
    }
}
