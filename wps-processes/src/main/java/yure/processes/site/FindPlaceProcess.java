package yure.processes.site;

import java.util.List;
import java.util.Map;
import yure.formats.Document;
import yure.formats.FoundPlaces;
import yure.formats.Ports;
import yure.kernels.Internal;
import yure.kernels.Progress;
import yure.processes.Host;
import yure.processes.base.Calculation;
import yure.processes.base.Input;
import yure.processes.base.Inputs;
import yure.processes.base.Lane;
import yure.processes.base.Output;
import yure.processes.base.Results;
import yure.store.Addresses;
import yure.store.Districts;
import yure.store.Harbours;

/** {@code hazard:FindPlace}: the web map's search. */
@Internal
public final class FindPlaceProcess implements Calculation {
    private static final Input QUERY = Input.literal(
                    "query",
                    "Part of the name of a municipality, a ward or a port; an imported address; a mesh code of 8, 9 or 10 digits; or latitude and longitude, in either order.")
            .lookedUp();
    private static final Output PLACES =
            Output.file("places.csv", "Up to 20 places, the likeliest first, with their positions and mesh codes.");
    private static final Declaration DECLARATION = new Declaration(
            "FindPlace",
            "find-place",
            "地点の検索 / Find a place",
            "Finds places by name, address, mesh code or coordinates.",
            List.of(QUERY),
            List.of(Output.file(Results.SUMMARY, "The places in brief, and whether there are more."), PLACES));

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
        String query = inputs.text(QUERY).filter(text -> !text.isEmpty()).orElseThrow(QUERY::missing);
        FoundPlaces found = new FoundPlaces(
                query,
                host.database().map(database -> new Districts(database).list()).orElseGet(Ports::districts),
                () -> host.database().stream()
                        .flatMap(database -> new Harbours(database).list().stream())
                        .map(port -> new FoundPlaces.Port(port.name(), port.position()))
                        .toList(),
                () -> host.database()
                        .map(database -> new Addresses(database).find(query, FoundPlaces.MOST + 1))
                        .orElse(List.of()));
        return Results.byName(List.of(
                Document.of(Results.SUMMARY, found.summary(inputs.notes(List.of()))), PLACES.lazy(found::table)));
    }
}
