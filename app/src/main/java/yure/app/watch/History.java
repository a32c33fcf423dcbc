package yure.app.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import yure.formats.JmaReport;
import yure.kernels.BadInputException;

/** Each earthquake's settled reports, so that a revised hypocentre and the intensities find each other whichever comes first. */
final class History {
    private final Spool spool;

    /** A folder for each earthquake, with an empty file named as each of its reports in {@code done}. */
    private final Path index;

    /** A state that has no index, as that of an earlier release, is given one. */
    History(Spool spool) throws IOException {
        this.spool = spool;
        index = spool.folder().resolve("events");
        Path whole = index.resolve("indexed");
        if (!Files.exists(whole)) {
            Files.createDirectories(index);
            for (Path file : spool.list(Spool.Stage.DONE)) {
                Optional<Received> report = reread(file);
                if (report.isPresent()) {
                    add(report.get());
                }
            }
            Files.write(whole, new byte[0]);
        }
    }

    /** Before the report is moved to {@code done}, so that a crash between the two loses nothing. */
    void add(Received received) throws IOException {
        if (!received.report().eventId().isEmpty() && !received.report().drill()) {
            Files.write(
                    Files.createDirectories(folder(received))
                            .resolve(String.valueOf(received.file().getFileName())),
                    new byte[0]);
        }
    }

    /** Of this report and the settled ones of its earthquake, that of a kind which was issued last. */
    Optional<Received> latest(Received received, Predicate<JmaReport> kind) throws IOException {
        return Stream.concat(Stream.of(received), settled(received).stream())
                .filter(one -> kind.test(one.report()))
                .max(Comparator.comparing((Received one) -> one.report().issued())
                        .thenComparing(one -> one.report().positions().size()));
    }

    /** The settled reports of its earthquake that are of a kind and were issued after it, the latest first. */
    List<Received> after(Received received, Predicate<JmaReport> kind) throws IOException {
        return settled(received).stream()
                .filter(one -> kind.test(one.report())
                        && one.report().issued().isAfter(received.report().issued()))
                .sorted(Comparator.comparing((Received one) -> one.report().issued())
                        .reversed())
                .toList();
    }

    private List<Received> settled(Received received) throws IOException {
        List<Received> all = new ArrayList<>();
        for (Path mark : Files.isDirectory(folder(received)) ? Spool.list(folder(received)) : List.<Path>of()) {
            Path file = spool.path(Spool.Stage.DONE, String.valueOf(mark.getFileName()));
            if (Files.exists(file)) {
                reread(file).ifPresent(all::add);
            }
        }
        return all;
    }

    private Path folder(Received received) {
        return index.resolve(Spool.name(received.report().eventId()));
    }

    private static Optional<Received> reread(Path file) {
        try {
            return Optional.of(Received.read(file));
        } catch (BadInputException e) {
            Log.say("UNREADABLE, though it was read before: " + e.getMessage());
            return Optional.empty();
        }
    }
}
