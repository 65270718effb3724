package beanery.helper.swing;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Picks the constructor or method that the compiler would, from the values of its arguments. */
final class Overloads {
    /** In the order of widening. */
    private static final List<Class<?>> NUMBERS = List.of(byte.class, short.class, int.class, long.class, float.class, double.class);
    private static final List<Class<?>> BOXES = List.of(Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class);
    private static final int NO_FIT = 1000;

    private static final ClassValue<Map<String, List<Method>>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
            Map<String, List<Method>> byName = new HashMap<>();
            for (Method method : type.getMethods()) {
                if (!byName.containsKey(method.getName())) byName.put(method.getName(), new ArrayList<>());
                byName.get(method.getName()).add(method);
            }
            return byName;
        }
    };

    private Overloads() {}

    static Object construct(Class<?> type, Object[] args) throws ReflectiveOperationException {
        return best(List.of(type.getConstructors()), args, type, "constructor").newInstance(args);
    }

    /** With no target, the method is a static one. */
    static Object call(Class<?> type, Object target, String name, Object[] args) throws ReflectiveOperationException {
        Class<?> visible = type;
        while (!Modifier.isPublic(visible.getModifiers()) || !visible.getModule().isExported(visible.getPackageName())) visible = visible.getSuperclass();
        Method method = best(METHODS.get(visible).getOrDefault(name, List.of()), args, type, name);
        if (Modifier.isStatic(method.getModifiers()) != (target == null)) throw new NoSuchMethodException(type.getName() + " has no such " + name);
        return method.invoke(target, args);
    }

    private static <T extends Executable> T best(List<T> candidates, Object[] args, Class<?> type, String name) throws NoSuchMethodException {
        T best = null;
        int lowest = NO_FIT;
        for (T candidate : candidates) {
            if (candidate.getParameterCount() != args.length) continue;
            Class<?>[] parameters = candidate.getParameterTypes();
            int cost = 0;
            for (int i = 0; i < args.length; i++) cost += cost(parameters[i], args[i]);
            if (cost < lowest) {
                best = candidate;
                lowest = cost;
            }
        }
        if (best == null) throw new NoSuchMethodException(type.getName() + " has no public " + name + " for the form's values");
        return best;
    }

    private static int cost(Class<?> parameter, Object argument) {
        if (argument == null) return parameter.isPrimitive() ? NO_FIT : 0;
        if (!parameter.isPrimitive()) return !parameter.isInstance(argument) ? NO_FIT : parameter == Object.class ? 20 : 10;
        if (parameter == boolean.class) return argument instanceof Boolean ? 0 : NO_FIT;
        if (parameter == char.class) return argument instanceof Character ? 0 : NO_FIT;
        int from = argument instanceof Character ? 2 : BOXES.indexOf(argument.getClass());
        int to = NUMBERS.indexOf(parameter);
        return from < 0 || to < from ? NO_FIT : 1 + to - from;
    }
}
