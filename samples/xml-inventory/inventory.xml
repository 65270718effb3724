<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="report.xsl"?>
<!DOCTYPE inventory SYSTEM "inventory.dtd">
<inventory>
  <supplier id="north">Northern Cycle Parts</supplier>
  <supplier id="own">&shop;</supplier>
  <!-- Drive train -->
  <part sku="CH-11" supplier="north" stock="14">
    <name>Chain, 11-speed</name>
    <price>24.90</price>
  </part>
  <part sku="CS-32" supplier="north" stock="3">
    <name>Cassette, 11 to 32 teeth</name>
    <price>58.00</price>
    <note>Needs a long cage. <warning>Check the hub.</warning></note>
  </part>
  <!-- Wheels -->
  <part sku="WH-28" supplier="own" stock="2" condition="refurbished">
    <name>Front wheel, 28 inches</name>
    <price>75.50</price>
  </part>
</inventory>
