package yure.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import yure.formats.base.Archives;
import yure.formats.read.extremes.JmaHypocentres;
import yure.formats.read.extremes.JmaIntensityDatabase;
import yure.formats.read.extremes.QuakeCollector;
import yure.formats.read.extremes.QuakeTable;
import yure.formats.table.Table;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.source.Quake;

/**
 * Earthquake catalogues in any of the known formats, joined.
 *
 * @param quakes those of magnitude 4.5 or more
 * @param firstYear of all the earthquakes, whatever their size
 */
public record CatalogueFiles(List<Quake> quakes, int firstYear, int lastYear) {
    public static CatalogueFiles read(List<Document> documents, Consumer<String> warnings) {
        return read(documents, warnings, year -> {});
    }

    /** The same, telling each year in which the files have an earthquake of any size. */
    @Internal
    public static CatalogueFiles read(List<Document> documents, Consumer<String> warnings, Consumer<Integer> years) {
        QuakeCollector collector = new QuakeCollector();
        documents.forEach(document -> Archives.forEachFile(
                document, warnings, (file, content) -> read(file, Text.reader(content), collector, warnings)));
        collector.notes.forEach((what, count) ->
                warnings.accept("The catalogue has " + count + (count == 1 ? " event " : " events ") + what + "."));
        if (collector.quakes.isEmpty()) {
            throw new BadInputException(
                    Names.some(documents.stream().map(Document::name).toList())
                            + ": there is no earthquake of magnitude 4.5 or more");
        }
        collector.years.forEach(years);
        return new CatalogueFiles(List.copyOf(collector.quakes), collector.years.first(), collector.years.last());
    }

    private static void read(String file, BufferedReader text, QuakeCollector collector, Consumer<String> warnings)
            throws IOException {
        char[] start = new char[1024];
        text.mark(start.length);
        int count = Math.max(0, text.read(start));
        text.reset();
        if (new String(start, 0, count).stripLeading().lines().limit(1).anyMatch(JmaHypocentres::isOne)) {
            JmaHypocentres.read(file, new String(start, 0, count), text, collector);
            return;
        }
        Table table = Table.require(
                file,
                text,
                QuakeTable.WANTED.when(
                        QuakeTable.WANTED.isHeader().or(names -> names.contains(JmaIntensityDatabase.FIRST_COLUMN))),
                "it is neither JMA's hypocentre records, JMA's intensity database, ComCat's CSV nor a table of time,lon,lat,depth,magnitude",
                warnings);
        if (table.columns().contains(JmaIntensityDatabase.FIRST_COLUMN)) {
            JmaIntensityDatabase.read(table, collector);
        } else {
            QuakeTable.read(file, table, collector);
        }
    }
}
