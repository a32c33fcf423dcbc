package yure.app;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import yure.formats.CatalogueFiles;
import yure.formats.Document;
import yure.formats.JmaStations;
import yure.formats.read.shakemap.HistoryCollector;
import yure.formats.read.shakemap.HistoryFiles;
import yure.kernels.BadInputException;
import yure.kernels.shakemap.StationTerm;
import yure.kernels.source.Quake;
import yure.store.Database;
import yure.store.ImportedCatalogue;
import yure.store.LearnedTerms;
import yure.store.Reports;
import yure.store.YearlyFiles;

/** Imports JMA's station lists, yearly intensities and hypocentres. */
final class JmaImports {
    private static final Pattern YEAR = Pattern.compile("\\D*((?:19|20)\\d\\d).*");

    private final Database database;

    JmaImports(Database database) {
        this.database = database;
    }

    void stationLists(List<Path> files) {
        for (Path file : files) {
            int count = JmaStations.read(List.of(Document.of(file))).size();
            new Reports(database)
                    .importStationList(
                            String.valueOf(file.getFileName()),
                            Document.of(file).bytes());
            System.out.println("Imported " + count + " names of JMA's stations from " + file);
        }
    }

    /** Learns from every year that is then stored. The terms of stations that JMA does not have stay. */
    void history(List<Path> files) {
        JmaStations lists = Learner.importedLists(Optional.of(database));
        if (lists.numbered().isEmpty()) {
            throw new BadInputException(
                    "JMA's yearly files need code_p.dat, which places their stations. Run `yure fetch stations` first");
        }
        YearlyFiles stored = new YearlyFiles(database);
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            Matcher year = YEAR.matcher(name);
            if (!year.matches()) {
                throw new BadInputException(
                        file + ": a yearly file must have its year in its name. `yure learn` takes any other");
            }
            stored.put(Integer.parseInt(year.group(1)), name, Document.of(file).bytes());
        }
        HistoryCollector history = new HistoryCollector(lists);
        stored.all()
                .forEach(file ->
                        HistoryFiles.read(Document.of(file.getKey(), file.getValue()), history, Importer::warn));
        LearnedTerms terms = new LearnedTerms(database);
        Map<String, StationTerm> all = new HashMap<>(terms.read());
        all.putAll(Learner.learn(history, Learner.importedGround(Optional.of(database))));
        terms.replace(all);
    }

    /** The files take the place of what their months had. */
    void catalogue(List<Document> documents) {
        Set<Integer> years = new TreeSet<>();
        Set<Quake> quakes = new LinkedHashSet<>(
                CatalogueFiles.read(documents, Importer::warn, years::add).quakes());
        // JMA's year 1997 is two files, and one of them alone would empty the other's months.
        ImportedCatalogue stored = new ImportedCatalogue(database);
        Set<YearMonth> months =
                quakes.stream().map(one -> YearMonth.from(one.timeJst())).collect(Collectors.toSet());
        stored.quakes().stream()
                .filter(one ->
                        years.contains(one.timeJst().getYear()) && !months.contains(YearMonth.from(one.timeJst())))
                .forEach(quakes::add);
        stored.put(years, List.copyOf(quakes));
        System.out.println(
                "Imported " + quakes.size() + " earthquakes of magnitude 4.5 or more, of " + years.size() + " years");
    }
}
