package yure.app.database;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs PostgreSQL's programs on one folder.
 *
 * <p>They refuse to run as root, so root runs them as {@code postgres}. That user may not be allowed through the
 * folder's parents (/root, for one), so it is handed the folder already open, as file descriptor 9.
 */
final class Postgres {
    private static final boolean ROOT = new UnixSystem().getUid() == 0;

    private final Path folder;
    private final Path programs;

    Postgres(Path folder) throws IOException {
        this.folder = folder;
        programs = PostgresPrograms.ofThisMachine().forCluster(folder.resolve("data"));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        handOver(folder);
    }

    /** A file in the folder, as the programs must name it. */
    String path(String name) {
        return (ROOT ? "/proc/self/fd/9" : folder.toString()) + "/" + name;
    }

    Path writePrivately(String name, String content) throws IOException {
        return handOver(Files.writeString(folder.resolve(name), content));
    }

    private static Path handOver(Path file) throws IOException {
        if (ROOT) {
            UserPrincipal postgres =
                    file.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres");
            Files.setOwner(file, postgres);
        }
        return file;
    }

    void run(String program, String... arguments) throws IOException {
        if (!succeeds(program, arguments)) {
            throw new IOException(program + " failed: "
                    + Files.readString(output()).strip() + "\nSee " + folder.resolve("postgres.log"));
        }
    }

    boolean succeeds(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (ROOT) {
            command.addAll(List.of(
                    "sh",
                    "-c",
                    "exec 9<\"$0\" && exec setpriv --reuid postgres --regid postgres --clear-groups \"$@\"",
                    folder.toString()));
        }
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(new File("/"))
                .redirectErrorStream(true)
                .redirectOutput(output().toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        return builder.start().onExit().join().exitValue() == 0;
    }

    private Path output() {
        return folder.resolveSibling("database.output");
    }
}
