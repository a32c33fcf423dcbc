package yure.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yure.formats.Document;
import yure.formats.Text;
import yure.formats.base.Archives;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;

/**
 * Rows of a table with named columns, read as a stream. {@link HeaderSearch} finds the header, {@link Asides} says which rows are no
 * data, and {@link Row} reads the values.
 */
@Internal
public final class Table {
    /** More than any notes below a table. */
    private static final int MOST_HELD_ROWS = 100;

    private final String name;
    private final BufferedReader text;
    private final HeaderSearch.Found header;
    private final Row.Layout layout;
    private final Consumer<String> warnings;
    private final List<Line> held = new ArrayList<>();
    private final List<String> asides = new ArrayList<>();
    private Predicate<List<String>> passedOver = cells -> false;
    private long line;
    private boolean anyData;

    private record Line(long number, List<String> cells) {}

    private Table(String name, BufferedReader text, HeaderSearch.Found header, Consumer<String> warnings)
            throws IOException {
        this.name = name;
        this.text = text;
        this.header = header;
        this.warnings = warnings;
        List<String> top = new ArrayList<>();
        while (line < header.lastLine()) {
            top.add(String.valueOf(text.readLine()));
            line++;
        }
        Remarks remarks = new Remarks(top, header);
        remarks.refuseOtherUnits(name);
        layout = new Row.Layout(header, remarks.nameTheTokyoDatum());
        if (remarks.nameTheTokyoDatum()) {
            warnings.accept(
                    name + ": its title or a note names the Tokyo Datum, so its positions are converted from that.");
        }
    }

    /** If there is no such header, the text is left unread. */
    public static Optional<Table> find(String name, BufferedReader text, Columns wanted, Consumer<String> warnings)
            throws IOException {
        Optional<HeaderSearch.Found> header = new HeaderSearch(text).find(wanted);
        return header.isPresent() ? Optional.of(new Table(name, text, header.get(), warnings)) : Optional.empty();
    }

    /** If there is no such header, the refusal makes the complaint, and lists the headings seen and those missing. */
    public static Table require(
            String name, BufferedReader text, Columns wanted, String complaint, Consumer<String> warnings)
            throws IOException {
        HeaderSearch search = new HeaderSearch(text);
        return new Table(
                name, text, search.find(wanted).orElseThrow(() -> search.refusal(name, complaint, wanted)), warnings);
    }

    public static Table require(String name, String text, Columns wanted, String complaint, Consumer<String> warnings)
            throws IOException {
        return require(name, new BufferedReader(new StringReader(text)), wanted, complaint, warnings);
    }

    /** Rows of a file that has no header, after so many lines. */
    public static Table bare(
            String name, String text, int after, char separator, List<String> columns, Consumer<String> warnings)
            throws IOException {
        BufferedReader reader = new BufferedReader(new StringReader(text));
        return new Table(name, reader, new HeaderSearch(reader).bare(after, separator, columns), warnings);
    }

    /** Reads a file, or an archive of one, that must be a table with certain columns. */
    public static void only(
            Document document, Columns wanted, List<String> known, Consumer<String> warnings, Consumer<Row> action) {
        List<String> files = new ArrayList<>();
        Archives.forEachFile(document, warnings, (file, content) -> {
            String complaint = "it has no header with the columns " + String.join(",", wanted.needed());
            Table table = require(file, Text.reader(content), wanted, complaint, warnings);
            files.add(file);
            if (files.size() > 1) {
                throw new BadInputException(document.name() + ": it must hold one table, but has " + Names.some(files));
            }
            table.checkColumnsOtherThan(known);
            table.forEachRow(action);
        });
    }

    /** The rows of a table that comes with Yure. */
    public static List<Row> bundled(String path) {
        List<Row> rows = new ArrayList<>();
        Archives.forEachFile(Document.bundled(path), (file, content) -> {
            String text = Text.readAll(file, content);
            List<String> columns = Cells.split(text.lines().findFirst().orElseThrow(), ',');
            Table table = bare(file, text, 1, ',', columns, warning -> {});
            table.lines().forEachRemaining(line -> rows.add(new Row(table.layout, line.cells)));
        });
        return rows;
    }

    /** Whether a cell is empty, or has one of the marks that people put for no value. */
    public static boolean isMissing(String cell) {
        return Cells.isMissing(cell);
    }

    /** The first of these that is a column, or "". */
    public String firstOf(List<String> names) {
        return names.stream().filter(columns()::contains).findFirst().orElse("");
    }

    /** Lines whose cells pass the test are counted, and are then no rows, whatever their width. */
    public Table passingOver(Predicate<List<String>> test, Runnable count) {
        passedOver = cells -> {
            boolean passed = test.test(cells);
            if (passed) {
                count.run();
            }
            return passed;
        };
        return this;
    }

    /** The column's heading as it is written, or "". */
    public String heading(String column) {
        return columns().contains(column) ? written(columns().indexOf(column)) : "";
    }

    private String written(int column) {
        return header.headings().get(column).written();
    }

    public List<String> columns() {
        return header.columns();
    }

