package yure.formats.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import yure.formats.Text;
import yure.kernels.Internal;

/** Writes tables in UTF-8. */
@Internal
public final class Csv {
    private Csv() {}

    public static byte[] write(List<String> header, Stream<List<String>> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvWriter csv = CsvWriter.builder().build(bytes, UTF_8)) {
            csv.writeRecord(header);
            rows.forEach(csv::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] write(String header, Stream<List<String>> rows) {
        return write(List.of(header.split(",")), rows);
    }

    /** A spreadsheet would run a user's text that begins like a formula. */
    public static String text(String text) {
        return !text.isEmpty() && "=+@-".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** NaN is an empty cell. */
    public static String number(double value, int digits) {
        return Double.isNaN(value) ? "" : Text.rounded(value, digits).toPlainString();
    }

    public static String number(double value) {
        return number(value, 5);
    }
}
