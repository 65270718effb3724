package beanery.helper.swing;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;

/**
 * Draws smooth text at any scale, with each glyph where Swing measured it. Left to itself, Java would space the glyphs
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
            target.drawGlyphVector(font.createGlyphVector(getFontRenderContext(), characters), x, y);
        }
    }
}
