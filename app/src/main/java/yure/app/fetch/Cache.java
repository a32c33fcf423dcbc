package yure.app.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import yure.formats.Document;
import yure.kernels.Internal;

/**
 * The downloaded files, laid out as a mirror. A file is put in place only once it has been checked. Beside it are hidden files:
 * what the server said of it, and the part that has come of a newer one.
 */
@Internal
public final class Cache {
    private static final long MOST_BYTES = 8L << 30;

    /** Hears how a download goes. */
    @FunctionalInterface
    public interface Meter {
        /** The size is -1 if it is not known. */
        void show(long bytes, long size);
    }

    /** Refuses a file by its checksum. */
    @FunctionalInterface
    public interface Judge {
        void check(String sha256) throws IOException;
    }

    /** What tells one version of a file from another. */
    private record Version(String tag, String modified, long size) {
        static final Version NONE = new Version("", "", -1);

        static Version of(Answer answer) {
            return new Version(answer.header("ETag"), answer.header("Last-Modified"), answer.size());
        }

        static Version read(Path file) throws IOException {
            List<String> lines = Files.exists(file) ? Files.readAllLines(file, ISO_8859_1) : List.of();
            return lines.size() == 3 && lines.get(2).matches("-?\\d{1,18}")
                    ? new Version(lines.get(0), lines.get(1), Long.parseLong(lines.get(2)))
                    : NONE;
        }

        void write(Path file) throws IOException {
            Files.write(file, List.of(tag, modified, Long.toString(size)), ISO_8859_1);
        }

        /** A weak tag says nothing of the bytes. */
        String validator() {
            return tag.isEmpty() || tag.startsWith("W/") ? modified : tag;
        }
    }

    /** The files of one download. */
    private record Slot(Path file, Path version, Path part, Path partVersion) {
        static Slot of(Path file) {
            String hidden = "." + file.getFileName();
            return new Slot(
                    file,
                    file.resolveSibling(hidden + ".version"),
                    file.resolveSibling(hidden + ".part"),
                    file.resolveSibling(hidden + ".part.version"));
        }

        long inHand() {
            return part.toFile().length();
        }
    }

    private final Path folder;
    private final Web web;

    public Cache(Path folder, Web web) {
        this.folder = folder;
        this.web = web;
    }

    public Path path(Downloads.Item item) {
        return Mirror.under(folder, item.address());
    }

    /**
     * Brings the file up to date, and returns whether it had to be downloaded.
     *
     * @param again whether to download it even if it seems unchanged
     */
    public boolean refresh(Downloads.Item item, boolean again, Judge judge, Meter meter) throws IOException {
        Slot slot = Slot.of(path(item));
        boolean held = !again && Files.isRegularFile(slot.file);
        if (held
                && !item.sha256().isEmpty()
                && item.sha256().equals(Document.of(slot.file).sha256())) {
            return false;
        }
        Version known = held ? Version.read(slot.version) : Version.NONE;
        for (int i = 0; ; i++) {
            URI address = item.addresses().get(i);
            try {
                boolean came = bring(address, item.name(), slot, known, meter);
                // One that was let in before is judged again, since the rule may have changed.
                judge.check(Document.of(came ? slot.part : slot.file).sha256());
                if (came) {
                    // In this order, a kill never leaves an old file with a new version.
                    Files.deleteIfExists(slot.version);
                    Files.move(slot.part, slot.file, StandardCopyOption.ATOMIC_MOVE);
                    Files.move(slot.partVersion, slot.version, StandardCopyOption.ATOMIC_MOVE);
                }
                return came;
            } catch (Web.Absent e) {
                if (i == item.addresses().size() - 1) {
                    throw e;
                }
            }
        }
    }

    /** Returns whether a whole, sound part is now in hand. If not, the file is unchanged. */
    private boolean bring(URI address, String name, Slot slot, Version known, Meter meter) throws IOException {
        Files.createDirectories(requireNonNull(slot.file.getParent()));
        boolean[] resumed = {false};
        Optional<Path> local = web.local(address);
        boolean came = local.isPresent()
                ? copy(local.get(), slot, known)
                : web.retrying(
                        slot::inHand,
                        () -> !isUnchanged(address, known) && download(address, slot, known, meter, resumed));
        if (!came) {
            return false;
        }
        try {
            Arrival.check(slot.part, name);
            return true;
        } catch (IOException e) {
            Files.delete(slot.part);
            // The two halves may have been of different files.
            if (resumed[0] && web.retrying(slot::inHand, () -> download(address, slot, Version.NONE, meter, resumed))) {
                try {
                    Arrival.check(slot.part, name);
                    return true;
                } catch (IOException again) {
                    Files.delete(slot.part);
                }
            }
            throw e;
        }
    }

    private static boolean copy(Path from, Slot slot, Version known) throws IOException {
        Version now = new Version("", Files.getLastModifiedTime(from).toString(), Files.size(from));
        if (now.equals(known)) {
            return false;
        }
        Files.copy(from, slot.part, StandardCopyOption.REPLACE_EXISTING);
        now.write(slot.partVersion);
        return true;
    }

    /** Of a server that gives neither a tag nor a time, only the size can be asked. */
    private boolean isUnchanged(URI address, Version known) throws IOException {
        if (known.size < 0 || !(known.tag + known.modified).isEmpty()) {
            return false;
        }
        try (Answer answer = web.open("HEAD", address, Map.of())) {
            return answer.status == 200 && Version.of(answer).equals(known);
        }
    }

    private boolean download(URI address, Slot slot, Version known, Meter meter, boolean[] resumed) throws IOException {
        Version begun = Version.read(slot.partVersion);
        long from = begun.size > 0 ? slot.inHand() : 0;
        Map<String, String> headers =
                new HashMap<>(Map.of("If-None-Match", known.tag, "If-Modified-Since", known.modified));
        if (from > 0) {
            // A part that is whole is asked for by its last byte, to learn whether it is still the server's file.
            from = Math.min(from, begun.size - 1);
            headers.putAll(Map.of("Range", "bytes=" + from + "-", "If-Range", begun.validator()));
        }
        headers.values().removeIf(String::isEmpty);
        try (Answer answer = web.open("GET", address, headers)) {
            Version now = Version.of(answer);
            if (!(known.tag + known.modified).isEmpty() && (answer.status == 304 || now.equals(known))) {
                return false;
            }
            boolean continues = answer.status == 206
                    && now.equals(begun)
                    && answer.header("Content-Range").startsWith("bytes " + from + "-");
            if (answer.status != 200 && !continues) {
                Files.deleteIfExists(slot.part);
                throw new Web.Passing("the download could not be resumed");
            }
            long start = continues ? from : 0;
            resumed[0] = continues;
            try (FileChannel part = FileChannel.open(slot.part, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                part.truncate(start).position(start);
                now.write(slot.partVersion);
                answer.copyTo(Channels.newOutputStream(part), MOST_BYTES, count -> meter.show(start + count, now.size));
                part.force(false);
            }
            if (now.size >= 0 && slot.inHand() != now.size) {
                throw new Web.Passing("the download was cut");
            }
            return true;
        }
    }
}
