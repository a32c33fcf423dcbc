package yure.geoserver.publish;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import yure.kernels.Internal;
import yure.store.Run;

/** Asks either host, with no login, for everything that it should serve. */
public final class ServerCheck {
    private static final String PUBLISH =
            "Run `yure publish`, with the YURE_DB_URL that GeoServer was started with. Restart a local host.";

    private final URI base;
    private final GeoServerClient server;

    /** The remedy applies if it is not sound. */
    public record Finding(boolean sound, String subject, String remedy) {}

    public ServerCheck(URI base) {
        this.base = base;
        server = new GeoServerClient(base, "", "");
    }

    /** The runs are those of the database, to see that the server reads the same one. */
    public List<Finding> findings(List<Run> runs) {
        InstallCheck check = new InstallCheck(server);
        Finding plugIn = attempt(
                "The plug-in and its processes",
                "Start the server, with the WPS extension and this version's yure-plugin.zip in WEB-INF/lib.",
                () -> check.processes(line -> {}));
        return plugIn.sound
                ? List.of(
                        plugIn,
                        attempt("The layers", PUBLISH, () -> check.layers(runs, line -> {})),
                        attempt("The tiles", PUBLISH, check::tiles),
                        webMap(check))
                : List.of(plugIn);
    }

    /** What is to be said of a GeoServer's version, which it tells only to its administrator. The password may be "". */
    @Internal
    public Optional<String> versionWarning(String user, String password) {
        try {
            // The local host has no such address.
            if (server.ask(ServerVersion.PATH).statusCode() == 404) {
                return Optional.empty();
            }
            return password.isEmpty()
                    ? Optional.of(ServerVersion.UNKNOWN)
                    : new ServerVersion(new GeoServerClient(base, user, password)).warning();
        } catch (PublishException e) {
            return Optional.of(e.getMessage() + ". " + ServerVersion.UNKNOWN);
        }
    }

    private static Finding webMap(InstallCheck check) {
        Finding files = attempt("The web map", PUBLISH, () -> check.webMap(line -> {}));
        return files.sound ? new Finding(check.servesPages(), files.subject, InstallCheck.PAGES_OFF) : files;
    }

    private static Finding attempt(String subject, String remedy, Runnable check) {
        try {
            check.run();
            return new Finding(true, subject, "");
        } catch (PublishException e) {
            return new Finding(false, subject + ": " + e.getMessage(), remedy);
        }
    }
}
