<?xml version="1.0" encoding="UTF-8"?>
<filesystem version="1">
  <folder name="Templates">
    <folder name="XML">
      <file name="document.xml" url="resources/templates/document.xml">
        <attr name="displayName" stringvalue="Well-Formed XML"/>
        <attr name="position" intvalue="100"/>
      </file>
      <file name="with-dtd.xml" url="resources/templates/with-dtd.xml">
        <attr name="displayName" stringvalue="XML with a DTD"/>
        <attr name="description" stringvalue="Makes the DTD too, unless it exists"/>
        <attr name="companion" stringvalue="grammar.dtd"/>
        <attr name="position" intvalue="200"/>
      </file>
      <file name="with-xsd.xml" url="resources/templates/with-xsd.xml">
        <attr name="displayName" stringvalue="XML with an XSD"/>
        <attr name="description" stringvalue="Makes the schema too, unless it exists"/>
        <attr name="companion" stringvalue="schema.xsd"/>
        <attr name="position" intvalue="300"/>
      </file>
      <file name="grammar.dtd" url="resources/templates/grammar.dtd">
        <attr name="displayName" stringvalue="DTD"/>
        <attr name="position" intvalue="400"/>
      </file>
      <file name="schema.xsd" url="resources/templates/schema.xsd">
        <attr name="displayName" stringvalue="XML Schema (XSD)"/>
        <attr name="position" intvalue="500"/>
      </file>
      <file name="style.css" url="resources/templates/style.css">
        <attr name="displayName" stringvalue="CSS Style Sheet"/>
        <attr name="position" intvalue="600"/>
      </file>
      <file name="transform.xsl" url="resources/templates/transform.xsl">
        <attr name="displayName" stringvalue="XSLT Style Sheet"/>
        <attr name="position" intvalue="700"/>
      </file>
      <file name="catalog.xml" url="resources/templates/catalog.xml">
        <attr name="displayName" stringvalue="OASIS Catalog"/>
        <attr name="position" intvalue="800"/>
      </file>
    </folder>
  </folder>
  <folder name="XML">
    <folder name="Inference">
      <folder name="Readers">
        <file name="documents.instance">
          <attr name="factory" stringvalue="documentReader"/>
          <attr name="description" stringvalue="Reads XML documents, with their entities expanded"/>
          <attr name="position" intvalue="100"/>
        </file>
      </folder>
      <folder name="Simplifiers">
        <file name="ordered.instance">
          <attr name="factory" stringvalue="orderedSimplifier"/>
          <attr name="description" stringvalue="Finds order, repetition, choices and optional parts"/>
          <attr name="position" intvalue="100"/>
        </file>
        <file name="any-order.instance">
          <attr name="factory" stringvalue="anyOrderSimplifier"/>
          <attr name="description" stringvalue="Lets the children that were seen come in any order"/>
          <attr name="position" intvalue="200"/>
        </file>
      </folder>
      <folder name="Exporters">
        <file name="xsd.instance">
          <attr name="factory" stringvalue="xsdExporter"/>
          <attr name="description" stringvalue="XML Schema 1.0, a file for each namespace"/>
          <attr name="position" intvalue="100"/>
        </file>
        <file name="dtd.instance">
          <attr name="factory" stringvalue="dtdExporter"/>
          <attr name="description" stringvalue="A DTD"/>
          <attr name="position" intvalue="200"/>
        </file>
      </folder>
    </folder>
  </folder>
</filesystem>
