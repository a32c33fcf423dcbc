package yure.processes.base;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.util.SimpleInternationalString;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.processes.HazardProcessFactory;
import yure.processes.RawBytes;

/**
 * The declaration of one input. Every literal is declared as text and parsed by {@link Inputs}, because GeoServer turns
 * a malformed number into the default without a word.
 *
 * @param mediaTypes those of a file; none for a literal
 * @param choices the allowed values, if there is such a list
 */
@Internal
public record Input(
        String name, String description, List<String> mediaTypes, List<String> choices, int mostTimes, Lookup lookup) {
    /** When the input makes a process read the database, if there is one. */
    enum Lookup {
        NEVER,
        IF_GIVEN,
        IF_ABSENT,
        ALWAYS
    }

    public static final List<String> FLAG_VALUES = List.of("true", "false");
    private static final int MANY = 1000;

    public static Input literal(String name, String description) {
        return new Input(name, description, List.of(), List.of(), 1, Lookup.NEVER);
    }

    public static Input choice(String name, Class<? extends Enum<?>> type, String description) {
        return new Input(
                name,
                description,
                List.of(),
                Stream.of(type.getEnumConstants()).map(Names::of).toList(),
                1,
                Lookup.NEVER);
    }

    static Input flag(String name, String description) {
        return new Input(name, description, List.of(), FLAG_VALUES, 1, Lookup.NEVER);
    }

    public static Input file(String name, String description, String... mediaTypes) {
        return new Input(name, description, List.of(mediaTypes), List.of(), 1, Lookup.NEVER);
    }

    public Input repeatable() {
        return upTo(MANY);
    }

    public Input upTo(int times) {
        return new Input(name, description, mediaTypes, choices, times, lookup);
    }

    /** Declares that its value is looked up in the database, or completed from it. */
    public Input lookedUp() {
        return new Input(name, description, mediaTypes, choices, mostTimes, Lookup.IF_GIVEN);
    }

    /** Declares that what was imported into the database is its default. */
    public Input orImported() {
        return new Input(name, description, mediaTypes, choices, mostTimes, Lookup.IF_ABSENT);
    }

    /** Declares that it names something in the database, as does its default. */
    public Input alwaysLookedUp() {
        return new Input(name, description, mediaTypes, choices, mostTimes, Lookup.ALWAYS);
    }

    public boolean readsDatabase(boolean given) {
        return lookup == Lookup.ALWAYS || lookup == (given ? Lookup.IF_GIVEN : Lookup.IF_ABSENT);
    }

    public BadInputException missing() {
        return new BadInputException(name + " is needed. " + description);
    }

    boolean isFile() {
        return !mediaTypes.isEmpty();
    }

    public Parameter<?> parameter() {
        Map<String, Object> metadata = new HashMap<>();
        if (isFile()) {
            metadata.put(HazardProcessFactory.MEDIA_TYPES, String.join(",", mediaTypes));
        }
        if (!choices.isEmpty()) {
            metadata.put(Parameter.OPTIONS, choices);
        }
        Class<?> type = isFile() ? RawBytes.type() : String.class;
        return optional(name, type, description, mostTimes, metadata);
    }

    static <T> Parameter<T> optional(
            String name, Class<T> type, String description, int mostTimes, Map<String, Object> metadata) {
        return new Parameter<>(
                name,
                type,
                new SimpleInternationalString(name),
                new SimpleInternationalString(description),
                false,
                0,
                mostTimes,
                null,
                metadata);
    }
}
