package yure.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import yure.formats.base.Archives;
import yure.formats.table.Columns;
import yure.formats.table.Table;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.geometry.Address;
import yure.kernels.geometry.Position;

/** MLIT's address points (位置参照情報), of towns (大字・町丁目レベル) or of blocks (街区レベル). */
public final class AddressFiles {
    private static final List<String> NEEDED = List.of("都道府県名", "市区町村名", "緯度", "経度");
    private static final List<String> TOWN = List.of("大字町丁目名", "大字・丁目名", "大字_丁目名", "大字・町丁目名", "大字・町丁目");
    private static final List<String> BELOW_TOWN = List.of("小字・通称名", "小字_通称名");
    private static final List<String> BLOCK = List.of("街区符号・地番", "街区符号_地番");

    /** A year's file also has the rows that were deleted since the year before. */
    private static final String DELETED = "3";

    private AddressFiles() {}

    /** Whether it holds such a table. MLIT's names for them say nothing. */
    public static boolean isOne(Document document) {
        List<String> found = new ArrayList<>();
        try {
            Archives.forEachFile(document, (file, content) -> {
                if (found.isEmpty() && table(file, content, warning -> {}).isPresent()) {
                    found.add(file);
                }
            });
        } catch (BadInputException reportedByWhoeverReadsIt) {
            return !found.isEmpty();
        }
        return !found.isEmpty();
    }

    /** Hands over one table at a time, since all Japan has 20 million blocks. */
    public static void read(Document document, Consumer<List<Address>> use, Consumer<String> warnings) {
        read(document, use, gone -> {}, warnings);
    }

    /** The same, and each table's deleted points as their town and block, unless it also has a point of that name. */
    @Internal
    public static void read(
            Document document,
            Consumer<List<Address>> use,
            Consumer<List<List<String>>> deleted,
            Consumer<String> warnings) {
        List<String> others = new ArrayList<>();
        Archives.forEachFile(document, (file, content) -> {
            Optional<Table> table = table(file, content, warnings);
            table.ifPresentOrElse(found -> use.accept(rows(file, found, deleted, warnings)), () -> others.add(file));
        });
        // Each download comes with its description and metadata.
        others.removeIf(file -> file.matches("(?i).*\\.(html?|xml|pdf|txt)"));
        if (!others.isEmpty()) {
            warnings.accept("Not read, being no table of address points: " + Names.some(others) + ".");
        }
    }

    private static Optional<Table> table(String file, BufferedInputStream content, Consumer<String> warnings)
            throws IOException {
        try {
            return Table.find(
                    file,
                    Text.reader(content),
                    Columns.of(NEEDED).when(cells -> cells.containsAll(NEEDED) && !Collections.disjoint(cells, TOWN)),
                    warnings);
        } catch (CharacterCodingException notText) {
            return Optional.empty();
        }
    }

    private static List<Address> rows(
            String file, Table table, Consumer<List<List<String>>> gone, Consumer<String> warnings) {
        Set<List<String>> deleted = new LinkedHashSet<>();
        Map<String, String> towns = new HashMap<>();
        Map<String, Address> byName = new LinkedHashMap<>();
        List<String> unplaced = new ArrayList<>();
        String townColumn = table.firstOf(TOWN);
        String belowColumn = table.firstOf(BELOW_TOWN);
        String blockColumn = table.firstOf(BLOCK);
        table.forEachRow(row -> {
            String town = towns.computeIfAbsent(
                    row.text("都道府県名") + row.text("市区町村名") + row.text(townColumn) + row.text(belowColumn), same -> same);
            String block = Text.plain(row.text(blockColumn));
            if ((town + block).chars().anyMatch(Character::isISOControl)) {
                throw new BadInputException(Text.quoted(town + block) + " has a control character");
            }
            if (Text.plain(row.text("更新後履歴フラグ")).equals(DELETED)) {
                deleted.add(List.of(town, block));
                return;
            }
            if (row.text("緯度").isEmpty() && row.text("経度").isEmpty()) {
                unplaced.add(town + block);
                return;
            }
            Position position = new Position(
                    BadInputException.requireWithin("経度", row.number("経度"), 122, 154),
                    BadInputException.requireWithin("緯度", row.number("緯度"), 20, 46));
            // A block may have several points, of which one is marked to stand for it.
            boolean stands = row.text("代表フラグ").equals("1");
            byName.merge(
                    town + "/" + block, new Address(town, block, position), (first, later) -> stands ? later : first);
        });
        if (!unplaced.isEmpty()) {
            warnings.accept(
                    file + ": left out as having no position (" + unplaced.size() + "): " + Names.some(unplaced) + ".");
        }
        deleted.removeIf(name -> byName.containsKey(String.join("/", name)));
        gone.accept(List.copyOf(deleted));
        return List.copyOf(byName.values());
    }
}
