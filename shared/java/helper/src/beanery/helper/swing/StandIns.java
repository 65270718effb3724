package beanery.helper.swing;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JRootPane;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingConstants;

/** Lightweight components for the windows and AWT widgets that cannot exist without a display. */
@SuppressWarnings("serial")
public final class StandIns {
    /** Marks a class that has only those methods of the real one which change its looks. */
    interface StandIn {}

    private StandIns() {}

    static Class<?> of(String className) {
        switch (className) {
            case "javax.swing.JFrame": case "javax.swing.JDialog": case "javax.swing.JWindow": case "javax.swing.JApplet": return SwingWindow.class;
            case "java.awt.Frame": case "java.awt.Dialog": case "java.awt.Window": return Window.class;
            case "java.awt.Panel": case "java.applet.Applet": case "java.awt.Canvas": return Panel.class;
            case "java.awt.ScrollPane": return ScrollPane.class;
            case "java.awt.Label": return Label.class;
            case "java.awt.Button": return Button.class;
            case "java.awt.Checkbox": return Checkbox.class;
            case "java.awt.TextField": return TextField.class;
            case "java.awt.TextArea": return TextArea.class;
            case "java.awt.List": return ItemList.class;
            case "java.awt.Choice": return JComboBox.class;
            case "java.awt.Scrollbar": return JScrollBar.class;
            case "java.awt.MenuBar": return JMenuBar.class;
            case "java.awt.Menu": return JMenu.class;
            case "java.awt.MenuItem": return JMenuItem.class;
            case "java.awt.CheckboxMenuItem": return JCheckBoxMenuItem.class;
            case "java.awt.PopupMenu": return JPopupMenu.class;
            case "org.netbeans.lib.awtextra.AbsoluteLayout": return FixedLayout.class;
            case "org.netbeans.lib.awtextra.AbsoluteConstraints": return Rectangle.class;
            default: return null;
        }
    }

    /** The inside of a window, without the frame that the system draws around it. */
    public static class Window extends JPanel implements StandIn {
        private String title = "";

        public Window() {
            super(new BorderLayout());
        }

        public String getTitle() {
            return title;
        }

        public void setTitle(String title) {
            this.title = title;
        }
    }

    public static final class SwingWindow extends Window {
        private final JRootPane pane = new JRootPane();

        public SwingWindow() {
            add(pane);
        }

        public Container getContentPane() {
            return pane.getContentPane();
        }

        public void setJMenuBar(JMenuBar bar) {
            pane.setJMenuBar(bar);
        }
    }

    public static final class Panel extends JPanel implements StandIn {}

    public static final class Button extends JButton implements StandIn {}

    public static final class TextField extends JTextField implements StandIn {}

    public static final class ScrollPane extends JScrollPane implements StandIn {
        @Override
        public Component add(Component view) {
            setViewportView(view);
            return view;
        }
    }

    public static final class Label extends JLabel implements StandIn {
        public void setAlignment(int alignment) {
            setHorizontalAlignment(new int[] {SwingConstants.LEFT, SwingConstants.CENTER, SwingConstants.RIGHT}[alignment]);
        }
    }

    public static final class Checkbox extends JCheckBox implements StandIn {
        public void setState(boolean state) {
            setSelected(state);
        }
    }

    public static final class TextArea extends JTextArea implements StandIn {
        public TextArea() {
            super(4, 10);
            setBorder(BorderFactory.createEtchedBorder());
        }
    }

    public static final class ItemList extends JList<String> implements StandIn {
        public ItemList() {
            setPreferredSize(new Dimension(120, 68));
            setBorder(BorderFactory.createEtchedBorder());
        }
    }
}
