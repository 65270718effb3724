package beanery.helper.swing;

/**
 * Loads classes that nearly every picture needs, while the event thread is still starting Swing.
 * It initialises none of them, since AWT's initialisers can deadlock when two threads run them.
 */
final class ClassPreloader extends Thread {
    private static final String[][] CLASSES = {
        {"beanery.helper.swing.", "Scene Overloads StandIns Placeholders Picture Measures Gaps EvenTextGraphics OpenMenus Png"},
        {"javax.swing.", "JButton AbstractButton JTextField JPanel JCheckBox JRadioButton JToggleButton GroupLayout DefaultButtonModel KeyStroke"},
        {"javax.swing.text.", "JTextComponent AbstractDocument DefaultEditorKit DefaultCaret DefaultHighlighter StyleContext GapContent FieldView Utilities"},
        {"javax.swing.plaf.basic.", "BasicTextUI BasicTextFieldUI BasicButtonListener BasicBorders BasicHTML BasicGraphicsUtils"},
        {"javax.swing.plaf.metal.", "MetalButtonUI MetalTextFieldUI MetalBorders MetalUtils MetalCheckBoxUI MetalToggleButtonUI MetalIconFactory"},
        {"java.awt.image.", "BufferedImage DirectColorModel SinglePixelPackedSampleModel DataBufferInt"},
        {"sun.java2d.", "SunGraphics2D SurfaceData pipe.DrawImage pipe.LoopPipe pipe.Region marlin.DMarlinRenderingEngine"},
        {"sun.java2d.loops.", "GraphicsPrimitiveMgr Blit MaskBlit MaskFill DrawGlyphList SurfaceType CustomComponent GeneralRenderer"},
        {"java.util.zip.", "Deflater CRC32"},
    };

    ClassPreloader() {
        setDaemon(true);
    }

    @Override
    public void run() {
        for (String[] group : CLASSES) {
            for (String name : group[1].split(" ")) {
                try {
                    Class.forName(group[0] + name, false, getContextClassLoader()).getDeclaredClasses();
                } catch (ClassNotFoundException | LinkageError e) {
                    // Another JDK has other internals, and loads them when it needs them.
                }
            }
        }
    }
}
