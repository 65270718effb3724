<?xml version="1.0" encoding="UTF-8"?>
<filesystem version="1">
  <folder name="@NAME@">
    <folder name="Greetings">
      <file name="hello"><attr name="text" stringvalue="Hello from @TITLE@."/></file>
    </folder>
  </folder>
</filesystem>
