package yure.app;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import yure.geoserver.clients.QgisProject;
import yure.kernels.BadInputException;
import yure.store.Run;

@Command(name = "qgis", description = "Writes a QGIS project with every layer of a server, grouped and styled.")
final class QgisCommand implements Callable<Integer> {
    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "The base address of either host. Default: ${DEFAULT-VALUE}")
    private URI server = URI.create("http://localhost:8080/geoserver");

    @Option(
            names = "--run",
            paramLabel = "RUN",
            description =
                    "A run to show in place of the main one of its kind, such as r12-observed. One of each kind may be given. With latest, the others are those stored last.")
    private List<String> runs = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "It must not exist yet. Default: ${DEFAULT-VALUE}")
    private Path out = Path.of("yure.qgs");

    @Override
    public Integer call() throws IOException {
        Map<Run.Kind, String> pinned = new EnumMap<>(Run.Kind.class);
        for (String run : runs) {
            if (!run.equals(Run.MAIN) && !run.equals(Run.LATEST) && pinned.put(Run.kindOf(run), run) != null) {
                throw new BadInputException("--run names two runs of one kind");
            }
        }
        if (!runs.contains(Run.LATEST)) {
            pinned.putIfAbsent(Run.Kind.SHAKEMAP, Run.MAIN);
            pinned.putIfAbsent(Run.Kind.HAZARD, Run.MAIN);
        } else if (runs.contains(Run.MAIN)) {
            throw new BadInputException("--run names two runs of one kind");
        }
        if (!out.toString().endsWith(".qgs") || Files.exists(out)) {
            throw new BadInputException(out + ": --out must be a new file whose name ends in .qgs");
        }
        Files.writeString(out, QgisProject.of(server, pinned), StandardOpenOption.CREATE_NEW);
        System.out.println("Wrote " + out);
        return 0;
    }
}
