package yure.formats;

import static java.lang.Math.pow;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import yure.formats.base.Csv;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.geometry.Address;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshCell;
import yure.kernels.port.PortDistrict;

/** What a search for a place came to, the likeliest first. */
public final class FoundPlaces {
    public static final int MOST = 20;

    /** Ports far apart may share a name. */
    private static final double SAME_PORT_KM = 30;

    private static final String ANGLE =
            "(\\d{1,3}(?:\\.\\d+)?)(?:°|度)?(?:(?<=°|度)\\s*(\\d\\d?(?:\\.\\d+)?)['′分]\\s*(?:(\\d\\d?(?:\\.\\d+)?)(?:\"|′′|''|秒))?)?";
    private static final Pattern COORDINATES = Pattern.compile(
            "(?i)(?:北緯|東経|[NE])?\\s*" + ANGLE + "\\s*[NE]?[,、\\s]+(?:北緯|東経|[NE])?\\s*" + ANGLE + "\\s*[NE]?");

    private final List<Place> places = new ArrayList<>();

    private record Place(String kind, String name, String english, Position position, String district) {}

    /** A port that has no district number. Its name may be with or without 港. */
    @Internal
    public record Port(String name, Position position) {}

    /** Searches everything. Text that is meant as coordinates or a mesh code, and is none in Japan, is refused. */
    public FoundPlaces(String query, List<PortDistrict> districts, Supplier<List<Address>> addresses) {
        this(query, districts, List::of, addresses);
    }

    /** Searches further ports too. Those that have districts are found as their districts only. */
    @Internal
    public FoundPlaces(
            String query, List<PortDistrict> districts, Supplier<List<Port>> ports, Supplier<List<Address>> addresses) {
        String text = Text.plain(query);
        Matcher coordinates = COORDINATES.matcher(text);
        if (coordinates.matches()) {
            // In Japan the longitude is the larger, whichever comes first.
            double first = degrees(coordinates, 1);
            double second = degrees(coordinates, 4);
            Position position = new Position(
                    BadInputException.requireWithin("the longitude", Math.max(first, second), 122, 154),
                    BadInputException.requireWithin("the latitude", Math.min(first, second), 20, 46));
            String name = String.format(Locale.ROOT, "%.5f N, %.5f E", position.latDeg(), position.lonDeg());
            places.add(new Place("coordinates", name, name, position, ""));
        } else if (text.matches("\\d{4}-?\\d\\d-?\\d\\d(-?\\d){0,2}")) {
            String code = text.replace("-", "");
            places.add(new Place("mesh", code, code, MeshCell.centreOf(code), ""));
        } else {
            Gazetteer.search(text)
                    .forEach(one ->
                            places.add(new Place("municipality", one.fullName(), one.romanised(), one.position(), "")));
            boolean anyPort = addPorts(text, districts, ports.get());
            // A municipality that is only the start of the query is a poorer match than the address itself.
            boolean onlyBegun = !anyPort && !Gazetteer.anyHas(Spelling.of(text));
            places.addAll(
                    onlyBegun ? 0 : places.size(),
                    addresses.get().stream()
                            .map(one -> new Place("address", one.name(), one.name(), one.position(), ""))
                            .toList());
        }
    }

    private boolean addPorts(String text, List<PortDistrict> districts, List<Port> ports) {
        Spelling stem = PortNames.stem(text);
        // In 港区三田 and 大阪港区, 港 does not mean a port, so it must be in the name too.
        boolean literal = text.startsWith("港") || text.endsWith("港区");
        Spelling whole = Spelling.of(text);
        Predicate<PortNames> fits = names -> literal ? Spelling.of(names.name()).contains(whole) : names.has(stem);
        Predicate<Place> isCalled = one -> new PortNames(one.name, one.english).isCalled(stem);
        List<Place> found = Stream.concat(
                        districts.stream()
                                .filter(one ->
                                        fits.test(Ports.names(one)) || text.equals(Integer.toString(one.number())))
                                .map(one -> new Place(
                                        "port",
                                        one.name(),
                                        one.englishName(),
                                        one.position(),
                                        Integer.toString(one.number()))),
                        ports.stream()
                                .filter(one -> fits.test(new PortNames(one.name, "")) && !hasDistrict(one, districts))
                                .map(one -> new Place("port", one.name, "", one.position, "")))
                .sorted(Comparator.comparing(isCalled.negate()::test))
                .toList();
        // Ports follow the best municipality, so that a long list of towns does not push them out. But there are a
        // thousand without a district, and those that only have the query in their name would push out the towns.
        boolean asked = PortNames.asksForPort(text);
        Predicate<Place> isEarly = isCalled.or(one -> asked || !one.district.isEmpty());
        places.addAll(
                asked ? 0 : Math.min(1, places.size()),
                found.stream().filter(isEarly).toList());
        places.addAll(found.stream().filter(isEarly.negate()).toList());
        return !found.isEmpty();
    }

    private static boolean hasDistrict(Port port, List<PortDistrict> districts) {
        Spelling name = PortNames.stem(port.name);
        return districts.stream()
                .anyMatch(one -> one.position().distanceKm(port.position) < SAME_PORT_KM
                        && Ports.names(one).port().isLike(name));
    }

    private static double degrees(Matcher angle, int group) {
        double degrees = Double.parseDouble(angle.group(group));
        for (int part = 1; part <= 2 && angle.group(group + part) != null; part++) {
            degrees += BadInputException.requireWithin(
                            "minutes and seconds", Double.parseDouble(angle.group(group + part)), 0, 60)
                    / pow(60, part);
        }
        return degrees;
    }

    public byte[] summary(RunNotes notes) {
        JsonObject summary = notes.begin(
                "hazard:FindPlace",
                places.isEmpty()
                        ? List.of("No place was found")
                        : places.stream()
                                .limit(MOST)
                                .map(one -> one.name + ": " + Csv.number(one.position.lonDeg(), 9) + ","
                                        + Csv.number(one.position.latDeg(), 8))
                                .toList());
        summary.addProperty("more", places.size() > MOST);
        return notes.end(summary);
    }

    public byte[] table() {
        return Csv.write(
                "kind,name,name_en,lon,lat,mesh,district",
                places.stream()
                        .limit(MOST)
                        .map(one -> List.of(
                                one.kind,
                                Csv.text(one.name),
                                Csv.text(one.english),
                                Csv.number(one.position.lonDeg(), 9),
                                Csv.number(one.position.latDeg(), 8),
                                MeshCell.containing(one.position).code(),
                                one.district)));
    }
}
