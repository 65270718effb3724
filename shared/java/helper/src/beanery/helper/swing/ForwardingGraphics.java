package beanery.helper.swing;

import java.awt.Color;
import java.awt.Composite;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.BufferedImageOp;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.Map;

/** Passes on everything but the drawing of plain text. */
abstract class ForwardingGraphics extends Graphics2D {
    final Graphics2D target;

    ForwardingGraphics(Graphics2D target) {
        this.target = target;
    }

    @Override public void draw(Shape s) { target.draw(s); }
    @Override public boolean drawImage(Image i, AffineTransform t, ImageObserver o) { return target.drawImage(i, t, o); }
    @Override public void drawImage(BufferedImage i, BufferedImageOp op, int x, int y) { target.drawImage(i, op, x, y); }
    @Override public void drawRenderedImage(RenderedImage i, AffineTransform t) { target.drawRenderedImage(i, t); }
    @Override public void drawRenderableImage(RenderableImage i, AffineTransform t) { target.drawRenderableImage(i, t); }
    @Override public void drawString(AttributedCharacterIterator s, int x, int y) { target.drawString(s, x, y); }
    @Override public void drawString(AttributedCharacterIterator s, float x, float y) { target.drawString(s, x, y); }
    @Override public void drawGlyphVector(GlyphVector v, float x, float y) { target.drawGlyphVector(v, x, y); }
    @Override public void fill(Shape s) { target.fill(s); }
    @Override public boolean hit(Rectangle r, Shape s, boolean onStroke) { return target.hit(r, s, onStroke); }
    @Override public GraphicsConfiguration getDeviceConfiguration() { return target.getDeviceConfiguration(); }
    @Override public void setComposite(Composite c) { target.setComposite(c); }
    @Override public void setPaint(Paint p) { target.setPaint(p); }
    @Override public void setStroke(Stroke s) { target.setStroke(s); }
    @Override public Object getRenderingHint(RenderingHints.Key k) { return target.getRenderingHint(k); }
    @Override public void setRenderingHints(Map<?, ?> h) { target.setRenderingHints(h); }
    @Override public void addRenderingHints(Map<?, ?> h) { target.addRenderingHints(h); }
    @Override public RenderingHints getRenderingHints() { return target.getRenderingHints(); }
    @Override public void translate(int x, int y) { target.translate(x, y); }
    @Override public void translate(double x, double y) { target.translate(x, y); }
    @Override public void rotate(double a) { target.rotate(a); }
    @Override public void rotate(double a, double x, double y) { target.rotate(a, x, y); }
    @Override public void scale(double x, double y) { target.scale(x, y); }
    @Override public void shear(double x, double y) { target.shear(x, y); }
    @Override public void transform(AffineTransform t) { target.transform(t); }
    @Override public void setTransform(AffineTransform t) { target.setTransform(t); }
    @Override public AffineTransform getTransform() { return target.getTransform(); }
    @Override public Paint getPaint() { return target.getPaint(); }
    @Override public Composite getComposite() { return target.getComposite(); }
    @Override public void setBackground(Color c) { target.setBackground(c); }
    @Override public Color getBackground() { return target.getBackground(); }
    @Override public Stroke getStroke() { return target.getStroke(); }
    @Override public void clip(Shape s) { target.clip(s); }
    @Override public Color getColor() { return target.getColor(); }
    @Override public void setColor(Color c) { target.setColor(c); }
    @Override public void setPaintMode() { target.setPaintMode(); }
    @Override public void setXORMode(Color c) { target.setXORMode(c); }
    @Override public Font getFont() { return target.getFont(); }
    @Override public void setFont(Font f) { target.setFont(f); }
    @Override public FontMetrics getFontMetrics(Font f) { return target.getFontMetrics(f); }
    @Override public Rectangle getClipBounds() { return target.getClipBounds(); }
    @Override public boolean hitClip(int x, int y, int w, int h) { return target.hitClip(x, y, w, h); }
    @Override public void clipRect(int x, int y, int w, int h) { target.clipRect(x, y, w, h); }
    @Override public void setClip(int x, int y, int w, int h) { target.setClip(x, y, w, h); }
    @Override public Shape getClip() { return target.getClip(); }
    @Override public void setClip(Shape s) { target.setClip(s); }
    @Override public void copyArea(int x, int y, int w, int h, int dx, int dy) { target.copyArea(x, y, w, h, dx, dy); }
    @Override public void drawLine(int x, int y, int x2, int y2) { target.drawLine(x, y, x2, y2); }
    @Override public void drawRect(int x, int y, int w, int h) { target.drawRect(x, y, w, h); }
    @Override public void fillRect(int x, int y, int w, int h) { target.fillRect(x, y, w, h); }
    @Override public void clearRect(int x, int y, int w, int h) { target.clearRect(x, y, w, h); }
    @Override public void drawRoundRect(int x, int y, int w, int h, int a, int b) { target.drawRoundRect(x, y, w, h, a, b); }
    @Override public void fillRoundRect(int x, int y, int w, int h, int a, int b) { target.fillRoundRect(x, y, w, h, a, b); }
    @Override public void drawOval(int x, int y, int w, int h) { target.drawOval(x, y, w, h); }
    @Override public void fillOval(int x, int y, int w, int h) { target.fillOval(x, y, w, h); }
    @Override public void drawArc(int x, int y, int w, int h, int a, int b) { target.drawArc(x, y, w, h, a, b); }
    @Override public void fillArc(int x, int y, int w, int h, int a, int b) { target.fillArc(x, y, w, h, a, b); }
    @Override public void drawPolyline(int[] x, int[] y, int n) { target.drawPolyline(x, y, n); }
    @Override public void drawPolygon(int[] x, int[] y, int n) { target.drawPolygon(x, y, n); }
    @Override public void fillPolygon(int[] x, int[] y, int n) { target.fillPolygon(x, y, n); }
    @Override public boolean drawImage(Image i, int x, int y, ImageObserver o) { return target.drawImage(i, x, y, o); }
    @Override public boolean drawImage(Image i, int x, int y, int w, int h, ImageObserver o) { return target.drawImage(i, x, y, w, h, o); }
    @Override public boolean drawImage(Image i, int x, int y, Color c, ImageObserver o) { return target.drawImage(i, x, y, c, o); }
    @Override public boolean drawImage(Image i, int x, int y, int w, int h, Color c, ImageObserver o) { return target.drawImage(i, x, y, w, h, c, o); }
    @Override public boolean drawImage(Image i, int a, int b, int c, int d, int p, int q, int r, int s, ImageObserver o) {
        return target.drawImage(i, a, b, c, d, p, q, r, s, o);
    }
    @Override public boolean drawImage(Image i, int a, int b, int c, int d, int p, int q, int r, int s, Color k, ImageObserver o) {
        return target.drawImage(i, a, b, c, d, p, q, r, s, k, o);
    }
    @Override public void dispose() { target.dispose(); }
}
