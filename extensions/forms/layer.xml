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
      <file name="javax.swing.JTextField"><attr name="defaultEvent" stringvalue="actionPerformed"/></file>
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
    <!-- A folder is a category, and a file an item. -->
    <folder name="Palette">
      <folder name="Swing Controls">
        <attr name="position" intvalue="100"/>
        <file name="Label"><attr name="position" intvalue="100"/><attr name="class" stringvalue="javax.swing.JLabel"/></file>
        <file name="Button"><attr name="position" intvalue="200"/><attr name="class" stringvalue="javax.swing.JButton"/></file>
        <file name="Toggle Button"><attr name="position" intvalue="300"/><attr name="class" stringvalue="javax.swing.JToggleButton"/></file>
        <file name="Check Box"><attr name="position" intvalue="400"/><attr name="class" stringvalue="javax.swing.JCheckBox"/></file>
        <file name="Radio Button"><attr name="position" intvalue="500"/><attr name="class" stringvalue="javax.swing.JRadioButton"/></file>
        <file name="Button Group"><attr name="position" intvalue="600"/><attr name="class" stringvalue="javax.swing.ButtonGroup"/></file>
        <file name="Combo Box"><attr name="position" intvalue="700"/><attr name="class" stringvalue="javax.swing.JComboBox"/></file>
        <file name="List"><attr name="position" intvalue="800"/><attr name="class" stringvalue="javax.swing.JList"/></file>
        <file name="Text Field"><attr name="position" intvalue="900"/><attr name="class" stringvalue="javax.swing.JTextField"/></file>
        <file name="Text Area"><attr name="position" intvalue="1000"/><attr name="class" stringvalue="javax.swing.JTextArea"/></file>
        <file name="Password Field"><attr name="position" intvalue="1100"/><attr name="class" stringvalue="javax.swing.JPasswordField"/></file>
        <file name="Formatted Field"><attr name="position" intvalue="1200"/><attr name="class" stringvalue="javax.swing.JFormattedTextField"/></file>
        <file name="Spinner"><attr name="position" intvalue="1300"/><attr name="class" stringvalue="javax.swing.JSpinner"/></file>
        <file name="Slider"><attr name="position" intvalue="1400"/><attr name="class" stringvalue="javax.swing.JSlider"/></file>
        <file name="Progress Bar"><attr name="position" intvalue="1500"/><attr name="class" stringvalue="javax.swing.JProgressBar"/></file>
        <file name="Scroll Bar"><attr name="position" intvalue="1600"/><attr name="class" stringvalue="javax.swing.JScrollBar"/></file>
        <file name="Separator"><attr name="position" intvalue="1700"/><attr name="class" stringvalue="javax.swing.JSeparator"/><attr name="width" intvalue="50"/><attr name="height" intvalue="10"/></file>
        <file name="Text Pane"><attr name="position" intvalue="1800"/><attr name="class" stringvalue="javax.swing.JTextPane"/><attr name="width" intvalue="160"/><attr name="height" intvalue="80"/></file>
        <file name="Editor Pane"><attr name="position" intvalue="1900"/><attr name="class" stringvalue="javax.swing.JEditorPane"/><attr name="width" intvalue="160"/><attr name="height" intvalue="80"/></file>
        <file name="Tree"><attr name="position" intvalue="2000"/><attr name="class" stringvalue="javax.swing.JTree"/><attr name="width" intvalue="140"/><attr name="height" intvalue="160"/></file>
        <file name="Table"><attr name="position" intvalue="2100"/><attr name="class" stringvalue="javax.swing.JTable"/><attr name="width" intvalue="320"/><attr name="height" intvalue="140"/></file>
      </folder>
      <folder name="Swing Containers">
        <attr name="position" intvalue="200"/>
        <file name="Panel"><attr name="position" intvalue="100"/><attr name="class" stringvalue="javax.swing.JPanel"/><attr name="width" intvalue="100"/><attr name="height" intvalue="100"/></file>
        <file name="Tabbed Pane"><attr name="position" intvalue="200"/><attr name="class" stringvalue="javax.swing.JTabbedPane"/><attr name="width" intvalue="160"/><attr name="height" intvalue="100"/></file>
        <file name="Split Pane"><attr name="position" intvalue="300"/><attr name="class" stringvalue="javax.swing.JSplitPane"/><attr name="width" intvalue="220"/><attr name="height" intvalue="100"/></file>
        <file name="Scroll Pane"><attr name="position" intvalue="400"/><attr name="class" stringvalue="javax.swing.JScrollPane"/><attr name="width" intvalue="100"/><attr name="height" intvalue="100"/></file>
        <file name="Tool Bar"><attr name="position" intvalue="500"/><attr name="class" stringvalue="javax.swing.JToolBar"/><attr name="width" intvalue="160"/><attr name="height" intvalue="30"/></file>
        <file name="Desktop Pane"><attr name="position" intvalue="600"/><attr name="class" stringvalue="javax.swing.JDesktopPane"/><attr name="width" intvalue="200"/><attr name="height" intvalue="140"/></file>
        <file name="Internal Frame"><attr name="position" intvalue="700"/><attr name="class" stringvalue="javax.swing.JInternalFrame"/><attr name="width" intvalue="160"/><attr name="height" intvalue="110"/></file>
        <file name="Layered Pane"><attr name="position" intvalue="800"/><attr name="class" stringvalue="javax.swing.JLayeredPane"/><attr name="width" intvalue="100"/><attr name="height" intvalue="100"/></file>
      </folder>
      <folder name="Swing Menus">
        <attr name="position" intvalue="300"/>
        <attr name="collapsed" boolvalue="true"/>
        <file name="Menu Bar"><attr name="position" intvalue="100"/><attr name="class" stringvalue="javax.swing.JMenuBar"/></file>
        <file name="Menu"><attr name="position" intvalue="200"/><attr name="class" stringvalue="javax.swing.JMenu"/></file>
        <file name="Menu Item"><attr name="position" intvalue="300"/><attr name="class" stringvalue="javax.swing.JMenuItem"/></file>
        <file name="Check Box Item"><attr name="position" intvalue="400"/><attr name="class" stringvalue="javax.swing.JCheckBoxMenuItem"/></file>
        <file name="Radio Button Item"><attr name="position" intvalue="500"/><attr name="class" stringvalue="javax.swing.JRadioButtonMenuItem"/></file>
        <file name="Pop-up Menu"><attr name="position" intvalue="600"/><attr name="class" stringvalue="javax.swing.JPopupMenu"/></file>
        <file name="Menu Separator"><attr name="position" intvalue="700"/><attr name="class" stringvalue="javax.swing.JPopupMenu$Separator"/></file>
      </folder>
      <folder name="Swing Windows">
        <attr name="position" intvalue="400"/>
        <attr name="collapsed" boolvalue="true"/>
        <file name="Dialog"><attr name="position" intvalue="100"/><attr name="class" stringvalue="javax.swing.JDialog"/></file>
        <file name="Frame"><attr name="position" intvalue="200"/><attr name="class" stringvalue="javax.swing.JFrame"/></file>
        <file name="Colour Chooser"><attr name="position" intvalue="300"/><attr name="class" stringvalue="javax.swing.JColorChooser"/></file>
        <file name="File Chooser"><attr name="position" intvalue="400"/><attr name="class" stringvalue="javax.swing.JFileChooser"/></file>
        <file name="Option Pane"><attr name="position" intvalue="500"/><attr name="class" stringvalue="javax.swing.JOptionPane"/></file>
      </folder>
      <folder name="Swing Fillers">
        <attr name="position" intvalue="500"/>
        <attr name="collapsed" boolvalue="true"/>
        <file name="Glue"><attr name="position" intvalue="100"/><attr name="class" stringvalue="javax.swing.Box$Filler"/><attr name="preset" stringvalue="Glue"/></file>
        <file name="Horizontal Glue"><attr name="position" intvalue="200"/><attr name="class" stringvalue="javax.swing.Box$Filler"/><attr name="preset" stringvalue="HorizontalGlue"/></file>
        <file name="Horizontal Strut"><attr name="position" intvalue="300"/><attr name="class" stringvalue="javax.swing.Box$Filler"/><attr name="preset" stringvalue="HorizontalStrut"/></file>
        <file name="Rigid Area"><attr name="position" intvalue="400"/><attr name="class" stringvalue="javax.swing.Box$Filler"/><attr name="preset" stringvalue="RigidArea"/></file>
        <file name="Vertical Glue"><attr name="position" intvalue="500"/><attr name="class" stringvalue="javax.swing.Box$Filler"/><attr name="preset" stringvalue="VerticalGlue"/></file>
        <file name="Vertical Strut"><attr name="position" intvalue="600"/><attr name="class" stringvalue="javax.swing.Box$Filler"/><attr name="preset" stringvalue="VerticalStrut"/></file>
      </folder>
      <folder name="AWT">
        <attr name="position" intvalue="600"/>
        <attr name="collapsed" boolvalue="true"/>
        <file name="Label"><attr name="position" intvalue="100"/><attr name="class" stringvalue="java.awt.Label"/></file>
        <file name="Button"><attr name="position" intvalue="200"/><attr name="class" stringvalue="java.awt.Button"/></file>
        <file name="Text Field"><attr name="position" intvalue="300"/><attr name="class" stringvalue="java.awt.TextField"/></file>
        <file name="Text Area"><attr name="position" intvalue="400"/><attr name="class" stringvalue="java.awt.TextArea"/></file>
        <file name="Checkbox"><attr name="position" intvalue="500"/><attr name="class" stringvalue="java.awt.Checkbox"/></file>
        <file name="Choice"><attr name="position" intvalue="600"/><attr name="class" stringvalue="java.awt.Choice"/></file>
        <file name="List"><attr name="position" intvalue="700"/><attr name="class" stringvalue="java.awt.List"/></file>
        <file name="Scrollbar"><attr name="position" intvalue="800"/><attr name="class" stringvalue="java.awt.Scrollbar"/></file>
        <file name="Scroll Pane"><attr name="position" intvalue="900"/><attr name="class" stringvalue="java.awt.ScrollPane"/><attr name="width" intvalue="100"/><attr name="height" intvalue="100"/></file>
        <file name="Panel"><attr name="position" intvalue="1000"/><attr name="class" stringvalue="java.awt.Panel"/><attr name="width" intvalue="100"/><attr name="height" intvalue="100"/></file>
        <file name="Canvas"><attr name="position" intvalue="1100"/><attr name="class" stringvalue="java.awt.Canvas"/><attr name="width" intvalue="100"/><attr name="height" intvalue="100"/></file>
        <file name="Menu Bar"><attr name="position" intvalue="1200"/><attr name="class" stringvalue="java.awt.MenuBar"/></file>
        <file name="Pop-up Menu"><attr name="position" intvalue="1300"/><attr name="class" stringvalue="java.awt.PopupMenu"/></file>
      </folder>
      <folder name="Beans">
        <attr name="position" intvalue="700"/>
        <attr name="collapsed" boolvalue="true"/>
        <file name="Timer"><attr name="position" intvalue="100"/><attr name="class" stringvalue="javax.swing.Timer"/></file>
      </folder>
    </folder>
    <!-- The editors behind a property's "…" button, by its type. The first that fits is offered first. -->
    <folder name="Editors">
      <file name="plain.instance">
        <attr name="position" intvalue="100"/><attr name="displayName" stringvalue="Plain value"/><attr name="factory" stringvalue="plain"/>
        <attr name="type" stringvalue="java.lang.String boolean char byte short int long float double java.lang.Boolean java.lang.Integer java.lang.Long java.lang.Float java.lang.Double"/>
      </file>
      <file name="color.instance">
        <attr name="position" intvalue="200"/><attr name="displayName" stringvalue="Colour"/><attr name="factory" stringvalue="color"/>
        <attr name="type" stringvalue="java.awt.Color"/>
      </file>
      <file name="font.instance">
        <attr name="position" intvalue="300"/><attr name="displayName" stringvalue="Font"/><attr name="factory" stringvalue="font"/>
        <attr name="type" stringvalue="java.awt.Font"/>
      </file>
      <file name="derivedFont.instance">
        <attr name="position" intvalue="400"/><attr name="displayName" stringvalue="Derived from the default font"/><attr name="factory" stringvalue="derivedFont"/>
        <attr name="type" stringvalue="java.awt.Font"/>
      </file>
      <file name="border.instance">
        <attr name="position" intvalue="500"/><attr name="displayName" stringvalue="Border"/><attr name="factory" stringvalue="border"/>
        <attr name="type" stringvalue="javax.swing.border.Border"/>
      </file>
      <file name="icon.instance">
        <attr name="position" intvalue="600"/><attr name="displayName" stringvalue="Image"/><attr name="factory" stringvalue="icon"/>
        <attr name="type" stringvalue="javax.swing.Icon"/>
      </file>
      <file name="geometry.instance">
        <attr name="position" intvalue="700"/><attr name="displayName" stringvalue="Numbers"/><attr name="factory" stringvalue="geometry"/>
        <attr name="type" stringvalue="java.awt.Dimension java.awt.Point java.awt.Rectangle java.awt.Insets"/>
      </file>
      <file name="keyStroke.instance">
        <attr name="position" intvalue="800"/><attr name="displayName" stringvalue="Keys"/><attr name="factory" stringvalue="keyStroke"/>
        <attr name="type" stringvalue="javax.swing.KeyStroke"/>
      </file>
      <file name="cursor.instance">
        <attr name="position" intvalue="900"/><attr name="displayName" stringvalue="Cursor"/><attr name="factory" stringvalue="cursor"/>
        <attr name="type" stringvalue="java.awt.Cursor"/>
      </file>
      <file name="items.instance">
        <attr name="position" intvalue="1000"/><attr name="displayName" stringvalue="Items"/><attr name="factory" stringvalue="items"/>
        <attr name="type" stringvalue="javax.swing.ComboBoxModel javax.swing.ListModel"/>
      </file>
      <file name="tableModel.instance">
        <attr name="position" intvalue="1100"/><attr name="displayName" stringvalue="Columns and rows"/><attr name="factory" stringvalue="tableModel"/>
        <attr name="type" stringvalue="javax.swing.table.TableModel"/>
      </file>
      <file name="tableColumns.instance">
        <attr name="position" intvalue="1200"/><attr name="displayName" stringvalue="Columns"/><attr name="factory" stringvalue="tableColumns"/>
        <attr name="type" stringvalue="javax.swing.table.TableColumnModel javax.swing.table.JTableHeader"/>
      </file>
      <file name="treeModel.instance">
        <attr name="position" intvalue="1300"/><attr name="displayName" stringvalue="Nodes"/><attr name="factory" stringvalue="treeModel"/>
        <attr name="type" stringvalue="javax.swing.tree.TreeModel"/>
      </file>
      <file name="spinnerModel.instance">
        <attr name="position" intvalue="1400"/><attr name="displayName" stringvalue="Spinner model"/><attr name="factory" stringvalue="spinnerModel"/>
        <attr name="type" stringvalue="javax.swing.SpinnerModel"/>
      </file>
      <file name="spinnerEditor.instance">
        <attr name="position" intvalue="1500"/><attr name="displayName" stringvalue="Spinner format"/><attr name="factory" stringvalue="spinnerEditor"/>
        <attr name="type" stringvalue="javax.swing.JComponent"/><attr name="property" stringvalue="editor"/>
      </file>
      <file name="formatter.instance">
        <attr name="position" intvalue="1600"/><attr name="displayName" stringvalue="Format"/><attr name="factory" stringvalue="formatter"/>
        <attr name="type" stringvalue="javax.swing.JFormattedTextField$AbstractFormatterFactory"/>
      </file>
      <file name="fromBundle.instance">
        <attr name="position" intvalue="1700"/><attr name="displayName" stringvalue="Resource bundle"/><attr name="factory" stringvalue="fromBundle"/>
        <attr name="type" stringvalue="java.lang.String"/>
      </file>
      <file name="customCode.instance">
        <attr name="position" intvalue="9000"/><attr name="displayName" stringvalue="Custom code"/><attr name="factory" stringvalue="customCode"/>
        <attr name="type" stringvalue="*"/>
      </file>
      <file name="fromComponent.instance">
        <attr name="position" intvalue="9100"/><attr name="displayName" stringvalue="From a component"/><attr name="factory" stringvalue="fromComponent"/>
        <attr name="type" stringvalue="*"/>
      </file>
    </folder>
  </folder>
  <folder name="Templates">
    <folder name="Forms">
      <folder name="Swing">
        <attr name="position" intvalue="100"/>
        <file name="NewJFrame" url="resources/templates/NewJFrame.java.template">
          <attr name="position" intvalue="100"/><attr name="displayName" stringvalue="JFrame"/><attr name="form" urlvalue="resources/templates/NewJFrame.form.template"/>
        </file>
        <file name="NewJPanel" url="resources/templates/NewJPanel.java.template">
          <attr name="position" intvalue="200"/><attr name="displayName" stringvalue="JPanel"/><attr name="form" urlvalue="resources/templates/NewJPanel.form.template"/>
        </file>
        <file name="NewJDialog" url="resources/templates/NewJDialog.java.template">
          <attr name="position" intvalue="300"/><attr name="displayName" stringvalue="JDialog"/><attr name="form" urlvalue="resources/templates/NewJDialog.form.template"/>
        </file>
        <file name="NewJInternalFrame" url="resources/templates/NewJInternalFrame.java.template">
          <attr name="position" intvalue="400"/><attr name="displayName" stringvalue="JInternalFrame"/><attr name="form" urlvalue="resources/templates/NewJInternalFrame.form.template"/>
        </file>
        <file name="NewOkCancelDialog" url="resources/templates/NewOkCancelDialog.java.template">
          <attr name="position" intvalue="500"/><attr name="displayName" stringvalue="OK/Cancel Dialog"/><attr name="form" urlvalue="resources/templates/NewOkCancelDialog.form.template"/>
        </file>
        <file name="NewApplication" url="resources/templates/NewApplication.java.template">
          <attr name="position" intvalue="600"/><attr name="displayName" stringvalue="Application with Menus"/><attr name="form" urlvalue="resources/templates/NewApplication.form.template"/>
        </file>
      </folder>
      <folder name="AWT">
        <attr name="position" intvalue="200"/>
        <file name="NewFrame" url="resources/templates/NewFrame.java.template">
          <attr name="position" intvalue="100"/><attr name="displayName" stringvalue="Frame"/><attr name="form" urlvalue="resources/templates/NewFrame.form.template"/>
        </file>
        <file name="NewPanel" url="resources/templates/NewPanel.java.template">
          <attr name="position" intvalue="200"/><attr name="displayName" stringvalue="Panel"/><attr name="form" urlvalue="resources/templates/NewPanel.form.template"/>
        </file>
        <file name="NewDialog" url="resources/templates/NewDialog.java.template">
          <attr name="position" intvalue="300"/><attr name="displayName" stringvalue="Dialog"/><attr name="form" urlvalue="resources/templates/NewDialog.form.template"/>
        </file>
      </folder>
    </folder>
  </folder>
  <folder name="Beans">
    <folder name="Actions">
      <folder name="Bean">
        <file name="addToPalette.instance">
          <attr name="position" intvalue="5000"/><attr name="displayName" stringvalue="Add to Palette…"/><attr name="icon" stringvalue="library"/>
          <attr name="requires" stringvalue="beanery.java.class"/><attr name="command" stringvalue="beanery.forms.addToPalette"/>
        </file>
      </folder>
    </folder>
  </folder>
</filesystem>
