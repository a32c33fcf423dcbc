package yure.processes.site;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import yure.formats.Credit;
import yure.formats.Document;
import yure.formats.RunNotes;
import yure.formats.base.Csv;
import yure.formats.base.Json;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.Progress;
import yure.processes.Host;
import yure.processes.base.Calculation;
import yure.processes.base.Inputs;
import yure.processes.base.Lane;
import yure.processes.base.Output;
import yure.processes.base.Results;
import yure.store.DataSet;
import yure.store.DataSets;

/** {@code hazard:DataStatus}: what the web map says of the real data. */
@Internal
public final class DataStatusProcess implements Calculation {
    private static final Output TABLE =
            Output.file("data.csv", "A row for each kind of data, with its edition and its publisher.");
    private static final Declaration DECLARATION = new Declaration(
            "DataStatus",
            "data-status",
            "取り込み済みのデータ / Imported data",
            "Says which real data is imported, in which edition, what is missing and whom to credit.",
            List.of(),
            List.of(Output.file(Results.SUMMARY, "The same, with the credits and whether AVS30 is withheld."), TABLE));

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Lane lane(Inputs inputs) {
        return Lane.INSTANT;
    }

    @Override
    public Map<String, Object> run(Inputs inputs, Host host, Progress progress) {
        List<LoadedData> all = LoadedData.in(host.database());
        RunNotes notes = inputs.notes(List.of());
        JsonObject summary = notes.begin(
                DECLARATION.name(), all.stream().map(LoadedData::line).toList());
        summary.add("data", Json.array(all.stream().map(DataStatusProcess::json)));
        summary.addProperty("credit", Credit.inBoth(LoadedData.credits(all)));
        summary.addProperty("credit_brief", Credit.inBrief(LoadedData.credits(all)));
        summary.addProperty(
                "avs30_withheld",
                host.database()
                        .filter(database -> new DataSets(database).withholdsAvs30())
                        .isPresent());
        return Results.byName(List.of(
                Document.of(Results.SUMMARY, notes.end(summary)),
                TABLE.lazy(() -> Csv.write(
                        "data,loaded,edition,publisher",
                        all.stream()
                                .map(one -> List.of(
                                        Names.of(one.set()),
                                        Boolean.toString(one.state().isLoaded()),
                                        Csv.text(one.state().isLoaded() ? one.edition() : ""),
                                        one.credit().english))))));
    }

    private static JsonObject json(LoadedData one) {
        JsonObject json = new JsonObject();
        json.addProperty("name", Names.of(one.set()));
        json.addProperty("title", one.title());
        json.addProperty("essential", DataSet.ESSENTIAL.contains(one.set()));
        json.addProperty("loaded", one.state().isLoaded());
        json.addProperty("edition", one.state().isLoaded() ? one.edition() : null);
        json.addProperty("without", one.without());
        json.addProperty("publisher", one.credit().japanese + " / " + one.credit().english);
        json.addProperty("terms", one.credit().termsPage);
        return json;
    }
}
