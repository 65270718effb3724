package beanery.helper.swing;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.LayoutManager2;
import java.awt.Rectangle;
import java.util.IdentityHashMap;
import java.util.Map;

/** Lays out as the AbsoluteLayout library does, which a project need not have at hand. A size of -1 is the component's own. */
public final class FixedLayout implements LayoutManager2 {
    private final Map<Component, Rectangle> places = new IdentityHashMap<>();

    static Rectangle resolve(Rectangle place, Dimension own) {
        return new Rectangle(place.x, place.y, place.width == -1 ? own.width : place.width, place.height == -1 ? own.height : place.height);
    }

    private Dimension extent(boolean preferred) {
        Dimension extent = new Dimension();
        for (Map.Entry<Component, Rectangle> entry : places.entrySet()) {
            Rectangle bounds = resolve(entry.getValue(), preferred ? entry.getKey().getPreferredSize() : entry.getKey().getMinimumSize());
            extent.setSize(Math.max(extent.width, bounds.x + bounds.width), Math.max(extent.height, bounds.y + bounds.height));
        }
        return extent;
    }

    @Override
    public void layoutContainer(Container parent) {
        for (Map.Entry<Component, Rectangle> entry : places.entrySet()) entry.getKey().setBounds(resolve(entry.getValue(), entry.getKey().getPreferredSize()));
    }

    @Override public void addLayoutComponent(Component child, Object place) { places.put(child, (Rectangle) place); }
    @Override public void addLayoutComponent(String name, Component child) { throw new IllegalArgumentException("A place is needed."); }
    @Override public void removeLayoutComponent(Component child) { places.remove(child); }
    @Override public Dimension preferredLayoutSize(Container parent) { return extent(true); }
    @Override public Dimension minimumLayoutSize(Container parent) { return extent(false); }
    @Override public Dimension maximumLayoutSize(Container parent) { return new Dimension(Integer.MAX_VALUE, Integer.MAX_VALUE); }
    @Override public float getLayoutAlignmentX(Container parent) { return 0; }
    @Override public float getLayoutAlignmentY(Container parent) { return 0; }
    @Override public void invalidateLayout(Container parent) { /* Nothing is cached. */ }
}
