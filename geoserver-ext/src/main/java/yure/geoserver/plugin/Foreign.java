package yure.geoserver.plugin;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An object of GeoServer's or of the servlet container's, whose type the plug-in is not compiled against. */
record Foreign(Object target, Class<?> type) {
    Foreign(Object target) {
        this(target, target.getClass());
    }

    /** The method must be the only one of its name and number of arguments. */
    @Nullable
    Object call(String name, Object... arguments) {
        return invoke(method(name, arguments.length), arguments);
    }

    /** A getter's result as its declared type, since the class behind that may not be public. */
    Foreign get(String getter) {
        return new Foreign(
                Objects.requireNonNull(call(getter), getter), method(getter, 0).getReturnType());
    }

    /** "" for null. */
    String text(String getter) {
        return Objects.toString(call(getter), "");
    }

    @SuppressWarnings("unchecked")
    <V> Map<String, V> map(String getter) {
        return (Map<String, V>) Objects.requireNonNullElse(call(getter), Map.of());
    }

    @Nullable
    Object invoke(Method method, Object @Nullable [] arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private Method method(String name, int arguments) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == arguments)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(new NoSuchMethodException(type.getName() + "." + name)));
    }
}
