<?xml version="1.0" encoding="UTF-8"?>
<filesystem version="1">
  <folder name="Forms">
    <!-- What a class and its subclasses look like in the Component Inspector, and what a double click does to them. -->
    <folder name="Components">
      <file name="java.awt.Component"><attr name="icon" stringvalue="symbol-misc"/></file>
      <file name="java.awt.Container"><attr name="icon" stringvalue="layout"/></file>
      <file name="java.awt.Window"><attr name="icon" stringvalue="window"/></file>
      <file name="java.awt.Label"><attr name="icon" stringvalue="text-size"/><attr name="textProperty" stringvalue="text"/></file>
      <file name="java.awt.Button"><attr name="icon" stringvalue="inspect"/><attr name="textProperty" stringvalue="label"/><attr name="defaultEvent" stringvalue="actionPerformed"/></file>
      <file name="java.awt.Checkbox"><attr name="icon" stringvalue="check"/><attr name="textProperty" stringvalue="label"/></file>
      <file name="java.awt.TextComponent"><attr name="icon" stringvalue="symbol-string"/><attr name="textProperty" stringvalue="text"/></file>
      <file name="java.awt.MenuComponent"><attr name="icon" stringvalue="menu"/></file>
      <file name="java.awt.MenuItem"><attr name="icon" stringvalue="menu"/><attr name="textProperty" stringvalue="label"/><attr name="defaultEvent" stringvalue="actionPerformed"/></file>
      <file name="javax.swing.JComponent"><attr name="icon" stringvalue="symbol-misc"/></file>
      <file name="javax.swing.JPanel"><attr name="icon" stringvalue="primitive-square"/></file>
      <file name="javax.swing.JLabel"><attr name="icon" stringvalue="text-size"/><attr name="textProperty" stringvalue="text"/></file>
      <file name="javax.swing.AbstractButton"><attr name="icon" stringvalue="inspect"/><attr name="textProperty" stringvalue="text"/><attr name="defaultEvent" stringvalue="actionPerformed"/></file>
      <file name="javax.swing.JToggleButton"><attr name="icon" stringvalue="symbol-boolean"/></file>
      <file name="javax.swing.JCheckBox"><attr name="icon" stringvalue="check"/></file>
      <file name="javax.swing.JRadioButton"><attr name="icon" stringvalue="record"/></file>
      <file name="javax.swing.JMenuBar"><attr name="icon" stringvalue="layout-menubar"/></file>
      <file name="javax.swing.JPopupMenu"><attr name="icon" stringvalue="menu"/></file>
      <file name="javax.swing.JMenuItem"><attr name="icon" stringvalue="dash"/></file>
      <file name="javax.swing.JMenu"><attr name="icon" stringvalue="menu"/><attr name="defaultEvent" stringvalue=""/></file>
      <file name="javax.swing.JCheckBoxMenuItem"><attr name="icon" stringvalue="check"/></file>
      <file name="javax.swing.JRadioButtonMenuItem"><attr name="icon" stringvalue="record"/></file>
      <file name="javax.swing.text.JTextComponent"><attr name="icon" stringvalue="symbol-string"/><attr name="textProperty" stringvalue="text"/></file>
      <file name="javax.swing.JPasswordField"><attr name="icon" stringvalue="key"/></file>
      <file name="javax.swing.JTextArea"><attr name="icon" stringvalue="note"/></file>
      <file name="javax.swing.JEditorPane"><attr name="icon" stringvalue="file-text"/></file>
      <file name="javax.swing.JComboBox"><attr name="icon" stringvalue="chevron-down"/><attr name="defaultEvent" stringvalue="actionPerformed"/></file>
      <file name="javax.swing.JList"><attr name="icon" stringvalue="list-unordered"/></file>
      <file name="javax.swing.JTable"><attr name="icon" stringvalue="table"/></file>
      <file name="javax.swing.JTree"><attr name="icon" stringvalue="list-tree"/></file>
      <file name="javax.swing.JSpinner"><attr name="icon" stringvalue="unfold"/></file>
      <file name="javax.swing.JSlider"><attr name="icon" stringvalue="settings"/></file>
      <file name="javax.swing.JProgressBar"><attr name="icon" stringvalue="loading"/></file>
      <file name="javax.swing.JScrollBar"><attr name="icon" stringvalue="arrow-both"/></file>
      <file name="javax.swing.JSeparator"><attr name="icon" stringvalue="horizontal-rule"/></file>
      <file name="javax.swing.Box$Filler"><attr name="icon" stringvalue="whitespace"/></file>
      <file name="javax.swing.JToolBar"><attr name="icon" stringvalue="tools"/></file>
      <file name="javax.swing.JScrollPane"><attr name="icon" stringvalue="layout-sidebar-right"/></file>
      <file name="javax.swing.JSplitPane"><attr name="icon" stringvalue="split-horizontal"/></file>
      <file name="javax.swing.JTabbedPane"><attr name="icon" stringvalue="browser"/></file>
      <file name="javax.swing.JLayeredPane"><attr name="icon" stringvalue="layers"/></file>
      <file name="javax.swing.JDesktopPane"><attr name="icon" stringvalue="multiple-windows"/></file>
      <file name="javax.swing.JInternalFrame"><attr name="icon" stringvalue="window"/><attr name="textProperty" stringvalue="title"/></file>
      <file name="javax.swing.JFileChooser"><attr name="icon" stringvalue="folder-opened"/></file>
      <file name="javax.swing.JColorChooser"><attr name="icon" stringvalue="symbol-color"/></file>
      <file name="javax.swing.JOptionPane"><attr name="icon" stringvalue="question"/></file>
      <file name="javax.swing.ButtonGroup"><attr name="icon" stringvalue="group-by-ref-type"/></file>
      <file name="javax.swing.Timer"><attr name="icon" stringvalue="watch"/></file>
    </folder>
  </folder>
</filesystem>
