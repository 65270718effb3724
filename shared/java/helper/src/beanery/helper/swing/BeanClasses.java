package beanery.helper.swing;

import beanery.helper.ProjectClasses;
import java.awt.Component;
import java.awt.Container;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.beans.BeanInfo;
import java.beans.Introspector;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.swing.ImageIcon;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;

/** What a palette needs to know of a class, and what its own BeanInfo says. */
final class BeanClasses {
    private static final int ICON_SIZE = 32;

    private BeanClasses() {}

    /** `depth` is "class" to run none of its code, "info" to run its BeanInfo, and "instance" to make one too. */
    static Map<String, Object> describe(Scene scene, String name, String depth) {
        Map<String, Object> facts = new HashMap<>(Map.of("name", name));
        try {
            Class<?> type = scene.load(name);
            Class<?> base = type;
            while (base.getSuperclass() != null && ProjectClasses.isForeign(base)) base = base.getSuperclass();
            facts.put("base", base.getName());
            facts.put("isVisual", Component.class.isAssignableFrom(type));
            if (!Modifier.isPublic(type.getModifiers()) || Modifier.isAbstract(type.getModifiers())) throw new UnsupportedOperationException("It is abstract, or not public.");
            if (!hasPlainConstructor(type)) throw new UnsupportedOperationException("It has no public constructor without arguments.");
            if (depth.equals("class") || !ProjectClasses.isForeign(type)) return facts;
            scene.announce(type);
            BeanInfo info = Introspector.getBeanInfo(type);
            String icon = iconOf(info);
            if (icon != null) facts.put("icon", icon);
            if (ownInfoOf(type) != null) facts.put("displayName", info.getBeanDescriptor().getDisplayName());
            if (delegateOf(type) != null) facts.put("delegate", delegateOf(type));
            if (depth.equals("instance")) facts.put("isContainer", isContainer(type));
        } catch (Exception | LinkageError e) {
            facts.put("problem", Scene.causeOf(e));
        }
        return facts;
    }

    /** The BeanInfo that was written for this very class. */
    static BeanInfo ownInfoOf(Class<?> type) {
        try {
            if (!ProjectClasses.isForeign(type)) return null;
            return (BeanInfo) Class.forName(type.getName() + "BeanInfo", true, type.getClassLoader()).getConstructor().newInstance();
        } catch (ReflectiveOperationException | LinkageError | ClassCastException e) {
            return null;
        }
    }

    /** The getter of the container that takes the children of such a bean. */
    static String delegateOf(Class<?> type) {
        Object getter = attributeOf(type, "containerDelegate");
        return getter instanceof String ? (String) getter : null;
    }

    private static Object attributeOf(Class<?> type, String name) {
        for (Class<?> each = type; ProjectClasses.isForeign(each); each = each.getSuperclass()) {
            BeanInfo info = ownInfoOf(each);
            Object value = info == null || info.getBeanDescriptor() == null ? null : info.getBeanDescriptor().getValue(name);
            if (value != null) return value;
        }
        return null;
    }

    private static boolean hasPlainConstructor(Class<?> type) {
        try {
            return type.getConstructor() != null;
        } catch (NoSuchMethodException e) {
            return false;
        }
    }

    /** Unless its BeanInfo says so, a panel that brings children of its own takes no others. */
    private static boolean isContainer(Class<?> type) throws ReflectiveOperationException {
        Object stated = attributeOf(type, "isContainer");
        if (stated instanceof Boolean) return (Boolean) stated;
        if (delegateOf(type) != null) return true;
        boolean isPanel = JPanel.class.isAssignableFrom(type) || JLayeredPane.class.isAssignableFrom(type);
        return isPanel && ((Container) type.getConstructor().newInstance()).getComponentCount() == 0;
    }

    private static String iconOf(BeanInfo info) throws IOException {
        for (int kind : new int[] {BeanInfo.ICON_COLOR_16x16, BeanInfo.ICON_COLOR_32x32, BeanInfo.ICON_MONO_16x16, BeanInfo.ICON_MONO_32x32}) {
            Image image = info.getIcon(kind);
            ImageIcon loaded = image == null ? null : new ImageIcon(image);
            if (loaded == null || loaded.getIconWidth() <= 0) continue;
            int size = Math.min(ICON_SIZE, loaded.getIconWidth());
            BufferedImage copy = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
            copy.createGraphics().drawImage(loaded.getImage(), 0, 0, size, size, null);
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.setUseCache(false);
            ImageIO.write(copy, "png", png);
            return "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
        }
        return null;
    }
}
