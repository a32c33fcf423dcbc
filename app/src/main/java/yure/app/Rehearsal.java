package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.feature.NameImpl;
import yure.formats.Document;
import yure.processes.Host;

/**
 * Goes through what commands commonly do, with no database and none of the user's files. The launcher runs it once, and has Java
 * archive the classes that it loaded.
 */
final class Rehearsal {
    /** What needs a database cannot be run here, so it is only loaded. */
    private static final Pattern LOADED_WHOLE = Pattern.compile("(yure|postgresql|HikariCP|flyway).*\\.jar");

    private Rehearsal() {}

    /** The argument is the command's jar. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Yure.commandLine().parseArgs("runs");
        shakeMap();
        Path command = Path.of(arguments[0]);
        load(command);
        try (Stream<Path> libraries = Files.list(command.resolveSibling("lib"))) {
            for (Path jar : libraries.toList()) {
                if (LOADED_WHOLE.matcher(jar.getFileName().toString()).matches()) {
                    load(jar);
                }
            }
        }
    }

    private static void shakeMap() {
        String stations = IntStream.range(0, 40)
                .mapToObj(i -> "S" + i + "," + (139.3 + i % 8 / 20.0) + "," + (35.6 + i / 8.0 / 20) + ","
                        + (300 + i * 37 % 100) + "," + (30 + i * 7 % 11) + "\n")
                .collect(Collectors.joining("", "station,lon,lat,pga,pgv\n", ""));
        Map<String, Object> inputs = Map.of(
                "lon", "139.5",
                "lat", "35.7",
                "depth", "12",
                "mw", "6.7",
                "bbox", "139.4,35.6,139.6,35.8",
                "stations", Document.of("stations.csv", stations.getBytes(UTF_8)));
        Terminal.run(Host.of(Optional.empty(), false), new NameImpl("hazard", "ShakeMap"), inputs).values().stream()
                .filter(Document.class::isInstance)
                .forEach(output -> ((Document) output).bytes());
    }

    private static void load(Path jar) throws IOException {
        List<String> names;
        try (JarFile file = new JarFile(jar.toFile())) {
            names = file.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .toList();
        }
        for (String name : names) {
            try {
                Class.forName(
                        name.substring(0, name.lastIndexOf('.')).replace('/', '.'),
                        false,
                        Rehearsal.class.getClassLoader());
            } catch (ClassNotFoundException | LinkageError needsAnOptionalLibrary) {
                // No command can load it either.
            }
        }
    }
}
