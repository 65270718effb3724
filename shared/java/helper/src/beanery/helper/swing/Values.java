package beanery.helper.swing;

import java.awt.Component;
import java.awt.Container;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.io.File;
import java.net.URL;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableModel;

/** For scripts: the values whose Java source has operators, anonymous classes or libraries, which a step cannot express. */
@SuppressWarnings("serial")
public final class Values {
    private static final long CACHED_PIXELS = 8_000_000;
    /** Decoded images, the least recently used first. */
    private static final Map<String, ImageIcon> IMAGES = new LinkedHashMap<>(16, 0.75f, true);

    private Values() {}

    /** A null leaves that style as it is. */
    public static Font derivedFont(Font base, Boolean bold, Boolean italic, int size, boolean relative) {
        int style = ((bold == null ? base.isBold() : bold) ? Font.BOLD : 0) | ((italic == null ? base.isItalic() : italic) ? Font.ITALIC : 0);
        return base.deriveFont(style, relative ? base.getSize() + size : size);
    }

    /** Takes a name such as Dialog-Bold-12. */
    public static Font namedFont(String name) {
        return Font.decode(name);
    }

    public static Action action(String title) {
        return new AbstractAction(title) {
            @Override
            public void actionPerformed(ActionEvent event) {
                // A picture is never clicked.
            }
        };
    }

    public static TableModel tableModel(Object[] rows, String[] titles, String[] types) {
        Object[][] cells = new Object[rows.length][];
        for (int i = 0; i < rows.length; i++) cells[i] = (Object[]) rows[i];
        return new DefaultTableModel(cells, titles) {
            @Override
            public Class<?> getColumnClass(int column) {
                try {
                    return Class.forName(types[column], false, null);
                } catch (ClassNotFoundException e) {
                    return Object.class;
                }
            }
        };
    }

    /** An ampersand before a letter or digit marks the mnemonic. */
    public static void setMnemonicText(Component target, String marked) {
        int at = marked == null ? -1 : marked.indexOf('&');
        while (at >= 0 && (at + 1 == marked.length() || !Character.isLetterOrDigit(marked.charAt(at + 1)))) at = marked.indexOf('&', at + 1);
        boolean underlines = at >= 0 && !marked.regionMatches(true, 0, "<html>", 0, 6);
        boolean isEntity = at >= 0 && !underlines && marked.substring(at).matches("(?s)&\\w+;.*");
        String text = at < 0 || isEntity ? marked : marked.substring(0, at) + marked.substring(at + 1);
        if (target instanceof JLabel) {
            ((JLabel) target).setText(text);
            if (underlines) ((JLabel) target).setDisplayedMnemonicIndex(at);
        } else {
            ((AbstractButton) target).setText(text);
            if (underlines) ((AbstractButton) target).setDisplayedMnemonicIndex(at);
        }
    }

    public static void place(Component target, int x, int y, int width, int height) {
        target.setBounds(FixedLayout.resolve(new Rectangle(x, y, width, height), target.getPreferredSize()));
    }

    /** Boxed, since an int would be taken for an index. */
    public static void addOnLayer(Container pane, Component child, int layer) {
        pane.add(child, Integer.valueOf(layer));
    }

    public static Icon imageFile(String path) {
        File file = new File(path);
        String key = path + " " + file.lastModified() + " " + file.length();
        ImageIcon icon = IMAGES.get(key);
        if (icon == null) {
            // Not through the toolkit's own cache, which never notices a changed file.
            icon = checked(new ImageIcon(java.awt.Toolkit.getDefaultToolkit().createImage(path)), path);
            IMAGES.put(key, icon);
            while (IMAGES.size() > 1 && cachedPixels() > CACHED_PIXELS) IMAGES.remove(IMAGES.keySet().iterator().next()).getImage().flush();
        }
        return icon;
    }

    /** For an image that is in none of the project's folders, but may be in one of its JARs. */
    public static Icon imageResource(String name) {
        URL found = Thread.currentThread().getContextClassLoader().getResource(name.substring(1));
        if (found == null) throw new MissingImage("The image " + name + " is not among the project's sources or on its class path.");
        return checked(new ImageIcon(found), name);
    }

    private static ImageIcon checked(ImageIcon icon, String name) {
        if (icon.getIconWidth() < 0) throw new MissingImage(name + " is not a PNG, JPEG or GIF image that Swing can read.");
        return icon;
    }

    private static long cachedPixels() {
        long pixels = 0;
        for (ImageIcon icon : IMAGES.values()) pixels += (long) icon.getIconWidth() * icon.getIconHeight();
        return pixels;
    }

    static final class MissingImage extends RuntimeException {
        MissingImage(String message) {
            super(message);
        }

        @Override
        public String toString() {
            return getMessage();
        }
    }
}
