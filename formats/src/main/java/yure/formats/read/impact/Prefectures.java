package yure.formats.read.impact;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import yure.formats.Document;
import yure.formats.read.vector.FeatureFiles;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;
import yure.kernels.geometry.Shape;
import yure.kernels.impact.Area;

/** The bundled outlines of the 47 prefectures: Natural Earth's, good to a kilometre or two. */
@Internal
public final class Prefectures {
    private static final Map<Area, Shape> OUTLINES = new LinkedHashMap<>();

    static {
        new FeatureFiles(file -> true, warning -> {}, feature -> {
                    Shape outline = feature.shape().orElseThrow();
                    OUTLINES.put(
                            new Area(
                                    feature.first("code"),
                                    feature.first("name"),
                                    feature.first("name_en"),
                                    middle(outline)),
                            outline);
                })
                .read(List.of(Document.bundled("data/prefectures.geojson")));
    }

    private Prefectures() {}

    public static Map<Area, Shape> outlines() {
        return Collections.unmodifiableMap(OUTLINES);
    }

    /** Of its mainland, which has the most corners. */
    private static Position middle(Shape outline) {
        double[] ring = outline.paths()
                .max(Comparator.comparingInt(path -> path.length))
                .orElseThrow();
        IntToDoubleFunction mean = axis -> IntStream.range(0, ring.length / 2)
                .mapToDouble(i -> ring[2 * i + axis])
                .average()
                .orElseThrow();
        return new Position(mean.applyAsDouble(0), mean.applyAsDouble(1));
    }
}
