package yure.app;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import yure.app.database.Workspace;
import yure.store.DataSet;
import yure.store.DataSets;
import yure.store.Database;

@Command(name = "settings", description = "Shows or changes the settings that hold for every server on the database.")
final class SettingsCommand implements Callable<Integer> {
    private enum Switch {
        on,
        off
    }

    @Option(
            names = "--withhold-avs30",
            paramLabel = "on|off",
            description =
                    "Keep the imported AVS30 and its amplification out of the layers, and from WPS callers with no role. "
                            + "J-SHIS's terms forbid passing on copies.")
    private @Nullable Switch withhold;

    /** For a server that others can reach. */
    static void warnIfPassingOn(Database database) {
        DataSets data = new DataSets(database);
        if (data.of(DataSet.GROUND).isLoaded() && !data.withholdsAvs30()) {
            Importer.warn(
                    "Whoever can reach this server can download the imported AVS30, and J-SHIS's terms forbid passing on copies. "
                            + "To withhold it, run `yure settings --withhold-avs30 on`.");
        }
    }

    @Override
    public Integer call() throws IOException {
        try (Workspace workspace = Workspace.open()) {
            DataSets data = new DataSets(workspace.database());
            if (withhold != null) {
                data.withholdAvs30(withhold == Switch.on);
            }
            System.out.println("withhold-avs30 " + (data.withholdsAvs30() ? Switch.on : Switch.off));
        }
        return 0;
    }
}
