package beanery.helper.swing;

import beanery.helper.ProjectClasses;
import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JTabbedPane;
import javax.swing.RootPaneContainer;
import javax.swing.SwingUtilities;

/** Where the beans of a laid-out scene are, in the coordinates of its root. */
final class Measures {
    private Measures() {}

    static List<Object> of(Scene scene, Component root) {
        List<Object> measures = new ArrayList<>();
        for (Map.Entry<String, Object> entry : scene.beans.entrySet()) {
            if (!(entry.getValue() instanceof Component) || !SwingUtilities.isDescendingFrom((Component) entry.getValue(), root)) continue;
            Component component = (Component) entry.getValue();
            Scene.Placeholder placeholder = scene.placeholders.get(component);
            Map<String, Object> measure = rectangle(inRoot(component, new Rectangle(component.getSize()), root));
            measure.put("name", entry.getKey());
            Rectangle shown = shownPart(component, root, placeholder != null);
            if (!shown.isEmpty()) measure.put("shown", rectangle(shown));
            if (placeholder != null) measure.put("cause", placeholder.cause);
            if (component instanceof JTabbedPane) measure.put("tabs", tabs((JTabbedPane) component, root));
            measures.add(measure);
        }
        return measures;
    }

    static Container contentOf(Container container) {
        if (container instanceof StandIns.SwingWindow) return ((StandIns.SwingWindow) container).getContentPane();
        return container instanceof RootPaneContainer ? ((RootPaneContainer) container).getContentPane() : container;
    }

    static Rectangle inRoot(Component component, Rectangle local, Component root) {
        Rectangle moved = new Rectangle(local);
        for (Component each = component; each != root; each = each.getParent()) moved.translate(each.getX(), each.getY());
        return moved;
    }

    /** What its containers leave visible of it. A placeholder for a bean that was hidden because it failed still shows. */
    static Rectangle shownPart(Component component, Component root, boolean isPlaceholder) {
        Rectangle part = new Rectangle(component.getSize());
        for (Component each = component; each != root; each = each.getParent()) {
            boolean failed = each == component && isPlaceholder && ProjectClasses.isForeign(each.getClass());
            if (!each.isVisible() && !failed) return new Rectangle();
            part.translate(each.getX(), each.getY());
            part = part.intersection(new Rectangle(each.getParent().getSize()));
        }
        return part;
    }

    private static List<Object> tabs(JTabbedPane pane, Component root) {
        List<Object> tabs = new ArrayList<>();
        for (int i = 0; i < pane.getTabCount(); i++) {
            Rectangle bounds = pane.getBoundsAt(i);
            tabs.add(rectangle(bounds == null ? new Rectangle() : inRoot(pane, bounds, root)));
        }
        return tabs;
    }

    private static Map<String, Object> rectangle(Rectangle bounds) {
        return new HashMap<>(Map.of("x", bounds.x, "y", bounds.y, "width", bounds.width, "height", bounds.height));
    }
}
