<filesystem version="1">
  <folder name="Data">
    <folder name="Providers">
      <file name="json-folder.instance">
        <attr name="factory" stringvalue="jsonFolder"/>
        <attr name="displayName" bundlevalue="provider"/>
        <attr name="urlPrompt" bundlevalue="folder"/>
      </file>
    </folder>
    <folder name="Connections">
      <file name="brewing-notes">
        <attr name="provider" stringvalue="json-folder"/>
        <attr name="url" urlvalue="tables"/>
        <attr name="displayName" bundlevalue="connection"/>
      </file>
    </folder>
    <folder name="Actions">
      <folder name="Row">
        <file name="edit.instance">
          <attr name="factory" stringvalue="editRow"/>
          <attr name="requires" stringvalue="beanery.data.update"/>
          <attr name="displayName" bundlevalue="edit"/>
          <attr name="icon" stringvalue="edit"/>
        </file>
      </folder>
    </folder>
  </folder>
</filesystem>
