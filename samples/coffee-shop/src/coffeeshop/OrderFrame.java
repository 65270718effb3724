package coffeeshop;

import javax.swing.JOptionPane;
import javax.swing.table.DefaultTableModel;

public class OrderFrame extends javax.swing.JFrame {

    private static final int PRICE_OF_A_CUP = 3;

    public OrderFrame() {
        initComponents();
    }

    // <editor-fold defaultstate="collapsed" desc="Generated Code">//GEN-BEGIN:initComponents
    private void initComponents() {

        sizeGroup = new javax.swing.ButtonGroup();
        titleLabel = new javax.swing.JLabel();
        drinkPanel = new javax.swing.JPanel();
        drinkLabel = new javax.swing.JLabel();
        drinkBox = new javax.swing.JComboBox<>();
        cupsLabel = new javax.swing.JLabel();
        cupsSpinner = new javax.swing.JSpinner();
        sizeLabel = new javax.swing.JLabel();
        smallButton = new javax.swing.JRadioButton();
        mediumButton = new javax.swing.JRadioButton();
        largeButton = new javax.swing.JRadioButton();
        takeAwayBox = new javax.swing.JCheckBox();
        orderScroll = new javax.swing.JScrollPane();
        orderTable = new javax.swing.JTable();
        totalLabel = new javax.swing.JLabel();
        amountLabel = new javax.swing.JLabel();
        addButton = new javax.swing.JButton();
        payButton = new javax.swing.JButton();
        menuBar = new javax.swing.JMenuBar();
        orderMenu = new javax.swing.JMenu();
        clearItem = new javax.swing.JMenuItem();
        orderSeparator = new javax.swing.JPopupMenu.Separator();
        quitItem = new javax.swing.JMenuItem();
        customerMenu = new javax.swing.JMenu();
        detailsItem = new javax.swing.JMenuItem();

        setDefaultCloseOperation(javax.swing.WindowConstants.EXIT_ON_CLOSE);
        setTitle("Coffee Shop");

        titleLabel.setFont(new java.awt.Font("Dialog", 1, 20)); // NOI18N
        titleLabel.setForeground(new java.awt.Color(111, 67, 38));
        titleLabel.setIcon(new javax.swing.ImageIcon(getClass().getResource("/coffeeshop/bean.png"))); // NOI18N
        titleLabel.setText("New order");
        titleLabel.setIconTextGap(10);

        drinkPanel.setBorder(javax.swing.BorderFactory.createTitledBorder("Drink"));

        drinkLabel.setText("Kind:");

        drinkBox.setModel(new javax.swing.DefaultComboBoxModel<>(new String[] { "Flat white", "Espresso", "Cappuccino", "Filter coffee" }));

        cupsLabel.setText("Cups:");

        cupsSpinner.setModel(new javax.swing.SpinnerNumberModel(1, 1, 20, 1));

        sizeLabel.setText("Size:");

        sizeGroup.add(smallButton);
        smallButton.setText("Small");

        sizeGroup.add(mediumButton);
        mediumButton.setSelected(true);
        mediumButton.setText("Medium");

        sizeGroup.add(largeButton);
        largeButton.setText("Large");

        takeAwayBox.setText("Take away");

        javax.swing.GroupLayout drinkPanelLayout = new javax.swing.GroupLayout(drinkPanel);
        drinkPanel.setLayout(drinkPanelLayout);
        drinkPanelLayout.setHorizontalGroup(
            drinkPanelLayout.createParallelGroup(javax.swing.GroupLayout.Alignment.LEADING)
            .addGroup(drinkPanelLayout.createSequentialGroup()
                .addContainerGap()
                .addGroup(drinkPanelLayout.createParallelGroup(javax.swing.GroupLayout.Alignment.LEADING)
                    .addComponent(drinkLabel)
                    .addComponent(sizeLabel))
                .addPreferredGap(javax.swing.LayoutStyle.ComponentPlacement.UNRELATED)
                .addGroup(drinkPanelLayout.createParallelGroup(javax.swing.GroupLayout.Alignment.LEADING)
                    .addGroup(drinkPanelLayout.createSequentialGroup()
                        .addComponent(drinkBox, 0, javax.swing.GroupLayout.DEFAULT_SIZE, Short.MAX_VALUE)
                        .addGap(18, 18, 18)
                        .addComponent(cupsLabel)
                        .addPreferredGap(javax.swing.LayoutStyle.ComponentPlacement.RELATED)
                        .addComponent(cupsSpinner, javax.swing.GroupLayout.PREFERRED_SIZE, 60, javax.swing.GroupLayout.PREFERRED_SIZE))
                    .addGroup(drinkPanelLayout.createSequentialGroup()
                        .addComponent(smallButton)
                        .addPreferredGap(javax.swing.LayoutStyle.ComponentPlacement.RELATED)
                        .addComponent(mediumButton)
                        .addPreferredGap(javax.swing.LayoutStyle.ComponentPlacement.RELATED)
                        .addComponent(largeButton)
                        .addPreferredGap(javax.swing.LayoutStyle.ComponentPlacement.RELATED, javax.swing.GroupLayout.DEFAULT_SIZE, Short.MAX_VALUE)
                        .addComponent(takeAwayBox)))
                .addContainerGap())
        );
        drinkPanelLayout.setVerticalGroup(
            drinkPanelLayout.createParallelGroup(javax.swing.GroupLayout.Alignment.LEADING)
            .addGroup(drinkPanelLayout.createSequentialGroup()
                .addContainerGap()
                .addGroup(drinkPanelLayout.createParallelGroup(javax.swing.GroupLayout.Alignment.BASELINE)
                    .addComponent(drinkLabel)
                    .addComponent(drinkBox, javax.swing.GroupLayout.PREFERRED_SIZE, javax.swing.GroupLayout.DEFAULT_SIZE, javax.swing.GroupLayout.PREFERRED_SIZE)
                    .addComponent(cupsLabel)
                    .addComponent(cupsSpinner, javax.swing.GroupLayout.PREFERRED_SIZE, javax.swing.GroupLayout.DEFAULT_SIZE, javax.swing.GroupLayout.PREFERRED_SIZE))
                .addPreferredGap(javax.swing.LayoutStyle.ComponentPlacement.UNRELATED)
                .addGroup(drinkPanelLayout.createParallelGroup(javax.swing.GroupLayout.Alignment.BASELINE)
                    .addComponent(sizeLabel)
                    .addComponent(smallButton)
                    .addComponent(mediumButton)
                    .addComponent(largeButton)
                    .addComponent(takeAwayBox))
                .addContainerGap(javax.swing.GroupLayout.DEFAULT_SIZE, Short.MAX_VALUE))
        );

        orderTable.setModel(new javax.swing.table.DefaultTableModel(
            new Object [][] {
                {"Espresso", "Small", "1"},
                {"Cappuccino", "Large", "2"}
            },
            new String [] {
                "Drink", "Size", "Cups"
            }
        ) {
            Class[] types = new Class [] {
                java.lang.String.class, java.lang.String.class, java.lang.String.class
            };
            boolean[] canEdit = new boolean [] {
                false, false, false
            };

            public Class getColumnClass(int columnIndex) {
                return types [columnIndex];
            }

            public boolean isCellEditable(int rowIndex, int columnIndex) {
                return canEdit [columnIndex];
            }
        });
        orderTable.setFillsViewportHeight(true);
        orderScroll.setViewportView(orderTable);

        totalLabel.setText("Total:");

        amountLabel.setFont(new java.awt.Font("Dialog", 1, 14)); // NOI18N
        amountLabel.setText("9.00");

        addButton.setText("Add to Order");
        addButton.addActionListener(this::addButtonActionPerformed);

        payButton.setText("Pay");
        payButton.addActionListener(this::clearItemActionPerformed);

        orderMenu.setMnemonic('O');
        orderMenu.setText("Order");

        clearItem.setAccelerator(javax.swing.KeyStroke.getKeyStroke(java.awt.event.KeyEvent.VK_N, java.awt.event.InputEvent.CTRL_DOWN_MASK));
        clearItem.setText("Start Over");
        clearItem.addActionListener(this::clearItemActionPerformed);
        orderMenu.add(clearItem);
        orderMenu.add(orderSeparator);

        quitItem.setText("Quit");
        quitItem.addActionListener(this::quitItemActionPerformed);
        orderMenu.add(quitItem);

        menuBar.add(orderMenu);

        customerMenu.setText("Customer");

        detailsItem.setText("Details...");
        detailsItem.addActionListener(this::detailsItemActionPerformed);
        customerMenu.add(detailsItem);

        menuBar.add(customerMenu);

        setJMenuBar(menuBar);

        javax.swing.GroupLayout layout = new javax.swing.GroupLayout(getContentPane());
        getContentPane().setLayout(layout);
        layout.setHorizontalGroup(
            layout.createParallelGroup(javax.swing.GroupLayout.Alignment.LEADING)
            .addGroup(layout.createSequentialGroup()
                .addContainerGap()
                .addGroup(layout.createParallelGroup(javax.swing.GroupLayout.Alignment.LEADING)
                    .addComponent(titleLabel)
                    .addComponent(drinkPanel, javax.swing.GroupLayout.DEFAULT_SIZE, javax.swing.GroupLayout.DEFAULT_SIZE, Short.MAX_VALUE)
                    .addComponent(orderScroll, javax.swing.GroupLayout.DEFAULT_SIZE, 496, Short.MAX_VALUE)
                    .addGroup(layout.createSequentialGroup()
                        .addComponent(totalLabel)
                        .addPreferredGap(javax.swing.LayoutStyle.ComponentPlacement.RELATED)
                        .addComponent(amountLabel)
                        .addPreferredGap(javax.swing.LayoutStyle.ComponentPlacement.RELATED, javax.swing.GroupLayout.DEFAULT_SIZE, Short.MAX_VALUE)
                        .addComponent(addButton)
                        .addPreferredGap(javax.swing.LayoutStyle.ComponentPlacement.RELATED)
                        .addComponent(payButton)))
                .addContainerGap())
        );
        layout.setVerticalGroup(
            layout.createParallelGroup(javax.swing.GroupLayout.Alignment.LEADING)
            .addGroup(layout.createSequentialGroup()
                .addContainerGap()
                .addComponent(titleLabel)
                .addPreferredGap(javax.swing.LayoutStyle.ComponentPlacement.UNRELATED)
                .addComponent(drinkPanel, javax.swing.GroupLayout.PREFERRED_SIZE, javax.swing.GroupLayout.DEFAULT_SIZE, javax.swing.GroupLayout.PREFERRED_SIZE)
                .addPreferredGap(javax.swing.LayoutStyle.ComponentPlacement.RELATED)
                .addComponent(orderScroll, javax.swing.GroupLayout.DEFAULT_SIZE, 130, Short.MAX_VALUE)
                .addPreferredGap(javax.swing.LayoutStyle.ComponentPlacement.UNRELATED)
                .addGroup(layout.createParallelGroup(javax.swing.GroupLayout.Alignment.BASELINE)
                    .addComponent(totalLabel)
                    .addComponent(amountLabel)
                    .addComponent(addButton)
                    .addComponent(payButton))
                .addContainerGap())
        );

        pack();
        setLocationRelativeTo(null);
    }// </editor-fold>//GEN-END:initComponents

