package yure.processes;

import java.util.Map;
import java.util.function.Supplier;
import org.geotools.api.data.Parameter;
import yure.formats.Document;

/**
 * The declaration of one output.
 *
 * @param fileName "" for a literal
 */
record Output(String name, String fileName, String description) {

    static Output file(String fileName, String description) {
        return new Output(nameOf(fileName), fileName, description);
    }

    /** A table goes by its stem. A picture or geometry of the same stem has its type added: curve and curve_png. */
    static String nameOf(String fileName) {
        return fileName.matches("(curve|contributions|strongest|scenarios)\\.(png|geojson)")
                ? fileName.replace('.', '_')
                : fileName.substring(0, fileName.indexOf('.'));
    }

    Document lazy(Supplier<byte[]> content) {
        return Document.lazy(fileName, content);
    }

    /**
     * No output is ever marked as required. GeoTools offers a process that has a required or a single output as a
     * filter function too, and anyone could then run it from a WFS filter or a style, outside the limits of WPS.
     */
    Parameter<?> parameter() {
        return fileName.isEmpty()
                ? Input.optional(name, String.class, description, 1, Map.of())
                : Input.optional(
                        name,
                        RawBytes.type(),
                        description,
                        1,
                        Map.of(
                                HazardProcessFactory.MEDIA_TYPES,
                                Document.mediaType(fileName),
                                HazardProcessFactory.FILE_NAME,
                                fileName));
    }
}
