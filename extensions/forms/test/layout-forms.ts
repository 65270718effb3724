// One small form for each layout and kind of container.
import {
  accelerator, bean, border, bounds, button, cell, constraint, el, fixed, font, freeDesign, gap, items, label, layout, menu, par, scrolled, seq, side, size, spring,
  stretch, tab, table,
} from './form-builder';

const three = (at = () => undefined) => ['One', 'Number two', 'The third one'].map((text, index) => button(`button${index}`, text, { at: at(index) }));
const panel = (name, options) => bean('JPanel', name, { layout: layout('Flow'), ...options });

const group = {
  layout: freeDesign(
    seq(gap(), par('leading', seq(par('trailing', fixed('nameLabel'), fixed('roleLabel')), gap(), par('leading', stretch('nameField', 180), stretch('roleBox'))),
      seq(spring(), fixed('okButton', undefined, { linkSize: 1 }), gap('unrelated'), fixed('cancelButton', undefined, { linkSize: 1 }))), gap()),
    seq(gap(), par('baseline', fixed('nameLabel'), fixed('nameField')), gap(), par('baseline', fixed('roleLabel'), fixed('roleBox')), gap('separate'),
      par('baseline', fixed('okButton'), fixed('cancelButton')), spring(31))),
  children: [
    label('nameLabel', 'Full name:', { set: { font: font('Dialog', 2, 17) } }), bean('JTextField', 'nameField'), label('roleLabel', 'Role:'),
    bean('JComboBox', 'roleBox', { set: { model: items('ComboBox', 'Barista', 'Roaster') } }), button('okButton', 'OK'), button('cancelButton', 'Cancel'),
  ],
};

export const LAYOUT_FORMS = {
  Group: group,
  LibraryGroup: { ...group, settings: { layoutCodeTarget: 2 } },
  GridBag: {
    layout: layout('GridBag'),
    children: [...three((index) => cell(index % 2, index >> 1, [{ ipadX: 9, insetsLeft: 5 }, { anchor: 13, weightX: '0.5', ipadY: 20 }, { gridWidth: 0, fill: 2 }][index])), label('plain', 'Plain')],
  },
  Border: { layout: layout('Border', { horizontalGap: 4, verticalGap: 7 }), children: three((index) => side(['North', 'Before', 'Center'][index])) },
  Flow: { set: { preferredSize: size(220, 90) }, layout: layout('Flow', { alignment: 2, verticalGap: 11 }), children: three() },
  Box: {
    layout: layout('Box', { axis: 3 }),
    children: [bean('Box$Filler', 'strut', { set: { maximumSize: size(32767, 13), minimumSize: size(0, 13), preferredSize: size(0, 13) } }), ...three()],
  },
  Grid: { layout: layout('Grid', { columns: 2, horizontalGap: 3, rows: 0 }), children: three() },
  Card: { layout: layout('Card', { horizontalGap: 6 }), children: three((index) => constraint('Card', { cardName: `card${index}` })) },
  Overlay: { layout: layout('Overlay'), children: three() },
  Absolute: { layout: layout('Absolute', { useNullLayout: false }), children: three((index) => bounds(10 * index, 40 * index, index === 1 ? 70 : -1, -1)) },
  Null: { set: { preferredSize: size(300, 200) }, layout: layout('Absolute', { useNullLayout: true }), children: three((index) => bounds(15, 45 * index, 120, index ? 30 : -1)) },
  Panes: {
    layout: layout('Border'),
    children: [
      bean('JToolBar', 'tools', { set: { rollover: true }, at: side('First'), layout: layout('Box'), children: [button('cut', 'Cut'), bean('JToolBar$Separator', 'line'), button('copy', 'Copy')] }),
      bean('JSplitPane', 'split', { set: { dividerLocation: 150 }, at: side('Center'), layout: layout('JSplitPane'), children: [
        scrolled('scroll', bean('JTable', 'table', { set: { model: table(3, ['Name'], ['Cups', 'Integer']) } }), { set: { preferredSize: size(150, 120) }, at: constraint('JSplitPane', { position: 'left' }) }),
        bean('JTabbedPane', 'tabs', { set: { selectedIndex: 1 }, at: constraint('JSplitPane', { position: 'right' }), layout: layout('JTabbedPane'), children: [
          panel('first', { at: tab('First'), children: [label('hidden', 'Hidden')] }),
          panel('second', { at: tab('Second'), set: { border: border('Titled', el('TitledBorder', { title: 'Title' })) }, children: three() }),
        ] }),
      ] }),
    ],
  },
  Layers: {
    layout: layout('Grid', { columns: 0, rows: 1 }),
    children: [
      bean('JLayeredPane', 'layers', { set: { preferredSize: size(200, 150) }, layout: layout('JLayeredPane'), children: [
        label('above', 'Above', { at: constraint('JLayeredPane', { x: 10, y: 10, width: 80, height: 20, layer: 100, position: -1 }) })] }),
      bean('JDesktopPane', 'desktop', { layout: layout('JLayeredPane'), children: [
        bean('JInternalFrame', 'inner', { set: { title: 'Inner', visible: true }, layout: layout('Border'), children: [label('inside', 'Inside', { at: side('South') })],
          at: constraint('JLayeredPane', { x: 20, y: 15, width: 140, height: 100, layer: 0, position: -1 }) })] }),
    ],
  },
  Window: {
    ...group,
    base: 'JFrame',
    set: { undecorated: true },
    synthetic: { menuBar: 'bar', formSizePolicy: 1 },
    others: [menu('JMenuBar', 'bar', { children: [menu('JMenu', 'fileMenu', { set: { text: 'File' }, children: [menu('JMenuItem', 'quit', { set: { accelerator: accelerator('Ctrl+Q') } })] })] })],
  },
};