    private void addButtonActionPerformed(java.awt.event.ActionEvent evt) {//GEN-FIRST:event_addButtonActionPerformed
        String size = smallButton.isSelected() ? "Small" : largeButton.isSelected() ? "Large" : "Medium";
        order().addRow(new Object[] {drinkBox.getSelectedItem(), size, cupsSpinner.getValue().toString()});
        showTotal();
    }//GEN-LAST:event_addButtonActionPerformed

    private void clearItemActionPerformed(java.awt.event.ActionEvent evt) {//GEN-FIRST:event_clearItemActionPerformed
        order().setRowCount(0);
        showTotal();
    }//GEN-LAST:event_clearItemActionPerformed

    private void detailsItemActionPerformed(java.awt.event.ActionEvent evt) {//GEN-FIRST:event_detailsItemActionPerformed
        JOptionPane.showMessageDialog(this, new CustomerPanel(), "Customer", JOptionPane.PLAIN_MESSAGE);
    }//GEN-LAST:event_detailsItemActionPerformed

    private void quitItemActionPerformed(java.awt.event.ActionEvent evt) {//GEN-FIRST:event_quitItemActionPerformed
        dispose();
    }//GEN-LAST:event_quitItemActionPerformed

    private DefaultTableModel order() {
        return (DefaultTableModel) orderTable.getModel();
    }

