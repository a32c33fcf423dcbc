package yure.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import yure.app.database.Workspace;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.store.DataSet;

@Command(
        name = "import",
        description =
                "Imports the publishers' files and your own, then maps and stores each event found. `yure fetch` downloads them too.")
final class ImportCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description =
                    "Files under the names that their publishers give them, or folders to search. Your own are known by *avs30*, *d1400*, "
                            + "*sources*.json, *district* and *facilit*, and an event is a rupture*.json with any stationlist*.json and stations*.csv beside it.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description =
                    "What the files are, whatever their names: ground, sources, deep-ground, stations, history, catalogue, addresses, "
                            + "population, boundaries, ports, districts or facilities.")
    private @Nullable String kind;

    @Override
    public Integer call() throws IOException {
        DataFolder folder = kind == null
                ? DataFolder.search(paths)
                : DataFolder.as(
                        Importer.named(
                                kind, Stream.of(DataSet.values()).map(Names::of).toList()),
                        paths);
        if (folder.data().isEmpty() && folder.events().isEmpty()) {
            throw new BadInputException(
                    "no AVS30 file (Z-V*-AMP* or *avs30*), rupture*.json or other file of a known name is in " + paths
                            + ". Say what they are with --as");
        }
        try (Workspace workspace = Workspace.open()) {
            new Importer(workspace.database()).importAll(folder);
            FirstMaps maps = new FirstMaps(workspace.database());
            maps.provideImpacts();
            return maps.importEvents(folder) ? 0 : 2;
        }
    }
}
