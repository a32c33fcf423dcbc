package yure.formats.read.impact;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yure.formats.Document;
import yure.formats.Text;
import yure.formats.read.vector.Feature;
import yure.formats.read.vector.FeatureFiles;
import yure.formats.table.Columns;
import yure.formats.table.Table;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.geometry.Position;
import yure.kernels.geometry.Shape;
import yure.kernels.groundmotion.Measure;
import yure.kernels.impact.Facility;
import yure.kernels.mesh.CellSet;
import yure.kernels.shakemap.IntensityClass;

/** The user's facilities: a table with lon and lat or with well-known text, or a layer of points, lines or polygons. */
@Internal
public final class FacilityFiles {
    private static final int MOST = 1_000_000;
    private static final Columns WANTED = Columns.of(List.of("name", "lon", "lat"))
            .when(names -> names.containsAll(List.of("lon", "lat"))
                    || !Collections.disjoint(names, List.of("wkt", "geometry", "geom")));

    /** A facility whose shape may not yet be in degrees. */
    private record Draft(String place, Shape shape, Function<Shape, Facility> finish) {}

    private final List<Draft> drafts = new ArrayList<>();
    private final Map<List<String>, FacilityColumns> layouts = new LinkedHashMap<>();
    private final Set<String> wholeNumbers = new TreeSet<>();
    private final Consumer<String> warnings;

    private FacilityFiles(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** The operator turns shapes of any reference system into degrees, in their order. */
    public static List<Facility> read(
            List<Document> documents, UnaryOperator<List<Shape>> inDegrees, Consumer<String> warnings) {
        FacilityFiles files = new FacilityFiles(warnings);
        new FeatureFiles(file -> true, warnings, files::addFeature)
                .orElse(files::readTable)
                .read(documents);
        String names = Names.some(documents.stream().map(Document::name).toList());
        if (files.drafts.isEmpty()) {
            throw new BadInputException(names + ": there is no facility");
        }
        List<String> unused = files.layouts.values().stream()
                .flatMap(columns -> columns.unused.stream())
                .filter(name -> !name.matches("datum|(lon|lat)_(min|sec)"))
                .distinct()
                .map(Text::quoted)
                .toList();
        if (!unused.isEmpty()) {
            warnings.accept("These columns of the facilities are not used: " + Names.some(unused) + ".");
        }
        if (!files.wholeNumbers.isEmpty()) {
            warnings.accept("Thresholds of intensity that are whole numbers are read as: "
                    + String.join(", ", files.wholeNumbers) + ". Write 5-, 5+ or a decimal to say otherwise.");
        }
        List<Shape> shapes = BadInputException.at(
                names,
                () -> inDegrees.apply(files.drafts.stream().map(Draft::shape).toList()));
        return IntStream.range(0, shapes.size())
                .mapToObj(i -> BadInputException.at(
                        files.drafts.get(i).place,
                        () -> files.drafts.get(i).finish.apply(CellSet.requireInJapan(shapes.get(i)))))
                .toList();
    }

    private void addFeature(Feature feature) {
        FacilityColumns columns = layouts.computeIfAbsent(
                feature.attributes().stream().map(Feature.Attribute::name).toList(), FacilityColumns::new);
        add(
                feature.place(),
                columns,
                feature.shape().orElseThrow(() -> new BadInputException("it has no geometry")),
                feature::first,
                name -> Text.number(name, feature.first(name)));
    }

    private void readTable(String file, BufferedInputStream content) throws IOException {
        Table table = Table.require(
                file,
                Text.reader(content),
                WANTED,
                "a table of facilities has the columns name, lon and lat, or name and wkt",
                warnings);
        FacilityColumns columns =
                BadInputException.at(file, () -> layouts.computeIfAbsent(table.columns(), FacilityColumns::new));
        table.forEachRow(row -> {
            String wkt = row.text(columns.of("wkt"));
            Shape shape =
                    wkt.isEmpty() ? Shape.point(new Position(row.number("lon"), row.number("lat"))) : Shape.ofWkt(wkt);
            add(
                    file + ", " + Text.quoted(row.text(columns.of("id")) + " " + row.text(columns.of("name"))),
                    columns,
                    shape,
                    row::text,
                    row::number);
        });
    }

    private void add(
            String place,
            FacilityColumns columns,
            Shape shape,
            UnaryOperator<String> cell,
            ToDoubleFunction<String> number) {
        BadInputException.requireWithin("the number of facilities", drafts.size() + 1, 1, MOST);
        columns.refuseSuspects(name -> Text.plain(cell.apply(name)).chars().anyMatch(Character::isDigit));
        UnaryOperator<String> text =
                role -> Text.oneLine(cell.apply(columns.of(role))).strip();
        Map<Measure, Double> thresholds = new EnumMap<>(Measure.class);
        for (FacilityColumns.Limit limit : columns.limits) {
            String given = cell.apply(limit.column());
            if (!Table.isMissing(given)) {
                thresholds.put(
                        limit.measure(),
                        limit.measure() == Measure.INTENSITY
                                ? intensity(given, () -> number.applyAsDouble(limit.column()))
                                : limit.factor() * number.applyAsDouble(limit.column()));
            }
        }
        OptionalDouble avs30Mps = Table.isMissing(text.apply("avs30"))
                ? OptionalDouble.empty()
                : OptionalDouble.of(number.applyAsDouble(columns.of("avs30")));
        List<String> words =
                Stream.of("id", "name", "category", "station").map(text).toList();
        drafts.add(new Draft(
                place,
                shape,
                placed -> new Facility(
                        words.get(0),
                        words.get(1),
                        words.get(2),
                        placed.start(),
                        CellSet.touched(placed),
                        avs30Mps,
                        words.get(3),
                        thresholds)));
    }

    /** A spreadsheet shows 5.0 as 5. There is no such class today, nor 6; but 4 and 7 are classes, which begin at 3.5 and 6.5. */
    private double intensity(String given, DoubleSupplier number) {
        String plain = Text.plain(given).replaceFirst("以上$", "");
        double value = IntensityClass.parse(plain)
                .filter(named -> !plain.matches("[56]"))
                .map(named -> named.from)
                .orElseGet(number::getAsDouble);
        if (plain.matches("\\d")) {
            wholeNumbers.add(plain + " = " + value);
        }
        return BadInputException.requireWithin("the threshold of intensity", value, 2.5, 7);
    }
}