    private void showTotal() {
        int cups = 0;
        for (int row = 0; row < order().getRowCount(); row++) {
            cups += Integer.parseInt((String) order().getValueAt(row, 2));
        }
        amountLabel.setText(cups * PRICE_OF_A_CUP + ".00");
    }

    public static void main(String[] args) throws Exception {
        javax.swing.UIManager.setLookAndFeel("javax.swing.plaf.nimbus.NimbusLookAndFeel");
        java.awt.EventQueue.invokeLater(() -> new OrderFrame().setVisible(true));
    }

    // Variables declaration - do not modify//GEN-BEGIN:variables
    private javax.swing.JButton addButton;
    private javax.swing.JLabel amountLabel;
    private javax.swing.JMenuItem clearItem;
    private javax.swing.JLabel cupsLabel;
    private javax.swing.JSpinner cupsSpinner;
    private javax.swing.JMenu customerMenu;
    private javax.swing.JMenuItem detailsItem;
    private javax.swing.JComboBox<String> drinkBox;
    private javax.swing.JLabel drinkLabel;
    private javax.swing.JPanel drinkPanel;
    private javax.swing.JRadioButton largeButton;
    private javax.swing.JRadioButton mediumButton;
    private javax.swing.JMenuBar menuBar;
    private javax.swing.JMenu orderMenu;
    private javax.swing.JScrollPane orderScroll;
    private javax.swing.JPopupMenu.Separator orderSeparator;
    private javax.swing.JTable orderTable;
    private javax.swing.JButton payButton;
    private javax.swing.JMenuItem quitItem;
    private javax.swing.ButtonGroup sizeGroup;
    private javax.swing.JLabel sizeLabel;
    private javax.swing.JRadioButton smallButton;
    private javax.swing.JCheckBox takeAwayBox;
    private javax.swing.JLabel titleLabel;
    private javax.swing.JLabel totalLabel;
    // End of variables declaration//GEN-END:variables
}
