package yure.formats.read.vector;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import yure.formats.Text;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.geometry.Shape;

/**
 * One feature of a layer.
 *
 * @param number from 1, within its file
 * @param shape empty if it has none
 */
@Internal
public record Feature(String file, int number, List<Attribute> attributes, Optional<Shape> shape) {
    /** As the file has it. The value is empty if there is none. */
    public record Attribute(String name, String value) {}

    /** For messages. */
    public String place() {
        return file + ", feature " + number;
    }

    /** The first of these attributes that has a value, whatever the case of its name; or else "". */
    public String first(String... names) {
        return Stream.of(names)
                .flatMap(name -> attributes.stream().filter(one -> one.name.equalsIgnoreCase(name)))
                .map(one -> Text.oneLine(one.value).strip())
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    public Shape require(Shape.Kind kind, String complaint) {
        return shape.filter(own -> own.kind() == kind).orElseThrow(() -> new BadInputException(complaint));
    }
}
