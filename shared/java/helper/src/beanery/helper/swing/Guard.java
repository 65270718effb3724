package beanery.helper.swing;

import beanery.helper.ProjectClasses;
import java.io.IOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Set;

/**
 * What a script may do with the JDK: make and set up user interface objects, and nothing else. A script comes from
 * a file that anyone may have written. The project's own classes are open to it, since only a trusted project has any.
 */
final class Guard {
    private static final List<Class<?>> KINDS = List.of(
        java.awt.Component.class, java.awt.LayoutManager.class, java.awt.GridBagConstraints.class, java.awt.Color.class, java.awt.Font.class,
        java.awt.Cursor.class, java.awt.Dimension.class, java.awt.Insets.class, java.awt.Point.class, java.awt.Rectangle.class,
        java.io.File.class, java.text.Format.class, java.util.Date.class, javax.accessibility.AccessibleContext.class,
        javax.swing.ButtonGroup.class, javax.swing.GroupLayout.Group.class, javax.swing.ListModel.class, javax.swing.ListSelectionModel.class,
        javax.swing.SpinnerModel.class, javax.swing.Timer.class, javax.swing.border.Border.class, javax.swing.table.TableColumn.class,
        javax.swing.table.TableColumnModel.class, javax.swing.table.TableModel.class, javax.swing.tree.TreeModel.class, javax.swing.tree.TreeNode.class,
        javax.swing.JFormattedTextField.AbstractFormatter.class, javax.swing.JFormattedTextField.AbstractFormatterFactory.class);

    private static final Set<String> FACTORIES = Set.of(
        "javax.swing.BorderFactory", "javax.swing.KeyStroke", "java.text.DateFormat", "java.text.NumberFormat", Values.class.getName());

    private Guard() {}

    static void checkNew(Class<?> type) {
        if (!isOpen(type)) throw refusal("make a " + type.getName());
    }

    static void checkStaticCall(Class<?> type, String method) {
        boolean allowed = FACTORIES.contains(type.getName()) || ProjectClasses.isForeign(type)
            || type == javax.swing.UIManager.class && method.equals("getDefaults");
        if (!allowed) throw refusal("call " + type.getName() + "." + method);
    }

    static void checkCall(Object target, String method) {
        Class<?> type = target.getClass();
        boolean setsUp = method.startsWith("set") || method.startsWith("get") || method.startsWith("is") || method.startsWith("add")
            || method.startsWith("create") || method.equals("linkSize");
        boolean allowed = target instanceof javax.swing.UIDefaults ? method.equals("getColor")
            : ProjectClasses.isForeign(type) || setsUp && isOpen(type) && !(target instanceof java.io.File);
        if (!allowed) throw refusal("call " + type.getName() + "." + method);
    }

    private static boolean isOpen(Class<?> type) {
        for (Class<?> kind : KINDS) {
            if (kind.isAssignableFrom(type)) return true;
        }
        return ProjectClasses.isForeign(type);
    }

    private static RuntimeException refusal(String action) {
        return new UnsupportedOperationException("The designer does not " + action + ".");
    }

    /** HTML in a label may name images and style sheets anywhere. Every connection asks the proxy selector first. */
    static void closeNetwork() {
        ProxySelector.setDefault(new ProxySelector() {
            @Override
            public List<Proxy> select(URI uri) {
                throw new IllegalArgumentException("The designer downloads nothing.");
            }

            @Override
            public void connectFailed(URI uri, SocketAddress address, IOException cause) {
                // Nothing connects.
            }
        });
    }
}
