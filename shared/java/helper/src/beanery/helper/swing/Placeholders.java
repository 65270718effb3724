package beanery.helper.swing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.Map;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** How a bean that could not be made looks: like the JDK class that stands for it, with a dashed frame and its class's name. */
final class Placeholders {
    private static final Font FONT = new Font(Font.DIALOG, Font.PLAIN, 10);
    private static final Color INK = new Color(0x8a5a00);
    private static final Color PAPER = new Color(0xfff4d6);

    private Placeholders() {}

    /** An empty stand-in would shrink to nothing, so it gets room for its label. */
    static void size(Scene scene) {
        for (Map.Entry<Object, Scene.Placeholder> entry : scene.placeholders.entrySet()) {
            if (!(entry.getKey() instanceof Component)) continue;
            Component component = (Component) entry.getKey();
            Dimension wanted = component.getPreferredSize();
            if (isBlank(component) && !component.isPreferredSizeSet() && wanted.width <= 10 && wanted.height <= 10) {
                component.setPreferredSize(new Dimension(component.getFontMetrics(FONT).stringWidth(labelOf(entry.getValue())) + 16, 24));
            }
        }
    }

    static void mark(Scene scene, JPanel stage, Graphics2D graphics) {
        graphics.setFont(FONT);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {3, 2}, 0));
        FontMetrics metrics = graphics.getFontMetrics();
        for (Object bean : scene.beans.values()) {
            Scene.Placeholder placeholder = scene.placeholders.get(bean);
            if (placeholder == null || bean == scene.beans.get("this") || !(bean instanceof Component) || !stage.isAncestorOf((Component) bean)) continue;
            Component component = (Component) bean;
            Rectangle shown = Measures.shownPart(component, stage, true);
            if (shown.isEmpty()) continue;
            String label = labelOf(placeholder);
            Rectangle tag = new Rectangle(metrics.stringWidth(label) + 4, metrics.getAscent() + 2);
            boolean centred = isBlank(component);
            graphics.setClip(shown);
            tag.setLocation(shown.x + Math.max(0, shown.width - tag.width) / (centred ? 2 : 1), shown.y + Math.max(0, shown.height - tag.height) / (centred ? 2 : 1));
            // Over a component's own text the label is faint, so that both can be read.
            graphics.setColor(new Color(PAPER.getRGB() & 0xffffff | (centred || shown.height > 3 * tag.height ? 0xe0 : 0x90) << 24, true));
            graphics.fill(centred ? shown : tag);
            graphics.setColor(INK);
            graphics.drawRect(shown.x, shown.y, shown.width - 1, shown.height - 1);
            graphics.drawString(label, tag.x + 2, tag.y + metrics.getAscent() - 1);
        }
    }

    private static boolean isBlank(Component component) {
        if (component instanceof JLabel) return ((JLabel) component).getIcon() == null && "".equals(((JLabel) component).getText());
        return component instanceof JPanel && ((JPanel) component).getComponentCount() == 0;
    }

    private static String labelOf(Scene.Placeholder placeholder) {
        return placeholder.className.substring(placeholder.className.lastIndexOf('.') + 1);
    }
}
