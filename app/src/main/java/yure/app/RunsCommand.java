package yure.app;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import yure.app.database.Workspace;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.kernels.shakemap.IntensityClass;
import yure.processes.StoredRuns;
import yure.processes.shakemap.PruneRunsProcess;
import yure.store.OverstatedRuns;
import yure.store.Pins;
import yure.store.Pruning;
import yure.store.Run;
import yure.store.RunChoice;
import yure.store.Runs;

@Command(name = "runs", description = "Lists, exports and deletes stored runs.")
final class RunsCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
        list();
        return 0;
    }

    @Command(name = "list", description = "Lists the runs, the latest first.")
    void list() throws IOException {
        try (Workspace workspace = Workspace.open()) {
            List<Run> runs = new Runs(workspace.database()).list();
            List<String> overstated = OverstatedRuns.in(workspace.database());
            Set<Integer> pinned = new Pins(workspace.database()).runIds();
            int width = runs.stream().mapToInt(run -> run.name().length()).reduce(16, Math::max);
            String row = "%-" + width + "s %-21s %-21s %s%n";
            System.out.printf(row, "RUN", "TIME", "STORED", "WHAT");
            for (Run run : runs) {
                System.out.printf(
                        row,
                        run.name(),
                        run.originTime().map(Instant::toString).orElse("-"),
                        run.storedAt().truncatedTo(ChronoUnit.SECONDS),
                        run.title()
                                + (run.isCurrent() ? "" : " [" + Names.of(run.status()) + "]")
                                + (pinned.contains(run.id()) ? " [pinned]" : "")
                                + (overstated.contains(run.name()) ? " [intensities too high]" : ""));
            }
            if (!overstated.isEmpty()) {
                warnOfOverstated(overstated.get(0));
            }
        }
    }

    @Command(name = "export", description = "Writes a run's files, as --out would have.")
    void export(
            @Parameters(paramLabel = "RUN", description = "A run's name, latest, or main for the main shock.")
                    String name,
            @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
                    Path out)
            throws IOException {
        try (Workspace workspace = Workspace.open()) {
            Runs runs = new Runs(workspace.database());
            Run run = name.equals(Run.MAIN)
                    ? RunChoice.parse(name, "")
                            .in(workspace.database(), Run.Kind.SHAKEMAP)
                            .orElseThrow(RunsCommand::noneStored)
                    : find(runs, name);
            Folders.write(out, StoredRuns.export(runs, run));
            if (OverstatedRuns.in(workspace.database()).contains(run.name())) {
                warnOfOverstated(run.name());
            }
        }
    }

    @Command(name = "delete", description = "Deletes runs for good.")
    void delete(@Parameters(arity = "1..*", paramLabel = "RUN", description = "A run's name.") List<String> names)
            throws IOException {
        if (names.contains(Run.LATEST) || names.contains("")) {
            throw new BadInputException("name the run to delete: which one is the latest can change at any moment");
        }
        try (Workspace workspace = Workspace.open()) {
            Runs runs = new Runs(workspace.database());
            // All are looked up first, so that a mistyped name deletes nothing.
            List<Run> found = names.stream().map(name -> find(runs, name)).toList();
            Set<Integer> pinned = new Pins(workspace.database()).runIds();
            for (Run run : found) {
                if (pinned.contains(run.id())) {
                    throw new BadInputException(
                            run.name() + " is pinned, so nothing is deleted. Run `yure runs unpin` on it first.");
                }
            }
            for (Run run : found) {
                runs.delete(run);
                System.out.println("Deleted " + run.name());
            }
        }
    }

    @Command(
            name = "prune",
            description =
                    "Removes shake maps that are superseded, withdrawn or minor, but never a main shock, a pinned run or the default.")
    void prune(
            @Option(
                            names = "--below",
                            paramLabel = "CLASS",
                            defaultValue = PruneRunsProcess.USUAL_CLASS,
                            description =
                                    "An observed earthquake is minor if no station reached this class. Default: 5-.")
                    String below,
            @Option(
                            names = "--older-than",
                            paramLabel = "HOURS",
                            defaultValue = "0",
                            description = "Keep whatever was stored within so many hours. Default: 0.")
                    int hours,
            @Option(names = "--dry-run", description = "Only say what would be removed.") boolean dryRun)
            throws IOException {
        IntensityClass minor = PruneRunsProcess.parseClass("--below", below);
        BadInputException.requireWithin("--older-than", hours, 0, PruneRunsProcess.MOST_HOURS);
        try (Workspace workspace = Workspace.open()) {
            System.out.println("An earthquake is minor if it stayed below intensity " + minor.label);
            PruneRunsProcess.prune(
                    new Pruning(workspace.database(), minor, Duration.ofHours(hours)), dryRun, System.out::println);
        }
    }

    @Command(name = "pin", description = "Keeps runs from being pruned or deleted.")
    void pin(@Parameters(arity = "1..*", paramLabel = "RUN", description = "A run's name.") List<String> names)
            throws IOException {
        setPins(names, true);
    }

    @Command(name = "unpin", description = "Lets pinned runs be pruned or deleted again.")
    void unpin(@Parameters(arity = "1..*", paramLabel = "RUN", description = "A run's name.") List<String> names)
            throws IOException {
        setPins(names, false);
    }

    private static void setPins(List<String> names, boolean pinned) throws IOException {
        try (Workspace workspace = Workspace.open()) {
            Runs runs = new Runs(workspace.database());
            for (Run run : names.stream().map(name -> find(runs, name)).toList()) {
                new Pins(workspace.database()).set(run, pinned);
                System.out.println(pinned ? run.name() + " is now pinned" : run.name() + " is now unpinned");
            }
        }
    }

    private static void warnOfOverstated(String run) {
        System.err.println("warning: " + run + ": " + OverstatedRuns.WHY + ". " + FirstMaps.HOW_TO_MAP_ANEW);
    }

    private static Run find(Runs runs, String name) {
        return RunChoice.parse(name, "").among(runs.list()).orElseThrow(RunsCommand::noneStored);
    }

    private static BadInputException noneStored() {
        return new BadInputException("No run is stored yet");
    }
}
