package yure.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a municipality or a ward may be called.
 *
 * @param whole with 市, 区, 町 or 村, or its reading
 * @param bare without
 * @param starts what an address in it begins with
 * @param parts what a search may find it by, though too vague to stand for it
 */
record PlaceNames(List<Spelling> whole, List<Spelling> bare, List<Spelling> starts, List<Spelling> parts) {
    private static final Pattern SUFFIX =
            Pattern.compile("(?i)([市区町村]|[- ](shi|ku|ch[oō]|machi|mura|son|city|town|village))$");
    private static final Pattern KANA_SUFFIX = Pattern.compile("(し|く|まち|ち[ょよ]う|むら|そん)$");

    static PlaceNames ofMunicipality(Gazetteer.Place place, String county, String kana, String also) {
        List<String> starts = Stream.of("", place.prefecture(), county, place.prefecture() + county)
                .distinct()
                .map(before -> before + place.name())
                .toList();
        List<String> written = new ArrayList<>(starts);
        written.add(place.romanised());
        if (!also.isEmpty()) {
            written.addAll(List.of(also, place.prefecture() + also));
        }
        // Only some romanised names have their suffix, so one without it is no better a match than the others.
        return new PlaceNames(
                spelt(Stream.concat(
                        written.stream().filter(name -> SUFFIX.matcher(name).find()), Stream.of(kana))),
                spelt(Stream.concat(
                        written.stream().map(PlaceNames::bare),
                        Stream.of(KANA_SUFFIX.matcher(kana).replaceFirst("")))),
                spelt(starts.stream()),
                List.of());
    }

    /** 中区 alone names a ward, but 神奈川 does not. */
    static PlaceNames ofWard(Gazetteer.Place place, String kana, String city, String cityKana) {
        String ward = place.name().substring(city.length());
        String wardKana = kana.substring(cityKana.length());
        String cityEn = place.romanised().substring(0, place.romanised().indexOf(' '));
        String wardEn = place.romanised().substring(cityEn.length() + 1);
        List<String> starts =
                List.of(place.name(), place.fullName(), bare(city) + ward, place.prefecture() + bare(city) + ward);
        List<String> withCity = new ArrayList<>(starts);
        withCity.addAll(List.of(place.romanised(), bare(cityEn) + " " + wardEn));
        return new PlaceNames(
                spelt(Stream.concat(
                        withCity.stream(),
                        Stream.of(
                                ward,
                                wardEn,
                                kana,
                                wardKana,
                                wardEn + cityEn,
                                wardEn + bare(cityEn),
                                bare(wardEn) + " ward",
                                bare(wardEn) + " ward" + bare(cityEn)))),
                spelt(withCity.stream().map(PlaceNames::bare)),
                spelt(starts.stream()),
                spelt(Stream.of(bare(ward), bare(wardEn))));
    }

    Stream<Spelling> all() {
        return Stream.of(whole, bare, parts).flatMap(List::stream);
    }

    private static String bare(String name) {
        return SUFFIX.matcher(name).replaceFirst("");
    }

    private static List<Spelling> spelt(Stream<String> names) {
        return names.map(Spelling::of).toList();
    }
}
