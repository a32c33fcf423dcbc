package yure.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import yure.kernels.BadInputException;

/** Small files, made in memory. */
final class Samples {
    private Samples() {}

    static Document text(String name, String content) {
        return Document.of(name, content.getBytes(UTF_8));
    }

    static Document gzip(Document document) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(document.bytes());
        }
        return Document.of(document.name() + ".gz", bytes.toByteArray());
    }

    static Document zip(Document... documents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Document document : documents) {
                out.putNextEntry(new ZipEntry(document.name()));
                out.write(document.bytes());
            }
        }
        return Document.of("all.zip", bytes.toByteArray());
    }

    /** Whatever is done to a file, reading it gives a result or a refusal that names it, and never a crash. */
    static void assertSurvivesDamage(Document sample, Consumer<Document> reader) {
        Random random = new Random(3);
        byte[] marks = "\",;\n\t#-.09e{}[]:".getBytes(UTF_8);
        int refused = 0;
        for (int i = 0; i < 1500; i++) {
            byte[] bytes = sample.bytes();
            for (int hits = random.nextInt(1, 4); hits > 0; hits--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? marks[random.nextInt(marks.length)] : (byte) random.nextInt();
            }
            try {
                reader.accept(Document.of(
                        sample.name(), i % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes));
            } catch (BadInputException e) {
                assertThat(e.getMessage()).startsWith(sample.name());
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(300);
    }
}
