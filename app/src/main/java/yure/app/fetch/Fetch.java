package yure.app.fetch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import yure.formats.Document;
import yure.kernels.Internal;
import yure.kernels.Names;

/** Downloads all the files of one kind of data. */
@Internal
public final class Fetch {
    private final Cache cache;
    private final Web web;
    private final Options options;
    private final Consumer<String> warnings;

    /**
     * What the user asked for.
     *
     * @param anyChecksum whether a whole file is taken although it is not the known one
     */
    public record Options(boolean again, boolean anyChecksum) {}

    /** The files to import, and how many of them had to be downloaded. */
    public record Fetched(List<Path> files, int downloaded) {}

    public Fetch(Path folder, Web web, Options options, Consumer<String> warnings) {
        cache = new Cache(folder, web);
        this.web = web;
        this.options = options;
        this.warnings = warnings;
    }

    /**
     * Files that the publisher lacks are named in a warning, so long as it has some. Any other failure ends it.
     *
     * @param replacing whether the database has such data already
     */
    public Fetched all(Downloads.Entry entry, boolean replacing) throws IOException {
        List<Path> files = new ArrayList<>();
        List<String> absent = new ArrayList<>();
        IOException firstAbsence = null;
        int downloaded = 0;
        boolean found = false;
        for (Downloads.Item item : entry.files()) {
            Path file = cache.path(item);
            try (ProgressBar bar = new ProgressBar(item.name())) {
                downloaded +=
                        cache.refresh(item, options.again, sha256 -> judge(item, sha256, replacing), bar::show) ? 1 : 0;
                found = true;
            } catch (IOException e) {
                IOException placed = new IOException(item.address() + ": " + e.getMessage(), e);
                // Some servers say with a page that they have no such file.
                boolean excused = item.mayBeAbsent() && e instanceof Arrival.WebPage;
                if (!(e instanceof Web.Absent || excused)) {
                    throw placed;
                }
                firstAbsence = firstAbsence == null ? placed : firstAbsence;
                if (!item.mayBeAbsent() || excused || Files.exists(file)) {
                    absent.add(item.name());
                }
            }
            if (Files.exists(file)) {
                files.add(file);
            }
        }
        if (!found) {
            throw firstAbsence == null ? new IOException("no address is given") : firstAbsence;
        }
        if (!absent.isEmpty()) {
            warnings.accept("NOT FOUND: " + absent.size() + " of the files, for which any earlier copy is used: "
                    + Names.some(absent) + ". See " + entry.page());
        }
        return new Fetched(files, downloaded);
    }

    /** A mirror is the operator's own, and may hold a file that was packed anew. It may fill an empty database, but replace nothing. */
    private void judge(Downloads.Item item, String sha256, boolean replacing) throws IOException {
        if (item.sha256().isEmpty() || item.sha256().equals(sha256)) {
            return;
        }
        Path held = cache.path(item);
        boolean letIn =
                !item.own() && Files.exists(held) && Document.of(held).sha256().equals(sha256);
        if (!(letIn || options.anyChecksum || (web.mirror.isSet() && !item.own() && !replacing))) {
            throw new IOException(
                    "its checksum is not that of the known file. If the publisher has issued it anew, add --any-checksum");
        }
        if (!letIn) {
            warnings.accept(item.name() + " is whole, but its checksum is not that of the publisher's known file.");
        }
    }
}
