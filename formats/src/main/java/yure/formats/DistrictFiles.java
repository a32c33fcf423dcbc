package yure.formats;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import yure.formats.read.port.DistrictAttributes;
import yure.formats.read.vector.FeatureFiles;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.kernels.geometry.Shape;
import yure.kernels.port.DistrictOutline;

/** Users' port districts, as GeoJSON or shapefiles, zipped or not. */
public final class DistrictFiles {
    private DistrictFiles() {}

    /** The parts of a shapefile are known by their names. */
    public static List<DistrictOutline> read(List<Document> documents, Consumer<String> warnings) {
        List<DistrictOutline> outlines = new ArrayList<>();
        Set<String> unusedAttributes = new LinkedHashSet<>();
        new FeatureFiles(file -> true, warnings, feature -> {
                    Shape area = feature.require(
                            Shape.Kind.AREA, "it holds points or lines, and districts must be polygons");
                    DistrictAttributes said = DistrictAttributes.of(feature.attributes());
                    unusedAttributes.addAll(said.unused());
                    area.parts()
                            .forEach(rings -> outlines.add(new DistrictOutline(
                                    feature.place(),
                                    said.number(),
                                    said.name(),
                                    said.englishName(),
                                    said.level1PgaGal(),
                                    rings.stream().map(DistrictFiles::corners).toList(),
                                    area.crs())));
                })
                .read(documents);
        if (outlines.isEmpty()) {
            throw new BadInputException(
                    Names.some(documents.stream().map(Document::name).toList())
                            + ": there is no polygon in GeoJSON or in a shapefile");
        }
        if (!unusedAttributes.isEmpty()) {
            warnings.accept("These attributes of the districts are not used: "
                    + Names.some(List.copyOf(unusedAttributes)) + ".");
        }
        return outlines;
    }

    private static List<DistrictOutline.Corner> corners(double[] ring) {
        return IntStream.range(0, ring.length / 2)
                .mapToObj(i -> new DistrictOutline.Corner(ring[2 * i], ring[2 * i + 1]))
                .toList();
    }
}
