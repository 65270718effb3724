package beanery.helper.beans;

import java.awt.event.ActionEvent;
import java.awt.event.MouseEvent;
import java.beans.EventSetDescriptor;
import java.beans.IndexedPropertyChangeEvent;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyChangeEvent;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EventObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Listens to every event set of a bean. Events may come from any thread. */
final class EventLog {
    private static final int MOST_WAITING = 1000;

    private final Deque<Object> waiting = new ArrayDeque<>();
    private final Map<EventSetDescriptor, Object> listeners = new LinkedHashMap<>();
    private Object source;
    private volatile Thread ignored;

    void listenTo(Object bean) throws IntrospectionException {
        source = bean;
        for (EventSetDescriptor set : Introspector.getBeanInfo(bean.getClass(), Introspector.IGNORE_ALL_BEANINFO).getEventSetDescriptors()) {
            Class<?> type = set.getListenerType();
            if (!type.isInterface() || set.getName().equals("mouseMotion")) continue;
            Object listener = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, values) ->
                hear(set, proxy, method, values));
            try {
                set.getAddListenerMethod().invoke(bean, listener);
                listeners.put(set, listener);
            } catch (ReflectiveOperationException e) {
                add("error", set.getAddListenerMethod().getName(), Refusal.describe(e));
            }
        }
    }

    /** So that no listener of the log is saved with the bean. */
    void stopListening() throws ReflectiveOperationException {
        for (Map.Entry<EventSetDescriptor, Object> entry : listeners.entrySet()) entry.getKey().getRemoveListenerMethod().invoke(source,
            entry.getValue());
        listeners.clear();
    }

    /** Runs something whose events are not the user's doing. */
    <T> T unheard(Supplier<T> action) {
        ignored = Thread.currentThread();
        try {
            return action.get();
        } finally {
            ignored = null;
        }
    }

    synchronized void add(String set, String method, String text) {
        if (waiting.size() == MOST_WAITING) waiting.removeFirst();
        waiting.add(Map.of("time", System.currentTimeMillis(), "set", set, "method", method, "text", text));
    }

    synchronized List<Object> take() {
        List<Object> events = new ArrayList<>(waiting);
        waiting.clear();
        return events;
    }

    private Object hear(EventSetDescriptor set, Object proxy, Method method, Object[] values) {
        if (method.getDeclaringClass() == Object.class) {
            if (method.getName().equals("equals")) return proxy == values[0];
            return method.getName().equals("hashCode") ? (Object) System.identityHashCode(proxy) : "Beanery's event log";
        }
        StringJoiner text = new StringJoiner(", ");
        for (Object value : values == null ? new Object[0] : values) text.add(describe(value));
        if (Thread.currentThread() != ignored) add(set.getName(), method.getName(), text.toString());
        Class<?> result = method.getReturnType();
        return result.isPrimitive() && result != void.class ? Array.get(Array.newInstance(result, 1), 0) : null;
    }

    private static String describe(Object value) {
        if (value instanceof PropertyChangeEvent) {
            PropertyChangeEvent change = (PropertyChangeEvent) value;
            String index = value instanceof IndexedPropertyChangeEvent ? "[" + ((IndexedPropertyChangeEvent) value).getIndex() + "]" : "";
            return change.getPropertyName() + index + ": " + ValueText.brief(change.getOldValue()) + " → " + ValueText.brief(change.getNewValue());
        }
        if (value instanceof ActionEvent) return ValueText.brief(((ActionEvent) value).getActionCommand());
        if (value instanceof MouseEvent) return "at " + ((MouseEvent) value).getX() + ", " + ((MouseEvent) value).getY();
        if (!(value instanceof EventObject)) return ValueText.brief(value);
        StringJoiner fields = new StringJoiner(", ");
        for (Method getter : value.getClass().getDeclaredMethods()) {
            if (getter.getParameterCount() > 0 || !getter.getName().matches("(get|is)[A-Z].*")) continue;
            try {
                fields.add(Introspector.decapitalize(getter.getName().replaceFirst("get|is", "")) + ": " + ValueText.brief(getter.invoke(value)));
            } catch (ReflectiveOperationException e) {
                // It is not public, or has no value for this event.
            }
        }
        return fields.length() > 0 ? fields.toString() : value.getClass().getSimpleName();
    }
}
