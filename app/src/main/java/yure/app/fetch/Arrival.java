package yure.app.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import yure.formats.Document;
import yure.formats.Text;
import yure.formats.base.Archives;
import yure.formats.base.Json;
import yure.kernels.BadInputException;

/** Checks that what came is a whole file of the kind that was asked for. */
final class Arrival {
    /** By its first element. A report of JMA's has a Head and a Body too, but further in. */
    private static final Pattern PAGE = Pattern.compile(
            "(?is)(?:\\u00EF\\u00BB\\u00BF|\\s|<\\?.*?>|<!--.*?-->)*+<(!doctype html|html|head|body|title|meta|script|div|p|h1)[\\s>].*");

    /** It came whole, and is something else. */
    static final class WebPage extends IOException {
        private static final long serialVersionUID = 1;

        WebPage() {
            super("a web page came instead of the file");
        }
    }

    private Arrival() {}

    static void refuseWebPage(byte[] content) throws WebPage {
        String start = new String(content, 0, Math.min(2048, content.length), ISO_8859_1);
        if (PAGE.matcher(start).matches()) {
            throw new WebPage();
        }
    }

    static void check(Path file, String name) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(2048);
        }
        refuseWebPage(start);
        if (start.length == 0) {
            throw new IOException("an empty file came");
        }
        if (name.endsWith(".zip") || new String(start, ISO_8859_1).startsWith("PK")) {
            checkZip(file);
        } else if (name.endsWith(".json")) {
            try {
                Archives.forEachFile(Document.of(file), (path, content) -> Json.parse(Text.readAll(name, content)));
            } catch (BadInputException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }

    /** Read from its start, a zip that was cut between two files would pass for a whole one. Its directory is at its end. */
    private static void checkZip(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            for (ZipEntry entry : zip.stream().toList()) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    if (in.transferTo(OutputStream.nullOutputStream()) != entry.getSize()
                            || in.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException();
                    }
                }
            }
        } catch (ZipException | EOFException e) {
            throw new IOException("what came is not a whole zip file", e);
        }
    }
}
