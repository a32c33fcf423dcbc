package yure.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import yure.app.database.Home;
import yure.app.fetch.Fetch;
import yure.app.fetch.Keyboard;
import yure.app.fetch.Web;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.store.DataSet;
import yure.store.DataSets;
import yure.store.Database;
import yure.store.Run;
import yure.store.Runs;
import yure.store.StoreException;

/** What `up` does about missing data, once it is serving. It reaches out only after a yes at a terminal. */
final class FirstFetch {
    /** So long the map on the starter model waits, since a yes would make it needless. */
    private static final Duration THINKING_TIME = Duration.ofSeconds(60);

    private final Database database;

    FirstFetch(Database database) {
        this.database = database;
    }

    /**
     * Offers the fetch if it has not been answered before.
     *
     * @param mapHazard makes the national hazard map if one is due
     * @param reachable whether the server listens beyond loopback
     */
    void offer(Runnable mapHazard, boolean reachable) throws InterruptedException {
        List<String> missing = DataSet.ESSENTIAL.stream()
                .filter(set -> !new DataSets(database).of(set).isLoaded())
                .map(Names::of)
                .toList();
        Path answered = Home.path().resolve("fetch.answered");
        if (missing.isEmpty() || Files.exists(answered) || !Keyboard.isThere()) {
            if (!missing.isEmpty()) {
                System.out.println("Real data is missing: " + String.join(", ", missing) + ". `yure fetch` gets it.");
            }
            mapHazard.run();
            return;
        }
        boolean mapped = false;
        try {
            Fetching fetching = new Fetching(missing, Optional.empty(), Duration.ofSeconds(Web.USUAL_WAIT_S));
            System.out.println("\nThe maps are only a sketch until they have real data, which Yure can download now.");
            fetching.showTerms();
            CompletableFuture<Optional<Boolean>> answer =
                    CompletableFuture.supplyAsync(() -> Keyboard.agrees(Fetching.QUESTION));
            try {
                answer.get(THINKING_TIME.toSeconds(), TimeUnit.SECONDS);
            } catch (TimeoutException nobodyYet) {
                System.out.println();
                mapHazard.run();
                mapped = true;
                if (!answer.isDone()) {
                    System.out.print(Fetching.QUESTION + " [y/N] ");
                    System.out.flush();
                }
            }
            if (answer.get().isPresent()) {
                Files.writeString(Files.createDirectories(Home.path()).resolve(answered), "");
            }
            if (answer.get().orElse(false)) {
                fetching.run(database, new Fetch.Options(false, false), true);
                mapped |= !new Runs(database).list(Run.Kind.HAZARD).isEmpty();
                if (reachable) {
                    SettingsCommand.warnIfPassingOn(database);
                }
            }
            System.out.println("Still serving. `yure fetch --help` lists the data that can be fetched at any time.");
            System.out.println(
                    "For a real earthquake on the map, run `yure shakemap --usgs us20005iis --store` (Kumamoto, 2016).");
        } catch (IOException | ExecutionException | BadInputException | StoreException e) {
            System.err.println("yure: " + e.getMessage());
        }
        if (!mapped) {
            mapHazard.run();
        }
    }
}
