package yure.formats.read.impact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import yure.formats.Document;
import yure.formats.Gazetteer;
import yure.formats.Text;
import yure.formats.read.vector.Feature;
import yure.formats.read.vector.FeatureFiles;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.geometry.Shape;

/** MLIT's administrative areas (N03), as a shapefile, GeoJSON or TopoJSON. */
@Internal
public final class BoundaryFiles {
    private static final String UNDECIDED = "所属未定地";

    /** All the polygons of one code. */
    public record Area(String code, String name, Shape shape) {}

    private record Found(String file, String name, String crs, List<List<double[]>> polygons) {}

    private final Map<String, Found> byCode = new TreeMap<>();
    private final Set<String> replaced = new TreeSet<>();
    private final List<String> leftOut = new ArrayList<>();

    private BoundaryFiles() {}

    /** By code. Where two files have the same one, the later is taken. */
    public static List<Area> read(List<Document> documents, Consumer<String> warnings) {
        BoundaryFiles files = new BoundaryFiles();
        // Since 2024 the download has the outlines of prefectures too.
        new FeatureFiles(file -> !file.matches("(?is).*_(sub)?prefecture\\.\\w+"), warnings, files::add)
                .inDegreesUnlessSaid()
                .read(documents);
        if (files.byCode.isEmpty()) {
            throw new BadInputException(
                    Names.some(documents.stream().map(Document::name).toList())
                            + ": there is no municipality. MLIT's N03 has polygons with N03_004 and N03_007");
        }
        if (!files.leftOut.isEmpty()) {
            warnings.accept(
                    "Left out, having no polygon or being a whole prefecture: " + Names.some(files.leftOut) + ".");
        }
        if (!files.replaced.isEmpty()) {
            warnings.accept("These municipalities are in two files, and the later is used: "
                    + Names.some(List.copyOf(files.replaced)) + ".");
        }
        return files.byCode.entrySet().stream()
                .map(one -> new Area(
                        one.getKey(),
                        one.getValue().name,
                        new Shape(Shape.Kind.AREA, one.getValue().polygons, one.getValue().crs)))
                .toList();
    }

    private void add(Feature feature) {
        String name = name(feature);
        String code = Text.plain(feature.first("N03_007", "行政区域コード", "全国地方公共団体コード", "code"));
        if (feature.shape().isEmpty()
                || (name.isEmpty()
                        && code.matches("|\\d\\d000")
                        && !feature.first("N03_001").isEmpty())) {
            leftOut.add(name.isEmpty() ? feature.place() : name);
            return;
        }
        Shape area = feature.require(Shape.Kind.AREA, "a municipality must be a polygon");
        if (code.isEmpty() && name.equals(UNDECIDED)) {
            code = prefectureCode(feature.first("N03_001", "都道府県名")) + "000";
        }
        // A number has lost its first zero, and a code of six digits ends in a check digit.
        code = code.matches("\\d{4}") ? "0" + code : code.matches("\\d{6}") ? code.substring(0, 5) : code;
        if (name.isEmpty() || !code.matches("\\d{5}")) {
            throw new BadInputException("it needs a name (N03_004) and a code of five digits (N03_007)");
        }
        Found found = byCode.get(code);
        if (found == null || !found.file.equals(feature.file())) {
            if (found != null) {
                replaced.add(name);
            }
            found = new Found(feature.file(), name, area.crs(), new ArrayList<>());
            byCode.put(code, found);
        }
        found.polygons.addAll(area.parts());
    }

    /** A designated city is in N03_003 and its ward in N03_004. Since 2024 they are in N03_004 and N03_005. */
    private static String name(Feature feature) {
        String above = feature.first("N03_003", "郡・政令都市名");
        String own = feature.first("N03_004", "市区町村名", "name");
        String below = feature.first("N03_005");
        return (above.endsWith("市") && !own.startsWith(above) ? above : "") + own + (below.endsWith("区") ? below : "");
    }

    private static String prefectureCode(String name) {
        return Gazetteer.prefectures().entrySet().stream()
                .filter(one -> one.getValue().equals(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new BadInputException(Text.quoted(name) + " is not a prefecture"));
    }
}
