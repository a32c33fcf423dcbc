package yure.formats;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import yure.kernels.BadInputException;

/** Looks inside gzip and zip, which it knows by content and not by name. Nothing is ever written to disk. */
final class Archives {
    private static final int DEEPEST = 3;

    /** Several times the national AVS30 file. */
    private static final long MOST_UNPACKED_BYTES = 1L << 30;

    private final Visitor visitor;
    private long unpackedBytes;

    /** Reads one plain file. It must not close the stream. */
    @FunctionalInterface
    interface Visitor {
        void visit(String name, BufferedInputStream content) throws IOException;
    }

    private Archives(Visitor visitor) {
        this.visitor = visitor;
    }

    /** Visits the document itself, or else each file packed in it. */
    static void forEachFile(Document document, Visitor visitor) {
        try (InputStream in = document.source().open()) {
            new Archives(visitor).visit(document.name(), in, 0);
        } catch (IOException e) {
            throw Document.unreadable(document.name(), e);
        } catch (UncheckedIOException e) {
            throw Document.unreadable(document.name(), requireNonNull(e.getCause()));
        }
    }

    private void visit(String name, InputStream raw, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new BadInputException(name + ": archives are nested more than " + DEEPEST + " deep");
        }
        BufferedInputStream in = new BufferedInputStream(raw, 1 << 16);
        in.mark(4);
        String magic = HexFormat.of().formatHex(in.readNBytes(4));
        in.reset();
        if (magic.startsWith("1f8b")) {
            visit(name, counted(name, new GZIPInputStream(in, 1 << 16)), depth + 1);
        } else if (magic.equals("504b0304")) {
            // Names not marked as UTF-8 come from Japanese Windows.
            ZipInputStream zip = new ZipInputStream(in, Text.WINDOWS_JAPANESE);
            for (ZipEntry entry = next(zip); entry != null; entry = next(zip)) {
                if (entry.getName().equals("[Content_Types].xml")) {
                    throw new BadInputException(name + ": this is an Office document; save it as CSV");
                }
                if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX/")) {
                    visit(name + "/" + entry.getName(), counted(name, zip), depth + 1);
                }
            }
        } else {
            visitor.visit(name, in);
        }
    }

    private static @Nullable ZipEntry next(ZipInputStream zip) throws IOException {
        try {
            return zip.getNextEntry();
        } catch (IllegalArgumentException e) {
            throw new IOException("a name in the archive is neither UTF-8 nor Shift_JIS", e);
        }
    }

    private InputStream counted(String name, InputStream unpacked) {
        return new FilterInputStream(unpacked) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                unpackedBytes += Math.max(0, count);
                if (unpackedBytes > MOST_UNPACKED_BYTES) {
                    throw new BadInputException(name + ": it unpacks to more than 1 GiB");
                }
                return count;
            }
        };
    }
}
