package yure.processes.shakemap;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import yure.formats.Document;
import yure.formats.Text;
import yure.formats.base.Json;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Progress;
import yure.kernels.shakemap.IntensityClass;
import yure.processes.Host;
import yure.processes.base.Calculation;
import yure.processes.base.Input;
import yure.processes.base.Inputs;
import yure.processes.base.Output;
import yure.processes.base.Results;
import yure.store.Database;
import yure.store.Pruning;

/** {@code hazard:PruneRuns}: removes superseded, withdrawn and minor shake maps. */
@Internal
public final class PruneRunsProcess implements Calculation {
    public static final String USUAL_CLASS = "5-";
    public static final int MOST_HOURS = 1_000_000;

    private static final Input BELOW = Input.literal(
                    "below", "An observed earthquake is minor if no station reached this class. Default: 5-.")
            .alwaysLookedUp();
    private static final Input OLDER_THAN =
            Input.literal("older-than", "Keep whatever was stored within so many hours. Default: 0.");
    private static final Input STORE = Results.store("Remove the runs for good. Otherwise they are only listed.");
    private static final Output RUNS =
            Output.literal("runs", "The runs that are removed, or would be, separated by commas.");
    private static final Declaration DECLARATION = new Declaration(
            "PruneRuns",
            "prune-runs",
            "計算結果の整理 / Prune runs",
            "Removes shake maps that are superseded, withdrawn or minor, but never a main shock, a pinned run or the default.",
            List.of(BELOW, OLDER_THAN, STORE),
            List.of(Output.file(Results.SUMMARY, "What is removed, and what is spared and why."), RUNS));

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Map<String, Object> run(Inputs inputs, Host host, Progress progress) {
        boolean dryRun = Results.target(inputs, host).isEmpty();
        Database database = host.database().orElseThrow(() -> new BadInputException("No run is stored yet"));
        if (inputs.text(BELOW).isEmpty()) {
            inputs.noteDefault(BELOW, USUAL_CLASS);
        }
        if (inputs.text(OLDER_THAN).isEmpty()) {
            inputs.noteDefault(OLDER_THAN, "0");
        }
        Pruning pruning = new Pruning(
                database,
                parseClass(BELOW.name(), inputs.text(BELOW).orElse(USUAL_CLASS)),
                Duration.ofHours(inputs.wholeNumber(OLDER_THAN, 0, MOST_HOURS).orElse(0)));
        List<String> lines = new ArrayList<>();
        List<String> removed = prune(pruning, dryRun, lines::add);
        JsonObject summary = inputs.notes(List.of()).begin("hazard:PruneRuns", lines);
        summary.add("removed", Json.array(removed.stream().map(JsonPrimitive::new)));
        return Map.of(
                Results.SUMMARY,
                Document.of(Results.SUMMARY, inputs.notes(List.of()).end(summary)),
                RUNS.name(),
                String.join(",", removed));
    }

    public static IntensityClass parseClass(String input, String text) {
        return IntensityClass.parse(text)
                .orElseThrow(() -> new BadInputException(
                        input + " is " + Text.quoted(text) + ", but must be a class such as 4, 5- or 6+"));
    }

    /** Says what becomes of each run, and last how many go. Returns their names. */
    public static List<String> prune(Pruning pruning, boolean dryRun, Consumer<String> say) {
        List<String> removed = new ArrayList<>();
        pruning.prune(dryRun, verdict -> {
            String name = verdict.run().name();
            if (verdict.keep().isPresent()) {
                say.accept("Kept " + name + ": " + why(verdict.keep().get()));
                return;
            }
            removed.add(name);
            String why = switch (verdict.run().status()) {
                case CURRENT -> "it is minor";
                case SUPERSEDED -> "it is superseded";
                case WITHDRAWN -> "it is withdrawn";
            };
            say.accept(dryRun ? "Would remove " + name + ": " + why : "Removed " + name + ": " + why);
        });
        say.accept(dryRun ? "Runs that would be removed: " + removed.size() : "Runs removed: " + removed.size());
        return removed;
    }

    private static String why(Pruning.Keep keep) {
        return switch (keep) {
            case PINNED -> "it is pinned";
            case MAIN_SHOCK -> "it is or was the main shock";
            case DEFAULT -> "it is the default";
            case NEWEST -> "it is of the newest earthquake";
            case RECENT -> "it was stored too recently";
            case LAST_VERSION -> "an earlier map of its earthquake would take its place";
        };
    }
}
