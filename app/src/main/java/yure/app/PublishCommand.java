package yure.app;

import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import yure.app.database.Workspace;
import yure.app.watch.Http;
import yure.geoserver.clients.WebMap;
import yure.geoserver.publish.Publisher;
import yure.kernels.BadInputException;
import yure.store.DatabaseAddress;
import yure.store.Runs;

@Command(
        name = "publish",
        description = "Migrates the database of YURE_DB_URL, publishes the layers on a GeoServer that has the plug-in, "
                + "and checks every process and layer. It is safe to repeat.",
        footer = "%nThe administrator's password comes from GEOSERVER_ADMIN_PASSWORD, or is asked for.")
final class PublishCommand implements Callable<Integer> {
    @Option(
            names = "--geoserver",
            paramLabel = "URL",
            description = "GeoServer's base address. Default: ${DEFAULT-VALUE}")
    private URI geoServer = URI.create("http://localhost:8080/geoserver");

    @Option(
            names = "--user",
            paramLabel = "NAME",
            description = "Its administrator. Default: GEOSERVER_ADMIN_USER, or admin.")
    private String user = System.getenv().getOrDefault("GEOSERVER_ADMIN_USER", "admin");

    @Override
    public Integer call() throws IOException {
        if (DatabaseAddress.fromEnvironment().isEmpty()) {
            throw new BadInputException("set YURE_DB_URL to the database that GeoServer was started with");
        }
        String password = password();
        Publisher publisher = new Publisher(geoServer, user, password);
        if (password.equals("geoserver") && !Http.isLoopback(geoServer)) {
            System.err.println(
                    "warning: GeoServer still has its default password, with which anyone who can reach it may store runs. Change it now.");
        }
        try (Workspace workspace = Workspace.open()) {
            publisher.publish(workspace.address(), new Runs(workspace.database()).list(), System.out::println);
            FirstMaps maps = new FirstMaps(workspace.database());
            maps.provideImpacts();
            maps.prepareMesh();
            // Even one that is published to on loopback mostly listens further.
            SettingsCommand.warnIfPassingOn(workspace.database());
        }
        String base = geoServer.toString().replaceFirst("/+$", "");
        System.out.println("Published at " + base + "/hazard/ows");
        System.out.println("The web map is at " + base + "/" + WebMap.FOLDER + "/index.html");
        return 0;
    }

    private String password() {
        String password = System.getenv("GEOSERVER_ADMIN_PASSWORD");
        if (password != null) {
            return password;
        }
        return Optional.ofNullable(System.console())
                .map(console -> console.readPassword("Password of %s: ", user))
                .map(String::new)
                .orElseThrow(() -> new BadInputException("set GEOSERVER_ADMIN_PASSWORD"));
    }
}
