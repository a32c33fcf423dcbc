package yure.app;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import yure.app.database.Home;
import yure.app.database.Workspace;
import yure.app.host.LocalHost;
import yure.kernels.BadInputException;
import yure.processes.HazardProcessFactory;
import yure.processes.WarmUp;
import yure.store.Database;

@Command(
        name = "up",
        description = "Starts the local host (PostGIS, WMS, WFS, WCS and WPS) and runs until it is stopped.")
final class UpCommand implements Callable<Integer> {
    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any free one. Default: ${DEFAULT-VALUE}")
    private int port = 8080;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Default: ${DEFAULT-VALUE}")
    private String listen = "127.0.0.1";

    @Option(names = "--data", paramLabel = "DIR", description = "Also import the data and the events in this folder.")
    private List<Path> data = new ArrayList<>();

    @Option(
            names = "--bare",
            description = "Make neither the demonstration nor the national hazard map, and do not offer to fetch data.")
    private boolean bare;

    @Override
    public Integer call() throws IOException, InterruptedException {
        BadInputException.requireWithin("--port", port, 0, 65535);
        DataFolder folder = DataFolder.search(data);
        String given = System.getenv().getOrDefault("YURE_WRITER_PASSWORD", "");
        String password = given.isEmpty() ? Home.secret("writer.password") : given;
        InetSocketAddress address = new InetSocketAddress(listen, port);
        // The port is taken first, so that a clash shows before the long steps.
        try (LocalHost host = new LocalHost(address);
                Workspace workspace = Workspace.open()) {
            Database database = workspace.database();
            boolean changed = new Importer(database).importAll(folder);
            FirstMaps maps = new FirstMaps(database);
            if (!bare) {
                maps.provideDemonstration(true);
            }
            maps.importEvents(folder);
            host.start(workspace, password);
            workspace.keepAlive();
            // Requests are already answered.
            WarmUp.run(Optional.of(database));
            System.out.printf(
                    """

                    Yure %s is up on the local host (MapServer and a WPS front; this is not GeoServer).
                      Web map             %s
                      WMS, WFS, WCS, WPS  %s
                      To store over WPS   user %s, password in %s
                      Database            %s
                    Press Ctrl-C to stop.
                    """,
                    HazardProcessFactory.VERSION,
                    host.webMapUrl(),
                    host.serviceUrl(),
                    LocalHost.WRITER,
                    given.isEmpty() ? Home.path().resolve("writer.password") : "YURE_WRITER_PASSWORD",
                    workspace.address());
            maps.provideImpacts();
            maps.prepareMesh();
            boolean reachable = !address.getAddress().isLoopbackAddress();
            if (reachable) {
                SettingsCommand.warnIfPassingOn(database);
            }
            if (!bare) {
                new FirstFetch(database).offer(() -> maps.provideHazardMap(changed), reachable);
            }
            // Each part stops itself when the JVM is told to end.
            new CountDownLatch(1).await();
        }
        return 0;
    }
}
