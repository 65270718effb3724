package beanery.helper.swing;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.IdentityHashMap;
import java.util.Map;
import javax.swing.BoxLayout;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.plaf.basic.DefaultMenuLayout;

/** Shows a menu open. A real pop-up needs a window, so a panel that looks like it takes its items. */
final class OpenMenus {
    /** Room to drop something into a menu that is still empty. */
    private static final Dimension SMALLEST = new Dimension(90, 24);

    /** The panel of each open menu. */
    final Map<Component, JPanel> panels = new IdentityHashMap<>();
    private final JPanel stage;

    OpenMenus(JPanel stage) {
        this.stage = stage;
    }

    /** Opens the menus that lead to a bean, and the bean itself if it is one. */
    void openTo(Object bean) {
        if (!(bean instanceof Component)) return;
        Component component = (Component) bean;
        if (component.getParent() instanceof JPopupMenu) {
            JPopupMenu popup = (JPopupMenu) component.getParent();
            openTo(popup.getInvoker() instanceof JMenu ? popup.getInvoker() : popup);
        }
        if (component instanceof JPopupMenu) open(component, (JPopupMenu) component, 20, 20);
        if (component instanceof JMenu && stage.isAncestorOf(component)) {
            Rectangle title = Measures.onStage(component, new Rectangle(component.getSize()), stage);
            boolean drops = component.getParent() instanceof JMenuBar;
            open(component, ((JMenu) component).getPopupMenu(), drops ? title.x : title.x + title.width, drops ? title.y + title.height : title.y);
        }
    }

    private void open(Component menu, JPopupMenu popup, int x, int y) {
        JPanel panel = new JPanel();
        panel.setLayout(new DefaultMenuLayout(panel, BoxLayout.Y_AXIS));
        panel.setBorder(popup.getBorder());
        for (Component item : popup.getComponents()) panel.add(item);
        stage.add(panel, 0);
        Dimension size = panel.getPreferredSize();
        panel.setBounds(x, y, Math.max(size.width, SMALLEST.width), Math.max(size.height, SMALLEST.height));
        Rectangle whole = new Rectangle(stage.getSize()).union(panel.getBounds());
        stage.setSize(whole.getSize());
        stage.validate();
        panels.put(menu, panel);
    }
}
