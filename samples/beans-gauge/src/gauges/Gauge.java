package gauges;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JPanel;

/** A bar that shows a percentage, which the mouse can set. */
public class Gauge extends JPanel {

    private static final long serialVersionUID = 1L;

    private int value = 40;
    private Color barColor = new Color(0xb5651d);
    private String caption = "Roast";

    public Gauge() {
        setPreferredSize(new Dimension(240, 56));
        Pointer pointer = new Pointer();
        addMouseListener(pointer);
        addMouseMotionListener(pointer);
    }

    public int getValue() {
        return value;
    }

    public void setValue(int value) {
        if (value < 0 || value > 100) {
            throw new IllegalArgumentException("The value must be from 0 to 100.");
        }
        int oldValue = this.value;
        this.value = value;
        firePropertyChange("value", oldValue, value);
        repaint();
    }

    public Color getBarColor() {
        return barColor;
    }

    public void setBarColor(Color barColor) {
        Color oldBarColor = this.barColor;
        this.barColor = barColor;
        firePropertyChange("barColor", oldBarColor, barColor);
        repaint();
    }

    public String getCaption() {
        return caption;
    }

    public void setCaption(String caption) {
        String oldCaption = this.caption;
        this.caption = caption;
        firePropertyChange("caption", oldCaption, caption);
        repaint();
    }

    public void fill() {
        setValue(100);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        graphics.setColor(barColor);
        graphics.fillRect(0, getHeight() / 2, getWidth() * value / 100, getHeight() / 2);
        graphics.setColor(getForeground());
        graphics.drawString(caption + ": " + value + " %", 6, getHeight() / 2 - 8);
    }

    private class Pointer extends MouseAdapter implements java.io.Serializable {

        private static final long serialVersionUID = 1L;

        @Override
        public void mousePressed(MouseEvent event) {
            mouseDragged(event);
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            setValue(Math.max(0, Math.min(100, 100 * event.getX() / getWidth())));
        }
    }
}
