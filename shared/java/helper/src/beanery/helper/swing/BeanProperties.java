package beanery.helper.swing;

import beanery.helper.ProjectClasses;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Insets;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The properties of a built bean that can be set, with their values as the property sheet spells them. */
final class BeanProperties {
    private BeanProperties() {}

    static Map<String, Object> of(Scene scene, String name) {
        Object bean = scene.beans.get(name);
        List<Object> properties = new ArrayList<>();
        if (bean == null) return Map.of("isReal", false, "properties", properties);
        scene.announce(bean.getClass());
        try {
            // The JDK's own BeanInfo for Component leaves out most of its properties.
            int use = ProjectClasses.isForeign(bean.getClass()) ? Introspector.USE_ALL_BEANINFO : Introspector.IGNORE_ALL_BEANINFO;
            for (PropertyDescriptor descriptor : Introspector.getBeanInfo(bean.getClass(), use).getPropertyDescriptors()) {
                if (descriptor.getWriteMethod() != null) properties.add(describe(bean, descriptor));
            }
        } catch (IntrospectionException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
        boolean isReal = !scene.placeholders.containsKey(bean) && !(bean instanceof StandIns.StandIn);
        return Map.of("isReal", isReal, "properties", properties);
    }

    private static Map<String, Object> describe(Object bean, PropertyDescriptor descriptor) {
        Class<?> type = descriptor.getPropertyType();
        Map<String, Object> property = new HashMap<>();
        property.put("name", descriptor.getName());
        property.put("type", type.getName());
        property.put("hidden", descriptor.isHidden() || descriptor.isExpert() || descriptor.getReadMethod() == null);
        if (!descriptor.getShortDescription().equals(descriptor.getName())) property.put("description", descriptor.getShortDescription());
        if (type.isEnum()) {
            List<String> names = new ArrayList<>();
            for (Object constant : type.getEnumConstants()) names.add(((Enum<?>) constant).name());
            property.put("choices", names);
        }
        try {
            String value = descriptor.getReadMethod() == null ? null : textOf(descriptor.getReadMethod().invoke(bean));
            if (value != null) property.put("value", value);
        } catch (ReflectiveOperationException | LinkageError e) {
            // A getter that fails leaves the value unknown, and the property can still be set.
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
