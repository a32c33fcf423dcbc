package yure.app;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import yure.app.database.Workspace;
import yure.app.fetch.Fetch;
import yure.app.fetch.Keyboard;
import yure.app.fetch.Web;
import yure.kernels.BadInputException;

@Command(
        name = "fetch",
        description = "Downloads real data from its publishers and imports it, once you agree to their terms.",
        footer =
                "%nYURE_MIRROR, an address or a folder, takes every request as MIRROR/HOST/PATH. http_proxy, https_proxy and no_proxy are honoured.")
final class FetchCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "WHAT",
            description =
                    "ground, sources, deep-ground, stations, history, catalogue, addresses, population, boundaries, ports, or all. "
                            + "Default: ground, sources and stations, which shake maps and hazard need.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = {"--yes", "-y"},
            description = "Agree to the terms without being asked.")
    private boolean yes;

    @Option(
            names = "--addresses",
            paramLabel = "FILE",
            description =
                    "Addresses in place of the bundled ones. Default: downloads.json in YURE_HOME, if it is there.")
    private @Nullable Path addresses;

    @Option(names = "--again", description = "Download even what seems unchanged.")
    private boolean again;

    @Option(names = "--any-checksum", description = "Take a whole file although its checksum is not the known one.")
    private boolean anyChecksum;

    @Option(names = "--no-maps", description = "Make neither the national hazard map nor the demonstration anew.")
    private boolean noMaps;

    @Option(
            names = "--wait",
            paramLabel = "SECONDS",
            description =
                    "How long a download may stall before it is resumed. A first answer may take four times as long. Default: ${DEFAULT-VALUE}")
    private int waitS = Web.USUAL_WAIT_S;

    @Override
    public Integer call() throws IOException {
        BadInputException.requireWithin("--wait", waitS, 1, 3600);
        Fetching fetching = new Fetching(names, Optional.ofNullable(addresses), Duration.ofSeconds(waitS));
        fetching.showTerms();
        if (!yes && !Keyboard.agrees(Fetching.QUESTION).orElse(false)) {
            throw new BadInputException("nothing was downloaded. To agree without being asked, add --yes");
        }
        try (Workspace workspace = Workspace.open()) {
            return fetching.run(workspace.database(), new Fetch.Options(again, anyChecksum), !noMaps) ? 0 : 1;
        }
    }
}
