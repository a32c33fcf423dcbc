package yure.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yure.kernels.BadInputException;

class DatabaseAddressTest {
    @Test
    void readsBothFormsOfUrlAndNeverShowsThePassword() {
        DatabaseAddress expected = new DatabaseAddress("db", 5433, "hazard", "me", "p@s+s", "require");
        assertThat(DatabaseAddress.parse("postgresql://me:p%40s+s@db:5433/hazard?sslmode=require", ""))
                .isEqualTo(expected);
        assertThat(DatabaseAddress.parse("jdbc:postgresql://db:5433/hazard?user=me&sslmode=require", "p@s+s"))
                .isEqualTo(expected);
        assertThat(expected).hasToString("postgresql://me@db:5433/hazard");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://me:secret@db/x",
                "postgresql://db/x?password=secret",
                "postgresql://me:secret%@db/x",
                "postgresql://me:secret@db/x?other=1"
            })
    void refusesWithoutRepeatingIt(String url) {
        assertThatThrownBy(() -> DatabaseAddress.parse(url, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageNotContaining("secret");
    }

    /** The shapes are those of Neon, Supabase, RDS, Azure, Cloud SQL, Heroku, Aiven and Prisma. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgresql://me:p@db/x?sslmode=require&channel_binding=require&options=endpoint%3Dep-1 | me | require | {channel_binding=require, options=endpoint=ep-1}
            jdbc:postgresql://db/x?user=me&password=p&sslmode=require&channelBinding=require | me | require | {channel_binding=require}
            postgres://postgres.abc:p@db:6543/x?sslmode=require&supa=base-pooler.x&pgbouncer=true | postgres.abc | require | {pgbouncer=true}
            postgresql://me:p@db/x?sslmode=verify-full&sslrootcert=/a/bundle.pem | me | verify-full | {sslrootcert=/a/bundle.pem}
            postgres://me@server:p@db:5432/x?ssl=true | me@server | require | {}
            jdbc:postgresql://db/x?user=me@server&password=p&ssl=true | me@server | verify-full | {}
            jdbc:postgresql://db/x?user=me&password=p&ssl=true&sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory | me | verify-full | {sslrootcert=system}
            postgresql://me:p@db/x?sslmode=require&sslrootcert=/ca&sslcert=/c&sslkey=/k | me | verify-ca | {sslcert=/c, sslkey=/k, sslrootcert=/ca}
            jdbc:postgresql://db/x?user=me&password=p&ssl=true&sslfactory=org.postgresql.ssl.NonValidatingFactory | me | require | {}
            jdbc:postgresql://db/x?ssl=require&user=me&password=p&targetServerType=primary&ApplicationName=a+b | me | require | {application_name=a b, target_session_attrs=read-write}
            postgresql://me:p@db/x?schema=public&connection_limit=5&pool_timeout=2&sslaccept=strict&connect_timeout=9 | me | verify-full | {connect_timeout=9}
            postgresql://me:p@db/x?ssl=false& | me | disable | {}
            """)
    void readsWhatServicesHandOut(String url, String user, String sslMode, String settings) {
        DatabaseAddress address = DatabaseAddress.parse(url, "");
        assertThat(address)
                .extracting("host", "database", "user", "password", "sslMode")
                .containsExactly("db", "x", user, "p", sslMode);
        assertThat(new TreeMap<>(address.settings())).hasToString(settings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sslpassword=secret | the setting sslpassword is not supported
            require_auth=scram-sha-256 | the setting require_auth is not supported
            password=a&secret | name=value pairs
            sslmode=secret | sslmode must be one of
            channelBinding=required | channelBinding must be one of
            sslmode=disable&channel_binding=require | channel_binding needs TLS
            sslmode=verify-full&sslmode=disable | sslmode is given twice
            sslcert=/ca.pem | call it sslrootcert
            sslfactory=secret | sslfactory must be
            connect_timeout=5s | whole number of seconds
            host=/cloudsql/a:b:c | Auth Proxy
            """)
    void namesTheSettingThatItRefuses(String query, String message) {
        assertThatThrownBy(() -> DatabaseAddress.parse("postgresql://me:secret@db/x?" + query, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("secret");
    }

    @Test
    void refusesWhatGeoServerCouldNotHonour() {
        DatabaseAddress bound = DatabaseAddress.parse("postgresql://me@db/x?channel_binding=require", "");
        assertThatThrownBy(() ->
                        Drivers.requireFitDriver(bound, "Non-Pooling DataSource from PostgreSQL JDBC Driver 42.7.5"))
                .hasMessageContainingAll("42.7.12 or later", "postgresql-42.7.5.jar");
        assertThatThrownBy(() -> Drivers.geoTools(DatabaseAddress.parse("postgresql://me@db/x?pgbouncer=true", "")))
                .hasMessageContaining("direct address");
    }
}
