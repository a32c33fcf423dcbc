package yure.processes.extremes;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import yure.formats.CatalogueFiles;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.Progress;
import yure.kernels.source.Quake;
import yure.kernels.source.QuakeCatalogue;
import yure.processes.Host;
import yure.processes.base.Input;
import yure.processes.base.Inputs;
import yure.store.ImportedCatalogue;

/** The inputs that give a catalogue of earthquakes and its period. */
@Internal
public final class CatalogueInputs {
    static final Input YEARS = Input.literal(
            "catalogue-years",
            "How many years the catalogue covers, K. Default: its calendar years, from the first to the last.");

    private static final Input FROM =
            Input.literal("catalogue-from", "The first year of the catalogue to use. Default: its first.");
    private static final Input TO =
            Input.literal("catalogue-to", "The last year of the catalogue to use. Default: its last.");
    private static final Input FILES = Input.file(
                    "catalogue",
                    "Past earthquakes: JMA's 96-byte hypocentre records, JMA's intensity-database CSV, ComCat CSV, or a table of "
                            + "time,lon,lat,depth,magnitude; plain, gzipped or zipped. Default: the imported catalogue.",
                    "text/csv",
                    "text/plain",
                    "application/gzip",
                    "application/zip")
            .repeatable()
            .orImported();

    public static final List<Input> DECLARED = List.of(FILES, FROM, TO, YEARS);

    /** With so many earthquakes a year, a year with none is a gap in the files. */
    private static final double DENSE_PER_YEAR = 8;

    private CatalogueInputs() {}

    public static boolean isGiven(Inputs inputs) {
        return !inputs.files(FILES).isEmpty();
    }

    /** The years of the imported catalogue, in order. */
    public static List<Integer> importedYears(Host host) {
        return host.database()
                .map(database -> new ImportedCatalogue(database).years())
                .orElse(List.of());
    }

    public static void refuseWithoutFiles(Inputs inputs, boolean takesYears) {
        inputs.refuse("it needs a catalogue", takesYears ? List.of(FROM, TO) : List.of(FROM, TO, YEARS));
    }

    public static QuakeCatalogue read(Inputs inputs, Host host, Progress progress) {
        progress.report("Reading the catalogue", 0);
        List<Integer> imported = isGiven(inputs) ? List.of() : importedYears(host);
        CatalogueFiles files = imported.isEmpty()
                ? CatalogueFiles.read(inputs.files(FILES), inputs::warn)
                : new CatalogueFiles(
                        new ImportedCatalogue(host.database().orElseThrow()).quakes(),
                        imported.get(0),
                        imported.get(imported.size() - 1));
        int from = year(inputs, FROM, files.firstYear());
        int to = year(inputs, TO, files.lastYear());
        List<Quake> quakes = files.quakes().stream()
                .filter(quake ->
                        quake.timeJst().getYear() >= from && quake.timeJst().getYear() <= to)
                .toList();
        if (quakes.isEmpty()) {
            throw new BadInputException("the catalogue runs from " + files.firstYear() + " to " + files.lastYear()
                    + ", and has no earthquake from " + from + " to " + to);
        }
        // Which years were imported is known, so the missing ones need not count.
        int span = imported.isEmpty()
                ? to - from + 1
                : (int) imported.stream()
                        .filter(year -> year >= from && year <= to)
                        .count();
        if (!imported.isEmpty()) {
            inputs.noteDefault(FILES, "the imported catalogue, of " + span + " years");
        }
        double years = inputs.numberOr(YEARS, span);
        Set<Integer> present =
                quakes.stream().map(quake -> quake.timeJst().getYear()).collect(Collectors.toSet());
        List<String> gaps = IntStream.rangeClosed(from, to)
                .filter(year -> !present.contains(year) && (imported.isEmpty() || imported.contains(year)))
                .mapToObj(Integer::toString)
                .toList();
        if (inputs.text(YEARS).isEmpty() && !gaps.isEmpty() && quakes.size() >= DENSE_PER_YEAR * present.size()) {
            inputs.warn("The catalogue has no earthquake in " + Names.some(gaps)
                    + ". These years count all the same, which lowers the hazard; "
                    + "if they are missing from the files, give catalogue-years.");
        }
        if (years > span + 1 || years < present.size() - 2) {
            inputs.warn("catalogue-years is " + inputs.text(YEARS).orElseThrow() + ", but the earthquakes used are of "
                    + from + " to " + to + ".");
        }

        return new QuakeCatalogue(quakes, years);
    }

    private static int year(Inputs inputs, Input input, int fallback) {
        return inputs.wholeNumber(input, 400, 3000).orElseGet(() -> {
            inputs.noteDefault(input, Integer.toString(fallback));
            return fallback;
        });
    }

    /** How many of at least a magnitude have no depth. */
    public static long withoutDepth(QuakeCatalogue catalogue, double leastMj) {
        return catalogue.fromMagnitude(leastMj).quakes().stream()
                .filter(quake -> quake.depthKm().isEmpty())
                .count();
    }
}
