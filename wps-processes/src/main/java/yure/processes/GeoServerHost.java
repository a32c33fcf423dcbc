package yure.processes;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import yure.store.Database;

/**
 * GeoServer as a host. Its own role rules cover WPS alone, so the process asks Spring Security who is calling, whatever
 * the route. No answer means no.
 */
final class GeoServerHost implements Host {
    private static final Logger LOG = Logger.getLogger(GeoServerHost.class.getName());
    private static final String SPRING = "org.springframework.security.core.";
    private static final Set<String> WRITERS = Set.of(WRITER_ROLE, "ROLE_ADMINISTRATOR");

    @Override
    public Optional<Database> database() {
        return Database.configured();
    }

    @Override
    public boolean mayStore() {
        return hasAny(WRITERS);
    }

    @Override
    public boolean maySeeFacilities() {
        return mayStore() || hasAny(Set.of(FACILITIES_ROLE));
    }

    private static boolean hasAny(Set<String> wanted) {
        try {
            Object context = call("context.SecurityContextHolder", "getContext", null);
            Object caller = call("context.SecurityContext", "getAuthentication", context);
            if (caller != null && call("Authentication", "getAuthorities", caller) instanceof Collection<?> roles) {
                for (Object role : roles) {
                    if (wanted.contains(String.valueOf(call("GrantedAuthority", "getAuthority", role)))) {
                        return true;
                    }
                }
            }
        } catch (ReflectiveOperationException e) {
            LOG.log(Level.WARNING, "The caller's roles are unknown, so it is taken to have none", e);
        }
        return false;
    }

    private static @Nullable Object call(String type, String method, @Nullable Object target)
            throws ReflectiveOperationException {
        return Class.forName(SPRING + type).getMethod(method).invoke(target);
    }
}
