package yure.app.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Chooses among the PostgreSQL versions on a machine.
 *
 * @param packaged where Debian and Ubuntu keep a folder for each version
 * @param path the folders in which other systems have it
 */
record PostgresPrograms(Path packaged, List<Path> path) {
    private static final int OLDEST = 14;

    static PostgresPrograms ofThisMachine() {
        return new PostgresPrograms(
                Path.of("/usr/lib/postgresql"),
                Stream.of(System.getenv().getOrDefault("PATH", "").split(":"))
                        .map(Path::of)
                        .toList());
    }

    /** The folder of the programs for a cluster, which need not exist yet. Only the version that made one can open it. */
    Path forCluster(Path data) throws IOException {
        Path versionFile = data.resolve("PG_VERSION");
        if (!Files.exists(versionFile)) {
            return newest();
        }
        String version = Files.readString(versionFile).strip();
        Path own = packaged.resolve(version);
        if (hasServer(own.resolve("bin")) && hasPostgis(own)) {
            return own.resolve("bin");
        }
        for (Path folder : unpackaged()) {
            if (Integer.toString(version(folder)).equals(version)) {
                return folder;
            }
        }
        throw new IOException("The database in " + data + " was made by PostgreSQL " + version + ", "
                + (hasServer(own.resolve("bin")) ? "whose PostGIS" : "which")
                + " is not installed. An upgrade of the system may have removed it. The data is untouched.\n"
                + "To open it again, install postgresql-" + version + " and postgresql-" + version + "-postgis-3. "
                + "If the system no longer has them, the PostgreSQL project's apt repository does.\n"
                + "To move the data to a newer PostgreSQL, see \"After an upgrade\" in docs/machines.md. "
                + "To start afresh and keep it, set YURE_HOME to another folder.");
    }

    private Path newest() throws IOException {
        Optional<Path> newest = Stream.of(
                        Objects.requireNonNullElse(packaged.toFile().list(), new String[0]))
                .filter(name -> name.matches("\\d{1,4}") && Integer.parseInt(name) >= OLDEST)
                .sorted(Comparator.<String>comparingInt(Integer::parseInt).reversed())
                .map(packaged::resolve)
                .filter(folder -> hasServer(folder.resolve("bin")) && hasPostgis(folder))
                .findFirst();
        if (newest.isPresent()) {
            return newest.get().resolve("bin");
        }
        for (Path folder : unpackaged()) {
            if (version(folder) >= OLDEST) {
                return folder;
            }
        }
        throw new IOException("PostgreSQL " + OLDEST + " or later, with PostGIS, is not installed. "
                + "Run `./yure up` once, or set YURE_DB_URL to a database of your own");
    }

    /** Where these keep their PostGIS is not known, so they are taken to have it. */
    private List<Path> unpackaged() {
        return path.stream()
                .filter(folder -> !folder.startsWith(packaged) && hasServer(folder))
                .toList();
    }

    private static boolean hasServer(Path programs) {
        return Files.isExecutable(programs.resolve("pg_ctl"));
    }

    private static boolean hasPostgis(Path version) {
        return Files.exists(version.resolve("lib/postgis_raster-3.so"));
    }

    /** The major version, or 0 if the program does not say. */
    private static int version(Path programs) throws IOException {
        Process process = new ProcessBuilder(programs.resolve("pg_ctl").toString(), "--version")
                .redirectErrorStream(true)
                .start();
        Matcher number = Pattern.compile("\\(PostgreSQL\\) (\\d{1,4})")
                .matcher(new String(process.getInputStream().readAllBytes(), UTF_8));
        return number.find() ? Integer.parseInt(number.group(1)) : 0;
    }
}
