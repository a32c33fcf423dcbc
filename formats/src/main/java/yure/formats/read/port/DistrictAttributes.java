package yure.formats.read.port;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import yure.formats.Text;
import yure.formats.read.shakemap.StationCollector;
import yure.formats.read.vector.Feature.Attribute;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;

/**
 * What one feature's attributes say of its district, however they are named: District_No, 地区番号 and ｄｉｓｔｒｉｃｔ ｎｏ are one.
 *
 * <p>An attribute that looks like the number or the level-1 PGA, where the feature has none under a known name, is refused.
 *
 * @param unused the names of the other attributes that have a value
 */
@Internal
public record DistrictAttributes(
        OptionalInt number, String name, String englishName, OptionalDouble level1PgaGal, List<String> unused) {
    // Words in order of preference. The stumps are what a shapefile leaves, since its names end at ten bytes.
    private static final List<String> NUMBER =
            words("districtno districtnumber districtn 地区番号 地区番 地区no 地区コード 地区コ 港湾地区番号");
    private static final List<String> NAME = words("name 名称 地区名 地区名称 districtname 港湾地区名 名前 港湾名 港名");
    private static final List<String> ENGLISH_NAME = words("nameen englishname 英語名 英語名称 英名");
    private static final Pattern LEVEL1_PGA = Pattern.compile(
            "((level|lv|l|レベル)1(地震動)?の?(pga|(最大)?加速度)|(pga|最大加速度)(level|lv|l|レベル)1|publishedpga)(gal)?|published");

    /** The number only where there is no other, since a district may also be a name or a region. */
    private static final String DISTRICT = "district";

    private static final Pattern LIKE_PGA = Pattern.compile("pga|accel|amax|加速|最大加");
    private static final Pattern LIKE_LEVEL1 = Pattern.compile("(level|lv|^l|レベル)(1(?!\\d)|one)|レベ\\d");
    private static final Pattern OF_LEVEL2 = Pattern.compile("(level|lv|^l|pgal|レベル)2");
    private static final Pattern OF_VELOCITY = Pattern.compile("psi|pgv|(?<!加)速度");
    private static final Pattern LIKE_NUMBER = Pattern.compile("(dist|chiku|地区).*(no|num|id|code|cd|番|コ)");

    /** These are mostly serial numbers. They count only with a value among the published districts' numbers, 9001 to 9746. */
    private static final Pattern ANY_NUMBER = Pattern.compile(".*(no|num|number|code|番号|番|コード)|id");

    /** The results in a saved {@code port_areas} layer, which is known by the last of them. */
    private static final List<String> RESULTS = words("pga meanpga yurepga pgaratio");

    private static final Pattern WITH_UNIT = Pattern.compile("(.{1,60}?)[(\\[]([^()\\[\\]]{0,20})[)\\]]");
    private static final Map<String, Double> GAL_PER_UNIT =
            Map.of("gal", 1.0, "ガル", 1.0, "cm/s2", 1.0, "m/s2", 100.0, "g", StationCollector.GAL_PER_G);

    /** An attribute with its name in lower case, without spaces or marks, and apart from any unit in brackets. */
    private record Named(String name, String word, String unit, String value) {
        static Named of(Attribute attribute) {
            String plain = Text.plain(attribute.name()).toLowerCase(Locale.ROOT).replaceAll("[\\s_.・^-]", "");
            Matcher parts = WITH_UNIT.matcher(plain);
            boolean hasUnit = parts.matches();
            return new Named(
                    attribute.name(),
                    hasUnit ? parts.group(1) : plain,
                    hasUnit ? parts.group(2).replace("sec", "s").replace("/s/s", "/s2") : "",
                    Text.oneLine(attribute.value()).strip());
        }

        boolean is(String known) {
            return word.equals(known) && unit.isEmpty();
        }

        double gal() {
            Double factor = unit.isEmpty() ? Double.valueOf(1) : GAL_PER_UNIT.get(unit);
            if (factor == null) {
                throw new BadInputException(Text.quoted(name) + " must be in Gal, m/s2 or g");
            }
            return factor * Text.number(name, value);
        }

        boolean looksLikePga() {
            String whole = word + unit;
            return Text.plain(value).chars().anyMatch(Character::isDigit)
                    && !OF_LEVEL2.matcher(whole).find()
                    && (LIKE_PGA.matcher(whole).find()
                            || GAL_PER_UNIT.containsKey(unit)
                            || word.equals("gal")
                            || (LIKE_LEVEL1.matcher(whole).find()
                                    && !OF_VELOCITY.matcher(whole).find()));
        }

        boolean looksLikeNumber() {
            String digits = Text.plain(value).replaceFirst("\\.0*$", "");
            return (LIKE_NUMBER.matcher(word + unit).find() && digits.matches("\\d+"))
                    || (ANY_NUMBER.matcher(word).matches() && digits.matches("9[0-7]\\d\\d"));
        }
    }

    public static DistrictAttributes of(List<Attribute> attributes) {
        List<Named> left = new ArrayList<>(attributes.stream().map(Named::of).toList());
        if (left.stream().anyMatch(one -> one.is("pgaratio"))) {
            left.removeIf(one -> RESULTS.contains(one.word));
        }
        left.removeIf(one -> one.value.isEmpty());

        List<Named> numbers = take(left, one -> NUMBER.stream().anyMatch(one::is));
        Optional<Integer> number = agreed(
                numbers.isEmpty() ? take(left, one -> one.is(DISTRICT)) : numbers,
                one -> Text.wholeNumber(one.name, one.value, 1, 99_999));
        Optional<Double> gal =
                agreed(take(left, one -> LEVEL1_PGA.matcher(one.word).matches()), Named::gal);
        String name = takeFirst(left, NAME);
        String englishName = takeFirst(left, ENGLISH_NAME);

        if (number.isEmpty()) {
            refuseAny(left, Named::looksLikeNumber, "the district's number", "district_no");
        }
        if (gal.isEmpty()) {
            refuseAny(left, Named::looksLikePga, "the level-1 PGA in Gal", "level1_pga");
        }
        List<String> unused = left.stream().map(one -> Text.quoted(one.name)).toList();
        if (number.isEmpty() && name.isEmpty()) {
            throw new BadInputException("it needs a district_no (地区番号) or a name (地区名), and has "
                    + (unused.isEmpty() ? "neither" : "only " + Names.some(unused)));
        }
        return new DistrictAttributes(
                number.map(OptionalInt::of).orElse(OptionalInt.empty()),
                name,
                englishName,
                gal.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                unused);
    }

    private static List<String> words(String words) {
        return List.of(words.split(" ", -1));
    }

    /** Removes those that match, and returns them. */
    private static List<Named> take(List<Named> left, Predicate<Named> matches) {
        List<Named> taken = left.stream().filter(matches).toList();
        left.removeIf(matches);
        return taken;
    }

    /** Removes the attribute of the earliest word that there is one for, and returns its value, or else "". */
    private static String takeFirst(List<Named> left, List<String> words) {
        Optional<Named> first = words.stream()
                .flatMap(word -> left.stream().filter(one -> one.is(word)))
                .findFirst();
        first.ifPresent(left::remove);
        return first.map(Named::value).orElse("");
    }

    /** The value that all of them have, if there are any. */
    private static <T> Optional<T> agreed(List<Named> same, Function<Named, T> value) {
        if (same.stream().map(value).distinct().count() > 1) {
            throw new BadInputException(
                    Names.some(same.stream().map(one -> Text.quoted(one.name)).toList())
                            + " mean the same, but their values differ; remove all but one");
        }
        return same.stream().map(value).findFirst();
    }

    private static void refuseAny(List<Named> left, Predicate<Named> suspect, String meaning, String knownName) {
        for (Named one : left) {
            if (suspect.test(one)) {
                throw new BadInputException("the attribute " + Text.quoted(one.name) + " is " + Text.quoted(one.value)
                        + ". If that is " + meaning + ", rename it " + knownName + "; if not, remove it");
            }
        }
    }
}
