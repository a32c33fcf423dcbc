package yure.geoserver.plugin;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.filter.capability.FunctionName;
import org.geotools.filter.FunctionExpressionImpl;
import org.geotools.filter.capability.FunctionNameImpl;
import org.jspecify.annotations.Nullable;
import yure.store.Run;
import yure.store.RunChoice;

/**
 * {@code yure_run('shakemap')}: the id of the run of that kind that the current request's DIM_RUN and TIME choose, or 0 if there is none yet.
 *
 * <p>Each vector layer is restricted to {@code run_id = yure_run(kind)}. GeoServer's own dimensions cannot do this: WFS
 * ignores them and would return every run, and WMS combines their defaults, so that an older run draws nothing.
 */
public final class RequestedRunFunction extends FunctionExpressionImpl {
    public static final FunctionName NAME = new FunctionNameImpl(
            "yure_run",
            FunctionNameImpl.parameter("run_id", Integer.class),
            FunctionNameImpl.parameter("kind", String.class));

    public RequestedRunFunction() {
        super(NAME);
    }

    @Override
    public Object evaluate(@Nullable Object feature) {
        Map<?, ?> query = currentQuery();
        RunChoice choice =
                RunChoice.parse(Objects.toString(query.get("DIM_RUN"), ""), Objects.toString(query.get("TIME"), ""));
        Run.Kind kind = Run.Kind.valueOf(
                getExpression(0).evaluate(feature, String.class).toUpperCase(Locale.ROOT));
        return ServedRuns.choose(choice, kind).map(Run::id).orElse(0);
    }

    /** Its keys ignore case. It is empty outside a map or feature request, as in the admin pages. */
    private static Map<?, ?> currentQuery() {
        try {
            Object request = ((ThreadLocal<?>) Class.forName("org.geoserver.ows.Dispatcher")
                            .getField("REQUEST")
                            .get(null))
                    .get();
            return request != null
                            && request.getClass().getMethod("getRawKvp").invoke(request) instanceof Map<?, ?> query
                    ? query
                    : Map.of();
        } catch (ReflectiveOperationException e) {
            // Falling back to the latest run would show the wrong earthquake without a word.
            throw new IllegalStateException("This GeoServer does not tell Yure which run was asked for", e);
        }
    }
}
