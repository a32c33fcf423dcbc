package yure.store;

import java.util.Map;
import java.util.Optional;
import yure.kernels.BadInputException;
import yure.kernels.Internal;

/**
 * Where a database is and how to log in. Its text form leaves out the password.
 *
 * @param sslMode as libpq and the JDBC driver both spell it
 * @param settings the others, by libpq's names
 */
public record DatabaseAddress(
        String host,
        int port,
        String database,
        String user,
        String password,
        String sslMode,
        @Internal Map<String, String> settings) {
    @Internal
    public DatabaseAddress {
        settings = Map.copyOf(settings);
    }

    public DatabaseAddress(String host, int port, String database, String user, String password, String sslMode) {
        this(host, port, database, user, password, sslMode, Map.of());
    }

    /** From {@code YURE_DB_URL}, in the environment or as a system property. {@code YURE_DB_PASSWORD} may complete it. */
    public static Optional<DatabaseAddress> fromEnvironment() {
        return setting("YURE_DB_URL")
                .map(url -> BadInputException.at(
                        "YURE_DB_URL",
                        () -> parse(url, setting("YURE_DB_PASSWORD").orElse(""))));
    }

    private static Optional<String> setting(String name) {
        return Optional.ofNullable(System.getProperty(name, System.getenv(name)))
                .filter(value -> !value.isBlank());
    }

    /** A libpq URL, or a JDBC one with {@code user} and {@code password} in its query. */
    public static DatabaseAddress parse(String url, String fallbackPassword) {
        return DatabaseUrl.parse(url, fallbackPassword);
    }

    @Override
    public String toString() {
        return "postgresql://" + user + "@" + host + ":" + port + "/" + database;
    }
}
