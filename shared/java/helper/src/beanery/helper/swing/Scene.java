package beanery.helper.swing;

import beanery.helper.Json;
import beanery.helper.ProjectClasses;
import beanery.helper.Reply;
import java.awt.HeadlessException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs a script's steps by reflection. A step that fails becomes a warning, and a bean that fails a placeholder. */
final class Scene {
    private static final Map<String, Class<?>> ELEMENT_TYPES =
        Map.of("int", int.class, "long", long.class, "float", float.class, "double", double.class, "String", String.class);

    /** What stands for a bean that could not be made. */
    static final class Placeholder {
        final String className;
        final String cause;

        Placeholder(String className, String cause) {
            this.className = className;
            this.cause = cause;
        }
    }

    final Map<String, Object> beans = new LinkedHashMap<>();
    final Map<Object, Placeholder> placeholders = new IdentityHashMap<>();
    final List<Object> warnings = new ArrayList<>();
    private final Map<String, Object> locals = new HashMap<>();
    private final ClassLoader loader;
    /** Classes that hung or ended an earlier helper, each with the reason. */
    private final Map<String, Object> banned;
    private final Reply reply;
    private Class<?> announced;
    /** The current step has met a placeholder or a stand-in, which cannot be expected to do all that the real class does. */
    private boolean excused;

    Scene(ClassLoader loader, Map<String, Object> banned, Reply reply) {
        this.loader = loader;
        this.banned = banned;
        this.reply = reply;
    }

    /** A step is ["create", name, value, likeness], ["assign", owner, target, value] or ["run", owner, call]. */
    void run(List<?> step) {
        String name = (String) step.get(1);
        excused = false;
        try {
            switch ((String) step.get(0)) {
                case "create": create(name, Json.list(step.get(2)), (String) step.get(3)); break;
                case "assign": assign(Json.list(step.get(2)), evaluate(step.get(3))); break;
                default: evaluate(step.get(2));
            }
        } catch (Exception | LinkageError e) {
            if (!excused) warn(name, causeOf(e));
        }
    }

    void warn(String component, String message) {
        warnings.add(Map.of("component", component, "message", message));
    }

    Class<?> load(String name) throws ClassNotFoundException {
        if (banned.containsKey(name)) throw new UnsupportedOperationException((String) banned.get(name));
        Class<?> standIn = name.equals(Values.class.getName()) ? Values.class : StandIns.of(name);
        return standIn != null ? standIn : Class.forName(name, false, loader);
    }

    /** Tells the caller before the project's own code runs. */
    void announce(Class<?> type) {
        if (type != announced && ProjectClasses.isForeign(type)) reply.running((announced = type).getName());
    }

    static String causeOf(Throwable thrown) {
        Throwable cause = thrown;
        while ((cause instanceof InvocationTargetException || cause instanceof ExceptionInInitializerError) && cause.getCause() != null) cause = cause.getCause();
        if (cause instanceof ClassNotFoundException || cause instanceof NoClassDefFoundError) return cause.getMessage().replace('/', '.') + " is not on the class path.";
        if (cause instanceof UnsupportedClassVersionError) return "It was built for a newer JDK than " + Runtime.version().feature() + ".";
        if (cause instanceof HeadlessException) return "It needs a display.";
        boolean isOurs = cause == thrown && (cause instanceof UnsupportedOperationException || cause instanceof NoSuchMethodException);
        return isOurs && cause.getMessage() != null ? cause.getMessage() : cause.toString();
    }

    private void create(String name, List<?> value, String likeness) throws ReflectiveOperationException {
        try {
            beans.put(name, evaluate(value));
        } catch (Exception | LinkageError | StackOverflowError e) {
            beans.put(name, construct(load(likeness), new Object[0]));
            placeholders.put(beans.get(name), new Placeholder((String) value.get(1), causeOf(e)));
        }
    }

    private void assign(List<?> target, Object value) throws ReflectiveOperationException {
        if (target.get(0).equals("variable")) {
            locals.put((String) target.get(1), value);
        } else {
            Object owner = evaluate(target.get(1));
            Guard.checkCall(owner, "set");
            owner.getClass().getField((String) target.get(2)).set(owner, value);
        }
    }

    private Object evaluate(Object expression) throws ReflectiveOperationException {
        if (!(expression instanceof List)) return expression;
        List<?> parts = Json.list(expression);
        Object first = parts.get(1);
        switch ((String) parts.get(0)) {
            case "char": return ((String) first).charAt(0);
            case "int": return Integer.valueOf((String) first);
            case "long": return Long.valueOf((String) first);
            case "float": return Float.valueOf((String) first);
            case "double": return Double.valueOf((String) first);
            case "variable": return variable((String) first);
            case "new": return construct(load((String) first), evaluateAll(parts.get(2)));
            case "array": return array((String) first, evaluateAll(parts.get(2)));
            case "constant": return constant((String) first, (String) parts.get(2));
            case "static": return callStatic(load((String) first), (String) parts.get(2), evaluateAll(parts.get(3)));
            case "calls": return callInTurn(evaluate(first), parts.subList(2, parts.size()));
            default: throw new UnsupportedOperationException("The helper cannot evaluate " + parts.get(0) + ".");
        }
    }

    private Object[] evaluateAll(Object expressions) throws ReflectiveOperationException {
        Object[] values = Json.list(expressions).toArray();
        for (int i = 0; i < values.length; i++) values[i] = evaluate(values[i]);
        return values;
    }

    private Object variable(String name) {
        Object value = beans.containsKey(name) ? beans.get(name) : locals.get(name);
        excused |= value == null || placeholders.containsKey(value) || value instanceof StandIns.StandIn;
        return value;
    }

    private Object construct(Class<?> type, Object[] args) throws ReflectiveOperationException {
        Guard.checkNew(type);
        announce(type);
        return Overloads.construct(type, args);
    }

    private Object array(String elementType, Object[] items) throws ClassNotFoundException {
        Object array = Array.newInstance(ELEMENT_TYPES.containsKey(elementType) ? ELEMENT_TYPES.get(elementType) : load(elementType), items.length);
        for (int i = 0; i < items.length; i++) Array.set(array, i, items[i]);
        return array;
    }

    private Object constant(String className, String name) throws ReflectiveOperationException {
        Class<?> type = load(className.contains(".") ? className : "java.lang." + className);
        announce(type);
        return type.getField(name).get(null);
    }

    private Object callStatic(Class<?> type, String method, Object[] args) throws ReflectiveOperationException {
        Guard.checkStaticCall(type, method);
        announce(type);
        return Overloads.call(type, null, method, args);
    }

    /** Each call is [method, arguments], on the result of the one before. */
    private Object callInTurn(Object start, List<?> calls) throws ReflectiveOperationException {
        Object target = start;
        for (Object each : calls) {
            String method = (String) Json.list(each).get(0);
            Object[] args = evaluateAll(Json.list(each).get(1));
            Guard.checkCall(target, method);
            announce(target.getClass());
            target = Overloads.call(target.getClass(), target, method, args);
        }
        return target;
    }
}
