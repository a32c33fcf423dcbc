package yure.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import yure.kernels.Internal;
import yure.kernels.geometry.Address;
import yure.kernels.geometry.Position;

/** The imported address points. */
public final class Addresses {
    private static final Pattern NUMBERED = Pattern.compile("(.*[^\\d-])(\\d[\\d-]*)");
    private static final int AT_A_TIME = 20_000;

    private final Database database;

    public Addresses(Database database) {
        this.database = database;
    }

    /** They replace points of the same name, and leave the rest. No name may come twice. */
    public void importAll(List<Address> addresses) {
        Map<String, Address> towns = new LinkedHashMap<>();
        addresses.forEach(one ->
                towns.merge(one.town(), one, (first, later) -> later.block().isEmpty() ? later : first));
        List<Address> blocks =
                addresses.stream().filter(one -> !one.block().isEmpty()).toList();
        database.transaction("import the addresses", sql -> {
            sql.lock("addresses");
            sql.updateEach(
                    """
                    INSERT INTO yure.town (name, key, own_point, lon, lat) VALUES (?, ?, ?, ?, ?)
                    ON CONFLICT (name) DO UPDATE SET own_point = excluded.own_point, lon = excluded.lon, lat = excluded.lat
                    WHERE excluded.own_point OR NOT town.own_point
                    """,
                    List.copyOf(towns.values()),
                    one -> List.of(
                            one.town(),
                            Address.key(one.town()),
                            one.block().isEmpty(),
                            one.position().lonDeg(),
                            one.position().latDeg()));
            for (int from = 0; from < blocks.size(); from += AT_A_TIME) {
                List<Address> some = blocks.subList(from, Math.min(blocks.size(), from + AT_A_TIME));
                sql.update(
                        """
                        INSERT INTO yure.block
                        SELECT t.id, b.name, b.lon, b.lat
                        FROM unnest(?::text[], ?::text[], ?::float8[], ?::float8[]) b (town, name, lon, lat) JOIN yure.town t ON t.name = b.town
                        ON CONFLICT (town_id, name) DO UPDATE SET lon = excluded.lon, lat = excluded.lat
                        """,
                        some.stream().map(Address::town).toArray(String[]::new),
                        some.stream().map(Address::block).toArray(String[]::new),
                        some.stream()
                                .mapToDouble(one -> one.position().lonDeg())
                                .toArray(),
                        some.stream()
                                .mapToDouble(one -> one.position().latDeg())
                                .toArray());
            }
            return sql.update("ANALYZE yure.town, yure.block");
        });
    }

    /** Removes points, each named by its town and its block. A town that still has blocks stays, as a place for those. */
    @Internal
    public int delete(List<List<String>> names) {
        Object towns = names.stream().map(name -> name.get(0)).toArray(String[]::new);
        Object blocks = names.stream().map(name -> name.get(1)).toArray(String[]::new);
        return database.transaction("import the addresses", sql -> {
            sql.lock("addresses");
            return sql.update("""
                            DELETE FROM yure.block b USING yure.town t, unnest(?::text[], ?::text[]) gone (town, block)
                            WHERE t.name = gone.town AND b.town_id = t.id AND b.name = gone.block
                            """, towns, blocks) + sql.update("""
                            DELETE FROM yure.town t USING unnest(?::text[], ?::text[]) gone (town, block)
                            WHERE t.name = gone.town AND (gone.block = '' OR NOT t.own_point)
                              AND NOT EXISTS (SELECT FROM yure.block WHERE town_id = t.id)
                            """, towns, blocks);
        });
    }

    /** The finest points that the query names. House numbers go beyond the data, and lead to their block; an unknown block leads to its town. */
    public List<Address> find(String query, int most) {
        String key = Address.key(query);
        if (key.isEmpty()) {
            return List.of();
        }
        Matcher numbered = NUMBERED.matcher(key);
        String stem = numbered.matches() ? numbered.group(1) : key;
        List<String> numbers = numbered.matches()
                ? Stream.of(numbered.group(2).split("-")).limit(4).toList()
                : List.of();
        return database.transaction("search the addresses", sql -> {
            List<Address> found = new ArrayList<>();
            // The first numbers may be the town's own, as in 丸の内1.
            for (int own = numbers.size(); own >= 0 && found.isEmpty(); own--) {
                String town = pattern(stem + String.join("-", numbers.subList(0, own)));
                if (own < numbers.size()) {
                    found.addAll(sql.list(
                            "SELECT t.name, b.name, b.lon, b.lat FROM yure.town t JOIN yure.block b ON b.town_id = t.id"
                                    + " WHERE t.key LIKE ? AND b.name = ? ORDER BY t.name LIMIT ?",
                            Addresses::address,
                            town,
                            numbers.get(own),
                            most));
                }
                if (found.isEmpty()) {
                    found.addAll(sql.list(
                            "SELECT name, '', lon, lat FROM yure.town WHERE key LIKE ? ORDER BY key NOT LIKE ?, key LIMIT ?",
                            Addresses::address,
                            own == 0 ? town + "%" : town,
                            town,
                            most));
                }
            }
            return found;
        });
    }

    /** For a key that ends so. People leave out the county after the prefecture. */
    private static String pattern(String key) {
        return "%" + key.replaceAll("[\\\\%_]", "\\\\$0").replaceFirst("^(東京都|北海道|..府|...?県)(?=.)", "$1%");
    }

    private static Address address(ResultSet row) throws SQLException {
        return new Address(row.getString(1), row.getString(2), new Position(row.getDouble(3), row.getDouble(4)));
    }
}
