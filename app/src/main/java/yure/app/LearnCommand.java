package yure.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import yure.app.database.Workspace;
import yure.formats.Avs30Files;
import yure.formats.Document;
import yure.formats.JmaStations;
import yure.formats.read.shakemap.HistoryCollector;
import yure.formats.read.shakemap.HistoryFiles;
import yure.formats.read.shakemap.TermFiles;
import yure.kernels.BadInputException;
import yure.kernels.Progress;
import yure.kernels.shakemap.StationTerm;
import yure.store.Database;
import yure.store.LearnedTerms;

@Command(
        name = "learn",
        description =
                "Learns station terms from past earthquakes' records, and stores them for shake maps in place of those learned before.")
final class LearnCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "PATH",
            description =
                    "JMA's yearly intensity files (iYYYY.dat, or zipped); a table of time,event_lon,event_lat,event_depth,mw or mj,station,lon,lat "
                            + "and intensity, or pga and pgv; JMA's code_p.dat; or a folder of them.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--runs", description = "Learn from the stations of the stored shake maps too.")
    private boolean runs;

    @Option(
            names = "--jma-stations",
            paramLabel = "PATH",
            description = "JMA's code_p.dat, which places the yearly files' stations. Default: the imported lists.")
    private List<Path> lists = new ArrayList<>();

    @Option(
            names = "--avs30",
            paramLabel = "PATH",
            description = "J-SHIS's surface-ground files. Default: the imported grid.")
    private List<Path> ground = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the terms to this file, for `yure shakemap --terms`, and store nothing.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        if (paths.isEmpty() && !runs) {
            throw new BadInputException("give the files to learn from, or --runs");
        }
        if (out != null && !runs && !Workspace.hasDatabase()) {
            write(out, learn(Optional.empty()));
            return 0;
        }
        try (Workspace workspace = Workspace.open()) {
            Map<String, StationTerm> terms = learn(Optional.of(workspace.database()));
            if (out == null) {
                new LearnedTerms(workspace.database()).replace(terms);
                System.out.println("Stored them. Shake maps use them from now on.");
            } else {
                write(out, terms);
            }
        }
        return 0;
    }

    private static void write(Path file, Map<String, StationTerm> terms) throws IOException {
        Files.write(file, TermFiles.csv(terms));
        System.out.println("Wrote " + file);
    }

    private Map<String, StationTerm> learn(Optional<Database> database) throws IOException {
        Map<Boolean, List<Path>> isList =
                Folders.files(paths).stream().collect(Collectors.partitioningBy(DataFolder::isStationList));
        List<Document> givenLists = Folders.documents(
                Stream.concat(Folders.files(lists).stream(), requireNonNull(isList.get(true)).stream())
                        .toList());
        HistoryCollector history = new HistoryCollector(
                givenLists.isEmpty() ? Learner.importedLists(database) : JmaStations.read(givenLists));
        Folders.documents(requireNonNull(isList.get(false)))
                .forEach(file -> HistoryFiles.read(file, history, Importer::warn));
        if (runs) {
            new LearnedTerms(database.orElseThrow())
                    .storedRecords()
                    .forEach(one -> history.offer(one.time(), one.earthquake(), one.position(), one.intensity()));
        }
        return Learner.learn(
                history,
                ground.isEmpty()
                        ? Learner.importedGround(database)
                        : Avs30Files.withLandform(
                                Folders.documents(Folders.files(ground)), Importer::warn, Progress.NONE));
    }
}
