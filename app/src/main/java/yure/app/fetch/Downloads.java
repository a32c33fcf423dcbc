package yure.app.fetch;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import yure.formats.Document;
import yure.formats.Text;
import yure.formats.base.Archives;
import yure.formats.base.Json;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.store.DataSet;

/** Where each kind of data is published: the bundled {@code downloads.json}, and the user's own file over it. */
@Internal
public final class Downloads {
    public static final String FILE = "downloads.json";

    private static final Pattern SERIES = Pattern.compile("([^{}]*)\\{([^{}]+)}([^{}]*)");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,6})\\.\\.(\\d{1,6}|now)");
    private static final int MOST_FILES = 5000;

    /** One kind of data. The page is where a person would get it. */
    public record Entry(String page, double megabytes, List<Item> files) {}

    /**
     * One file.
     *
     * @param addresses tried in turn, as long as it is absent
     * @param sha256 of the file that is expected, or ""
     * @param mayBeAbsent as a year that is not yet published is
     * @param own whether the user's file names it
     */
    public record Item(List<URI> addresses, String sha256, boolean mayBeAbsent, boolean own) {
        public URI address() {
            return addresses.get(0);
        }

        /** As a person would know it. */
        public String name() {
            String query = address().getQuery();
            return address().getPath().replaceFirst(".*/", "") + (query == null ? "" : "?" + query);
        }
    }

    private final Map<String, Entry> byName = new LinkedHashMap<>();

    /** A kind that the user's file names has only that file's addresses. */
    public Downloads(Optional<Path> own) {
        read(Document.bundled("data/" + FILE), false);
        own.ifPresent(file -> read(Document.of(file), true));
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    public Entry of(DataSet set) {
        return requireNonNull(byName.get(Names.of(set)));
    }

    private void read(Document document, boolean own) {
        Archives.forEachFile(document, (file, content) -> {
            String text = Text.readAll(file, content);
            byName.putAll(BadInputException.at(file, () -> entries(Json.parseTyped(text), own)));
        });
    }

    private Map<String, Entry> entries(Json root, boolean own) {
        if (own) {
            root.only(names().toArray(String[]::new));
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (String name : root.keys()) {
            Json entry = root.get(name).only("page", "megabytes", "files");
            Entry before = byName.getOrDefault(name, new Entry("", 0, List.of()));
            entries.put(
                    name,
                    new Entry(
                            entry.get("page").isMissing()
                                    ? before.page
                                    : entry.get("page").line(),
                            entry.get("megabytes").numberOr(before.megabytes),
                            entry.get("files").items(1).stream()
                                    .flatMap(file -> items(file, own))
                                    .toList()));
        }
        return entries;
    }

    private static Stream<Item> items(Json file, boolean own) {
        file.only("url", "or", "sha256", "may_be_absent");
        String sha256 = file.get("sha256").text().toLowerCase(Locale.ROOT);
        if (!sha256.matches("|\\p{XDigit}{64}")) {
            throw new BadInputException(file.path() + ".sha256 must have 64 hexadecimal digits");
        }
        return BadInputException.at(
                file.path(),
                () -> expanded(file.get("url").text()).stream()
                        .map(url -> new Item(
                                Stream.concat(
                                                Stream.of(url),
                                                Stream.of(file.get("or").text()).filter(other -> !other.isEmpty()))
                                        .map(Mirror::webAddress)
                                        .toList(),
                                sha256,
                                file.get("may_be_absent").flagOr(false),
                                own))
                        .toList()
                        .stream());
    }

    /** One pair of braces may hold a list of words and ranges, as {01..47} or {1919,1983..now}. */
    static List<String> expanded(String url) {
        Matcher series = SERIES.matcher(url);
        if (!series.matches()) {
            return List.of(url);
        }
        List<String> urls = new ArrayList<>();
        for (String word : series.group(2).split(",", -1)) {
            Matcher range = RANGE.matcher(word);
            if (!range.matches()) {
                urls.add(series.group(1) + word + series.group(3));
                continue;
            }
            int last = range.group(2).equals("now")
                    ? Year.now(ZoneOffset.UTC).getValue()
                    : Integer.parseInt(range.group(2));
            for (int number = Integer.parseInt(range.group(1)); number <= last; number++) {
                BadInputException.requireWithin("the number of files", urls.size() + 1, 1, MOST_FILES);
                String digits = Integer.toString(number);
                urls.add(series.group(1)
                        + "0".repeat(Math.max(0, range.group(1).length() - digits.length()))
                        + digits
                        + series.group(3));
            }
        }
        return urls;
    }
}
