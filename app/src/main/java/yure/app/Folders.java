package yure.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import yure.formats.Document;
import yure.kernels.BadInputException;
import yure.kernels.Parallel;

/** Files in and out of folders named on the command line. */
final class Folders {
    private Folders() {}

    static List<Path> files(List<Path> paths) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            files.addAll(files(path));
        }
        return files;
    }

    static List<Document> documents(List<Path> files) {
        return files.stream().map(Document::of).toList();
    }

    /** The file itself, or every file under the folder that is not hidden, in the order of their names. */
    static List<Path> files(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new BadInputException(path + ": there is no such file or folder");
        }
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> all = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = all.filter(Files::isRegularFile)
                    .filter(file -> !("/" + path.relativize(file)).contains("/."))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException(path + ": the folder is empty");
            }
            return files;
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    /** Nothing is put in place until everything is written, so a failure does not mix two runs' files. */
    static void write(Path folder, List<Document> documents) throws IOException {
        Files.createDirectories(folder);
        Function<Document, Path> draft = document -> folder.resolve("." + document.name() + ".part");
        // A shake map's picture has to wait for the fonts, which another core can load. Other plots may share state
        // with their tables.
        Map<Boolean, List<Document>> byPicture = documents.stream()
                .collect(Collectors.partitioningBy(document -> document.name().equals("map.png")));
        List<Document> pictures = requireNonNull(byPicture.get(true));
        Supplier<List<byte[]>> drawn =
                Parallel.meanwhile(() -> pictures.stream().map(Document::bytes).toList(), "drawing");
        try {
            for (Document document : requireNonNull(byPicture.get(false))) {
                Files.write(draft.apply(document), document.bytes());
            }
            for (int i = 0; i < pictures.size(); i++) {
                Files.write(draft.apply(pictures.get(i)), drawn.get().get(i));
            }
            for (Document document : documents) {
                Files.move(draft.apply(document), folder.resolve(document.name()), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (Document document : documents) {
                Files.deleteIfExists(draft.apply(document));
            }
        }
        System.out.println("Wrote " + documents.size() + " files to " + folder);
    }
}
