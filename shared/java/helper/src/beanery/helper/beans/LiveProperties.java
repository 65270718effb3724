package beanery.helper.beans;

import beanery.helper.ProjectClasses;
import beanery.helper.Reply;
import java.beans.BeanInfo;
import java.beans.MethodDescriptor;
import java.beans.PropertyDescriptor;
import java.beans.PropertyEditor;
import java.beans.PropertyEditorManager;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A bean's properties as its BeanInfo offers them, read and set as text. */
final class LiveProperties {
    private final Object bean;
    private final BeanInfo info;
    private final Map<String, PropertyDescriptor> descriptors = new LinkedHashMap<>();
    /** The values that the bean came with, to go back to, and their texts. */
    private final Map<String, Object> firstValues = new HashMap<>();
    private final Map<String, Object> firstTexts = new HashMap<>();

    LiveProperties(Object bean, BeanInfo info, Reply reply) {
        this.bean = bean;
        this.info = info;
        for (PropertyDescriptor descriptor : info.getPropertyDescriptors()) {
            Class<?> type = descriptor.getPropertyType();
            boolean isPlumbing = type == null || type.isArray() && descriptor.getName().endsWith("Listeners") || descriptor.getName().equals("class");
            if (isPlumbing || descriptor.isHidden()) continue;
            boolean isEditable = descriptor.getWriteMethod() != null && descriptor.getReadMethod() != null && ValueText.of(type) != null;
            if (isEditable || isOwn(descriptor)) descriptors.put(descriptor.getName(), descriptor);
        }
        describe(reply);
    }

    Map<String, Object> describe(Reply reply) {
        List<Object> properties = new ArrayList<>();
        for (PropertyDescriptor descriptor : descriptors.values()) properties.add(describe(descriptor, reply));
        Set<String> methods = new TreeSet<>();
        for (MethodDescriptor descriptor : info.getMethodDescriptors()) {
            Method method = descriptor.getMethod();
            boolean isOffered = !descriptor.isHidden() && method.getParameterCount() == 0 && !Modifier.isStatic(method.getModifiers());
            if (isOffered && ProjectClasses.isForeign(method.getDeclaringClass())
                && !method.getName().matches("(get|is)[A-Z].*")) methods.add(method.getName());
        }
        return Map.of("className", bean.getClass().getName(), "displayName", info.getBeanDescriptor().getDisplayName(),
            "isSerializable", bean instanceof Serializable, "properties", properties, "methods", new ArrayList<>(methods));
    }

    /** Without a text, the property gets the value that it came with. */
    void set(String name, String text, Reply reply) throws ReflectiveOperationException {
        PropertyDescriptor descriptor = descriptors.get(name);
        if (descriptor == null || descriptor.getWriteMethod() == null) throw new Refusal("The bean has no property " + name + " that can be set.");
        reply.running(descriptor.getWriteMethod().getName());
        descriptor.getWriteMethod().invoke(bean, text == null ? firstValues.get(name) : parse(descriptor, text));
    }

    private Object parse(PropertyDescriptor descriptor, String text) {
        Map<String, Object> named = namedValues(descriptor);
        if (named.containsKey(text)) return named.get(text);
        PropertyEditor editor = editorOf(descriptor);
        ValueText known = ValueText.of(descriptor.getPropertyType());
        if (editor == null && known == null) throw new Refusal("There is no property editor for " + descriptor.getPropertyType().getName() + ".");
        if (editor == null) return known.parse(text, descriptor.getPropertyType());
        editor.setAsText(text);
        return editor.getValue();
    }

    private Map<String, Object> describe(PropertyDescriptor descriptor, Reply reply) {
        String name = descriptor.getName();
        Map<String, Object> property = new HashMap<>(Map.of("name", name, "label", descriptor.getDisplayName(), "type",
            descriptor.getPropertyType().getSimpleName()));
        property.put("description", descriptor.getShortDescription().equals(descriptor.getDisplayName()) ? "" : descriptor.getShortDescription());
        property.put("rank", descriptor.isExpert() ? "expert" : !isOwn(descriptor) ? "inherited" : descriptor.isPreferred() ? "preferred" : "own");
        Method getter = descriptor.getReadMethod();
        if (isOwn(descriptor)) reply.running(getter == null ? "The editor of " + name : getter.getName());
        try {
            ValueText known = ValueText.of(descriptor.getPropertyType());
            PropertyEditor editor = editorOf(descriptor);
            Map<String, Object> named = namedValues(descriptor);
            Object value = getter == null ? null : getter.invoke(bean);
            if (editor != null && value != null) editor.setValue(value);
            String text = value == null ? "" : editor != null ? editor.getAsText() : known != null ? known.write.apply(value)
                : ValueText.brief(value);
            for (Map.Entry<String, Object> choice : named.entrySet()) text = choice.getValue().equals(value) ? choice.getKey() : text;
            String[] tags = editor == null ? null : editor.getTags();
            if (tags != null || !named.isEmpty()) property.put("choices", tags != null ? List.of(tags) : new ArrayList<>(named.keySet()));
            if (getter != null && firstTexts.putIfAbsent(name, text == null ? "" : text) == null) firstValues.put(name, value);
            property.put("value", text == null ? "" : text);
            property.put("editor", editor != null || known == null ? "text" : known.editor);
            property.put("writable", descriptor.getWriteMethod() != null && (editor != null || known != null));
            property.put("modified", getter != null && !property.get("value").equals(firstTexts.get(name)));
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            property.putAll(Map.of("value", Refusal.describe(e), "editor", "text", "writable", false, "modified", false));
        }
        return property;
    }

    /** The one that the BeanInfo names, or else one beside a type of the project's own. */
    private PropertyEditor editorOf(PropertyDescriptor descriptor) {
        if (descriptor.getPropertyEditorClass() != null) return descriptor.createPropertyEditor(bean);
        Class<?> type = descriptor.getPropertyType();
        return ProjectClasses.isForeign(type) && !type.isEnum() && !type.isArray() ? PropertyEditorManager.findEditor(type) : null;
    }

    /** An enum's constants, or the names that a BeanProperty annotation gives to numbers. */
    private static Map<String, Object> namedValues(PropertyDescriptor descriptor) {
        Map<String, Object> named = new LinkedHashMap<>();
        if (descriptor.getPropertyEditorClass() != null) return named;
        Object[] constants = descriptor.getPropertyType().getEnumConstants();
        for (Object constant : constants == null ? new Object[0] : constants) named.put(((Enum<?>) constant).name(), constant);
        Object[] triples = descriptor.getValue("enumerationValues") instanceof Object[] ? (Object[]) descriptor.getValue("enumerationValues")
            : new Object[0];
        for (int at = 0; at + 2 < triples.length; at += 3) named.put(String.valueOf(triples[at]), triples[at + 1]);
        return named;
    }

    private boolean isOwn(PropertyDescriptor descriptor) {
        for (Method method : new Method[] {descriptor.getReadMethod(), descriptor.getWriteMethod()}) {
            if (method != null && (method.getDeclaringClass() == bean.getClass()
                || ProjectClasses.isForeign(method.getDeclaringClass()))) return true;
        }
        return false;
    }
}
