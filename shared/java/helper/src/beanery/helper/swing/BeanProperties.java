package beanery.helper.swing;

import beanery.helper.ProjectClasses;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Insets;
import java.beans.BeanInfo;
import java.beans.EventSetDescriptor;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.beans.PropertyEditor;
import java.beans.PropertyEditorManager;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The events of a built bean and the properties that can be set, with their values as the property sheet spells them. */
final class BeanProperties {
    private BeanProperties() {}

    static Map<String, Object> of(Scene scene, String name) {
        Object bean = scene.beans.get(name);
        List<Object> properties = new ArrayList<>();
        Map<String, Object> facts = new HashMap<>(Map.of("isReal", false, "properties", properties));
        if (bean == null) return facts;
        BeanInfo info = infoOf(scene, bean);
        BeanInfo own = BeanClasses.ownInfoOf(bean.getClass());
        boolean hasOwnList = own != null && own.getPropertyDescriptors() != null;
        for (PropertyDescriptor descriptor : info.getPropertyDescriptors()) {
            if (descriptor.getWriteMethod() != null) properties.add(describe(bean, descriptor, hasOwnList));
        }
        facts.put("isReal", !scene.placeholders.containsKey(bean) && !(bean instanceof StandIns.StandIn));
        facts.put("hasOwnList", hasOwnList);
        if (ProjectClasses.isForeign(bean.getClass())) facts.put("events", eventsOf(info));
        if (own != null && info.getDefaultEventIndex() >= 0) facts.put("defaultEvent", info.getEventSetDescriptors()[info.getDefaultEventIndex()].getListenerMethods()[0].getName());
        return facts;
    }

    /** The Java for a value, from the text that the property's own editor takes for it. */
    static String javaFor(Scene scene, String name, String property, String text) {
        Object bean = scene.beans.get(name);
        for (PropertyDescriptor descriptor : infoOf(scene, bean).getPropertyDescriptors()) {
            PropertyEditor editor = descriptor.getName().equals(property) ? editorOf(bean, descriptor) : null;
            if (editor == null) continue;
            editor.setAsText(text);
            String java = editor.getJavaInitializationString();
            if (java != null && !java.equals("???")) return java;
            if (editor.getValue() instanceof Integer || editor.getValue() instanceof Boolean) return editor.getValue().toString();
        }
        throw new UnsupportedOperationException("Its property editor gives no Java for a value. Use custom code.");
    }

    private static BeanInfo infoOf(Scene scene, Object bean) {
        scene.announce(bean.getClass());
        try {
            // The JDK's own BeanInfo for Component leaves out most of its properties.
            return Introspector.getBeanInfo(bean.getClass(), ProjectClasses.isForeign(bean.getClass()) ? Introspector.USE_ALL_BEANINFO : Introspector.IGNORE_ALL_BEANINFO);
        } catch (IntrospectionException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    private static List<Object> eventsOf(BeanInfo info) {
        List<Object> events = new ArrayList<>();
        for (EventSetDescriptor set : info.getEventSetDescriptors()) {
            Class<?> listener = set.getListenerType();
            List<String> methods = new ArrayList<>();
            Set<String> parameters = new HashSet<>();
            for (Method method : listener.getMethods()) {
                if (!Modifier.isAbstract(method.getModifiers())) continue;
                methods.add(method.getName());
                parameters.add(method.getParameterCount() == 1 ? method.getParameterTypes()[0].getName() : "");
            }
            Collections.sort(methods);
            boolean isRegular = set.getAddListenerMethod() != null && set.getAddListenerMethod().getName().equals("add" + listener.getSimpleName());
            if (isRegular && !set.isHidden() && parameters.size() == 1 && !parameters.contains("")) {
                events.add(Map.of("name", listener.getName(), "event", parameters.iterator().next(), "methods", methods));
            }
        }
        return events;
    }

    /** Only one of the project's: the designer has its own for the JDK's types. */
    private static PropertyEditor editorOf(Object bean, PropertyDescriptor descriptor) {
        PropertyEditor editor = descriptor.createPropertyEditor(bean);
        if (editor == null && ProjectClasses.isForeign(descriptor.getPropertyType())) editor = PropertyEditorManager.findEditor(descriptor.getPropertyType());
        return editor != null && ProjectClasses.isForeign(editor.getClass()) ? editor : null;
    }

    private static Map<String, Object> describe(Object bean, PropertyDescriptor descriptor, boolean isChosen) {
        Class<?> type = descriptor.getPropertyType();
        boolean isOwn = isChosen || ProjectClasses.isForeign(descriptor.getWriteMethod().getDeclaringClass());
        Map<String, Object> property = new HashMap<>();
        property.put("name", descriptor.getName());
        property.put("type", type.getName());
        property.put("hidden", descriptor.isHidden() || !isOwn && (descriptor.isExpert() || descriptor.getReadMethod() == null));
        if (isChosen || isOwn && descriptor.isPreferred()) property.put("preferred", descriptor.isPreferred());
        if (isOwn) property.put("isOwn", !descriptor.isExpert());
        if (isOwn) property.put("displayName", descriptor.getDisplayName());
        if (!descriptor.getShortDescription().equals(descriptor.getDisplayName())) property.put("description", descriptor.getShortDescription());
        try {
            if (type.isEnum()) {
                List<String> names = new ArrayList<>();
                for (Object constant : type.getEnumConstants()) names.add(((Enum<?>) constant).name());
                property.put("choices", names);
            }
            Object value = descriptor.getReadMethod() == null ? null : descriptor.getReadMethod().invoke(bean);
            if (textOf(value) != null) property.put("value", textOf(value));
            PropertyEditor editor = isOwn ? editorOf(bean, descriptor) : null;
            if (editor == null) return property;
            property.put("beanEditor", editor.getTags() == null ? Map.of() : Map.of("tags", List.of(editor.getTags())));
            if (value != null) editor.setValue(value);
            if (value != null && editor.getAsText() != null) property.put("value", editor.getAsText());
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            // A getter or an editor that fails leaves the value unknown, and the property can still be set.
        }
        return property;
    }

    private static String textOf(Object value) {
        if (value instanceof Color) {
            Color color = (Color) value;
            return String.format(Locale.ROOT, "#%06x", color.getRGB() & 0xffffff) + (color.getAlpha() == 255 ? "" : String.format(Locale.ROOT, "%02x", color.getAlpha()));
        }
        if (value instanceof Font) {
            Font font = (Font) value;
            return font.getName() + " " + font.getSize() + (font.isBold() ? " bold" : "") + (font.isItalic() ? " italic" : "");
        }
        if (value instanceof Dimension) return ((Dimension) value).width + ", " + ((Dimension) value).height;
        if (value instanceof Insets) return ((Insets) value).top + ", " + ((Insets) value).left + ", " + ((Insets) value).bottom + ", " + ((Insets) value).right;
        if (value instanceof Enum) return ((Enum<?>) value).name();
        return value instanceof String || value instanceof Number || value instanceof Boolean || value instanceof Character ? value.toString() : null;
    }
}
