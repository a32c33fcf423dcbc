package yure.formats.read.impact;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import yure.formats.Document;
import yure.formats.Text;
import yure.formats.base.Archives;
import yure.formats.table.Columns;
import yure.formats.table.Table;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.impact.Census;
import yure.kernels.mesh.CellSet;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;

/** e-Stat's census on the mesh of 250 m, 500 m or 1 km, or a table of {@code mesh,population}. */
@Internal
public final class CensusFiles {
    private static final Columns WANTED = Columns.of(List.of("mesh", "population"))
            .when(names -> names.contains("mesh")
                    && (names.contains("population") || table(names).isPresent()))
            .or("mesh", "key_code", "key code", "keycode")
            .or("population", "人口", "人口総数", "総人口");

    /** The first column of figures in each of e-Stat's tables. */
    private static final Pattern FIRST_FIGURE = Pattern.compile("(?i)(T\\d{6})001");

    private static final Pattern OF_A_PREFECTURE = Pattern.compile("(?is).*tblT\\d{6}[SHQ]\\d\\d\\.\\w+");
    private static final Map<String, String> YEARS = Map.of(
            "T000846", "2015", "T000847", "2015", "T000876", "2015", "T001100", "2020", "T001101", "2020", "T001102",
            "2020", "T001140", "2020", "T001141", "2020", "T001142", "2020");
    private static final int MOST_TOP_LINES = 20;
    private static final String OWN = "own table";

    /** The newest, then the finest. e-Stat's numbers rise with time, and a user's own table comes before all. */
    private static final Comparator<Census> PREFERRED = Comparator.comparing(CensusFiles::age)
            .thenComparing(census -> -census.side())
            .thenComparing(Census::edition);

    private final Map<List<Object>, Census> found = new LinkedHashMap<>();
    private final Consumer<String> warnings;

    private CensusFiles(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** One for each first mesh. */
    public static List<Census> read(List<Document> documents, Consumer<String> warnings) {
        CensusFiles files = new CensusFiles(warnings);
        documents.forEach(document -> Archives.forEachFile(document, warnings, files::readFile));
        Map<Integer, Census> best = new TreeMap<>();
        files.found.values().forEach(one -> best.merge(one.firstMesh(), one, BinaryOperator.maxBy(PREFERRED)));
        if (best.isEmpty()) {
            throw new BadInputException(
                    Names.some(documents.stream().map(Document::name).toList()) + ": there is no row of population");
        }
        List<String> passedOver = files.found.values().stream()
                .filter(one -> !one.equals(best.get(one.firstMesh())))
                .map(one -> one.edition() + " " + one.firstMesh())
                .toList();
        if (!passedOver.isEmpty()) {
            warnings.accept("A newer or finer table covers the same mesh, so these are not used: "
                    + Names.some(passedOver) + ".");
        }
        return List.copyOf(best.values());
    }

    private static String age(Census census) {
        String table = census.edition().replaceFirst("^\\d{4} ", "");
        return switch (YEARS.getOrDefault(table, "")) {
            case "2015" -> "T000846";
            case "2020" -> "T001100";
            default -> table;
        };
    }

    private static Optional<String> table(List<String> names) {
        return names.stream().filter(FIRST_FIGURE.asMatchPredicate()).findFirst();
    }

    private void readFile(String file, BufferedInputStream content) throws IOException {
        if (OF_A_PREFECTURE.matcher(file).matches()) {
            throw new BadInputException(file + ": it is of one prefecture, and would leave its neighbours half empty. "
                    + "Download the tables by first mesh (1次メッシュ)");
        }
        String text = Text.readAll(file, content);
        // e-Stat's second line says in words what each column is.
        Optional<String> labels = text.lines()
                .limit(MOST_TOP_LINES)
                .dropWhile(line -> !FIRST_FIGURE.matcher(line).find())
                .skip(1)
                .filter(line -> !line.isBlank())
                .limit(1)
                .filter(line -> !line.matches(".*\\d{8}.*"))
                .findFirst();
        Table table = Table.require(
                file,
                labels.map(line -> text.replace(line, "")).orElse(text),
                WANTED,
                "it is neither a mesh table of e-Stat's nor a table of mesh,population",
                warnings);
        String column = table(table.columns()).orElse("population");
        boolean eStat = !column.equals("population");
        String id = eStat ? column.substring(0, 7).toUpperCase(Locale.ROOT) : OWN;
        if (eStat
                && !YEARS.containsKey(id)
                && labels.filter(line -> Text.plain(line).matches("[\\s,;\"]*人口\\(?総数\\)?[\\s\"]*([,;\t].*)?"))
                        .isEmpty()) {
            throw new BadInputException(
                    file + ": the first figure of table " + id + " is not the total population (人口総数)");
        }
        String edition = YEARS.containsKey(id) ? YEARS.get(id) + " " + id : id;
        // A cell that is kept secret has its details moved to another, but keeps its own total.
        table.forEachRow(row -> add(
                edition,
                Text.plain(row.text("mesh")).replaceFirst("\\.0+$", ""),
                Text.wholeNumber("the population", Double.toString(row.number(column)), 0, 1_000_000)));
    }

    private void add(String edition, String code, int people) {
        if (!code.matches("\\d{4}[0-7]{2}\\d\\d[1-4]{0,2}")) {
            throw new BadInputException(Text.quoted(code) + " is not a mesh code of 8, 9 or 10 digits");
        }
        MeshCell corner = MeshCell.ofCode((code + "11").substring(0, 10));
        if (!MeshBox.JAPAN.contains(corner)) {
            throw new BadInputException("mesh " + code + " is outside 122-154 E, 20-46 N");
        }
        int firstMesh = Census.firstMeshOf(corner.column(), corner.row());
        int side = 1 << (10 - code.length());
        // A user's table that mixed sizes would have all but one of them passed over.
        Census census = found.computeIfAbsent(
                List.of(edition, firstMesh), unused -> new Census(firstMesh, side, edition, new TreeMap<>()));
        if (census.side() != side) {
            throw new BadInputException("mesh " + code + " is of another size than those before it");
        }
        Integer before = census.people().put(CellSet.key(corner.column(), corner.row()), people);
        if (before != null && before != people) {
            throw new BadInputException(
                    "mesh " + code + " is listed twice, with " + before + " and " + people + " people");
        }
    }
}
