package beanery.helper.swing;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Point2D;

/**
 * Draws smooth text at any scale, each as wide as Swing measured it. Left to itself, Java would space the glyphs
 * for the scaled font, and texts would no longer fit the components that were sized for them.
 */
final class EvenTextGraphics extends ForwardingGraphics {
    /** What the component believes it draws with, and so what it measured with. */
    private Object antialiasing = RenderingHints.VALUE_TEXT_ANTIALIAS_DEFAULT;

    EvenTextGraphics(Graphics2D target) {
        super(target);
        target.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    }

    @Override
    public Graphics create() {
        EvenTextGraphics copy = new EvenTextGraphics((Graphics2D) target.create());
        copy.antialiasing = antialiasing;
        return copy;
    }

    @Override
    public Object getRenderingHint(RenderingHints.Key key) {
        return key == RenderingHints.KEY_TEXT_ANTIALIASING ? antialiasing : super.getRenderingHint(key);
    }

    @Override
    public void setRenderingHint(RenderingHints.Key key, Object value) {
        if (key == RenderingHints.KEY_TEXT_ANTIALIASING) {
            antialiasing = value;
        } else {
            target.setRenderingHint(key, value);
        }
    }

    @Override
    public FontRenderContext getFontRenderContext() {
        return new FontRenderContext(null, antialiasing, target.getRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS));
    }

    @Override
    public void drawString(String text, int x, int y) {
        drawString(text, (float) x, (float) y);
    }

    @Override
    public void drawString(String text, float x, float y) {
        char[] characters = text.toCharArray();
        Font font = getFont();
        if (font.hasLayoutAttributes() || Font.textRequiresLayout(characters, 0, characters.length)) {
            target.drawString(text, x, y);
        } else {
            GlyphVector measured = font.createGlyphVector(getFontRenderContext(), characters);
            target.drawGlyphVector(target.getTransform().getScaleX() == 1 ? measured : evenlySpaced(font, characters, widthOf(measured)), x, y);
        }
    }

    /** Swing measures each glyph in whole pixels, which shows as uneven gaps when enlarged. The whole keeps its width. */
    private GlyphVector evenlySpaced(Font font, char[] characters, double width) {
        GlyphVector glyphs = font.createGlyphVector(new FontRenderContext(target.getTransform(), true, true), characters);
        double stretch = width / Math.max(1, widthOf(glyphs));
        float[] positions = glyphs.getGlyphPositions(0, glyphs.getNumGlyphs(), null);
        for (int i = 0; i < glyphs.getNumGlyphs(); i++) glyphs.setGlyphPosition(i, new Point2D.Double(positions[2 * i] * stretch, positions[2 * i + 1]));
        return glyphs;
    }

    private static double widthOf(GlyphVector glyphs) {
        return glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX();
    }
}
