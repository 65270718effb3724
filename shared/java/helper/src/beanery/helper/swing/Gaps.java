package beanery.helper.swing;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JToggleButton;
import javax.swing.LayoutStyle;
import javax.swing.LayoutStyle.ComponentPlacement;
import javax.swing.LookAndFeel;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import javax.swing.plaf.UIResource;

/** The look and feel's preferred gaps, for each of the few kinds of component that it tells apart. */
final class Gaps {
    private static LookAndFeel measured;
    private static Map<String, Object> table;

    private Gaps() {}

    private static JComponent[] samples() {
        return new JComponent[] {new JPanel(), new JLabel("x"), new JButton("x"), new JCheckBox("x"), new JRadioButton("x"), new JToggleButton("x")};
    }

    /** An index into the samples. */
    static int kindOf(Component component) {
        if (component instanceof JLabel) return 1;
        if (!(component instanceof JComponent) || !(((JComponent) component).getBorder() instanceof UIResource)) return 0;
        return component instanceof JButton ? 2 : component instanceof JCheckBox ? 3 : component instanceof JRadioButton ? 4 : component instanceof JToggleButton ? 5 : 0;
    }

    /** "related" and "unrelated" by axis, first kind and second kind; "edge" by axis, side and kind; "indent" by kind. */
    static Map<String, Object> table() {
        if (measured == UIManager.getLookAndFeel()) return table;
        LayoutStyle style = LayoutStyle.getInstance();
        JComponent[] samples = samples();
        List<Object> indents = new ArrayList<>();
        for (JComponent sample : samples) indents.add(style.getPreferredGap(sample, samples[0], ComponentPlacement.INDENT, SwingConstants.EAST, null));
        table = Map.of(
            "related", between(style, ComponentPlacement.RELATED), "unrelated", between(style, ComponentPlacement.UNRELATED), "indent", indents,
            "edge", List.of(
                List.of(toEdge(style, samples, SwingConstants.WEST), toEdge(style, samples, SwingConstants.EAST)),
                List.of(toEdge(style, samples, SwingConstants.NORTH), toEdge(style, samples, SwingConstants.SOUTH))));
        measured = UIManager.getLookAndFeel();
        return table;
    }

    private static List<Object> between(LayoutStyle style, ComponentPlacement placement) {
        JComponent[] firsts = samples();
        JComponent[] seconds = samples();
        List<Object> axes = new ArrayList<>();
        for (int direction : new int[] {SwingConstants.EAST, SwingConstants.SOUTH}) {
            List<Object> rows = new ArrayList<>();
            for (JComponent first : firsts) {
                List<Object> row = new ArrayList<>();
                for (JComponent second : seconds) row.add(style.getPreferredGap(first, second, placement, direction, null));
                rows.add(row);
            }
            axes.add(rows);
        }
        return axes;
    }

    private static List<Object> toEdge(LayoutStyle style, JComponent[] samples, int side) {
        List<Object> gaps = new ArrayList<>();
        for (JComponent sample : samples) gaps.add(style.getContainerGap(sample, side, null));
        return gaps;
    }
}
