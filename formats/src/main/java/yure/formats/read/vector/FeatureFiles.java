package yure.formats.read.vector;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import yure.formats.Document;
import yure.formats.Text;
import yure.formats.base.Archives;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.geometry.Shape;

/** Finds the layers among some files and archives, and hands over their features. A shapefile's parts are known by their names. */
@Internal
public final class FeatureFiles {
    /** MLIT's boundaries of all Japan unpack to over 2 GB, of which the shapefile is about 250 MB. */
    private static final int MOST_GIB = 6;

    private static final int MOST_BYTES = 512 << 20;
    private static final Pattern PART = Pattern.compile("(?is).*\\.(shp|dbf|prj)");
    private static final Pattern JSON = Pattern.compile("(?is).*json(\\.gz)?");
    private static final Pattern COMPANION = Pattern.compile("(?is).*\\.(shx|cpg|qix|sbn|sbx|qmd|xml)");

    private final Consumer<Feature> use;
    private final Consumer<String> warnings;
    private final Predicate<String> wanted;
    private final Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private boolean assumesDegrees;
    private Archives.@Nullable Visitor others;

    /** A refusal by the user of a feature is given its place. */
    public FeatureFiles(Predicate<String> wantedFiles, Consumer<String> warnings, Consumer<Feature> use) {
        this.use = feature -> BadInputException.at(feature.place(), () -> {
            use.accept(feature);
            return feature;
        });
        this.warnings = warnings;
        wanted = wantedFiles;
    }

    /** For a publisher whose shapefiles are known to be in degrees and to lack a .prj file. */
    public FeatureFiles inDegreesUnlessSaid() {
        assumesDegrees = true;
        return this;
    }

    /** Files that are no layer go to this visitor, and not into a warning. */
    public FeatureFiles orElse(Archives.Visitor visitor) {
        others = visitor;
        return this;
    }

    /** A publisher may give one layer both as a shapefile and as GeoJSON of the same name. Then the first to come is read. */
    public void read(List<Document> documents) {
        Set<String> readAsJson = new HashSet<>();
        for (Document document : documents) {
            Archives.forEachFile(document, MOST_GIB, warnings, (file, content) -> {
                boolean packed = !file.equals(document.name());
                if (!wanted.test(file) || (packed && readAsJson.contains(stem(file)))) {
                    return;
                }
                if (PART.matcher(file).matches()) {
                    parts.put(file, content.readNBytes(MOST_BYTES));
                } else if (!COMPANION.matcher(file).matches()) {
                    if (!JSON.matcher(file).matches() && !Text.startsWithBrace(content)) {
                        other(file, content);
                    } else if (!(packed && parts.containsKey(stem(file) + ".shp"))) {
                        GeoJsonReader.read(file, Text.reader(content), use);
                        readAsJson.add(stem(file));
                    }
                }
            });
        }
        parts.keySet().stream().filter(file -> file.matches("(?is).*\\.shp")).forEach(this::shapefile);
    }

    private void other(String file, BufferedInputStream content) throws IOException {
        if (file.matches("(?is).*\\.(gpkg|kml|gml)")) {
            throw new BadInputException(
                    file + ": this format is not read; save the layer as GeoJSON or as a shapefile");
        }
        if (others == null) {
            warnings.accept(file + " is neither GeoJSON nor part of a shapefile, and is not used.");
        } else {
            others.visit(file, content);
        }
    }

    private static String stem(String file) {
        return file.replaceFirst("\\.\\w+$", "");
    }

    private void shapefile(String file) {
        String stem = stem(file);
        byte[] dbf = Optional.ofNullable(parts.get(stem + ".dbf"))
                .orElseThrow(() -> new BadInputException(file + ": its .dbf file is missing"));
        var records = BadInputException.at(file, () -> Shapefile.records(requireNonNull(parts.get(file))));
        var rows = BadInputException.at(stem + ".dbf", () -> Shapefile.attributes(dbf));
        if (records.size() != rows.size()) {
            throw new BadInputException(
                    file + ": it has " + records.size() + " shapes, but its .dbf file has " + rows.size() + " rows");
        }
        String crs = Optional.ofNullable(parts.get(stem + ".prj"))
                .map(prj -> new String(prj, UTF_8).strip())
                .orElseGet(() -> {
                    if (!assumesDegrees) {
                        warnings.accept(file + " has no .prj file, so it is taken as JGD2011 degrees.");
                    }
                    return Shape.DEGREES;
                });
        for (int i = 0; i < rows.size(); i++) {
            int number = i + 1;
            ByteBuffer record = records.get(i);
            rows.get(i)
                    .ifPresent(row -> use.accept(new Feature(
                            file,
                            number,
                            row,
                            BadInputException.at(file + ", feature " + number, () -> Shapefile.shape(record, crs)))));
        }
    }
}
