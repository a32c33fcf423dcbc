package yure.formats.messages;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import yure.formats.messages.SourceTexts.Found;
import yure.formats.messages.Template.Kind;

/** Holds the catalogue to the main sources of every module, and to the codes that were released. */
class CatalogueTest {
    private static final Path ROOT = Path.of("..");
    private static final Path LISTS = Path.of("src/test/messages");
    private static final List<String> MODULES =
            List.of("kernels", "formats", "store", "wps-processes", "geoserver-ext", "app");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)[#*@+]?}");
    private static final Pattern NUMBER =
            Pattern.compile("%[-+,.\\d]*[df] .*|[^+]*\\.size\\(\\)|(Math\\.round|Csv\\.number)\\([^+]*");
    private static final Pattern FILLER = Pattern.compile("a|an|the|of|is|are|it|its|to|in|for|and|has|be|s|");

    @Test
    void everyMessageInTheSourcesHasAnEntry() throws IOException {
        Set<String> known = new HashSet<>(Files.readAllLines(LISTS.resolve("not-messages.txt")));
        Messages.templates()
                .forEach(one -> known.add(PLACEHOLDER.matcher(one.english()).replaceAll("{$1}")));
        List<Path> sources = new ArrayList<>();
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/main/java"))) {
                files.filter(file -> file.toString().endsWith(".java"))
                        .filter(file -> !known.contains(file.getFileName().toString()))
                        .sorted()
                        .forEach(sources::add);
            }
        }
        List<Found> found = SourceTexts.in(sources);
        assertThat(found).extracting(Found::template).contains("{0} must be {1} to {2}, but is {3}");
        String missing = found.stream()
                .filter(one -> !known.contains(one.template()))
                .map(CatalogueTest::entry)
                .collect(Collectors.joining());
        Files.writeString(Path.of("target/missing-messages.tsv"), missing);
        assertThat(missing)
                .withFailMessage(
                        "Add these, also in formats/target/missing-messages.tsv, to data/messages with their Japanese. "
                                + "Text that nobody is shown goes in formats/%s/not-messages.txt.%n%s",
                        LISTS, missing)
                .isEmpty();
    }

    /** A comment with what each placeholder holds, then the line, which lacks only its Japanese. */
    private static String entry(Found found) {
        String file = found.file().getFileName().toString();
        String subject = file.replaceFirst("(Process|Inputs|Command|Files?)?\\.java$", "")
                .replaceAll("(?<=.)(?=[A-Z])", "-");
        String words = Stream.of(PLACEHOLDER
                        .matcher(found.template())
                        .replaceAll("")
                        .toLowerCase(Locale.ROOT)
                        .split("[^a-z0-9]+"))
                .filter(FILLER.asMatchPredicate().negate())
                .limit(4)
                .collect(Collectors.joining("-"));
        String english = PLACEHOLDER.matcher(found.template()).replaceAll(place -> {
            String value = found.values().get(Integer.parseInt(place.group(1)));
            return NUMBER.matcher(value).matches() ? "{$1#}" : value.startsWith("Names.some(") ? "{$1+}" : "{$1}";
        });
        return "# " + file + " " + String.join(" | ", found.values()).replaceAll("\\s+", " ") + "\n"
                + subject.toLowerCase(Locale.ROOT) + "." + words + "\t" + english + "\t\n";
    }

    @Test
    void bothLanguagesHaveTheSamePlaceholders() {
        assertThat(Messages.templates())
                .filteredOn(one -> !placeholders(one.english()).equals(placeholders(one.japanese()))
                        || placeholders(one.english()).size() != one.kinds().size()
                        || Pattern.compile("\\{\\d[^}]}")
                                .matcher(one.japanese())
                                .find())
                .extracting(Template::code)
                .as("English counts up from {0}, and Japanese has each once, with no mark")
                .isEmpty();
    }

    private static List<String> placeholders(String template) {
        return PLACEHOLDER
                .matcher(template)
                .results()
                .map(one -> one.group(1))
                .sorted()
                .toList();
    }

    @Test
    void theJapaneseHasEveryFigureOfTheEnglish() {
        Pattern figure = Pattern.compile("(?<![A-Z\\d])\\d+(\\.\\d+)?");
        assertThat(Messages.templates())
                .filteredOn(
                        one -> figure.matcher(String.join(" ", one.literals()).replace("4 million", "400"))
                                .results()
                                .map(MatchResult::group)
                                .anyMatch(number -> !one.japanese().contains(number)))
                .extracting(Template::code)
                .isEmpty();
    }

    /** Otherwise another entry hides it, or takes its values for something else. */
    @Test
    void everyEntryIsFoundFromItsOwnText() {
        List<String> wrong = new ArrayList<>();
        for (Template one : Messages.templates()) {
            List<String> values = IntStream.range(0, one.kinds().size())
                    .mapToObj(i -> one.kinds().get(i) == Kind.NUMBER ? "70" + i : "値" + i)
                    .toList();
            String english = PLACEHOLDER
                    .matcher(one.english())
                    .replaceAll(place -> values.get(Integer.parseInt(place.group(1))));
            String japanese = Messages.japanese(english);
            if (!one.isBare() && !one.isWord() && !japanese.equals(one.filled(values))) {
                wrong.add(one.code() + " gives " + japanese + "\n");
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void codesAreDistinctAndStay() throws IOException {
        List<String> codes = Messages.templates().stream().map(Template::code).toList();
        Set<String> present = new HashSet<>();
        assertThat(codes.stream().filter(code -> !present.add(code)))
                .as("repeated codes")
                .isEmpty();
        assertThat(codes)
                .filteredOn(Pattern.compile("[a-z0-9-]+\\.[a-z0-9-]+")
                        .asMatchPredicate()
                        .negate())
                .isEmpty();
        Path list = LISTS.resolve("codes.txt");
        Set<String> released = Set.copyOf(Files.readAllLines(list));
        assertThat(released.stream().filter(code -> !present.contains(code)))
                .as("released codes that are gone")
                .isEmpty();
        if (System.getProperty("yure.update") != null) {
            Files.write(
                    list,
                    codes.stream().filter(code -> !released.contains(code)).toList(),
                    APPEND);
        }
    }

    @Test
    void everyFileOfTheCatalogueIsRead() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("data/messages"))) {
            assertThat(files.map(file -> file.getFileName().toString().replace(".tsv", "")))
                    .containsExactlyInAnyOrderElementsOf(Messages.SUBJECTS);
        }
    }

    @Test
    void everySourceOfTheStarterModelHasAJapaneseName() throws IOException {
        List<String> names = Pattern.compile("\"name\":\"([^\"]+)\"")
                .matcher(Files.readString(ROOT.resolve("data/starter-sources.json")))
                .results()
                .map(name -> Messages.japanese(name.group(1)))
                .toList();
        assertThat(names)
                .hasSizeGreaterThan(400)
                .noneMatch(Pattern.compile("[a-z]{3}").asPredicate());
    }
}
