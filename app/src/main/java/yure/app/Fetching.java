package yure.app;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import yure.app.database.Home;
import yure.app.fetch.Downloads;
import yure.app.fetch.Fetch;
import yure.app.fetch.Web;
import yure.formats.Credit;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.processes.site.LoadedData;
import yure.store.DataSet;
import yure.store.DataSets;
import yure.store.Database;

/** One fetch: what it would bring and on which terms, and then the doing of it. */
final class Fetching {
    static final String QUESTION = "Do you agree to these terms, and download?";

    private final Downloads downloads;
    private final List<DataSet> sets;
    private final Web web;

    /** Reaches nobody yet. */
    Fetching(List<String> names, Optional<Path> addresses, Duration silence) {
        downloads = new Downloads(addresses.or(
                () -> Optional.of(Home.path().resolve(Downloads.FILE)).filter(Files::exists)));
        List<String> known =
                Stream.concat(downloads.names().stream(), Stream.of("all")).toList();
        Set<DataSet> wanted = EnumSet.noneOf(DataSet.class);
        (names.contains("all") ? downloads.names() : names).forEach(name -> wanted.add(Importer.named(name, known)));
        if (wanted.contains(DataSet.HISTORY)) {
            // The yearly files know their stations only by number.
            wanted.add(DataSet.STATIONS);
        }
        sets = wanted.isEmpty() ? DataSet.ESSENTIAL : List.copyOf(wanted);
        web = Web.usual(silence);
    }

    void showTerms() {
        Map<Credit, List<DataSet>> byPublisher = new EnumMap<>(Credit.class);
        LoadedData.in(Optional.empty()).stream()
                .filter(one -> sets.contains(one.set()))
                .forEach(one -> byPublisher
                        .computeIfAbsent(one.credit(), unused -> new ArrayList<>())
                        .add(one.set()));
        byPublisher.forEach((publisher, own) -> {
            System.out.println("\nFrom " + publisher.english + ":");
            for (DataSet set : own) {
                Downloads.Entry entry = downloads.of(set);
                System.out.println("  " + Names.of(set) + ": about " + Math.round(entry.megabytes()) + " MB from "
                        + entry.files().stream()
                                .map(file -> file.address().getHost())
                                .distinct()
                                .collect(Collectors.joining(", ")));
            }
            System.out.println("  " + publisher.terms);
            System.out.println("  That is a summary. The terms are at " + publisher.termsPage);
        });
        web.source().ifPresent(mirror -> System.out.println("\nEvery request goes to the mirror " + mirror));
        System.out.println();
    }

    /** One kind's failure does not stop the others. Returns whether all were imported. */
    boolean run(Database database, Fetch.Options options, boolean withMaps) throws IOException {
        Path folder = Files.createDirectories(Home.path().resolve("downloads"));
        boolean all = true;
        boolean changed = false;
        try (FileChannel lock =
                FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                throw new IOException("another fetch is under way in " + folder);
            }
            Fetch fetch = new Fetch(folder, web, options, Importer::warn);
            for (DataSet set : sets) {
                Downloads.Entry entry = downloads.of(set);
                System.out.println("Fetching " + Names.of(set));
                try {
                    Fetch.Fetched fetched =
                            fetch.all(entry, new DataSets(database).of(set).isLoaded());
                    if (fetched.downloaded() == 0) {
                        System.out.println("Nothing has changed since the last download");
                    }
                    changed |= new Importer(database).load(set, fetched.files())
                            && (set == DataSet.GROUND || set == DataSet.SOURCES);
                } catch (IOException | BadInputException e) {
                    all = false;
                    System.err.println("yure: " + Names.of(set)
                            + " was not imported, and what was stored is as it was: " + e.getMessage());
                    System.err.println("  Visit " + entry.page() + ", download "
                            + Names.some(entry.files().stream()
                                    .map(Downloads.Item::name)
                                    .toList()) + ", and run `yure import` on what you get.");
                    System.err.println("  If it has moved, give its new address in "
                            + Home.path().resolve(Downloads.FILE));
                }
            }
        }
        FirstMaps maps = new FirstMaps(database);
        maps.provideImpacts();
        if (withMaps && (sets.contains(DataSet.GROUND) || sets.contains(DataSet.SOURCES))) {
            maps.provideDemonstration(false);
            if (changed || maps.isHazardMapBehind()) {
                all &= maps.provideHazardMap(true);
            }
        }
        return all;
    }
}
