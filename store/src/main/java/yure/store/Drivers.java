package yure.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.postgresql.ds.PGSimpleDataSource;
import yure.kernels.BadInputException;
import yure.kernels.Internal;

/** Puts an address in the terms of each program that connects: the JDBC driver, libpq, and GeoServer's data store. */
@Internal
public final class Drivers {
    private static final String SYSTEM = "system";

    /** Earlier drivers let a server talk them out of channel binding (CVE-2025-49146 and CVE-2026-54291). */
    private static final int[] FIRST_TO_INSIST_ON_BINDING = {42, 7, 12};

    private Drivers() {}

    static PGSimpleDataSource dataSource(DatabaseAddress address) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        // In the plug-in the driver is GeoServer's own.
        requireFitDriver(address, source.getDescription());
        source.setServerNames(new String[] {address.host()});
        source.setPortNumbers(new int[] {address.port()});
        source.setDatabaseName(address.database());
        source.setUser(address.user());
        source.setPassword(address.password());
        source.setSslMode(address.sslMode());
        source.setApplicationName("yure");
        try {
            for (Map.Entry<String, String> property : jdbc(address).entrySet()) {
                source.setProperty(property.getKey(), property.getValue());
            }
        } catch (SQLException e) {
            throw new StoreException("The JDBC driver cannot use " + address + ": " + e.getMessage(), e);
        }
        return source;
    }

    static void requireFitDriver(DatabaseAddress address, String driver) {
        if (!"require".equals(address.settings().get("channel_binding"))) {
            return;
        }
        Matcher number = Pattern.compile("\\d+\\.\\d+\\.\\d+").matcher(driver);
        String version = number.find() ? number.group() : "0";
        int[] parts =
                Stream.of(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
        if (Arrays.compare(parts, FIRST_TO_INSIST_ON_BINDING) < 0) {
            throw new BadInputException("channel_binding=require needs PostgreSQL's JDBC driver 42.7.12 or later, and "
                    + "this is " + version + ". Replace postgresql-" + version + ".jar in GeoServer's WEB-INF/lib, "
                    + "or put sslmode=verify-full in its place in YURE_DB_URL");
        }
    }

    /** Whether a pooler may hand each transaction to another session, which then lacks what was prepared or set. */
    static boolean isPooled(DatabaseAddress address) {
        return "true".equals(address.settings().get("pgbouncer"));
    }

    /** The driver's properties for all that is not the place, the login or the sslmode. */
    private static Map<String, String> jdbc(DatabaseAddress address) {
        Map<String, String> properties = new TreeMap<>();
        settings(address).forEach((name, value) -> {
            switch (name) {
                case "channel_binding" -> properties.put("channelBinding", value);
                case "gssencmode" -> properties.put("gssEncMode", value);
                case "application_name" -> properties.put("ApplicationName", value);
                // libpq's one limit covers both.
                case "connect_timeout" -> properties.putAll(Map.of("connectTimeout", value, "loginTimeout", value));
                case "target_session_attrs" ->
                    properties.put(
                            "targetServerType",
                            switch (value) {
                                case "read-write", "primary" -> "primary";
                                case "read-only", "standby" -> "secondary";
                                default -> "any";
                            });
                case "pgbouncer" -> {
                    if (isPooled(address)) {
                        properties.put("prepareThreshold", "0");
                    }
                }
                case "sslrootcert" -> {
                    // Java's own factory works on any system, but shows no client certificate.
                    if (value.equals(SYSTEM) && !address.settings().containsKey("sslcert")) {
                        properties.put("sslfactory", "org.postgresql.ssl.DefaultJavaSSLFactory");
                    } else {
                        properties.put(name, authorities(value));
                    }
                }
                case "sslcert", "sslkey", "options" -> properties.put(name, value);
                default -> throw new IllegalArgumentException("No such setting: " + name);
            }
        });
        return properties;
    }

    /** The environment from which libpq takes the whole address. */
    public static Map<String, String> libpq(DatabaseAddress address) {
        Map<String, String> environment = new TreeMap<>(Map.of(
                "PGHOST", address.host().replaceAll("[\\[\\]]", ""),
                "PGPORT", Integer.toString(address.port()),
                "PGDATABASE", address.database(),
                "PGUSER", address.user(),
                "PGPASSWORD", address.password(),
                "PGSSLMODE", address.sslMode()));
        settings(address).forEach((name, value) -> {
            switch (name) {
                case "channel_binding" -> environment.put("PGCHANNELBINDING", value);
                case "gssencmode" -> environment.put("PGGSSENCMODE", value);
                case "application_name" -> environment.put("PGAPPNAME", value);
                case "connect_timeout" -> environment.put("PGCONNECT_TIMEOUT", value);
                case "target_session_attrs" -> environment.put("PGTARGETSESSIONATTRS", value);
                case "sslrootcert" -> environment.put("PGSSLROOTCERT", authorities(value));
                case "sslcert" -> environment.put("PGSSLCERT", value);
                case "sslkey" -> environment.put("PGSSLKEY", value);
                case "options" -> environment.put("PGOPTIONS", value);
                // libpq prepares nothing unasked.
                case "pgbouncer" -> {}
                default -> throw new IllegalArgumentException("No such setting: " + name);
            }
        });
        return environment;
    }

    /**
     * The parameters of a GeoTools PostGIS data store that say where it is and how to log in.
     *
     * <p>It has none for the driver's properties, but pastes the database's name into a JDBC URL and goes on with
     * {@code ?reWriteBatchedInserts=false}. So they follow the name, and a last one of no meaning swallows that.
     */
    public static Map<String, String> geoTools(DatabaseAddress address) {
        if (isPooled(address)) {
            throw new BadInputException("YURE_DB_URL names a pooler of transactions (pgbouncer=true or "
                    + "prepareThreshold=0). GeoServer's sessions are made read-only, and a pooler would hand them to "
                    + "others. Give the database's direct address");
        }
        Map<String, String> parameters = new TreeMap<>(Map.of(
                "host", address.host(),
                "port", Integer.toString(address.port()),
                "user", address.user(),
                "passwd", address.password()));
        Map<String, String> properties = jdbc(address);
        if (address.sslMode().startsWith("verify")) {
            // GeoTools would write VERIFY_FULL, which the driver refuses. It adds the other only beside its own mode.
            properties.putAll(Map.of("sslmode", address.sslMode(), "binaryTransferEnable", "bytea"));
        } else {
            parameters.put("SSL mode", address.sslMode().toUpperCase(Locale.ROOT));
        }
        parameters.put(
                "database",
                URLEncoder.encode(address.database(), UTF_8)
                        + (properties.isEmpty()
                                ? ""
                                : properties.entrySet().stream()
                                        .map(each -> each.getKey() + "=" + URLEncoder.encode(each.getValue(), UTF_8))
                                        .collect(joining("&", "?", "&end="))));
        return parameters;
    }

    /** Both drivers look for authorities in ~/.postgresql/root.crt. Without that, a verified name may use the system's. */
    private static Map<String, String> settings(DatabaseAddress address) {
        Map<String, String> settings = new TreeMap<>(address.settings());
        if (address.sslMode().equals("verify-full")
                && !Files.exists(Path.of(System.getProperty("user.home"), ".postgresql", "root.crt"))) {
            settings.putIfAbsent("sslrootcert", SYSTEM);
        }
        return settings;
    }

    /** libpq knows the word system only from version 16, and the JDBC driver not at all. */
    private static String authorities(String file) {
        if (!file.equals(SYSTEM)) {
            return file;
        }
        return Stream.of(
                        System.getenv().getOrDefault("SSL_CERT_FILE", ""),
                        "/etc/ssl/certs/ca-certificates.crt",
                        "/etc/pki/tls/certs/ca-bundle.crt")
                .filter(bundle -> Files.isRegularFile(Path.of(bundle)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("YURE_DB_URL needs the system's certificate authorities, "
                        + "which were not found. Install ca-certificates, or give sslrootcert a file"));
    }
}
