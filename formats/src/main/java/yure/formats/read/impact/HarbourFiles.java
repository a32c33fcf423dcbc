package yure.formats.read.impact;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import yure.formats.Document;
import yure.formats.read.vector.Feature;
import yure.formats.read.vector.FeatureFiles;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.geometry.Shape;
import yure.kernels.impact.Harbour;
import yure.kernels.mesh.CellSet;

/** MLIT's ports (C02), as a shapefile or GeoJSON. */
@Internal
public final class HarbourFiles {
    private static final Map<String, String> RANKS =
            Map.of("11", "国際戦略港湾", "12", "国際拠点港湾", "13", "重要港湾", "14", "地方港湾", "15", "56条港湾");

    private HarbourFiles() {}

    public static List<Harbour> read(List<Document> documents, Consumer<String> warnings) {
        Set<Harbour> ports = new LinkedHashSet<>();
        // The download's other two layers are the lines of the ports' limits.
        new FeatureFiles(
                        file -> !file.matches("(?is).*DistrictBoundary\\.\\w+"),
                        warnings,
                        feature -> ports.add(port(feature)))
                .inDegreesUnlessSaid()
                .read(documents);
        if (ports.isEmpty()) {
            throw new BadInputException(
                    Names.some(documents.stream().map(Document::name).toList())
                            + ": there is no port. MLIT's C02 has them in the layer PortAndHarbor");
        }
        List<String> together = ports.stream()
                .collect(Collectors.groupingBy(
                        Harbour::position,
                        LinkedHashMap::new,
                        Collectors.mapping(Harbour::name, Collectors.toCollection(TreeSet::new))))
                .values()
                .stream()
                .filter(names -> names.size() > 1)
                .map(names -> String.join("/", names))
                .toList();
        if (!together.isEmpty()) {
            warnings.accept("These ports have the same position, so one of each may be misplaced: "
                    + Names.some(together) + ".");
        }
        return List.copyOf(ports);
    }

    /** Some of MLIT's columns are named C12. */
    private static Harbour port(Feature feature) {
        Shape point = feature.require(Shape.Kind.POINT, "a port must be a point");
        if (!Shape.isDegrees(point.crs())) {
            throw new BadInputException("ports must be in degrees on JGD2000, JGD2011 or WGS 84, as MLIT gives them");
        }
        String name = feature.first("C02_005", "C12_005", "港湾名", "name");
        return new Harbour(
                feature.first("C02_004", "C12_004", "港湾コード"),
                name.isEmpty() || name.endsWith("港") ? name : name + "港",
                RANKS.getOrDefault(feature.first("C02_002", "C12_002", "legal_designation_code"), ""),
                CellSet.requireInJapan(point).start());
    }
}
