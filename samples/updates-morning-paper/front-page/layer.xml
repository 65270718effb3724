<?xml version="1.0" encoding="UTF-8"?>
<filesystem version="1">
  <folder name="Feeds">
    <folder name="Subscriptions">
      <file name="front-page">
        <attr name="displayName" stringvalue="Front Page"/>
        <attr name="url" urlvalue="front-page.atom"/>
      </file>
    </folder>
  </folder>
</filesystem>
