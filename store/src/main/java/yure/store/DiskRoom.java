package yure.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.mesh.MeshTile;

/**
 * Keeps runs from filling the database's disk, since PostgreSQL stops if it cannot write its log. It has no way to tell a client how
 * much is free, so this needs a folder on that disk.
 */
@Internal
public final class DiskRoom {
    private static final String SETTING = "YURE_DB_FOLDER";

    /** For the log, and for cancellations and pruning, which are never refused. */
    private static final long RESERVE_BYTES = 128_000_000;

    /** A value's four bytes go into its block and the log, and the rest is for the shared cells, if they are new. */
    private static final long BYTES_PER_VALUE = 12;

    /** A host that has a database of its own knows its folder. */
    @Internal
    public interface Locator {
        Optional<Path> folder();
    }

    private DiskRoom() {}

    /** Refuses a run of these rasters if it might eat into the reserve. */
    public static void require(List<RunContent.Raster> rasters) {
        Optional<Path> folder = folder();
        if (folder.isEmpty()) {
            return;
        }
        long tiles = rasters.stream()
                .mapToLong(raster -> raster.values().tiles().size())
                .sum();
        long needed = RESERVE_BYTES + tiles * MeshTile.SIZE * MeshTile.SIZE * BYTES_PER_VALUE;
        if (freeBytes(folder.get()) < needed) {
            // What is free changes by the second, and would make a watcher tell the same trouble again and again.
            throw new BadInputException("The database's disk is nearly full, so nothing is stored: this run needs "
                    + needed / 1_000_000 + " MB free. Make room, for instance with `yure runs prune`.");
        }
    }

    private static Optional<Path> folder() {
        String given = System.getProperty(SETTING, System.getenv().getOrDefault(SETTING, ""));
        return given.isBlank()
                ? ServiceLoader.load(Locator.class, Locator.class.getClassLoader())
                        .findFirst()
                        .flatMap(Locator::folder)
                : Optional.of(Path.of(given));
    }

    private static long freeBytes(Path folder) {
        try {
            return Files.getFileStore(folder).getUsableSpace();
        } catch (IOException e) {
            throw new StoreException(
                    "The free space of the database's folder cannot be read. Check " + SETTING + ".", e);
        }
    }
}
