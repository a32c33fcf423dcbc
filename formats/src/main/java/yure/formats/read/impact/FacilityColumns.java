package yure.formats.read.impact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import yure.formats.Text;
import yure.formats.table.Heading;
import yure.kernels.BadInputException;
import yure.kernels.groundmotion.Measure;

/** What the columns of a table of facilities, or the attributes of a layer, are taken for, however they are named. */
final class FacilityColumns {
    private static final String LIMIT = "threshold|thresh|thr|th|limit|しきい値|閾値|点検基準|基準値|基準|点検";
    private static final Pattern THRESHOLD = Pattern.compile("(?:" + LIMIT + ")(.*)|(.*?)の?(?:" + LIMIT + ")");
    private static final Pattern SUSPECT =
            Pattern.compile("thresh|limit|しきい|閾|^th_|pga|pgv|intensity|震度|加速度|avs|vs30|s波|^si$|^si値");
    private static final Map<String, String> ROLES = roles(
            "name name site facility facilityname 施設名称 施設名 名称",
            "id id facilityid 施設番号 施設id 管理番号 施設コード code no 番号",
            "category category type kind 種別 種類 区分 分類 施設種別",
            "avs30 avs30 avs",
            "station station",
            "wkt wkt geometry geom",
            "lon lon",
            "lat lat");
    private static final Map<String, Measure> MEASURES = Map.of(
            "intensity",
            Measure.INTENSITY,
            "pga",
            Measure.PGA,
            "acceleration",
            Measure.PGA,
            "pgv",
            Measure.PGV,
            "velocity",
            Measure.PGV,
            "si",
            Measure.SI);

    /** The column of a threshold, and the factor from its unit. */
    record Limit(String column, Measure measure, double factor) {}

    final List<Limit> limits = new ArrayList<>();
    final List<String> unused = new ArrayList<>();
    private final Map<String, String> byRole = new HashMap<>();

    FacilityColumns(List<String> names) {
        for (String name : names) {
            String plain = Heading.plain(name);
            String word = Heading.of(plain).word();
            String role = ROLES.get(word.isEmpty() ? plain.replaceAll("[\\s_.-]", "") : word);
            if ((role == null || byRole.putIfAbsent(role, name) != null)
                    && !takeAsLimit(name, plain)
                    && !name.isEmpty()) {
                unused.add(name);
            }
        }
    }

    private static Map<String, String> roles(String... lines) {
        Map<String, String> roles = new HashMap<>();
        for (String line : lines) {
            List<String> words = List.of(line.split(" "));
            words.forEach(word -> roles.put(word, words.get(0)));
        }
        return roles;
    }

    private boolean takeAsLimit(String name, String plain) {
        String unit = plain.replaceFirst("^[^(\\[]*", "");
        Matcher parts = THRESHOLD.matcher(
                plain.substring(0, plain.length() - unit.length()).strip());
        if (!parts.matches()) {
            return false;
        }
        String what = Objects.requireNonNullElse(parts.group(1), parts.group(2));
        Heading heading = Heading.of(what.isEmpty() ? "intensity" + unit : what + unit);
        Measure measure = MEASURES.get(heading.word());
        if (measure != null) {
            if (limits.stream().anyMatch(other -> other.measure == measure)) {
                throw new BadInputException("two columns are the threshold of " + measure.key());
            }
            limits.add(new Limit(name, measure, heading.factor()));
        }
        return measure != null;
    }

    /** The column of this role, or "". */
    String of(String role) {
        return byRole.getOrDefault(role, "");
    }

    /** A column that seems meant as a threshold or an AVS30 would change the order of inspection, so it cannot be left out. */
    void refuseSuspects(Predicate<String> hasDigits) {
        // The results in a saved facilities.csv are known by its first column.
        if (unused.stream().noneMatch(name -> name.equalsIgnoreCase("inspection_rank"))) {
            for (String name : unused) {
                if (SUSPECT.matcher(Heading.plain(name)).find() && hasDigits.test(name)) {
                    throw new BadInputException(
                            "the column " + Text.quoted(name)
                                    + " is not understood. Rename it avs30, th_pga, th_pgv, th_si or threshold (intensity) if it is one of those; if not, remove it");
                }
            }
        }
    }
}
