<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html"/>
  <xsl:param name="title" select="'Parts in stock'"/>

  <xsl:template match="/inventory">
    <html>
      <head>
        <title><xsl:value-of select="$title"/></title>
        <style>body { font-family: sans-serif } td, th { padding: 2px 12px; text-align: left } .low { color: firebrick }</style>
      </head>
      <body>
        <h1><xsl:value-of select="$title"/></h1>
        <table>
          <tr><th>Part</th><th>Supplier</th><th>Stock</th><th>Worth</th></tr>
          <xsl:apply-templates select="part">
            <xsl:sort select="@stock" data-type="number"/>
          </xsl:apply-templates>
        </table>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="part">
    <tr>
      <xsl:if test="@stock &lt; 5"><xsl:attribute name="class">low</xsl:attribute></xsl:if>
      <td><xsl:value-of select="name"/></td>
      <td><xsl:value-of select="id(@supplier)"/></td>
      <td><xsl:value-of select="@stock"/></td>
      <td><xsl:value-of select="format-number(@stock * price, '#,##0.00')"/></td>
    </tr>
  </xsl:template>
</xsl:stylesheet>
