package yure.formats.read.impact;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.geometry.Position;
import yure.kernels.impact.Shaking;
import yure.kernels.shakemap.Absent;
import yure.kernels.shakemap.IntensityClass;

/** Reads back a shake map's own tables of the stations that sent nothing. */
@Internal
public final class SilentStations {
    private SilentStations() {}

    /** Those of which JMA expects 5 Lower or more, and those where the map does. */
    public static List<Shaking.Recorded> read(byte[] table) {
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(new String(table, UTF_8))) {
            return rows.stream()
                    .filter(row -> row.getField("status").equals(Names.of(Absent.Reason.NOT_RECEIVED))
                            || Double.parseDouble(row.getField("estimated_intensity"))
                                    >= IntensityClass.FIVE_LOWER.from)
                    .map(row -> new Shaking.Recorded(
                            row.getField("station"),
                            new Position(
                                    Double.parseDouble(row.getField("lon")), Double.parseDouble(row.getField("lat"))),
                            Map.of(),
                            Optional.empty()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
