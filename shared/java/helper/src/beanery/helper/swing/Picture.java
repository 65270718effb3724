package beanery.helper.swing;

import beanery.helper.Json;
import beanery.helper.ProjectClasses;
import beanery.helper.Reply;
import java.awt.CardLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import javax.swing.JFrame;
import javax.swing.JInternalFrame;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;

/** Lays out one bean of a scene, and answers with its PNG and where every bean in it is. */
final class Picture {
    private static final int LARGEST_SIDE = 10_000;
    /** The size of an empty panel. */
    private static final int TINY = 10;
    /** Reused from one picture to the next, since most have the size of the one before. */
    private static BufferedImage canvas;

    private final Scene scene;
    private final Map<String, Object> params;
    private final Component root;
    /** Holds the root as a window would, which gives a transparent one its background. */
    private final JPanel stage = new JPanel(null);

    Picture(Scene scene, Map<String, Object> params) {
        this.scene = scene;
        this.params = params;
        this.root = (Component) scene.beans.get((String) params.get("root"));
    }

    /** Without `paints`, the answer has the measures alone. */
    void send(Reply reply, boolean paints) {
        stage.setFocusCycleRoot(true);
        stage.add(root);
        root.setVisible(true);
        Placeholders.size(scene);
        stage.addNotify();
        try {
            layOut();
            OpenMenus menus = new OpenMenus(stage);
            menus.openTo(scene.beans.get((String) params.get("openMenu")));
            double scale = Math.min(number("scale"), Math.sqrt(number("mostPixels") / stage.getWidth() / stage.getHeight()));
            Png png = paints ? new Png(paint(scale)) : null;
            Map<String, Object> result = Map.of("width", root.getWidth(), "height", root.getHeight(), "scale", scale,
                "components", Measures.of(scene, stage, menus.panels), "gaps", Gaps.table(), "warnings", scene.warnings);
            reply.succeed(result, paints ? png.bytes() : new byte[0], paints ? png.length() : 0);
        } finally {
            stage.removeNotify();
        }
    }

    /** Shows the root in a real window. Closing it ends the helper, which was started for this alone. */
    void showLive(Reply reply) {
        JFrame frame = new JFrame((String) params.get("title"));
        Placeholders.size(scene);
        root.setVisible(true);
        root.setPreferredSize(size());
        frame.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
        frame.add(root);
        frame.pack();
        frame.setLocationByPlatform(true);
        frame.setVisible(true);
        reply.succeed(Map.of("width", root.getWidth(), "height", root.getHeight()));
    }

    private double number(String name) {
        return (Double) params.get(name);
    }

    private void layOut() {
        Dimension size = size();
        root.setBounds(0, 0, Math.max(1, Math.min(size.width, LARGEST_SIDE)), Math.max(1, Math.min(size.height, LARGEST_SIDE)));
        stage.setSize(root.getSize());
        for (Object name : Json.list(params.get("reveal"))) {
            Object bean = scene.beans.get((String) name);
            if (bean instanceof Component) reveal((Component) bean);
        }
        stage.validate();
    }

    /** The size asked for; else the preferred one, as after pack(); else, where nothing prefers any, the fallback. */
    private Dimension size() {
        if (params.get("size") != null) return dimension(params.get("size"));
        Dimension size = root.getPreferredSize();
        if (root instanceof StandIns.Window && root.isMinimumSizeSet()) {
            size.setSize(Math.max(size.width, root.getMinimumSize().width), Math.max(size.height, root.getMinimumSize().height));
        }
        Container content = Measures.contentOf((Container) root);
        boolean isStated = root.isPreferredSizeSet() || root.isMinimumSizeSet();
        Dimension fallback = dimension(params.get("fallbackSize"));
        if (!(content instanceof JPanel) && size.width > TINY && size.height > TINY) return size;
        if (!isStated && content.getLayout() == null) return fallback;
        // A program that asks for next to nothing gets its size elsewhere, from its parent or by being maximised.
        Dimension natural = content.getLayout() == null || !(content instanceof JPanel) ? fallback : content.getLayout().preferredLayoutSize(content);
        return new Dimension(firstUseful(size.width, natural.width, fallback.width), firstUseful(size.height, natural.height, fallback.height));
    }

    private static int firstUseful(int preferred, int natural, int fallback) {
        return preferred > TINY ? preferred : natural > TINY ? natural : fallback;
    }

    private static Dimension dimension(Object size) {
        return new Dimension(((Double) Json.object(size).get("width")).intValue(), ((Double) Json.object(size).get("height")).intValue());
    }

    /** Turns to the tab or card that the component is on. */
    private void reveal(Component component) {
        for (Component child = component; child != root && child.getParent() != null; child = child.getParent()) {
            Container parent = child.getParent();
            if (parent instanceof JTabbedPane && ((JTabbedPane) parent).indexOfComponent(child) >= 0) ((JTabbedPane) parent).setSelectedComponent(child);
            if (parent.getLayout() instanceof CardLayout) {
                for (Component card : parent.getComponents()) card.setVisible(card == child);
            }
            if (child instanceof JInternalFrame) child.setVisible(true);
        }
    }

    private BufferedImage paint(double scale) {
        int width = (int) Math.ceil(stage.getWidth() * scale);
        int height = (int) Math.ceil(stage.getHeight() * scale);
        if (canvas == null || canvas.getWidth() != width || canvas.getHeight() != height) {
            canvas = null;
            canvas = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        }
        for (boolean done = false; !done;) {
            Graphics2D graphics = canvas.createGraphics();
            graphics.setColor(stage.getBackground());
            graphics.fillRect(0, 0, width, height);
            graphics.scale(scale, scale);
            graphics.setClip(0, 0, stage.getWidth(), stage.getHeight());
            try {
                stage.paint(new EvenTextGraphics(graphics));
                Placeholders.mark(scene, stage, graphics);
                done = true;
            } catch (RuntimeException | LinkageError e) {
                if (!hideCulprit(e)) throw e;
            } finally {
                graphics.dispose();
            }
        }
        return canvas;
    }

    /** A project's bean that throws while it paints becomes a placeholder, so that the others still show. */
    private boolean hideCulprit(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            for (Object bean : scene.beans.values()) {
                if (bean == root || !(bean instanceof Component) || !((Component) bean).isVisible() || !extendsForeign(bean, frame.getClassName())) continue;
                ((Component) bean).setVisible(false);
                scene.placeholders.put(bean, new Scene.Placeholder(bean.getClass().getName(), Scene.causeOf(thrown)));
                return true;
            }
        }
        return false;
    }

    private static boolean extendsForeign(Object bean, String className) {
        for (Class<?> type = bean.getClass(); ProjectClasses.isForeign(type); type = type.getSuperclass()) {
            if (type.getName().equals(className)) return true;
        }
        return false;
    }
}
