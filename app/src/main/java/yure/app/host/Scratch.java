package yure.app.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A private temporary folder for sockets, cached rasters and job results. Nothing in it outlives the host. */
final class Scratch implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Scratch.class.getName());

    /** Not under YURE_HOME, because a socket's path may have only about 100 characters. */
    final Path folder = Files.createTempDirectory("yure");

    Scratch() throws IOException {}

    Path write(byte[] content, String suffix) throws IOException {
        return Files.write(Files.createTempFile(folder, "", suffix), content);
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Could not delete " + file, e);
        }
    }

    @Override
    public void close() {
        deleteAll(folder.toFile());
    }

    /** MapServer leaves a folder behind when it is stopped in the middle of a download. */
    private static void deleteAll(File file) {
        for (File inner : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
            deleteAll(inner);
        }
        delete(file.toPath());
    }
}
