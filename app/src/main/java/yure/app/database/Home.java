package yure.app.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;

/** The folder that holds all local state: {@code YURE_HOME}, or {@code ~/.yure}. */
public final class Home {
    private Home() {}

    public static Path path() {
        String given = System.getenv().getOrDefault("YURE_HOME", "");
        String userHome = System.getenv().getOrDefault("HOME", System.getProperty("user.home", "."));
        return (given.isEmpty() ? Path.of(userHome, ".yure") : Path.of(given)).toAbsolutePath();
    }

    /** The password in a file that only this user can read. It is made at random the first time. */
    public static String secret(String fileName) throws IOException {
        Path file = Files.createDirectories(path()).resolve(fileName);
        if (!Files.exists(file)) {
            byte[] random = new byte[16];
            new SecureRandom().nextBytes(random);
            // A temporary file is private from the start.
            Files.move(
                    Files.writeString(
                            Files.createTempFile(path(), "secret", ""),
                            HexFormat.of().formatHex(random) + "\n"),
                    file);
        }
        return Files.readString(file).strip();
    }
}
