package yure.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import yure.formats.table.Table;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.geometry.Position;

/** Finds the centre of a municipality, or of a designated city's ward, by name. */
public final class Gazetteer {
    private static final List<String> ROMANISED_PREFECTURES = List.of("""
            Hokkaido Aomori Iwate Miyagi Akita Yamagata Fukushima Ibaraki Tochigi Gunma Saitama Chiba Tokyo Kanagawa
            Niigata Toyama Ishikawa Fukui Yamanashi Nagano Gifu Shizuoka Aichi Mie Shiga Kyoto Osaka Hyogo Nara Wakayama
            Tottori Shimane Okayama Hiroshima Yamaguchi Tokushima Kagawa Ehime Kochi Fukuoka Saga Nagasaki Kumamoto Oita
            Miyazaki Kagoshima Okinawa""".split("\\s"));

    /** Released versions gave a namesake for a name of each of these, and users' scripts rely on that. */
    private static final Set<String> YIELDING = Set.of("18483", "40231", "40544", "40605");

    private static final List<Entry> ENTRIES = read();
    private static final List<Place> PLACES = ENTRIES.stream().map(Entry::place).toList();

    public record Place(String prefecture, String name, String romanised, Position position) {
        public String fullName() {
            return prefecture + name;
        }
    }

    /** With its five-digit code of JIS X 0402. The prefecture is its Japanese name. */
    @Internal
    public record Coded(String code, String prefecture, String name, String romanised, Position position) {}

    /** Only a designated city's ward has a city. */
    private record Entry(String code, Place place, String county, String kana, String also, Optional<Entry> city) {
        boolean isWard() {
            return city.isPresent();
        }

        boolean isCity() {
            return !isWard() && (place.name.endsWith("市") || place.name.endsWith("区"));
        }
    }

    private record Named(Entry entry, Spelling prefecture, PlaceNames names) {}

    /** Built at the first search, since most users of the list make none. */
    private static final class Index {
        static final List<Named> ALL = ENTRIES.stream()
                .map(one -> new Named(
                        one,
                        Spelling.of(one.place.prefecture),
                        one.city
                                .map(city -> PlaceNames.ofWard(one.place, one.kana, city.place.name, city.kana))
                                .orElseGet(() -> PlaceNames.ofMunicipality(one.place, one.county, one.kana, one.also))))
                .toList();

        private Index() {}
    }

    private Gazetteer() {}

    /** In the order of the codes, where wards follow their city. */
    private static List<Entry> read() {
        List<Entry> entries = new ArrayList<>();
        Optional<Entry> last = Optional.empty();
        for (var row : Table.bundled("data/municipalities.csv")) {
            Place place = new Place(
                    row.text("prefecture"),
                    row.text("name"),
                    row.text("name_en"),
                    new Position(row.number("lon"), row.number("lat")));
            Entry entry = new Entry(
                    row.text("code"),
                    place,
                    row.text("county"),
                    row.text("kana"),
                    row.text("also"),
                    last.filter(city -> place.name.startsWith(city.place.name) && place.name.endsWith("区")));
            entries.add(entry);
            last = entry.isWard() ? last : Optional.of(entry);
        }
        return List.copyOf(entries);
    }

    public static Place find(String query) {
        return find(query, unused -> {});
    }

    /**
     * 仙台市, 仙台, 宮城県仙台市, Sendai or 仙台市青葉区. A name that several places share is refused, and they are listed. But if just one
     * of them is a city or a ward of Tokyo, as with Yokohama, that one is taken with a warning. So is the only one that is
     * spelt as given, and one that is spelt otherwise.
     */
    public static Place find(String query, Consumer<String> warnings) {
        Spelling wanted = Spelling.of(query);
        List<Entry> whole = matching(PlaceNames::whole, wanted::isExactly);
        List<Entry> bare = matching(PlaceNames::bare, wanted::isExactly);
        List<Entry> exact = whole.isEmpty() ? bare : whole;
        List<Entry> alike = matching(PlaceNames::whole, wanted::isLike);
        if (whole.isEmpty() && (alike.isEmpty() || !bare.isEmpty())) {
            alike = matching(PlaceNames::bare, wanted::isLike);
        }
        if (alike.isEmpty()) {
            throw new BadInputException("no municipality is called " + Text.quoted(query) + "; " + instead(wanted)
                    + "give lon and lat, or mesh");
        }
        List<Entry> found = exact.isEmpty() ? alike : exact;
        // A reading is shared by more places than a name that is written in kana.
        found = preferring(found, one -> Spelling.of(one.place.name).startsWith(wanted));
        found = preferring(found, one -> !one.isWard());
        found = preferring(found, one -> exact.isEmpty() || !YIELDING.contains(one.code));
        found = preferring(found, Entry::isCity);
        if (found.size() > 1) {
            throw new BadInputException(Text.quoted(query) + " could be any of " + listed(alike));
        }
        Entry taken = found.get(0);
        List<Entry> others = alike.stream().filter(one -> !one.equals(taken)).toList();
        if (exact.isEmpty() || !others.isEmpty()) {
            warnings.accept(Text.quoted(query) + " is taken as " + taken.place.fullName()
                    + (others.isEmpty() ? "" : ", and not " + listed(others)) + ".");
        }
        return taken.place;
    }

