package yure.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.postgresql.PGConnection;
import yure.kernels.Internal;

/** The login that map servers use. It can read the published layers and nothing else, so a hole in a server reaches no further. */
@Internal
public final class ReadingRole {
    private static final Logger LOG = Logger.getLogger(ReadingRole.class.getName());
    private static final String MARK = "made-by-yure";

    private ReadingRole() {}

    /** Makes the role if need be, and lets it read these views. Where that is not allowed, it warns and returns the owner's login. */
    public static DatabaseAddress provide(DatabaseAddress owner, List<String> views, Consumer<String> warning) {
        DatabaseAddress reader = new DatabaseAddress(
                owner.host(),
                owner.port(),
                owner.database(),
                owner.user() + "_reader",
                password(owner),
                owner.sslMode(),
                owner.settings());
        try (Connection connection = Database.dataSource(owner).getConnection()) {
            connection.setAutoCommit(false);
            Sql sql = new Sql(connection);
            if (allowLogin(sql, reader)) {
                grant(sql, reader.user(), views);
                connection.commit();
                return reader;
            }
        } catch (SQLException e) {
            // Managed services refuse in many ways, and the owner's login still works.
            LOG.log(Level.FINE, e.getMessage(), e);
        }
        warning.accept("The layers are read as " + owner.user() + ", who can also write, because the role "
                + reader.user() + " could not be made or cannot log in. See docs/geoserver.md.");
        return owner;
    }

    public static boolean isSuperuser(DatabaseAddress login) {
        try (Connection connection = Database.dataSource(login).getConnection()) {
            return new Sql(connection).one("SELECT current_setting('is_superuser')::boolean", row -> row.getBoolean(1));
        } catch (SQLException e) {
            throw new StoreException(login + " cannot be used.", e);
        }
    }

    /** It follows from the owner's, so that every server on the database has the same. docker/database.sql does likewise. */
    private static String password(DatabaseAddress owner) {
        if (owner.password().isEmpty()) {
            return UUID.randomUUID().toString();
        }
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest("reader:".concat(owner.password()).getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean canLogIn(DatabaseAddress reader) {
        try (Connection connection = Database.dataSource(reader).getConnection()) {
            return !connection.isClosed();
        } catch (SQLException refused) {
            return false;
        }
    }

    /** A role of that name that somebody else made keeps its password. */
    private static boolean allowLogin(Sql sql, DatabaseAddress reader) throws SQLException {
        PGConnection postgres = sql.connection.unwrap(PGConnection.class);
        String role = postgres.escapeIdentifier(reader.user());
        sql.lock("reader");
        List<Boolean> ours = sql.list(
                "SELECT coalesce(shobj_description(oid, 'pg_authid') = ?, false) FROM pg_roles WHERE rolname = ?",
                row -> row.getBoolean(1),
                MARK,
                reader.user());
        if (ours.isEmpty()) {
            sql.update("CREATE ROLE " + role + " LOGIN");
            sql.update("COMMENT ON ROLE " + role + " IS '" + MARK + "'");
        } else if (canLogIn(reader)) {
            return true;
        } else if (!ours.get(0)) {
            return false;
        }
        // It is hashed before it is sent, and so stays out of the server's log.
        postgres.alterUserPassword(reader.user(), reader.password().toCharArray(), null);
        sql.connection.commit();
        return canLogIn(reader);
    }

    private static void grant(Sql sql, String user, List<String> views) throws SQLException {
        PGConnection postgres = sql.connection.unwrap(PGConnection.class);
        String role = postgres.escapeIdentifier(user);
        List<String> readable = new ArrayList<>(List.of("yure.gt_pk_metadata"));
        for (String view : views) {
            readable.add("yure." + postgres.escapeIdentifier(view));
        }
        // Two servers that grant at once would fail each other.
        sql.lock("reader");
        sql.update("GRANT USAGE ON SCHEMA yure TO " + role);
        sql.update("GRANT SELECT ON " + String.join(", ", readable) + " TO " + role);
        // A view reads tables with its owner's rights, but a function that it calls has those of the caller.
        for (String function : sql.list("""
                SELECT DISTINCT p.oid::regprocedure::text
                FROM pg_proc p JOIN pg_depend d ON d.refobjid = p.oid AND d.classid = 'pg_rewrite'::regclass
                WHERE p.pronamespace = 'yure'::regnamespace AND p.provolatile = 's' AND NOT p.prosecdef
                """, row -> row.getString(1))) {
            sql.update(
                    "ALTER FUNCTION " + function + " SECURITY DEFINER SET search_path = pg_catalog, public, pg_temp");
        }
    }
}
