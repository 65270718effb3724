<filesystem version="1">
  <folder name="Javadoc">
    <folder name="IndexReaders">
      <file name="script-index.instance">
        <attr name="factory" stringvalue="scriptIndex"/>
        <attr name="position" intvalue="100"/>
      </file>
      <file name="html-index.instance">
        <attr name="factory" stringvalue="htmlIndex"/>
        <attr name="position" intvalue="200"/>
      </file>
      <file name="class-list.instance">
        <attr name="factory" stringvalue="classList"/>
        <attr name="position" intvalue="900"/>
      </file>
    </folder>
  </folder>
</filesystem>