    /** Municipalities, and the wards of designated cities. */
    public static List<Place> all() {
        return PLACES;
    }

    /** The smallest units, in the order of their codes: a designated city's wards stand in its place. */
    @Internal
    public static List<Coded> coded() {
        Set<Entry> divided = ENTRIES.stream().flatMap(one -> one.city.stream()).collect(Collectors.toSet());
        return ENTRIES.stream()
                .filter(one -> !divided.contains(one))
                .map(one -> new Coded(
                        one.code, one.place.prefecture, one.place.name, one.place.romanised, one.place.position))
                .toList();
    }

    /** Japanese names by two-digit code, in order. */
    @Internal
    public static Map<String, String> prefectures() {
        Map<String, String> names = new TreeMap<>();
        ENTRIES.forEach(one -> names.put(one.code.substring(0, 2), one.place.prefecture));
        return Collections.unmodifiableMap(names);
    }

    /** Hokkaido for 01. */
    @Internal
    public static String romanisedPrefecture(String code) {
        if (!code.matches("0[1-9]|[1-3]\\d|4[0-7]")) {
            throw new BadInputException(Text.quoted(code) + " is not a prefecture's code, from 01 to 47");
        }
        return ROMANISED_PREFECTURES.get(Integer.parseInt(code) - 1);
    }

    /**
     * All whose name has the query in it, or begins it. First come those that it names in full; then cities, towns and
     * wards, in that order.
     */
    static List<Place> search(String query) {
        Spelling wanted = Spelling.of(query);
        return Index.ALL.stream()
                .filter(one -> has(one, wanted) || isNear(one, wanted))
                .sorted(Comparator.comparing((Named one) -> one.names.all().noneMatch(wanted::isLike))
                        .thenComparing(one -> begins(one, wanted) && !has(one, wanted))
                        // Of those that an address begins with, the ward is the nearer.
                        .thenComparing(one -> one.entry.isWard() != begins(one, wanted))
                        .thenComparing(one -> !one.entry.isCity())
                        .thenComparing(one -> one.names.all().noneMatch(wanted::isExactly)))
                .map(one -> one.entry.place)
                .toList();
    }

    /** Whether any has the whole query in its name, and is not merely the start of it. */
    static boolean anyHas(Spelling wanted) {
        return Index.ALL.stream().anyMatch(one -> has(one, wanted));
    }

    private static boolean has(Named one, Spelling wanted) {
        return one.names.all().anyMatch(name -> name.contains(wanted));
    }

    private static boolean begins(Named one, Spelling wanted) {
        return one.names.starts().stream().anyMatch(name -> wanted.startsWith(name) && !wanted.isLike(name));
    }

    private static boolean isNear(Named one, Spelling wanted) {
        String prefecture = romanisedPrefecture(one.entry.code.substring(0, 2));
        return one.prefecture.isLike(wanted)
                || (prefecture.equals("Tokyo") && wanted.loose().matches("tokyo(to)?|東京"))
                || one.names.starts().stream().anyMatch(wanted::startsWith);
    }

    /** People often name a prefecture, or a part of a town. Either is too far from one point to be taken for it. */
    private static String instead(Spelling wanted) {
        List<Entry> near = Index.ALL.stream()
                .filter(one -> isNear(one, wanted) || one.names.parts().stream().anyMatch(wanted::isLike))
                .map(Named::entry)
                .toList();
        return near.isEmpty() ? "" : "try " + listed(near) + ", or ";
    }

    private static List<Entry> matching(Function<PlaceNames, List<Spelling>> names, Predicate<Spelling> wanted) {
        return Index.ALL.stream()
                .filter(one -> names.apply(one.names).stream().anyMatch(wanted))
                .map(Named::entry)
                .toList();
    }

    private static List<Entry> preferring(List<Entry> found, Predicate<Entry> better) {
        return found.stream().anyMatch(better) ? found.stream().filter(better).toList() : found;
    }

    private static String listed(List<Entry> entries) {
        return Names.some(entries.stream().map(one -> one.place.fullName()).toList());
    }
}
