package beanery.helper.beans;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.JPanel;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;

/** Lays out and paints a component without a window, and hands it the mouse. */
final class Stage {
    /** Pictures are sharp on dense screens too. */
    private static final int SCALE = 2;
    private static final int TINY = 12;
    private static final Dimension FOR_THE_TINY = new Dimension(160, 100);

    private final JPanel holder = new JPanel(new BorderLayout());
    private final int longestSide;
    private Dimension chosenSize;
    private int[] lastPixels;
    private int lastWidth;
    private Component pressed;

    Stage(Component bean, int longestSide) {
        this.longestSide = longestSide;
        RepaintManager.currentManager(holder).setDoubleBufferingEnabled(false);
        ImageIO.setUseCache(false);
        holder.add(bean);
        holder.addNotify();
        layOut();
    }

    /** A width of 0 goes back to the preferred size. */
    void resize(int width, int height) {
        chosenSize = width > 0 ? new Dimension(width, height) : null;
    }

    List<Integer> size() {
        return List.of(holder.getWidth(), holder.getHeight());
    }

    /** A PNG, or no bytes where the last one still holds. */
    byte[] changedPicture() throws IOException {
        layOut();
        BufferedImage image = new BufferedImage(SCALE * holder.getWidth(), SCALE * holder.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(SCALE, SCALE);
        holder.paint(graphics);
        graphics.dispose();
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        if (image.getWidth() != lastWidth || !Arrays.equals(pixels, lastPixels)) ImageIO.write(image, "png", png);
        lastPixels = pixels;
        lastWidth = image.getWidth();
        return png.toByteArray();
    }

    /** The component that was pressed also gets the drag and the release, as in a window. */
    void mouse(String action, int x, int y) {
        if (action.equals("press")) {
            pressed = SwingUtilities.getDeepestComponentAt(holder, x, y);
            while (pressed != null && pressed.getMouseListeners().length + pressed.getMouseMotionListeners().length == 0) pressed =
                pressed.getParent();
        }
        if (pressed == null) return;
        Point at = SwingUtilities.convertPoint(holder, x, y, pressed);
        boolean isRelease = action.equals("release");
        send(isRelease ? MouseEvent.MOUSE_RELEASED : action.equals("press") ? MouseEvent.MOUSE_PRESSED : MouseEvent.MOUSE_DRAGGED, at, !isRelease);
        if (isRelease && pressed.contains(at)) send(MouseEvent.MOUSE_CLICKED, at, false);
        if (isRelease) pressed = null;
    }

    private void send(int id, Point at, boolean isDown) {
        int modifiers = isDown ? MouseEvent.BUTTON1_DOWN_MASK : 0;
        pressed.dispatchEvent(new MouseEvent(pressed, id, System.currentTimeMillis(), modifiers, at.x, at.y, at.x, at.y, 1, false,
            MouseEvent.BUTTON1));
    }

    private void layOut() {
        Dimension size = chosenSize != null ? chosenSize : holder.getPreferredSize();
        if (chosenSize == null && size.width <= TINY && size.height <= TINY) size = FOR_THE_TINY;
        holder.setSize(Math.max(1, Math.min(longestSide, size.width)), Math.max(1, Math.min(longestSide, size.height)));
        holder.validate();
    }
}
