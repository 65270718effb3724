<?xml version="1.0" encoding="UTF-8"?>
<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog" prefer="public">
  <!-- <public publicId="-//Example//DTD Parts 1.0//EN" uri="parts.dtd"/> -->
  <!-- <rewriteSystem systemIdStartString="https://example.com/schemas/" rewritePrefix="schemas/"/> -->
</catalog>
