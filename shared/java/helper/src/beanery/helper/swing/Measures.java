package beanery.helper.swing;

import beanery.helper.ProjectClasses;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.RootPaneContainer;

/** Where the beans of a laid-out scene are on the stage, and what a layout needs to know of them. */
final class Measures {
    private Measures() {}

    static List<Object> of(Scene scene, JPanel stage, Map<Component, JPanel> openMenus) {
        List<Object> measures = new ArrayList<>();
        for (Map.Entry<String, Object> entry : scene.beans.entrySet()) {
            if (!(entry.getValue() instanceof Component)) continue;
            JPanel popup = openMenus.get(entry.getValue());
            Component component = stage.isAncestorOf((Component) entry.getValue()) ? (Component) entry.getValue() : popup;
            if (component == null) continue;
            Scene.Placeholder placeholder = scene.placeholders.get(component);
            Map<String, Object> measure = rectangle(onStage(component, new Rectangle(component.getSize()), stage));
            Rectangle shown = shownPart(component, stage, placeholder != null);
            measure.put("name", entry.getKey());
            measure.put("preferred", size(component.getPreferredSize()));
            measure.put("minimum", size(component.getMinimumSize()));
            measure.put("baseline", component.getWidth() > 0 && component.getHeight() > 0 ? component.getBaseline(component.getWidth(), component.getHeight()) : -1);
            measure.put("kind", Gaps.kindOf(component));
            if (shown.width >= 0 && shown.height >= 0) measure.put("shown", rectangle(shown));
            if (placeholder != null) measure.put("cause", placeholder.cause);
            if (popup != null) measure.put("popup", rectangle(popup.getBounds()));
            if (component instanceof Container) describeInside((Container) component, stage, measure);
            measures.add(measure);
        }
        return measures;
    }

    static Container contentOf(Container container) {
        if (container instanceof StandIns.SwingWindow) return ((StandIns.SwingWindow) container).getContentPane();
        String delegate = BeanClasses.delegateOf(container.getClass());
        try {
            Object content = delegate == null ? null : container.getClass().getMethod(delegate).invoke(container);
            if (content instanceof Container && container.isAncestorOf((Container) content)) return (Container) content;
        } catch (ReflectiveOperationException e) {
            // The steps that use this getter have failed too, and say why.
        }
        return container instanceof RootPaneContainer ? ((RootPaneContainer) container).getContentPane() : container;
    }

    static Rectangle onStage(Component component, Rectangle local, Component stage) {
        Rectangle moved = new Rectangle(local);
        for (Component each = component; each != stage; each = each.getParent()) moved.translate(each.getX(), each.getY());
        return moved;
    }

    /** What its containers leave visible of it; of negative size if nothing. A bean that was hidden because it failed still shows. */
    static Rectangle shownPart(Component component, Component stage, boolean isPlaceholder) {
        Rectangle part = new Rectangle(component.getSize());
        for (Component each = component; each != stage; each = each.getParent()) {
            boolean failed = each == component && isPlaceholder && ProjectClasses.isForeign(each.getClass());
            if (!each.isVisible() && !failed) return new Rectangle(-1, -1);
            part.translate(each.getX(), each.getY());
            part = part.intersection(new Rectangle(each.getParent().getSize()));
        }
        return part;
    }

    private static void describeInside(Container container, JPanel stage, Map<String, Object> measure) {
        if (container instanceof JTabbedPane) measure.put("tabs", tabs((JTabbedPane) container, stage));
        Container content = contentOf(container);
        if (content != container && BeanClasses.delegateOf(container.getClass()) != null) measure.put("delegate", BeanClasses.delegateOf(container.getClass()));
        if (!(content instanceof JPanel) && !(content instanceof javax.swing.JLayeredPane) && content.getComponentCount() == 0) return;
        measure.put("pane", rectangle(onStage(content, new Rectangle(content.getSize()), stage)));
        Insets insets = content.getInsets();
        Rectangle area = new Rectangle(insets.left, insets.top, content.getWidth() - insets.left - insets.right, content.getHeight() - insets.top - insets.bottom);
        measure.put("inner", rectangle(onStage(content, area, stage)));
        if (content.getLayout() instanceof GridBagLayout) {
            GridBagLayout layout = (GridBagLayout) content.getLayout();
            Rectangle origin = onStage(content, new Rectangle(layout.getLayoutOrigin()), stage);
            measure.put("grid", List.of(lines(origin.x, layout.getLayoutDimensions()[0]), lines(origin.y, layout.getLayoutDimensions()[1])));
        }
    }

    private static List<Integer> lines(int first, int[] sizes) {
        List<Integer> lines = new ArrayList<>(List.of(first));
        for (int size : sizes) lines.add(lines.get(lines.size() - 1) + size);
        return lines;
    }

    private static List<Object> tabs(JTabbedPane pane, Component stage) {
        List<Object> tabs = new ArrayList<>();
        for (int i = 0; i < pane.getTabCount(); i++) {
            Rectangle bounds = pane.getBoundsAt(i);
            tabs.add(rectangle(bounds == null ? new Rectangle() : onStage(pane, bounds, stage)));
        }
        return tabs;
    }

    private static Map<String, Object> size(Dimension size) {
        return Map.of("width", size.width, "height", size.height);
    }

    private static Map<String, Object> rectangle(Rectangle bounds) {
        return new HashMap<>(Map.of("x", bounds.x, "y", bounds.y, "width", bounds.width, "height", bounds.height));
    }
}