    /** The filled cells among the first few hundred of a column. */
    public List<String> sample(String column) {
        return columns().contains(column) ? sample(columns().indexOf(column)).toList() : List.of();
    }

    private Stream<String> sample(int column) {
        return header.sample().stream()
                .filter(cells -> Asides.of(cells, header) == Asides.Kind.DATA)
                .map(cells -> Cells.at(cells, column).strip())
                .filter(cell -> !Cells.isMissing(cell));
    }

    private IntStream others(List<String> known) {
        return IntStream.range(0, columns().size())
                .filter(i -> !known.contains(columns().get(i)) && !layout.qualifiesAnother(i));
    }

    /** The headings of the columns that are not among the known ones, quoted. */
    public List<String> otherColumns(List<String> known) {
        return others(known)
                .filter(i -> !written(i).isEmpty() || sample(i).findAny().isPresent())
                .mapToObj(i -> written(i).isEmpty() ? "column " + (i + 1) : Text.quoted(written(i)))
                .toList();
    }

    /** Warns of the columns that are not read, unless they have to be {@linkplain #refuseColumnsMeantAs refused}. */
    public void checkColumnsOtherThan(List<String> known) {
        refuseColumnsMeantAs(known);
        if (!otherColumns(known).isEmpty()) {
            warnings.accept(name + ": these columns are not used: " + Names.some(otherColumns(known)) + ".");
        }
    }

    /** Numbers that seem meant for one of the known columns would change the result, so they cannot be left out. */
    public void refuseColumnsMeantAs(List<String> known) {
        others(known).filter(i -> sample(i).anyMatch(Cells::isValue)).forEach(i -> {
            Heading heading = header.headings().get(i);
            if (written(i).isEmpty()
                    && i > 0
                    && known.contains(columns().get(i - 1))
                    && !header.headings().get(i - 1).units().isEmpty()) {
                throw new BadInputException(name + ": column " + (i + 1) + " has values but no heading. If "
                        + Text.quoted(written(i - 1)) + " spans it, name each of its columns, as in pga_ns and pga_ew");
            }
            for (String column : known) {
                if (!Vocabulary.isLabel(column)
                        && Stream.of("", "_ns", "_ew")
                                .noneMatch(suffix -> columns().contains(column + suffix))
                        && !(heading.isKnown()
                                && !heading.word().equals(column)
                                && heading.word().length() > 2)
                        && heading.resembles(column)) {
                    throw new BadInputException(name + ": the column " + Text.quoted(written(i))
                            + " has values that may be meant as " + column
                            + ", but its heading or unit is not understood. Call it "
                            + column + " if it is that, in Yure's unit, or else remove it");
                }
            }
        });
    }

    /** Any refusal by the action is given the file and line. Notes and totals are named in a warning. */
    public void forEachRow(Consumer<Row> action) {
        try {
            lines().forEachRemaining(next -> take(next, action));
            if (!anyData) {
                release(action);
            }
        } catch (BadInputException e) {
            throw new BadInputException(name + ", line " + line + ": " + e.getMessage());
        } catch (CsvParseException e) {
            if (e.getCause() instanceof BadInputException limit) {
                throw limit;
            }
            throw new BadInputException(
                    name + ", after line " + line + ": a cell is too long or a quote is not closed");
        }
        held.forEach(this::setAside);
        if (!asides.isEmpty()) {
            warnings.accept(name + ": taken as notes or totals, and not read: " + Names.some(asides) + ".");
        }
    }

    private Iterator<Line> lines() {
        long[] number = {header.lastLine()};
        if (header.separator() == Cells.SPACES) {
            return text.lines()
                    .map(next -> new Line(++number[0], Cells.split(next, Cells.SPACES)))
                    .iterator();
        }
        Stream<CsvRecord> records = Cells.records(text, header.separator()).stream();
        return records.map(next -> new Line(number[0] + next.getStartingLineNumber(), next.getFields()))
                .iterator();
    }

    private void take(Line next, Consumer<Row> action) {
        line = next.number;
        Asides.Kind kind = Asides.of(next.cells, header);
        if (kind == Asides.Kind.NOTHING || passedOver.test(next.cells)) {
            return;
        }
        if (kind == Asides.Kind.ASIDE) {
            setAside(next);
            return;
        }
        held.add(next);
        if (kind == Asides.Kind.DATA || held.size() > MOST_HELD_ROWS) {
            anyData = true;
            release(action);
        }
    }

    private void release(Consumer<Row> action) {
        for (Line next : held) {
            line = next.number;
            checkWidth(next.cells);
            action.accept(new Row(layout, next.cells));
        }
        held.clear();
    }

    private void setAside(Line next) {
        if (asides.size() < MOST_HELD_ROWS) {
            asides.add("line " + next.number + " "
                    + Text.quoted(String.join(" ", next.cells).strip()));
        }
    }

    /** A row of another width has lost or gained a separator, so its values are in the wrong columns. */
    private void checkWidth(List<String> cells) {
        int width = cells.size() > columns().size() ? Math.max(columns().size(), Cells.width(cells)) : cells.size();
        if (width != columns().size()) {
            throw new BadInputException("it has " + width + " cells, but the header has "
                    + columns().size());
        }
    }
}
