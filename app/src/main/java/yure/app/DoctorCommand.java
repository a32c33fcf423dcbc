package yure.app;

import java.awt.Font;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import yure.app.database.Workspace;
import yure.app.watch.Http;
import yure.formats.Document;
import yure.formats.SourceFiles;
import yure.geoserver.publish.ServerCheck;
import yure.kernels.BadInputException;
import yure.processes.site.LoadedData;
import yure.store.DataSets;
import yure.store.Database;
import yure.store.DatabaseAddress;
import yure.store.Health;
import yure.store.ImportedGrid;
import yure.store.OverstatedRuns;
import yure.store.ReadingRole;
import yure.store.ReferenceData;
import yure.store.Run;
import yure.store.Runs;
import yure.store.StoreException;

@Command(
        name = "doctor",
        description =
                "Checks Java, fonts, the database and a server, and says how to mend what is wrong. It migrates and stores nothing.")
final class DoctorCommand implements Callable<Integer> {
    /** Java reports a little less than -Xmx2g. */
    private static final long LEAST_HEAP_MIB = 1800;

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "The base address of either host, whose plug-in and layers are then checked too.")
    private @Nullable URI server;

    private boolean healthy = true;

    @Override
    public Integer call() {
        if (server != null) {
            Http.requireWebAddress("--server", server);
        }
        long heapMib = Runtime.getRuntime().maxMemory() >> 20;
        check(
                heapMib >= LEAST_HEAP_MIB,
                "Java " + Runtime.version().feature() + " with a heap of " + heapMib + " MiB",
                "A map of all Japan needs 2 GB: set YURE_JAVA_OPTS=-Xmx2g.");
        check(
                hasJapaneseFont(),
                "A Japanese font for plots",
                "Install fontconfig and fonts-ipaexfont-gothic. GeoServer's machine needs them too.");
        List<Run> runs = database();
        if (server == null) {
            System.out.println("note  No server was checked. Give --server http://localhost:8080/geoserver.");
        } else {
            ServerCheck host = new ServerCheck(server);
            host.findings(runs).forEach(finding -> check(finding.sound(), finding.subject(), finding.remedy()));
            host.versionWarning(
                            System.getenv().getOrDefault("GEOSERVER_ADMIN_USER", "admin"),
                            System.getenv().getOrDefault("GEOSERVER_ADMIN_PASSWORD", ""))
                    .ifPresent(warning -> System.out.println("WARN  " + warning));
        }
        return healthy ? 0 : 1;
    }

    private static boolean hasJapaneseFont() {
        try {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 12).canDisplayUpTo("震度ゆれ") < 0;
        } catch (LinkageError | InternalError | RuntimeException noFontsAtAll) {
            return false;
        }
    }

    private List<Run> database() {
        if (!Workspace.hasDatabase()) {
            check(false, "There is no database", "Run `./yure up` once, or set YURE_DB_URL.");
            return List.of();
        }
        try {
            DatabaseAddress address = Workspace.addressAsItIs();
            Health health = Health.of(address);
            check(
                    health.postgresql() >= 14,
                    "PostgreSQL " + health.postgresql() + " at " + address,
                    "Yure needs 14 or later.");
            check(
                    !health.postgis().matches("|2\\..*|3\\.[01]\\..*"),
                    "PostGIS with rasters " + health.postgis(),
                    "Install PostGIS 3.2 or later, and create the extensions postgis and postgis_raster WITH SCHEMA public.");
            check(
                    health.schema() == health.neededSchema(),
                    "Schema version " + health.schema(),
                    "This Yure needs " + health.neededSchema()
                            + (health.schema() < health.neededSchema()
                                    ? ": run `yure publish` or `yure up`."
                                    : ": upgrade Yure."));
            // The private database is nobody else's.
            if (DatabaseAddress.fromEnvironment().isPresent() && ReadingRole.isSuperuser(address)) {
                System.out.println("WARN  The database user " + address.user()
                        + " is a superuser. Yure needs only to own its database. See docs/geoserver.md.");
            }
            OverstatedRuns.at(address)
                    .forEach(run ->
                            System.out.println("WARN  The hazard map " + run + ": " + OverstatedRuns.WHY + ".\n      "
                                    + FirstMaps.HOW_TO_MAP_ANEW + " `yure runs delete " + run + "` removes this one."));
            if (health.schema() != health.neededSchema()) {
                return List.of();
            }
            try (Database database = new Database(address)) {
                LoadedData.in(Optional.of(database))
                        .forEach(data ->
                                System.out.println((data.state().isLoaded() ? "ok    " : "note  ") + data.line()));
                if (health.hasGround() && !new DataSets(database).withholdsAvs30()) {
                    System.out.println(
                            "note  AVS30 is served. Before others can reach the server, run `yure settings --withhold-avs30 on`.");
                }
                if (ImportedGrid.avs30(database).tilesWithout(ImportedGrid.landform(database)) > 0) {
                    System.out.println(
                            "note  Ground is imported without its landform. Shake maps work, and would have about 0.5 % less error with it."
                                    + " Run `yure import` on J-SHIS's surface-ground files again.");
                }
                if (new FirstMaps(database).isHazardMapBehind()) {
                    System.out.println("note  The national hazard map is older than the imported ground or sources. "
                            + FirstMaps.HOW_TO_MAP_ANEW);
                }
                checkSources(database);
                return new Runs(database).list();
            }
        } catch (IOException | StoreException | BadInputException e) {
            check(
                    false,
                    "The database: " + e.getMessage()
                            + (e.getCause() == null ? "" : " " + e.getCause().getMessage()),
                    "Is it running, and are YURE_DB_URL and YURE_DB_PASSWORD right?");
            return List.of();
        }
    }

    /** A model that an earlier release let in with a warning may now be refused. */
    private void checkSources(Database database) {
        List<Document> files = Importer.documents(new ReferenceData(database).sourceFiles());
        try {
            SourceFiles sources = SourceFiles.read(List.of(), () -> files, Optional.empty());
            check(true, "The source model: " + sources.model().name(), "");
            sources.warnings().stream()
                    .filter(warning -> warning.startsWith("ASSUMED"))
                    .forEach(warning -> System.out.println("note  " + warning));
        } catch (BadInputException e) {
            check(
                    false,
                    "The imported source model: " + e.getMessage(),
                    "Run `yure import` on the whole of J-SHIS's parameter files.");
        }
    }

    private void check(boolean sound, String subject, String remedy) {
        System.out.println(sound ? "ok    " + subject.strip() : "FAIL  " + subject.strip() + "\n      " + remedy);
        healthy &= sound;
    }
}
